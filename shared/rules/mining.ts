import type { Abilities } from '../api/player.ts';
import type { BlockType, CollectibleType } from '../content/types.ts';
import type { Position } from '../voxel/coordinates.ts';
import type { Face } from '../voxel/faces.ts';
import type { LoadedWorld } from './loaded-world.ts';
import { TICKS_PER_SECOND } from './time.ts';

export const DEFAULT_ABILITIES: Abilities = {
  fly: false,
  breakInstantly: false,
  endlessStacks: false,
  reach: 4.5,
};

/** Infinity if the block needs a better tool. */
export function miningSeconds(block: BlockType, tool: CollectibleType | undefined): number {
  const speed = tool?.miningSpeed[block.material];
  const isUpToIt = tool !== undefined && speed !== undefined && tool.toolTier >= block.requiredMiningTier;
  return block.requiredMiningTier > 0 && !isUpToIt ? Infinity : block.resistance / (speed ?? 1);
}

export function miningTicks(
  block: BlockType,
  tool: CollectibleType | undefined,
  abilities: Abilities,
): number {
  return abilities.breakInstantly ? 1 : Math.max(1, Math.ceil(miningSeconds(block, tool) * TICKS_PER_SECOND));
}

/** What mining that face would remove: its decor, if that comes off, or else the block. */
export function minedAt(
  world: LoadedWorld,
  cell: Position,
  face: Face,
): { position: Position; block: BlockType; isDecor: boolean } {
  const { behaviors } = world;
  const decor = world.decorAt(cell, face);
  const comesOff =
    decor &&
    behaviors.of(decor).some(({ hooks, properties }) => hooks.canRemoveDecor?.({ block: decor, properties }));
  if (comesOff) return { position: cell, block: decor, isDecor: true };
  const position = world.mainOf(cell);
  return { position, block: world.blockAt(position), isDecor: false };
}
