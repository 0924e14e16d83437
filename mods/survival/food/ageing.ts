import type { Content, JsonObject, Stack, Transition } from 'wildstead/api';

import {
  type AgeClock,
  type Pace,
  ageAt,
  clockFrom,
  hourOfAge,
  isSamePace,
  readClock,
  steady,
  writeClock,
} from './age-clock.ts';

// A stack has a clock for each kind of transition, which is written only when it moves to a place of
// another pace. A stack without clocks is new.

export const HOURS_PER_DAY = 24;
/** Longer chains, such as a mod's two things that turn into each other, go on at the next look. */
const MAX_CHAIN = 8;
/** How fast a transition runs for a stack in some place. In mild air it is 1. */
export type Climate = (transition: Transition['type'], stack: Stack) => Pace;
export const MILD_AIR: Climate = () => steady(1);

export interface Progress {
  transition: Transition;
  hours: number;
  clock: AgeClock;
}

function transitionsOf(content: Content, stack: Stack): Transition[] {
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
    const clock = readClock(clocks, transition.type);
    return { transition, clock, hours: Math.max(0, ageAt(clock, days * HOURS_PER_DAY)) };
  });
}

/** From 0, while it is fresh, to 1, when it has rotted. */
export function spoilageOf(content: Content, stack: Stack, days: number): number {
  const perishing = progressOf(content, stack, days).find(({ transition }) => transition.type === 'perish');
  if (!perishing) return 0;
  const { freshHours, transitionHours } = perishing.transition;
  return Math.min(1, Math.max(0, (perishing.hours - freshHours.avg) / (transitionHours.avg || 1)));
}

function withClocks(stack: Stack, progress: Progress[], paces: Pace[], days: number): Stack {
  const blended = { ...(Object(stack.attributes?.blended) as JsonObject) };
  progress.forEach(({ transition, hours }, index) =>
    writeClock(blended, transition.type, clockFrom(paces[index], hours, days * HOURS_PER_DAY)),
  );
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
    .filter(({ transition, hours, clock }) => clock.speed > 0 && hours >= totalHours(transition))
    .map(({ transition, clock }) => ({
      transition,
      day: hourOfAge(clock, totalHours(transition)) / HOURS_PER_DAY,
    }))
    .sort((a, b) => a.day - b.day)
    .at(0);
  if (finished && depth < MAX_CHAIN) {
    const result = resultOf(finished.transition, stack.count);
    const born = result && aged(content, result, finished.day, climate, MAX_CHAIN);
    return born && aged(content, born, days, climate, depth + 1);
  }
  const paces = progress.map(({ transition }) => climate(transition.type, stack));
  const isSet = paces.every((pace, index) => isSamePace(pace, progress[index].clock));
  return isSet ? stack : withClocks(stack, progress, paces, days);
}

export function resultOf({ transitionedStack, transitionRatio }: Transition, count: number): Stack | null {
  if (!transitionedStack || transitionRatio <= 0) return null;
  return { ...transitionedStack, count: Math.max(1, Math.round(count * transitionRatio)) };
}
