import { type BlockContext, type WorldReader, defineBlockBehavior, property } from 'wildstead/api';
import { rooted } from '../blocks/plant.ts';
import { dailyCelsius, spellsSince } from '../woods/warmth.ts';
import { withDuration } from './ageing-text.ts';

/** Of day and night together. */
const CELSIUS = { sheds: 0, flowers: 4, ripens: 9 };
const REMEMBERED_DAYS = 30;

type Bush<Access extends WorldReader> = BlockContext<{ ripeningHours: number }, Access>;

function celsiusToGrow(hoursGrown: number, ripeningHours: number): number {
  return hoursGrown < ripeningHours / 2 ? CELSIUS.flowers : CELSIUS.ripens;
}

function hoursGrown({ world, position, properties }: Bush<WorldReader>): number {
  const since = Number(world.dataAt(position)?.bareSince ?? world.days);
  let grown = 0;
  for (const { hours, celsius } of spellsSince(world, position, since, REMEMBERED_DAYS)) {
    if (celsius < CELSIUS.sheds) grown = 0;
    else if (celsius >= celsiusToGrow(grown, properties.ripeningHours)) grown += hours;
  }
  return grown;
}

function grow(context: BlockContext<{ ripeningHours: number }>): void {
  const { world, position, block, properties } = context;
  const become = (state: string): typeof block => world.content.variantOf(block, { state }) ?? block;
  if (block.variant.state === 'ripe') {
    if (dailyCelsius(world, position) < CELSIUS.sheds) world.setBlock(position, become('empty'));
    return;
  }
  if (world.dataAt(position)?.bareSince === undefined)
    return world.setData(position, { bareSince: world.days });
  const share = hoursGrown(context) / properties.ripeningHours;
  if (share >= 1) world.setBlock(position, become('ripe'));
  else world.exchangeBlock(position, become(share >= 0.5 ? 'flowering' : 'empty'));
}

export const berryBushClass = defineBlockBehavior('BlockBerryBush', {
  description: 'Stands on fertile ground.',
  ...rooted,
});

export const berryBush = defineBlockBehavior('BerryBush', {
  description:
    'Its variant state goes from empty through flowering to ripe in warm weather, and back in a frost.',
  properties: {
    ripeningHours: property.number(24, 'Of warm weather, from being picked to being ripe again.'),
  },
  onAdded: grow,
  onRestored: grow,
  onRandomTick: grow,

  describePlaced(context) {
    const { world, position, block, properties } = context;
    if (block.variant.state === 'ripe') return [];
    const grown = hoursGrown(context);
    if (dailyCelsius(world, position) < celsiusToGrow(grown, properties.ripeningHours))
      return ['game:woods-too-cold'];
    return [withDuration('game:berrybush-ripe', properties.ripeningHours - grown)];
  },
});
