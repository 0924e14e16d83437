import { BufferGeometry, Float32BufferAttribute, MathUtils, Vector3 } from 'three';
import type { Triple } from '../../../shared/content/looks.ts';
import { UV_SCALE } from '../meshing/vertex-format.ts';
import { type Quad, normalOf } from '../models/quad.ts';
import type { Tile } from '../textures/texture-store.ts';

/** A quad with its texture loaded and its tint known. */
export interface PaintedQuad {
  quad: Quad;
  tile: Tile;
  tint: Triple;
}

const COLOR_SAMPLES = 48;
const PROBE_STEP = 1 / 32;

/** For the object shader. What blends comes last. */
export function objectGeometry(quads: PaintedQuad[]): BufferGeometry {
  const values: Record<'position' | 'normal' | 'uv' | 'color' | 'tileAndGlow', number[]> = {
    position: [],
    normal: [],
    uv: [],
    color: [],
    tileAndGlow: [],
  };
  const [solid, blended]: number[][] = [[], []];
  quads.forEach(({ quad, tile, tint }, index) => {
    const normal = quad.shade ? normalOf(quad) : new Vector3();
    quad.corners.forEach((corner, at) => {
      values.position.push(...corner);
      values.normal.push(...normal);
      values.uv.push(
        ...quad.uvs[at].map((uv) =>
          uv < 0 || uv > 1 ? uv : MathUtils.clamp(uv, 1 / UV_SCALE, 1 - 1 / UV_SCALE),
        ),
      );
      values.color.push(...tint);
      values.tileAndGlow.push(tile.index, Math.sqrt(quad.glow / 255));
    });
    const corners = quad.renderPass.endsWith('nocull')
      ? [0, 1, 2, 0, 2, 3, 2, 1, 0, 3, 2, 0]
      : [0, 1, 2, 0, 2, 3];
    (tile.coverage === 'translucent' ? blended : solid).push(...corners.map((corner) => index * 4 + corner));
  });
  const geometry = new BufferGeometry().setIndex([...solid, ...blended]);
  for (const [name, numbers] of Object.entries(values))
    geometry.setAttribute(
      name,
      new Float32BufferAttribute(numbers, name === 'uv' || name === 'tileAndGlow' ? 2 : 3),
    );
  return geometry;
}

function pointOn(corners: number[][], across: number, down: number): number[] {
  const [topLeft, bottomLeft, , topRight] = corners;
  return topLeft.map(
    (value, axis) => value + (topRight[axis] - value) * across + (bottomLeft[axis] - value) * down,
  );
}

/** Where the pixel at that point of the quad starts in its tile's data. */
function texelAt({ quad: { uvs }, tile }: PaintedQuad, across: number, down: number): number {
  const u = uvs[0][0] + (uvs[3][0] - uvs[0][0]) * across + (uvs[1][0] - uvs[0][0]) * down;
  const v = uvs[0][1] + (uvs[3][1] - uvs[0][1]) * across + (uvs[1][1] - uvs[0][1]) * down;
  const x = Math.floor((u - Math.floor(u)) * tile.width);
  return (x + Math.floor((v - Math.floor(v)) * tile.height) * tile.mipmaps[0].width) * 4;
}

/** The corners of the quads, drawn in to what is not clear: a seedling is a speck on a large quad. */
export function visibleCorners(quads: PaintedQuad[]): number[] {
  return quads.flatMap((painted) => {
    const { quad, tile } = painted;
    if (tile.coverage === 'solid') return quad.corners.flat();
    let [left, top, right, bottom] = [1, 1, 0, 0];
    for (let down = 0; down < 1; down += PROBE_STEP) {
      for (let across = 0; across < 1; across += PROBE_STEP) {
        if (tile.mipmaps[0].data[texelAt(painted, across + PROBE_STEP / 2, down + PROBE_STEP / 2) + 3] < 16)
          continue;
        left = Math.min(left, across);
        top = Math.min(top, down);
        right = Math.max(right, across + PROBE_STEP);
        bottom = down + PROBE_STEP;
      }
    }
    if (left > right) return [];
    return [left, right].flatMap((across) =>
      [top, bottom].flatMap((down) => pointOn(quad.corners, across, down)),
    );
  });
}

/** Some of the colours that the model shows, as 0xRRGGBB. */
export function colorsOf(quads: PaintedQuad[]): number[] {
  const colors: number[] = [];
  for (let index = 0; index < COLOR_SAMPLES && quads.length > 0; index++) {
    const painted = quads[Math.floor((index * quads.length) / COLOR_SAMPLES)];
    const { data } = painted.tile.mipmaps[0];
    const at = texelAt(painted, (0.3 + index * 0.755) % 1, (0.3 + index * 0.57) % 1);
    const isOpaque = data[at + 3] >= 128;
    if (!isOpaque && !painted.tile.alphaIsTintMask) continue;
    colors.push(
      painted.tint.reduce(
        (rgb, share, channel) => (rgb << 8) | (data[at + channel] * (isOpaque ? share : 1)),
        0,
      ),
    );
  }
  return colors;
}
