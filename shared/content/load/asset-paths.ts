import { BASE_DOMAIN } from '../codes.ts';
import { formatCount, LIMITS } from '../limits.ts';
import type { ModFile } from '../mods/mod-files.ts';
import type { Fault } from '../schema/index.ts';
import { didYouMean } from '../suggest.ts';
import { unreadable } from './read-file.ts';

// Which files of a mod are assets, and under what names.

export const SERVER_CATEGORIES = ['blocktypes', 'itemtypes', 'entities', 'recipes', 'worldgen'];
const THEME_CATEGORIES = [
  'textures',
  'shapes',
  'sounds',
  'music',
  'lang',
  'dialog',
  'shaders',
  'shaderincludes',
];
const CATEGORIES = [
  ...SERVER_CATEGORIES,
  ...THEME_CATEGORIES,
  'patches',
  'config',
  'worldproperties',
  'compatibility',
];
const PNG_SIGNATURE = [0x89, 0x50, 0x4e, 0x47];
const PNG_SIZE_OFFSET = 16;

export const categoryOf = (name: string): string => name.slice(name.indexOf(':') + 1, name.indexOf('/'));

const skipped = (problem: string, remedy: string, subject: string): Fault => ({
  severity: 'warning',
  code: 'misplaced-file',
  problem,
  remedy,
  subject,
});

export interface AssetPath {
  name: string;
  /** From `compatibility/`: these come after every mod's plain assets. */
  isCompatibility: boolean;
}

/** Undefined for a file that is rightly no asset; a fault for one that was probably meant to be. */
export function assetPathOf(
  path: string,
  isTheme: boolean,
  modIds: ReadonlySet<string>,
): AssetPath | Fault | undefined {
  const [root, written, ...inside] = path.toLowerCase().split('/');
  if (root !== 'assets' || inside.length === 0) return undefined;
  if (CATEGORIES.includes(written) && !CATEGORIES.includes(inside[0]) && !modIds.has(written)) {
    return skipped(
      `assets/${written} lacks a domain, and is skipped.`,
      `Move it to assets/<mod id>/${written}.`,
      written,
    );
  }
  const isCompatibility = inside[0] === 'compatibility';
  const [target, category, ...rest] = isCompatibility ? inside.slice(1) : [written, ...inside];
  if (rest.length === 0 || (isCompatibility && !modIds.has(target))) return undefined;

  if (!CATEGORIES.includes(category)) {
    const advice = didYouMean(category, CATEGORIES);
    return advice ? skipped(`Nothing reads the folder "${category}".`, advice, category) : undefined;
  }
  if (isTheme && !THEME_CATEGORIES.includes(category)) {
    return skipped(
      `A theme only changes looks and sounds, so "${category}" is skipped.`,
      'Set "type" to "content" in modinfo.json.',
      category,
    );
  }
  const domain = isCompatibility && (target === 'survival' || target === 'creative') ? BASE_DOMAIN : target;
  return { name: `${domain}:${category}/${rest.join('/')}`, isCompatibility };
}

/** Read from the header alone, so that an enormous picture is refused before anything unpacks it. */
export function textureFault(file: ModFile): Fault | undefined {
  let bytes: Uint8Array;
  try {
    bytes = file.readStart();
  } catch (error) {
    return unreadable(error);
  }
  if (bytes.length < PNG_SIZE_OFFSET + 8 || PNG_SIGNATURE.some((byte, i) => bytes[i] !== byte)) {
    return {
      severity: 'error',
      code: 'invalid-texture',
      problem: 'This is not a PNG picture.',
      remedy: 'Export it again as PNG.',
    };
  }
  const header = new DataView(bytes.buffer, bytes.byteOffset + PNG_SIZE_OFFSET);
  const [width, height] = [header.getUint32(0), header.getUint32(4)];
  if (Math.max(width, height) <= LIMITS.textureSide) return undefined;
  const problem = `The picture is ${width}×${height}, over the limit of ${formatCount(LIMITS.textureSide)} pixels a side.`;
  return { severity: 'error', code: 'limit-exceeded', problem, remedy: 'Scale it down.' };
}
