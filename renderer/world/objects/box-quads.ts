import { BufferGeometry, Float32BufferAttribute } from 'three';
import { plainTexture } from '../../../shared/content/default-looks.ts';
import type { Box, Code } from '../../../shared/content/values.ts';
import { FACES } from '../../../shared/voxel/faces.ts';
import { cubeQuads } from '../models/primitives.ts';
import { type Quad, faceCorners } from '../models/quad.ts';

/** A box with the whole of one texture on each face. */
export function boxQuads(box: Box, texture: Code): Quad[] {
  const skin = {
    textures: { all: plainTexture(texture) },
    style: { renderPass: 'opaque' as const, shade: true, glow: 0, windModes: [0, 0, 0, 0] },
  };
  return cubeQuads(skin).map((quad, face) => ({ ...quad, corners: faceCorners(box, face) }));
}

/** Bare triangles, for a material of one colour. */
export function boxGeometry(boxes: readonly Box[]): BufferGeometry {
  const faces = boxes.flatMap((box) => FACES.map((_, face) => faceCorners(box, face)));
  const positions = faces.flatMap(([a, b, c, d]) => [a, b, c, a, c, d].flat());
  return new BufferGeometry().setAttribute('position', new Float32BufferAttribute(positions, 3));
}

export function grown({ x1, y1, z1, x2, y2, z2 }: Box, by: number): Box {
  return { x1: x1 - by, y1: y1 - by, z1: z1 - by, x2: x2 + by, y2: y2 + by, z2: z2 + by };
}
