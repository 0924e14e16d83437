import type { Content, JsonObject, Stack, Transition } from 'wildstead/api';

// A stack's age, for each kind of transition, is a line: `base + speed × the world's hours`. So it ages
// wherever it lies, at no cost, and is written only when it moves to a place of another speed. Both
// numbers are in the attribute `blended`, and the mean of two lines is the line of their mean age.
// A stack without them is new.

export const HOURS_PER_DAY = 24;
/** Longer chains, such as a mod's two things that turn into each other, go on at the next look. */
const MAX_CHAIN = 8;
const SAME_SPEED = 1e-9;

/** How fast a transition runs for a stack in some place. In the open it is 1. */
export type Climate = (transition: Transition['type'], stack: Stack) => number;
export const OPEN_AIR: Climate = () => 1;

export interface Progress {
  transition: Transition;
  hours: number;
  speed: number;
}

export function transitionsOf(content: Content, stack: Stack): Transition[] {
  const code = stack.attributes?.recipe;
  const ofMeal = code && content.recipes.cooking.find((recipe) => recipe.code === code)?.perishableProps;
  const transitions = ofMeal ? [ofMeal] : (content.typeOf(stack).transitionableProps ?? []);
  return transitions.filter(({ type }) => type !== 'none');
}

export function totalHours({ freshHours, transitionHours }: Transition): number {
  return freshHours.avg + transitionHours.avg;
}

export function progressOf(content: Content, stack: Stack, days: number): Progress[] {
  const clocks = Object(stack.attributes?.blended) as JsonObject;
  return transitionsOf(content, stack).map((transition) => {
    const speed = Number(clocks[`${transition.type}Speed`]) || 0;
    const base = Number(clocks[`${transition.type}Base`]) || 0;
    return { transition, speed, hours: Math.max(0, base + speed * days * HOURS_PER_DAY) };
  });
}

/** From 0, while it is fresh, to 1, when it has rotted. */
export function spoilageOf(content: Content, stack: Stack, days: number): number {
  const perishing = progressOf(content, stack, days).find(({ transition }) => transition.type === 'perish');
  if (!perishing) return 0;
  const { freshHours, transitionHours } = perishing.transition;
  return Math.min(1, Math.max(0, (perishing.hours - freshHours.avg) / (transitionHours.avg || 1)));
}

function withClocks(stack: Stack, progress: Progress[], days: number): Stack {
  const blended = { ...(Object(stack.attributes?.blended) as JsonObject) };
  for (const { transition, hours, speed } of progress) {
    blended[`${transition.type}Base`] = hours - speed * days * HOURS_PER_DAY;
    blended[`${transition.type}Speed`] = speed;
  }
  return { ...stack, attributes: { ...stack.attributes, blended } };
}

/** The stack as it is by now, set to go on ageing in this climate. The same object if nothing changes. */
export function aged(
  content: Content,
  stack: Stack,
  days: number,
  climate: Climate,
  depth = 0,
): Stack | null {
  const progress = progressOf(content, stack, days);
  const finished = progress
    .filter(({ transition, hours, speed }) => speed > 0 && hours >= totalHours(transition))
    .map(({ transition, hours, speed }) => ({
      transition,
      day: days - (hours - totalHours(transition)) / speed / HOURS_PER_DAY,
    }))
    .sort((a, b) => a.day - b.day)
    .at(0);
  if (finished && depth < MAX_CHAIN) {
    const result = resultOf(finished.transition, stack.count);
    const born = result && aged(content, result, finished.day, climate, MAX_CHAIN);
    return born && aged(content, born, days, climate, depth + 1);
  }
  const wanted = progress.map((each) => ({ ...each, speed: climate(each.transition.type, stack) }));
  const isSet = wanted.every(({ speed }, index) => Math.abs(speed - progress[index].speed) < SAME_SPEED);
  return isSet ? stack : withClocks(stack, wanted, days);
}

export function resultOf({ transitionedStack, transitionRatio }: Transition, count: number): Stack | null {
  if (!transitionedStack || transitionRatio <= 0) return null;
  return { ...transitionedStack, count: Math.max(1, Math.round(count * transitionRatio)) };
}
