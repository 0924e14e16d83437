import { type Phrase, type Position, type WorldReader, neighbor } from 'wildstead/api';
import { withDuration } from '../food/ageing-text.ts';
import { type CropProps, NUTRIENTS, cropPropsOf, isCrop } from './crop-props.ts';
import { temperatureOver } from './field-weather.ts';
import { PERCENT, type Plot, RIPE, limitsOn, moistureOf, speedOf } from './growth.ts';
import { plotAt } from './plot.ts';

/** A limit that costs less than a twentieth is not worth a line. */
const WORTH_TELLING = 0.95;

function describeGrowth(plot: Plot, crop: CropProps, temperature: number): Phrase[] {
  if (plot.growth >= RIPE) return [];
  const limits = limitsOn(plot, crop, temperature);
  const speed = speedOf(crop, limits);
  const percent = Math.floor((100 * plot.growth) / RIPE);
  const troubles = Object.entries(limits)
    .filter(([limit, allowed]) => allowed < WORTH_TELLING && (limit !== 'cold' || limits.frost > 0))
    .map(
      ([limit]) => `game:crop-limit-${limit === 'hungry' ? `hungry-${crop.nutrient.toLowerCase()}` : limit}`,
    );
  return [
    speed > 0
      ? withDuration('game:crop-growing', (RIPE - plot.growth) / speed, percent)
      : ['game:crop-stalled', percent],
    ...troubles,
  ];
}

function describeRest({ state, nutrients, site }: Plot): Phrase[] {
  if (state === 'weedy') return ['game:farmland-weedy'];
  return NUTRIENTS.some((nutrient) => nutrients[nutrient] < site.richness) ? ['game:farmland-resting'] : [];
}

/** The same lines show on the soil and on its crop. */
export function describePlot(world: WorldReader, soil: Position): Phrase[] {
  const plot = plotAt(world, soil);
  if (!plot) return [];
  const standing = world.blockAt(neighbor(soil, 'up'));
  return [
    ...(isCrop(standing)
      ? describeGrowth(plot, cropPropsOf(world, standing), temperatureOver(world, soil))
      : describeRest(plot)),
    ['game:farmland-moisture', Math.round(100 * moistureOf(plot))],
    [
      'game:farmland-nutrients',
      ...NUTRIENTS.map((nutrient) => Math.round(plot.nutrients[nutrient] / PERCENT)),
    ],
    ...(plot.site.roof === 'glass' ? ['game:farmland-glass'] : []),
  ];
}
