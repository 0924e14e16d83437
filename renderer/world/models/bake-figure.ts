import type { CompositeShape } from '../../../shared/content/looks.ts';
import type { CollectibleType, CreatureType } from '../../../shared/content/types.ts';
import type { LookAssets } from '../look-assets.ts';
import { PLAIN_STYLE } from './bake.ts';
import { hiddenBy, layersOfGarment } from './garments.ts';
import { cubeQuads } from './primitives.ts';
import { type Rig, buildRig, flattenOverlays } from './rig.ts';

type Look = NonNullable<CreatureType['look']>;

function pick<Choice extends { alternates: Choice[] }>(first: Choice, variant: number): Choice {
  return { ...[first, ...first.alternates][variant % (first.alternates.length + 1)], alternates: [] };
}

/** As many as its longest list of alternates gives. */
export function variantCount({ shape, textures }: Look): number {
  return 1 + Math.max(...[shape, ...Object.values(textures)].map(({ alternates }) => alternates.length));
}

export function shapeOfVariant({ shape }: Look, variant: number): CompositeShape {
  return pick(shape, variant);
}

export async function bakeFigure(
  look: Look,
  variant: number,
  assets: LookAssets,
  worn: CollectibleType[] = [],
): Promise<Rig> {
  const hidden = worn.flatMap(hiddenBy);
  const layers = await Promise.all(
    flattenOverlays(shapeOfVariant(look, variant)).map(async (filter) => {
      const shape = await assets.shape(filter.base);
      return shape
        ? [{ shape, filter: { ...filter, ignoreElements: [...(filter.ignoreElements ?? []), ...hidden] } }]
        : [];
    }),
  );
  if (layers[0].length === 0) return placeholderRig();
  const textures = Object.fromEntries(
    Object.entries(look.textures).map(([code, texture]) => [code, pick(texture, variant)]),
  );
  const garments = await Promise.all(worn.map((type) => layersOfGarment(type, assets)));
  return buildRig([...layers, ...garments].flat(), { textures, style: PLAIN_STYLE }, look.animations);
}

export function placeholderRig(): Rig {
  const skin = { textures: {}, style: PLAIN_STYLE };
  return { ...buildRig([], skin, []), quads: cubeQuads(skin).map((quad) => ({ quad, joint: -1 })) };
}
