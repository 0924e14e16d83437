import type { AssetIndex } from '../load/asset-index.ts';
import type { AssetKind, AssetReferences } from '../load/asset-references.ts';
import type { Catalog } from '../load/catalog.ts';
import type { BlockType, EntityType, ItemType } from '../types.ts';
import type { Code, CollectibleKind } from '../values.ts';
import type { TypeContext } from './type-context.ts';

export type BuiltType = BlockType | ItemType | EntityType;

/** What a faultless type file came to, with all that this depended on. */
export interface BuiltFile {
  code: Code;
  /** The assets that were read: itself, its ancestors and its world properties. */
  sources: string[];
  types: Map<Code, BuiltType>;
  /** The blocks and items that it names. */
  stacks: Record<CollectibleKind, Set<Code>>;
  /** The assets that it names, with those that were found for each name. */
  found: Record<AssetKind, Map<Code, Code[]>>;
}

/** Spares the loader the files that would come out as they did before. */
export interface TypeMemory {
  /** Only if none of its sources has changed. The loader may alter what it is given. */
  recall?(name: string, assets: AssetIndex): BuiltFile | undefined;
  /** By asset name. The loader fills it. */
  built?: Map<string, BuiltFile>;
}

export function startBuiltFile(code: Code, sources: string[]): BuiltFile {
  return {
    code,
    sources,
    types: new Map(),
    stacks: { block: new Set(), item: new Set() },
    found: { texture: new Map(), shape: new Map(), sound: new Map() },
  };
}

type Lookups = Pick<TypeContext, 'catalog' | 'references'>;

/** The same look-ups, which note in `file` what they are asked. */
export function notingIn(file: BuiltFile, { catalog, references }: Lookups): Lookups {
  return {
    catalog: {
      has(kind, code) {
        file.stacks[kind].add(code);
        return catalog.has(kind, code);
      },
      missing: (...what) => catalog.missing(...what),
    },
    references: {
      resolve(kind, written, place) {
        const resolution = references.resolve(kind, written, place);
        file.found[kind].set(written, resolution.codes);
        return resolution;
      },
    },
  };
}

/** A mod may take away a block that the file drops, or add a texture that its `*` would match. */
export function holdsStill(
  { stacks, found }: BuiltFile,
  catalog: Catalog,
  references: AssetReferences,
): boolean {
  for (const kind of ['block', 'item'] as const)
    for (const code of stacks[kind]) if (!catalog.has(kind, code)) return false;
  for (const kind of ['texture', 'shape', 'sound'] as const)
    for (const [written, codes] of found[kind])
      if (references.find(kind, written).join() !== codes.join()) return false;
  return true;
}
