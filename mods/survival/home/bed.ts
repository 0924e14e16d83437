import { defineBlockBehavior } from 'wildstead/api';
import { otherHalf, twoHalves } from '../blocks/two-halves.ts';
import { isNight, lieDown } from './sleep.ts';

export const bed = defineBlockBehavior('BlockBed', {
  description:
    'Has a head and feet. A click makes it the place of respawn, and at night passes the time until morning.',

  ...twoHalves,

  hintHeld: ({ target }) => (target ? [{ button: 'use', text: 'game:hint-bed-place' }] : []),

  hintPlaced: ({ world }) => [
    { button: 'use', text: isNight(world.days) ? 'game:hint-bed-sleep' : 'game:hint-bed-claim' },
  ],

  onUse(context) {
    const { position, block, player } = context;
    lieDown(player, (block.variant.part === 'feet' && otherHalf(context)?.position) || position);
  },
});

export const bedEntity = defineBlockBehavior('Bed', {
  description: 'Adds nothing: the class BlockBed does the work.',
});
