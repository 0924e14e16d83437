import type { Shape, ShapeElement, Triple } from '../../../shared/content/looks.ts';
import type { ShapeFormName } from '../../../shared/content/stand-ins/shape-reading.ts';
import type { Box } from '../../../shared/content/values.ts';
import { FACES } from '../../../shared/voxel/faces.ts';
import { type Part, PARTS } from './shape-boxes.ts';

export const MAIN_MATERIAL = 'material';

function element([x1, y1, z1, x2, y2, z2, material = MAIN_MATERIAL]: Part, index: number): ShapeElement {
  // Each face shows the part of the picture that a whole block would show there.
  const span = (from: number, to: number): number[] =>
    from < 0 || to > 16 ? [0, Math.min(16, to - from)] : [from, to];
  const [xs, ys, zs] = [span(x1, x2), span(16 - y2, 16 - y1), span(z1, z2)];
  const spans = [
    [xs, ys],
    [zs, ys],
    [xs, ys],
    [zs, ys],
    [xs, zs],
    [xs, zs],
  ];
  const zero: Triple = [0, 0, 0];
  return {
    name: `part${index}`,
    from: [x1, y1, z1],
    to: [x2, y2, z2],
    rotationOrigin: zero,
    rotation: zero,
    scale: [1, 1, 1],
    faces: FACES.map((_, face) => {
      const [[u1, u2], [v1, v2]] = spans[face];
      return { texture: material, uv: [u1, v1, u2, v2], rotation: 0, glow: 0 };
    }),
    children: [],
    shade: true,
    renderPass: -1,
    zOffset: 0,
  };
}

/** A little narrower than what it lies on, so that it hides inside any part above. */
function snowOn(parts: Part[]): Part[] {
  return parts.map(([x1, , z1, x2, top, z2]): Part => [
    x1 + 0.01,
    top,
    z1 + 0.01,
    x2 - 0.01,
    top + 1,
    z2 - 0.01,
    'snow',
  ]);
}

/** Plain boxes. Where the path's words say nothing, `outline` (the block's selection boxes) gives them. */
export function buildShape(form: ShapeFormName, path: string, outline: readonly Box[]): Shape {
  const recipe = PARTS[form];
  let parts = typeof recipe === 'function' ? recipe(path) : recipe;
  if (form === 'box' && outline.length > 0)
    parts = outline.map(({ x1, y1, z1, x2, y2, z2 }) => [
      x1 * 16,
      y1 * 16,
      z1 * 16,
      x2 * 16,
      y2 * 16,
      z2 * 16,
    ]);
  if (/\bsnow\b/.test(path) && form !== 'layer') parts = [...parts, ...snowOn(parts)];
  return {
    textures: {},
    textureWidth: 16,
    textureHeight: 16,
    textureSizes: {},
    elements: parts.map(element),
    animations: [],
  };
}
