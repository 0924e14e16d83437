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

/** Whether the model is flat against the side of its cell that lies opposite `outward`. */
function liesAgainst(quads: Quad[], outward: Vector3): boolean {
  const bounds = boundsOf(quads);
  const size = bounds.getSize(new Vector3());
  const isFlat = Math.abs(size.dot(outward)) <= Math.min(...size);
  return isFlat && bounds.getCenter(new Vector3()).subScalar(0.5).dot(outward) < 0;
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
  if (!isShaped || !(isSided || liesAgainst(alternates[0], outward)))
    matrix.multiply(aboutCenter(rotationMatrix(...FROM_FLOOR[face])));
  return alternates.map((quads) => quads.map((quad) => transformed(quad, matrix)));
}
