import { type Random, roundRandomly, sample } from '../content/nat-float.ts';
import type { BlockDrop, CollectibleType } from '../content/types.ts';
import type { Stack } from '../content/values.ts';

export function rollDrops(
  drops: readonly BlockDrop[],
  held: CollectibleType | undefined,
  random: Random,
): Stack[] {
  const stacks: Stack[] = [];
  for (const { kind, code, attributes, quantity, tool, lastDrop } of drops) {
    if (tool !== undefined && tool !== held?.tool) continue;
    const count = roundRandomly(sample(quantity, random), random);
    if (count < 1) continue;
    stacks.push({ kind, code, count, ...(attributes && { attributes }) });
    if (lastDrop) break;
  }
  return stacks;
}
