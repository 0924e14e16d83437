import { type BlockContext, type WorldReader, defineBlockBehavior, property } from 'wildstead/api';
import { rooted } from '../blocks/plant.ts';
import { withDuration } from './ageing-text.ts';
import { HOURS_PER_DAY } from './ageing.ts';

type Bush<Access extends WorldReader> = BlockContext<{ ripeningHours: number }, Access>;

function hoursLeft({ world, position, properties }: Bush<WorldReader>): number {
  const since = world.dataAt(position)?.bareSince;
  return properties.ripeningHours - (typeof since === 'number' ? (world.days - since) * HOURS_PER_DAY : 0);
}

function grow(context: BlockContext<{ ripeningHours: number }>): void {
  const { world, position, block, properties } = context;
  if (block.variant.state === 'ripe') return;
  if (world.dataAt(position)?.bareSince === undefined)
    return world.setData(position, { bareSince: world.days });
  const left = hoursLeft(context);
  const state = left <= 0 ? 'ripe' : left <= properties.ripeningHours / 2 ? 'flowering' : undefined;
  const next = state && world.content.variantOf(block, { state });
  if (!next || next === block) return;
  if (state === 'ripe') world.setBlock(position, next);
  else world.exchangeBlock(position, next);
}

export const berryBushClass = defineBlockBehavior('BlockBerryBush', {
  description: 'Stands on fertile ground.',
  ...rooted,
});

export const berryBush = defineBlockBehavior('BerryBush', {
  description: 'Its variant state goes from empty through flowering to ripe.',
  properties: { ripeningHours: property.number(24, 'From being picked to being ripe again.') },
  onAdded: grow,
  onRestored: grow,
  onRandomTick: grow,
  describePlaced: (context) =>
    context.block.variant.state === 'ripe' ? [] : [withDuration('game:berrybush-ripe', hoursLeft(context))],
});
