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

/** Some of the colours that the model shows, as 0xRRGGBB. */
export function colorsOf(quads: PaintedQuad[]): number[] {
  const colors: number[] = [];
  for (let index = 0; index < COLOR_SAMPLES && quads.length > 0; index++) {
    const { quad, tile, tint } = quads[Math.floor((index * quads.length) / COLOR_SAMPLES)];
    const { width, data } = tile.mipmaps[0];
    const [x, y] = [tile.width, tile.height].map((size, axis) => {
      const uv = MathUtils.lerp(
        quad.uvs[0][axis],
        quad.uvs[2][axis],
        (0.3 + index * [0.755, 0.57][axis]) % 1,
      );
      return Math.floor(MathUtils.euclideanModulo(uv, 1) * size);
    });
    const at = (x + y * width) * 4;
    const isOpaque = data[at + 3] >= 128;
    if (isOpaque || tile.alphaIsTintMask)
      colors.push(
        tint.reduce((rgb, share, channel) => (rgb << 8) | (data[at + channel] * (isOpaque ? share : 1)), 0),
      );
  }
  return colors;
}
