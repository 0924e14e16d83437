import { type Phrase, defineItemBehavior } from 'wildstead/api';
import { AMBIENT_CELSIUS, temperatureOf } from '../heat.ts';
import { one } from './common.ts';
import { isForgable } from './forge.ts';
import { fuelOf } from './fuel.ts';
import { meltingPointOf, yieldOf } from './metal.ts';

export const showsHeat = defineItemBehavior('ShowsHeat', {
  description: 'Its tooltip tells how hot it is, and how it burns or melts. Whatever fire can act on has it.',
  appliesTo: ({ type }) =>
    type.combustibleProps !== undefined || isForgable(type) || type.className === 'BlockSmeltedContainer',
  describe({ world: { content, days }, stack }) {
    const lines: Phrase[] = [];
    const [celsius, fuel, melt] = [
      temperatureOf(stack, days),
      fuelOf(content, stack),
      yieldOf(content, one(stack)),
    ];
    if (celsius > AMBIENT_CELSIUS) lines.push(['game:fire-temperature', Math.round(celsius)]);
    if (fuel) lines.push(['game:fire-burns', fuel.celsius, fuel.seconds]);
    if (melt) lines.push(['game:fire-melts', meltingPointOf(content, stack), Math.round(melt.units)]);
    return lines;
  },
});
