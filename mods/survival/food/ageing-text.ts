import {
  type Content,
  type Phrase,
  type Stack,
  type Way,
  type WorldReader,
  defineItemBehavior,
  stackOf,
} from 'wildstead/api';
import { clockFrom, hourOfAge, rateAt, steady } from './age-clock.ts';
import { HOURS_PER_DAY, progressOf, resultOf, spoilageOf, totalHours } from './ageing.ts';

/** Each key has a form for hours, for days and for "soon". */
export function withDuration(key: string, hours: number, ...values: (string | number | Stack)[]): Phrase {
  if (hours < 1.5) return [`${key}-soon`, 1, ...values];
  const inDays = hours >= 2 * HOURS_PER_DAY;
  return [
    `${key}-${inDays ? 'days' : 'hours'}`,
    Math.round(inDays ? hours / HOURS_PER_DAY : hours),
    ...values,
  ];
}

export function describeAge({ content, days }: WorldReader, stack: Stack): Phrase[] {
  const isNew = stack.attributes?.blended === undefined;
  const now = days * HOURS_PER_DAY;
  return progressOf(content, stack, days).flatMap(({ transition, clock: setClock }): Phrase[] => {
    const clock = isNew ? clockFrom(steady(1), 0, now) : setClock;
    if (clock.speed === 0) return [];
    const left = hourOfAge(clock, totalHours(transition)) - now;
    if (transition.type !== 'perish')
      return [
        withDuration(
          'game:ageing-turns',
          left,
          `game:ageing-method-${transition.type}`,
          transition.transitionedStack ?? '',
        ),
      ];
    const spoilage = spoilageOf(content, stack, days);
    const state =
      spoilage > 0
        ? withDuration('game:ageing-spoiling', left, Math.ceil(spoilage * 100))
        : withDuration('game:ageing-fresh', hourOfAge(clock, transition.freshHours.avg) - now);
    const speed = rateAt(clock, now);
    return speed < 0.9 ? [state, ['game:ageing-slowed', Math.round(10 / speed) / 10]] : [state];
  });
}

export const transitionable = defineItemBehavior('Transitionable', {
  description: 'Tells how long it has until it changes. Everything with transitionableProps has it.',
  appliesTo: ({ type }) => type.transitionableProps !== undefined,
  describe: ({ world, stack }) => describeAge(world, stack),
});

export function ageingWays(content: Content): Way[] {
  const transitions = [...content.items, ...content.blocks].flatMap((type) =>
    (type.transitionableProps ?? []).map((transition) => ({ type, transition })),
  );
  // Hundreds of things rot alike, so ways that differ only in their input are one.
  const ways = new Map<string, Way>();
  for (const { type, transition } of transitions) {
    const count = Math.max(1, Math.round(1 / (transition.transitionRatio || 1)));
    const output = resultOf(transition, count);
    if (!output || transition.type === 'none' || type.attributes.isMealPortion) continue;
    const note =
      transition.type === 'perish'
        ? 'game:ageing-note-perish'
        : withDuration('game:ageing-note', totalHours(transition));
    const key = JSON.stringify([transition.type, output, note]);
    const way = ways.get(key) ?? {
      method: `game:ageing-method-${transition.type}`,
      inputs: [[]],
      outputs: [output],
      note,
    };
    way.inputs[0].push(stackOf(type, count));
    ways.set(key, way);
  }
  return [...ways.values()];
}
