import { BASE_MOD } from '../../../shared/content/load/asset-index.ts';
import { categoryOf } from '../../../shared/content/load/asset-paths.ts';
import type { CollectibleType } from '../../../shared/content/types.ts';
import { stackOf } from '../../../shared/inventory/stacks.ts';
import type { Collision, FileChange, Inspection } from '../../../shared/protocol/inspection-messages.ts';
import { packRegistry } from '../../../shared/protocol/packed-registry.ts';
import type { Content } from '../load-content.ts';

/** Patches of these kinds leave no room for another mod's at the same place. */
const OVERWRITES = ['add', 'replace', 'remove'];

/** What one of the loaded mods adds and changes. */
export function inspect(content: Content, modId: string): Omit<Inspection, 'hasCodeRun'> {
  const { registry, entities, assets, tallies, diagnostics } = content;
  const isOwn = (type: { modId: string }): boolean => type.modId === modId;
  const [blocks, items] = [registry.blocks.filter(isOwn), registry.items.filter(isOwn)];
  const families = Map.groupBy([...blocks, ...items], familyOf);
  return {
    registry: packRegistry(registry),
    assets: assets.manifest(),
    adds: Array.from(families.values(), (variants) => {
      const shown = variants.find(({ creativeTabs }) => creativeTabs.length > 0) ?? variants[0];
      return { stack: stackOf(shown), name: assets.lang('en').nameOf(shown), variants: variants.length };
    }),
    counts: {
      blocks: blocks.length,
      items: items.length,
      entities: entities.filter(isOwn).length,
      recipes: tallies.recipes.of(modId).succeeded,
    },
    changes: changesBy(modId, content),
    collisions: collisionsOf(modId, content),
    diagnostics: diagnostics.filter(({ mod }) => mod === modId),
  };
}

function familyOf({ kind, code, variant }: CollectibleType): string {
  const states = Object.values(variant)
    .map((state) => `-${state}`)
    .join('');
  return `${kind} ${code.slice(0, code.length - states.length)}`;
}

/** Each file that several mods bring, with those mods, the winner first. Text and patches add up instead. */
function contestedFiles({ assetIndex }: Content): [file: string, mods: string[]][] {
  return assetIndex.list('').flatMap((file): [string, string[]][] => {
    const mods = new Set<string>();
    for (let asset = assetIndex.get(file); asset; asset = asset.replaces) mods.add(asset.mod);
    return mods.size > 1 && !['lang', 'patches'].includes(categoryOf(file)) ? [[file, [...mods]]] : [];
  });
}

function changesBy(modId: string, content: Content): FileChange[] {
  const replaced = new Set(
    contestedFiles(content).flatMap(([file, mods]) => (mods.slice(0, -1).includes(modId) ? file : [])),
  );
  const patched = Map.groupBy(
    content.patchLog.filter(({ mod, file }) => mod === modId && content.assetIndex.get(file)?.mod !== modId),
    ({ file }) => file,
  );
  return [...new Set([...replaced, ...patched.keys()])].sort().map((file) => {
    const patches = patched.get(file) ?? [];
    const applied = patches.filter(({ isApplied }) => isApplied).length;
    return { file, isReplaced: replaced.has(file), applied, failed: patches.length - applied };
  });
}

function collisionsOf(modId: string, content: Content): Collision[] {
  const nameOf = (id: string): string => content.mods.find((mod) => mod.id === id)?.info?.name ?? id;
  const among = (mods: string[], place: Pick<Collision, 'file' | 'path'>): Collision[] =>
    mods
      .filter((other) => mods.includes(modId) && other !== modId && other !== BASE_MOD)
      .map((other) => ({ ...place, other: nameOf(other), winner: nameOf(mods[0]) }));

  const overwrites = content.patchLog.filter(
    ({ op, path, isApplied }) =>
      isApplied && OVERWRITES.includes(op) && !(op === 'add' && /\/(-|\d+)$/.test(path)),
  );
  const byPlace = Map.groupBy(overwrites.toReversed(), ({ file, path }) => `${file} ${path}`);
  return [
    ...contestedFiles(content).flatMap(([file, mods]) => among(mods, { file })),
    ...[...byPlace.values()].flatMap((patches) =>
      among([...new Set(patches.map(({ mod }) => mod))], { file: patches[0].file, path: patches[0].path }),
    ),
  ];
}
