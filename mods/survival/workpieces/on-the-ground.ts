import {
  type BlockHooks,
  type Click,
  type Code,
  type Player,
  type Position,
  type StackHooks,
  type World,
  type WorldReader,
  centerOf,
  isFreeFor,
} from 'wildstead/api';
import { groundCellsFor, isSupportedFrom } from '../blocks/support.ts';
import { type Craft, offerRecipes, recipesFor } from './crafts.ts';
import { dataOf, handOver, workpieceIn } from './workpiece.ts';

/** A craft whose workpiece is a block of its own. */
export interface GroundCraft extends Craft {
  block: Code;
  sound: Code;
}

function isFree(world: WorldReader, craft: GroundCraft, cell: Position): boolean {
  const block = world.content.block(craft.block);
  const isDry = world.liquidAt(cell) === world.content.air;
  return (
    block !== undefined && isDry && isFreeFor(world, cell, block) && isSupportedFrom(world, cell, 'down')
  );
}

/** A click on grass is a click on the ground under it. */
function cellFor(
  world: WorldReader,
  craft: GroundCraft,
  click: Pick<Click, 'clicked' | 'face'>,
): Position | undefined {
  return groundCellsFor(click).find((cell) => isFree(world, craft, cell));
}

export function finishIfDone(world: World, position: Position, player: Player): void {
  const piece = workpieceIn(world.dataAt(position));
  if (!piece?.voxels.equals(piece.goal)) return;
  world.setBlock(position, world.content.air);
  handOver(world, player, piece.output);
}

/** For the material: a click on the ground offers its recipes. */
export function materialHooks(craft: GroundCraft): StackHooks<unknown> {
  return {
    canUseHeld: ({ world, held, sneaking, clicked, face }) =>
      !sneaking &&
      cellFor(world, craft, { clicked, face }) !== undefined &&
      recipesFor(world.content, craft, held).length > 0,

    onUseHeld({ world, player, held, clicked, face }) {
      const [position, block] = [cellFor(world, craft, { clicked, face }), world.content.block(craft.block)];
      if (!position || !block) return;
      offerRecipes(world, player, craft, held, {
        position,
        isFree: () => isFree(world, craft, position),
        begin(piece) {
          world.setBlock(position, block, dataOf(piece));
          world.playSound(craft.sound, centerOf(position));
          finishIfDone(world, position, player);
        },
      });
    },

    hintHeld: ({ world, held, target }) =>
      target &&
      cellFor(world, craft, { clicked: target, face: 'up' }) &&
      recipesFor(world.content, craft, held).length > 0
        ? [{ button: 'use', text: `game:${craft.kind}-begin` }]
        : [],
  };
}

/** For the workpiece's block: giving up gives the material back. */
export const workpieceHooks: BlockHooks<unknown> = {
  resolvePick({ world, position, stack }) {
    const material = workpieceIn(world.dataAt(position))?.material;
    return material ? { ...material, count: 1 } : stack;
  },

  resolveDrops({ world, position }) {
    const material = workpieceIn(world.dataAt(position))?.material;
    return material ? [material] : [];
  },

  onNeighborChanged({ world, position }) {
    if (!isSupportedFrom(world, position, 'down')) world.breakBlock(position);
  },
};
