import { readFileSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import type { BuiltFile, BuiltType, TypeMemory } from '../../shared/content/definitions/built-types.ts';
import { type AssetIndex, BASE_MOD } from '../../shared/content/load/asset-index.ts';
import { fromRuns, type Run, toRuns } from '../../shared/content/runs.ts';
import { PREBUILT_FILE } from '../install-paths.ts';
import { hashOf } from './content-hash.ts';

// Making the base game's variants and shapes would be most of a server's start, so the build does it
// once. A file that has been edited, overridden or patched since is loaded like any mod's.

/** Each table is by asset name. */
interface Stored {
  files: Map<string, Omit<BuiltFile, 'types'> & { types: Run<BuiltType>[] }>;
  /** Of the shapes as clients get them. */
  shapeHashes: Map<string, string>;
  /** Of all that those were made from. */
  sourceHashes: Map<string, string | undefined>;
}

function hashAsShipped(name: string, assets: AssetIndex): string | undefined {
  const asset = assets.get(name);
  try {
    return asset?.mod === BASE_MOD && !asset.patched ? hashOf(asset.file.read()) : undefined;
  } catch {
    // The loader says why.
    return undefined;
  }
}

export function packPrebuilt(
  built: Map<string, BuiltFile>,
  shapeHashes: Map<string, string>,
  assets: AssetIndex,
): Uint8Array {
  const sources = [...[...built.values()].flatMap((file) => file.sources), ...shapeHashes.keys()];
  return serialize({
    files: new Map([...built].map(([name, file]) => [name, { ...file, types: toRuns(file.types.values()) }])),
    shapeHashes,
    sourceHashes: new Map(sources.map((name) => [name, hashAsShipped(name, assets)])),
  } satisfies Stored);
}

/** Good for one load. Without a usable file, it knows nothing. */
export class Prebuilt implements TypeMemory {
  readonly #stored: Stored | undefined;
  readonly #verdicts = new Map<string, boolean>();

  constructor() {
    try {
      this.#stored = deserialize(readFileSync(PREBUILT_FILE)) as Stored;
    } catch {
      // It is missing while the build runs, and another version of Node may not read it.
    }
  }

  recall(name: string, assets: AssetIndex): BuiltFile | undefined {
    const file = this.#stored?.files.get(name);
    this.#stored?.files.delete(name);
    if (!file?.sources.every((source) => this.#isUnchanged(source, assets))) return undefined;
    return { ...file, types: new Map(fromRuns(file.types).map((type) => [type.code, type])) };
  }

  shapeHash(name: string, assets: AssetIndex): string | undefined {
    const hash = this.#stored?.shapeHashes.get(name);
    return hash && this.#isUnchanged(name, assets) ? hash : undefined;
  }

  #isUnchanged(name: string, assets: AssetIndex): boolean {
    if (!this.#verdicts.has(name))
      this.#verdicts.set(name, hashAsShipped(name, assets) === this.#stored?.sourceHashes.get(name));
    return this.#verdicts.get(name) === true;
  }
}
