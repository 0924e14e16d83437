import { PNG } from 'pngjs';
import { checkAssets } from '../../shared/content/load/check-assets.ts';
import {
  resolveContent,
  type ResolveOptions,
  selectMods,
} from '../../shared/content/load/resolve-content.ts';

/** Path to content: text and bytes as they are, anything else as JSON. */
export type Files = Record<string, unknown>;

export const png = (width = 1, height = 1) => PNG.sync.write(new PNG({ width, height }));

export function bytesOf(content: unknown): Uint8Array {
  if (content instanceof Uint8Array) return content;
  return Buffer.from(typeof content === 'string' ? content : JSON.stringify(content, null, 1));
}

function modFiles(files: Files) {
  return Object.entries(files).map(([path, content]) => {
    const bytes = bytesOf(content);
    return { path, size: () => bytes.length, read: () => bytes, readStart: () => bytes.subarray(0, 64) };
  });
}

/** Paths are from `assets/<id>/`, unless they start with `assets/`. */
export function mod(id: string, assets: Files = {}, info: object = {}): Files {
  const entries = Object.entries(assets).map(([path, content]) => [
    path.startsWith('assets/') ? path : `assets/${id}/${path}`,
    content,
  ]);
  return {
    'modinfo.json': { type: 'content', modid: id, name: id, version: '1.0.0', ...info },
    ...Object.fromEntries(entries),
  };
}

/** Runs the real loader on mods held in memory, over a base game of only the given assets. */
export function loadMods(mods: Files[], { base = {}, ...options }: ResolveOptions & { base?: Files } = {}) {
  const packages = mods.map((files, i) => ({
    path: `mod${i}`,
    fileName: `mod${i}`,
    files: modFiles(files),
    faults: [],
  }));
  const content = resolveContent(
    modFiles(mod('game', base)),
    selectMods('0.5.0', packages, options),
    options,
  );
  checkAssets(content);
  const { diagnostics } = content.assets.reporter;
  return {
    ...content,
    diagnostics,
    faults: diagnostics.map(({ severity, code }) => `${severity} ${code}`),
    blockCodes: content.registry.blocks.slice(1).map(({ code }) => code),
    block: (code: string) => content.registry.block(code)!,
    item: (code: string) => content.registry.item(code)!,
  };
}

/** One mod, `m`. */
export const loadMod = (assets: Files, base: Files = {}) => loadMods([mod('m', assets)], { base });

/** One block type, `m:b`. */
export const loadBlock = (type: object, assets: Files = {}) =>
  loadMod({ 'blocktypes/b.json': { code: 'b', ...type }, ...assets });

export const group = (code: string, ...states: string[]) => ({ code, states });
