import { type Content, type Stack, type Widget, defineItemBehavior, stackOf } from 'wildstead/api';
import { withTemperature } from '../heat.ts';
import { row, text } from './common.ts';
import {
  type Melt,
  ingotOf,
  isMolten,
  meltIn,
  meltingPointOf,
  metalsIn,
  mixOf,
  percentRange,
  totalOf,
} from './metal.ts';
import type { Vessel } from './vessels.ts';

/** The same crucible, full of this, or empty. */
export function crucibleWith(content: Content, crucible: Stack, melt: Melt | undefined): Stack {
  const type = content.block(crucible.code.replace(/-(fired|smelted)$/, melt ? '-smelted' : '-fired'));
  const stack = type ? stackOf(type) : crucible;
  return melt ? { ...stack, attributes: { ...crucible.attributes, melt } } : stack;
}

const share = (ingot: string, label: string): Widget[] => [
  { kind: 'stack', stack: ingotOf(ingot) },
  { kind: 'text', text: label },
];

export const crucibleVessel: Vessel = {
  matches: ({ className }) => className === emptyCrucible.name,

  plan({ content, vessel, contents, days }) {
    const metals = metalsIn(content, contents);
    const melt = metals && mixOf(content, metals);
    if (!melt) return undefined;
    return {
      celsius: Math.max(...contents.map((stack) => meltingPointOf(content, stack))),
      seconds: Math.max(
        ...contents.map((stack) => content.typeOf(stack).combustibleProps?.meltingDuration ?? 0),
      ),
      result: (celsius) => withTemperature(crucibleWith(content, vessel, melt), celsius, days),
    };
  },

  explain({ content, contents }) {
    if (contents.length === 0) return [text('crucible-empty')];
    const metals = metalsIn(content, contents);
    if (!metals) return [text('crucible-not-metal')];
    const melt = mixOf(content, metals);
    if (melt) return [row(text('crucible-makes'), ...share(melt.ingot, String(melt.units)))];
    const shares = [...metals].flatMap(([ingot, units]) =>
      share(ingot, `${Math.round((units / totalOf(metals)) * 100)}%`),
    );
    const nearest = content.recipes.alloy.find(({ ingredients }) =>
      [...metals.keys()].every((ingot) => ingredients.some(({ code }) => code === ingot)),
    );
    const ranges = nearest?.ingredients.flatMap((ingredient) =>
      share(ingredient.code, percentRange(ingredient)),
    );
    return [
      row(text('crucible-no-alloy'), ...shares),
      ...(ranges ? [row(text('crucible-try'), ...ranges)] : []),
    ];
  },
};

export const emptyCrucible = defineItemBehavior('BlockSmeltingContainer', {
  description: 'In a firepit it has four slots, whose metals melt into one, or into an alloy.',
  describe: () => ['game:crucible-use'],
});

export const fullCrucible = defineItemBehavior('BlockSmeltedContainer', {
  description: 'Holds metal, which can be poured into moulds while it is hot.',
  describe({ world, stack }) {
    const melt = meltIn(stack);
    if (!melt) return [];
    const state = isMolten(world.content, stack, world.days) ? 'game:crucible-molten' : 'game:crucible-solid';
    return [['game:crucible-holds', melt.units, ingotOf(melt.ingot)], state];
  },
});
