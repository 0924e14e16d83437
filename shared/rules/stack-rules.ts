import type { BlockLook } from '../api/block-look.ts';
import type { Hint, Phrase } from '../api/guidance.ts';
import type { BlockType } from '../content/types.ts';
import type { Code, JsonObject, Stack } from '../content/values.ts';
import { stackOf } from '../inventory/stacks.ts';
import { OVERWORLD, type Position } from '../voxel/coordinates.ts';
import type { Face } from '../voxel/faces.ts';
import type { LoadedWorld } from './loaded-world.ts';

// What behaviours have to say about stacks and their looks.

const NOWHERE: Position = { x: 0, y: -1, z: 0, dimension: OVERWORLD };
const STRIKE: Hint = { button: 'attack', text: 'game:hint-creature-strike' };

export function pickBlock(world: LoadedWorld, position: Position): Stack {
  return carriedForm(world, world.blockAt(position), position);
}

/** The stack that stands for a block, which is the same however the block is turned. */
export function carriedForm(
  { behaviors, reader: world }: LoadedWorld,
  block: BlockType,
  position = NOWHERE,
): Stack {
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

/** Undefined if it goes by its type's name. */
export function ownNameOf({ behaviors, content }: LoadedWorld, stack: Stack): Phrase | undefined {
  let name: Phrase | undefined;
  behaviors.each(content.typeOf(stack), (hooks, properties) => {
    name = hooks.resolveName?.({ content, stack, properties }) ?? name;
  });
  return name;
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

/** What clicks would do: those on the block under the crosshair first, as `decideUse` asks them, and sneaking ones last. */
export function hintsAt(
  loaded: LoadedWorld,
  target: Position | undefined,
  held: Stack | null,
  face: Face = 'up',
): Hint[] {
  const { behaviors, reader: world } = loaded;
  const hints: Hint[] = [];
  if (target) {
    const position = loaded.mainOf(target);
    const block = world.blockAt(position);
    behaviors.each(block, (hooks, properties) =>
      hints.push(...(hooks.hintPlaced?.({ world, position, block, held, properties }) ?? [])),
    );
  }
  if (held) {
    // A click that the block takes never reaches the hand: grain is ground at a quern, and not eaten.
    const taken = hints.filter((hint) => hint.button === 'use' && !hint.with);
    const isFree = ({ button, sneak }: Hint): boolean =>
      !taken.some((hint) => hint.button === button && !hint.sneak === !sneak);
    behaviors.each(world.content.typeOf(held), (hooks, properties) =>
      hints.push(...(hooks.hintHeld?.({ world, held, target, face, properties }) ?? []).filter(isFree)),
    );
  }
  const isFirst = (hint: Hint, index: number): boolean =>
    hints.findIndex((other) => other.button === hint.button && other.text === hint.text) === index;
  return forHeld(hints.filter(isFirst), held).sort(
    (a, b) => Number(a.sneak ?? false) - Number(b.sneak ?? false),
  );
}

/** A hint that asks for what is held pictures that alone, and takes its click from the plain hints after it. */
function forHeld(hints: readonly Hint[], held: Stack | null): Hint[] {
  const choiceIn = (hint: Hint): Stack | undefined => hint.with?.find(({ code }) => code === held?.code);
  const isSameClick = (a: Hint, b: Hint): boolean =>
    a.button === b.button && !a.sneak === !b.sneak && !a.sprint === !b.sprint;
  return hints.flatMap((hint, index) => {
    const choice = choiceIn(hint);
    if (choice) return { ...hint, with: [choice] };
    const isTaken = hints.slice(0, index).some((other) => choiceIn(other) && isSameClick(other, hint));
    return isTaken && !hint.with ? [] : hint;
  });
}

export function hintsOfCreature(
  { behaviors, content }: LoadedWorld,
  creature: { code: Code; isCorpse?: boolean; animations: readonly (readonly [string, ...unknown[]])[] },
  held: Stack | null,
): Hint[] {
  const type = content.creature(creature.code);
  if (!type) return [];
  const animations = creature.animations.map(([code]) => code);
  const hints = behaviors
    .ofCreature(type)
    .flatMap(
      ({ hooks, properties }) => hooks.hintCreature?.({ content, type, animations, held, properties }) ?? [],
    );
  return forHeld(creature.isCorpse ? hints : [STRIKE, ...hints], held);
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
