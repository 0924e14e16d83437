import { type Random, roundRandomly, sample } from '../content/nat-float.ts';
import type { BlockType, CollectibleType } from '../content/types.ts';
import type { Stack } from '../content/values.ts';
import { stackOf } from '../inventory/stacks.ts';

/** Rolls the drops that the block's file lists. */
export function rollDrops(block: BlockType, held: CollectibleType | undefined, random: Random): Stack[] {
  if (!block.drops) return [stackOf(block)];
  const stacks: Stack[] = [];
  for (const { kind, code, attributes, quantity, tool, lastDrop } of block.drops) {
    if (tool !== undefined && tool !== held?.tool) continue;
    const count = roundRandomly(sample(quantity, random), random);
    if (count < 1) continue;
    stacks.push({ kind, code, count, ...(attributes && { attributes }) });
    if (lastDrop) break;
  }
  return stacks;
}
