import { MathUtils, Matrix4, Vector3 } from 'three';
import type { Triple } from '../../../shared/content/looks.ts';
import type { BlockType } from '../../../shared/content/types.ts';
import { DOWN, FACE_X, FACE_Y, FACE_Z } from '../../../shared/voxel/faces.ts';
import type { LookAssets } from '../look-assets.ts';
import { bakeBlock, skinOf } from './bake.ts';
import { cubeQuads } from './primitives.ts';
import { type Quad, aboutCenter, boundsOf, rotationMatrix, transformed } from './quad.ts';
import { entryFor } from './texture-lookup.ts';

const DEFAULT_THICKNESS = 1 / 32;
/** Any thinner, and the wall would flicker through it from afar. */
const LEAST_THICKNESS = 1 / 128;

/** By face: the turn that takes something lying on a floor onto that face, with its north upward on a wall. */
const FROM_FLOOR: Triple[] = [
  [90, 0, 180],
  [90, 0, -90],
  [90, 0, 0],
  [90, 0, 90],
  [0, 0, 0],
  [180, 0, 0],
];

function liesOnFloor(quads: Quad[]): boolean {
  const { min, max } = boundsOf(quads);
  return max.y - min.y <= Math.min(max.x - min.x, max.z - min.z) && max.y <= 0.5;
}

/** A block as decor on one face of another, in the coordinates of that other's cell. */
export async function bakeDecor(block: BlockType, face: number, assets: LookAssets): Promise<Quad[][]> {
  const properties = block.behaviors.find(({ name }) => name === 'Decor')?.properties ?? {};
  const written = Number(entryFor(properties, 'thickness') ?? DEFAULT_THICKNESS);
  const thickness = MathUtils.clamp(written || 0, LEAST_THICKNESS, 1);
  const isShaped = block.drawType.startsWith('json') || block.drawType.startsWith('cross');
  const isSided = String(entryFor(properties, 'sidedVariants')).toLowerCase() === 'true';
  const outward = new Vector3(FACE_X[face], FACE_Y[face], FACE_Z[face]);
  const alternates = isShaped
    ? await bakeBlock(block, assets)
    : [cubeQuads(skinOf(block), thickness).slice(0, DOWN)];
  const matrix = new Matrix4().makeTranslation(outward);
  // Any other shape was built for the cell in front of the face.
  if (!isShaped || (!isSided && liesOnFloor(alternates[0])))
    matrix.multiply(aboutCenter(rotationMatrix(...FROM_FLOOR[face])));
  return alternates.map((quads) => quads.map((quad) => transformed(quad, matrix)));
}
