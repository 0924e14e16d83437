import { builtInCode } from '../main/mods/known-code.ts';
import { loadContent } from '../main/mods/load-content.ts';
import { packTypes } from '../main/mods/prebuilt-types.ts';
import type { BuiltFile } from '../shared/content/definitions/built-types.ts';

/** A base game with any fault gets none, so that each start reports the fault. */
export async function prebuildTypes(): Promise<Uint8Array> {
  const built = new Map<string, BuiltFile>();
  const { assetIndex, diagnostics } = await loadContent({ knownCode: builtInCode(), typeMemory: { built } });
  if (diagnostics.length > 0) built.clear();
  return packTypes(built, assetIndex);
}
