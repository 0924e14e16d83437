import type { ShownBoxes } from '../../../shared/api/block-look.ts';
import { plainTexture } from '../../../shared/content/default-looks.ts';
import type { Triple } from '../../../shared/content/looks.ts';
import type { Registry } from '../../../shared/content/registry.ts';
import { PLAIN_STYLE } from './bake.ts';
import { cubeQuads } from './primitives.ts';
import { type Quad, type Uv, faceCorners } from './quad.ts';

/** By face: where a point lies on that side of a whole cube. */
const PROJECTIONS: ((point: Triple) => Uv)[] = [
  ([x, y]) => [1 - x, 1 - y],
  ([, y, z]) => [1 - z, 1 - y],
  ([x, y]) => [x, 1 - y],
  ([, y, z]) => [z, 1 - y],
  ([x, , z]) => [x, z],
  ([x, , z]) => [1 - x, z],
];

/** The boxes that have a skin, as if they were cut out of a cube of it. */
export function bakeBoxes(shown: readonly ShownBoxes[], registry: Registry): Quad[] {
  return shown.flatMap(({ boxes, skin, color, glow = 0 }) => {
    if (!skin) return [];
    const textures = typeof skin === 'string' ? { all: plainTexture(skin) } : registry.typeOf(skin).textures;
    const tint = color?.map((channel) => channel / 255) as Triple | undefined;
    const cube = cubeQuads({ textures, style: { ...PLAIN_STYLE, glow, tint } });
    return boxes.flatMap((box) =>
      cube.map((quad, face) => {
        const corners = faceCorners(box, face);
        return { ...quad, corners, uvs: corners.map(PROJECTIONS[face]) };
      }),
    );
  });
}
