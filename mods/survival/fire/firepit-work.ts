// What a firepit does with its slots as time passes. Nothing here touches the world.

import { type Content, type Stack, canMerge, merged, withCount } from 'wildstead/api';
import { AMBIENT_CELSIUS, temperatureOf, withTemperature } from '../heat.ts';
import { SECONDS_PER_DAY, one } from './common.ts';
import { fuelOf } from './fuel.ts';
import { VESSELS, type Vessel, type VesselContext } from './vessels.ts';

export const [FUEL, INPUT, OUTPUT, FIRST_VESSEL_SLOT] = [0, 1, 2, 3];
const CELSIUS_PER_SECOND = { heating: 60, cooling: 20 };
const STEP_SECONDS = 0.5;
/** Molten metal that waits in the fire is heated again when it has fallen this far behind. */
const REHEAT_CELSIUS = 30;

export type Slots = (Stack | null)[];

/** The fire as it was on the day `at`. It is stored only when something happens, since that redraws the block. */
export interface Fire {
  at: number;
  celsius: number;
  /** The piece of fuel that is burning. */
  flame: { celsius: number; seconds: number; left: number } | null;
  /** Names what is being heated, so that swapping it starts afresh. */
  task: string;
  progress: number;
}

export interface Task {
  name: string;
  celsius: number;
  seconds: number;
  inputCount: number;
  leftovers?: Stack[];
  result(fireCelsius: number): Stack;
}

export function coldFire(days: number): Fire {
  return { at: days, celsius: AMBIENT_CELSIUS, flame: null, task: '', progress: 0 };
}

export function celsiusAfter({ celsius, flame }: Fire, seconds: number): number {
  const target = flame?.celsius ?? AMBIENT_CELSIUS;
  return target > celsius
    ? Math.min(target, celsius + seconds * CELSIUS_PER_SECOND.heating)
    : Math.max(target, celsius - seconds * CELSIUS_PER_SECOND.cooling);
}

export function vesselFor(content: Content, stack: Stack | null): Vessel | undefined {
  return stack ? VESSELS.find((vessel) => vessel.matches(content.typeOf(stack))) : undefined;
}

export function vesselContext(content: Content, vessel: Stack, slots: Slots, days: number): VesselContext {
  const contents = slots.slice(FIRST_VESSEL_SLOT).filter((stack) => stack !== null);
  return { content, vessel: one(vessel), contents, days };
}

/** Where heat changes this, if anywhere. */
export function placeToHeat(content: Content, stack: Stack): 'firepit' | 'kiln' | 'crucible' | undefined {
  const props = content.typeOf(stack).combustibleProps;
  if (!props?.smeltedStack) return undefined;
  if (props.smeltingType === 'fire') return 'kiln';
  return props.requiresContainer && props.smeltedStack.code.includes(':ingot-') ? 'crucible' : 'firepit';
}

export function taskOf(content: Content, slots: Slots, days: number): Task | undefined {
  const input = slots[INPUT];
  if (!input) return undefined;
  const vessel = vesselFor(content, input);
  if (vessel) {
    const context = vesselContext(content, input, slots, days);
    const cooking = vessel.plan(context);
    const name = [context.vessel, ...context.contents].map(({ code, count }) => `${count} ${code}`).join();
    return cooking && { ...cooking, name, inputCount: 1 };
  }
  const props = content.typeOf(input).combustibleProps;
  const result = props?.smeltedStack;
  if (!result || placeToHeat(content, input) !== 'firepit' || input.count < props.smeltedRatio)
    return undefined;
  return {
    name: input.code,
    celsius: props.meltingPoint,
    seconds: props.meltingDuration,
    inputCount: Math.max(1, props.smeltedRatio),
    result: () => result,
  };
}

export function hasRoomFor(content: Content, output: Stack | null, result: Stack): boolean {
  if (!output) return true;
  return canMerge(output, result) && output.count + result.count <= content.typeOf(output).maxStackSize;
}

/** Puts the next piece of fuel on the fire, which goes out if there is none. */
export function stoke(content: Content, fire: Fire, slots: Slots): void {
  const stack = slots[FUEL];
  const fuel = fuelOf(content, stack);
  fire.flame = fuel ? { ...fuel, left: fuel.seconds } : null;
  if (stack && fuel) slots[FUEL] = withCount(stack, stack.count - 1);
}

function finish(content: Content, fire: Fire, slots: Slots, task: Task): boolean {
  const [input, output, result] = [slots[INPUT], slots[OUTPUT], task.result(fire.celsius)];
  if (!input || !hasRoomFor(content, output, result)) return false;
  slots[OUTPUT] = merged(output, result);
  slots[INPUT] = withCount(input, input.count - task.inputCount);
  slots.fill(null, FIRST_VESSEL_SLOT);
  slots.splice(FIRST_VESSEL_SLOT, task.leftovers?.length ?? 0, ...(task.leftovers ?? []));
  fire.progress = 0;
  return true;
}

function keepMolten(fire: Fire, slots: Slots): void {
  for (const index of [INPUT, OUTPUT]) {
    const stack = slots[index];
    if (stack?.attributes?.melt && temperatureOf(stack, fire.at) + REHEAT_CELSIUS < fire.celsius)
      slots[index] = withTemperature(stack, fire.celsius, fire.at);
  }
}

/** Brings the fire and its slots up to that day. Returns whether anything happened that must be stored. */
export function burnUntil(content: Content, fire: Fire, slots: Slots, days: number): boolean {
  let task = taskOf(content, slots, fire.at);
  let happened = days < fire.at;
  let remaining = (days - fire.at) * SECONDS_PER_DAY;
  while (remaining > 0 && (fire.flame || fire.celsius > AMBIENT_CELSIUS)) {
    const seconds = Math.min(STEP_SECONDS, remaining, fire.flame?.left ?? Infinity);
    remaining -= seconds;
    fire.at += seconds / SECONDS_PER_DAY;
    fire.celsius = celsiusAfter(fire, seconds);
    if (task?.name === fire.task && fire.celsius >= task.celsius) {
      fire.progress += seconds;
      // Asked afresh, so that the result bears the day on which it was done.
      const due = fire.progress >= task.seconds && taskOf(content, slots, fire.at);
      if (due && finish(content, fire, slots, due)) {
        task = taskOf(content, slots, fire.at);
        happened = true;
      }
    }
    const before = [slots[INPUT], slots[OUTPUT]];
    keepMolten(fire, slots);
    happened ||= before[0] !== slots[INPUT] || before[1] !== slots[OUTPUT];
    if (fire.flame && (fire.flame.left -= seconds) <= 0) {
      stoke(content, fire, slots);
      happened = true;
    }
  }
  fire.at = days;
  if ((task?.name ?? '') === fire.task) return happened;
  Object.assign(fire, { task: task?.name ?? '', progress: 0 });
  return true;
}
