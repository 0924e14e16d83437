import type { QuerySubject } from '../api/queries.ts';
import type { World } from '../api/world.ts';
import { roundRandomly, sample } from '../content/nat-float.ts';
import type { BlockDrop } from '../content/types.ts';
import type { Stack } from '../content/values.ts';

export function rollDrops(
  { content, queries, random }: World,
  drops: readonly BlockDrop[],
  subject: QuerySubject,
): Stack[] {
  const held = subject.input && content.typeOf(subject.input);
  const stacks: Stack[] = [];
  for (const { kind, code, itemId, condition, attributes, quantity, tool, lastDrop } of drops) {
    if ((tool !== undefined && tool !== held?.tool) || !queries.holds(condition, subject)) continue;
    const count = roundRandomly(sample(quantity, random), random);
    if (count < 1) continue;
    const choices: Stack[] = itemId ? queries.items(itemId, subject) : [{ kind, code, count }];
    const found = choices.at(Math.floor(random() * choices.length));
    if (!found || content.typeOf(found).isPlaceholder) continue;
    stacks.push({
      ...found,
      count,
      ...(attributes && { attributes: { ...found.attributes, ...attributes } }),
    });
    if (lastDrop) break;
  }
  return stacks;
}
