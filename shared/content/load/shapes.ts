import { UNKNOWN_TEXTURE } from '../default-looks.ts';
import { shapeSchema } from '../definitions/shape-schema.ts';
import type { Place } from '../json/nodes.ts';
import type { Shape } from '../looks.ts';
import type { Fault } from '../schema/index.ts';
import type { AssetIndex } from './asset-index.ts';
import type { AssetReferences } from './asset-references.ts';

export interface LoadedShape {
  shape: Shape;
  /** By texture code. Editors leave stale paths behind, so these count only where a type relies on them. */
  textureFaults: Map<string, { place: Place; fault: Fault }>;
}

export function loadShape(
  name: string,
  assets: AssetIndex,
  references: AssetReferences,
): LoadedShape | undefined {
  const written = assets.bind(name, shapeSchema);
  if (!written) return undefined;
  const textureFaults: LoadedShape['textureFaults'] = new Map();
  const textures = Object.entries(written.textures).map(([key, { value, place }]) => {
    const { codes, fault } = references.resolve('texture', value, place);
    if (fault) textureFaults.set(key, { place, fault });
    return [key, codes[0] ?? UNKNOWN_TEXTURE];
  });
  return { shape: { ...written, textures: Object.fromEntries(textures) }, textureFaults };
}
