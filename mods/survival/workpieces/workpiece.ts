import {
  type Box,
  type Content,
  type Json,
  type JsonObject,
  type Player,
  type Position,
  type Stack,
  type Stroke,
  type World,
  type WorldReader,
  offset,
} from 'wildstead/api';
import { giveOrDrop } from '../rules/loose-items.ts';
import { SIDE, Voxels } from './voxels.ts';

/** Something on its way to a shape. It names no recipe, so it can be finished when that has changed or gone. */
export interface Workpiece {
  /** All that went into it. */
  material: Stack;
  output: Stack;
  goal: Voxels;
  voxels: Voxels;
}

/** From a block's data or a stack's attributes. */
export function workpieceIn(data: Readonly<JsonObject> | undefined): Workpiece | undefined {
  const { material, output, goal, voxels } = (data?.workpiece ?? {}) as JsonObject;
  if (!isStack(material) || !isStack(output)) return undefined;
  return { material, output, goal: Voxels.unpack(goal), voxels: Voxels.unpack(voxels) };
}

export function isStack(value: Json | Stack | undefined): value is Stack & JsonObject {
  const { kind, code, count } = (value ?? {}) as Partial<Stack>;
  return (kind === 'item' || kind === 'block') && typeof code === 'string' && Number.isInteger(count);
}

export function dataOf({ material, output, goal, voxels }: Workpiece): JsonObject {
  return {
    workpiece: { material, output, goal: goal.pack(), voxels: voxels.pack() } as unknown as JsonObject,
  };
}

/** A stroke that leaves the workpiece at `position` with these voxels. */
export function strokeTo(
  world: WorldReader,
  position: Position,
  piece: Workpiece,
  stroke: Omit<Stroke, 'becomes'>,
): Stroke {
  const data = { ...world.dataAt(position), ...dataOf(piece) };
  return { ...stroke, becomes: { block: world.blockAt(position), data } };
}

/** The whole width of the cell, so that a drag does not slip off the piece. Heights are in voxels. */
export function workingPlane(bottom: number, top: number): Box {
  return { x1: 0, y1: bottom / SIDE, z1: 0, x2: 1, y2: top / SIDE, z2: 1 };
}

export function middleOf(position: Position, [{ x1, x2, y2, z1, z2 }]: readonly Box[]): Position {
  return offset(position, (x1 + x2) / 2, y2, (z1 + z2) / 2);
}

export function inStacks(content: Content, output: Stack): Stack[] {
  const { maxStackSize } = content.typeOf(output);
  return Array.from({ length: Math.ceil(output.count / maxStackSize) }, (_, index) => ({
    ...output,
    count: Math.min(output.count - index * maxStackSize, maxStackSize),
  }));
}

export function handOver(world: World, player: Player, output: Stack): void {
  for (const stack of inStacks(world.content, output)) giveOrDrop(world, player, stack);
  player.playSound('game:player/buildhigh');
}
