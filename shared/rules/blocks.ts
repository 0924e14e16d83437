import type { WorldReader } from '../api/world.ts';
import { rotatedBounds } from '../content/definitions/boxes.ts';
import type { BlockType } from '../content/types.ts';
import type { Box, Vec3 } from '../content/values.ts';
import type { Position } from '../voxel/coordinates.ts';
import { FACES, type Face } from '../voxel/faces.ts';

const ALL_SIDES = (1 << FACES.length) - 1;
/** From this `replaceable` value on, a block gives way to others: grass, snow, air. */
export const GIVES_WAY = 6000;

export function isSideSolid(block: BlockType, face: Face): boolean {
  return (block.sideSolid & (1 << FACES.indexOf(face))) !== 0;
}

export function isLiquid(block: BlockType): boolean {
  return block.liquidLevel > 0;
}

/** Whether it leaves no room for liquid in its cell. */
export function fillsCell(block: BlockType): boolean {
  return block.sideSolid === ALL_SIDES && !isLiquid(block);
}

export function canReplace(present: BlockType, incoming: BlockType): boolean {
  return present.replaceable >= GIVES_WAY && present.replaceable > incoming.replaceable;
}

/** The bounds of a box after rotations about the block's centre, in degrees. The first acts first. */
export function turnedBox(box: Box, turns: readonly Vec3[]): Box {
  return turns.reduce((turned, degrees) => rotatedBounds(turned, degrees, { x: 0.5, y: 0.5, z: 0.5 }), box);
}

export function isFreeFor(world: WorldReader, position: Position, block: BlockType): boolean {
  return world.isInside(position) && world.isLoaded(position) && canReplace(world.blockAt(position), block);
}
