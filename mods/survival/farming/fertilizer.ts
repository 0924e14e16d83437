import { type Position, type WorldReader, centerOf, defineItemBehavior, property } from 'wildstead/api';
import { NUTRIENTS, type Nutrient } from './crop-props.ts';
import { PERCENT, type Plot } from './growth.ts';
import { plotAt, soilUnder, tend } from './plot.ts';
import { scatterFromHand } from './scatter.ts';

const FULL = 100 * PERCENT;

type Amounts = Record<Lowercase<Nutrient>, number>;

function fed({ nutrients }: Plot, { n, p, k }: Amounts): Plot['nutrients'] {
  const add = (level: number, percent: number): number =>
    Math.max(0, Math.min(FULL, level + Math.round(percent * PERCENT)));
  return { N: add(nutrients.N, n), P: add(nutrients.P, p), K: add(nutrients.K, k) };
}

function soilThatGains(world: WorldReader, clicked: Position, amounts: Amounts): Position | undefined {
  const soil = soilUnder(world, clicked);
  const plot = soil && plotAt(world, soil);
  return plot && NUTRIENTS.some((one) => fed(plot, amounts)[one] > plot.nutrients[one]) ? soil : undefined;
}

export const fertilizer = defineItemBehavior('Fertilizer', {
  description: 'A click feeds farmland with it. Everything with the attribute fertilizerProps has it.',
  readsAttributes: true,
  properties: {
    fertilizerProps: property.group(
      {
        n: property.number(0, 'Nitrogen, in percent.'),
        p: property.number(0, 'Phosphorus, in percent.'),
        k: property.number(0, 'Potassium, in percent.'),
      },
      'What one of it adds.',
    ),
  },
  appliesTo: ({ type }) =>
    Object.keys(type.attributes).some((key) => key.toLowerCase() === 'fertilizerprops'),

  describe: ({
    properties: {
      fertilizerProps: { n, p, k },
    },
  }) => [['game:fertilizer-adds', n, p, k]],

  hintHeld: ({ world, target, properties }) =>
    target && soilThatGains(world, target, properties.fertilizerProps)
      ? [{ button: 'use', text: 'game:hint-fertilize' }]
      : [],

  canUseHeld: ({ world, clicked, sneaking, properties }) =>
    !sneaking && soilThatGains(world, clicked, properties.fertilizerProps) !== undefined,

  onUseHeld({ world, player, clicked, properties }) {
    const soil = soilUnder(world, clicked);
    if (!soil) return;
    tend(world, soil, (plot) => (plot.nutrients = fed(plot, properties.fertilizerProps)));
    world.playSound('game:block/sand', centerOf(soil));
    scatterFromHand(world, player, soil, [214, 204, 176]);
  },
});
