import type { Abilities } from '../api/player.ts';
import type { BlockType, CollectibleType } from '../content/types.ts';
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
