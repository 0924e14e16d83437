import type { BlockLook } from '../api/block-look.ts';
import type { Phrase } from '../api/guidance.ts';
import type { BlockType } from '../content/types.ts';
import type { JsonObject, Stack } from '../content/values.ts';
import { stackOf } from '../inventory/stacks.ts';
import type { Position } from '../voxel/coordinates.ts';
import type { LoadedWorld } from './loaded-world.ts';

// What behaviours have to say about stacks and their looks.

export function pickBlock({ behaviors, reader: world }: LoadedWorld, position: Position): Stack {
  const block = world.blockAt(position);
  let stack = stackOf(block);
  behaviors.each(block, (hooks, properties) => {
    stack = hooks.resolvePick?.({ world, position, block, properties, stack }) ?? stack;
  });
  return stack;
}

export function finishCraft(
  { behaviors, content }: LoadedWorld,
  output: Stack,
  grid: readonly (Stack | null)[],
): Stack {
  const inputs = grid.filter((input) => input !== null);
  let stack = output;
  behaviors.each(content.typeOf(output), (hooks, properties) => {
    stack = hooks.resolveCrafted?.({ content, stack, inputs, properties }) ?? stack;
  });
  return stack;
}

export function describeStack({ behaviors, content, reader: world }: LoadedWorld, stack: Stack): Phrase[] {
  const type = content.typeOf(stack);
  const keys: Phrase[] = [];
  behaviors.each(type, (hooks, properties) =>
    keys.push(...(hooks.describe?.({ world, type, stack, properties }) ?? [])),
  );
  return keys;
}

export function describePlaced({ behaviors, reader: world }: LoadedWorld, position: Position): Phrase[] {
  const block = world.blockAt(position);
  return behaviors
    .of(block)
    .flatMap(({ hooks, properties }) => hooks.describePlaced?.({ world, position, block, properties }) ?? []);
}

export function lookOf(
  { behaviors, content }: LoadedWorld,
  block: BlockType,
  data: Readonly<JsonObject>,
): BlockLook | undefined {
  let look: BlockLook | undefined;
  behaviors.each(block, (hooks, properties) => {
    const part = hooks.resolveLook?.({ content, block, data, properties });
    if (part) look = { ...look, ...part };
  });
  return look;
}
