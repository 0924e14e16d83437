import { builtInCode } from '../main/mods/known-code.ts';
import { loadContent } from '../main/mods/load-content.ts';
import { packPrebuilt } from '../main/mods/prebuilt.ts';
import type { BuiltFile } from '../shared/content/definitions/built-types.ts';

/** A base game with any fault gets nothing prebuilt, so that each start reports the fault. */
export async function prebuildContent(): Promise<Uint8Array> {
  const built = new Map<string, BuiltFile>();
  const { assets, assetIndex, diagnostics } = await loadContent({
    knownCode: builtInCode(),
    typeMemory: { built },
  });
  const shapeHashes = assets.hashesOfWholeShapes();
  const isSound = diagnostics.length === 0;
  return packPrebuilt(isSound ? built : new Map(), isSound ? shapeHashes : new Map(), assetIndex);
}
