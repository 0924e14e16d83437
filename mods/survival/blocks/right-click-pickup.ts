import { centerOf, defineBlockBehavior, property } from 'wildstead/api';
import { giveOrDrop } from '../rules/loose-items.ts';

export const rightClickPickup = defineBlockBehavior('RightClickPickup', {
  description: 'Loose things are picked up with a click, by a hand that is not about to place a block.',
  properties: { dropsPickupMode: property.boolean(false, 'Gives its drops in place of itself.') },

  canUse: ({ block, held, sneaking }) => !sneaking && (held?.kind !== 'block' || held.code === block.code),

  hintPlaced: ({ block, held }) =>
    held?.kind !== 'block' || held.code === block.code
      ? [{ button: 'use', text: 'game:blockhint-pick-up' }]
      : [],

  onUse({ world, position, block, player, properties }) {
    const stacks = properties.dropsPickupMode ? world.dropsAt(position) : [world.pickAt(position)];
    world.setBlock(position, world.content.air);
    if (block.sounds.place) world.playSound(block.sounds.place, centerOf(position));
    for (const stack of stacks) giveOrDrop(world, player, stack);
  },
});
