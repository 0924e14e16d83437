import { defineBlockBehavior, property } from 'wildstead/api';
import { giveOrDrop } from '../rules/loose-items.ts';

/** Loose things are picked up with a click, by a hand that is not about to place a block. */
export const rightClickPickup = defineBlockBehavior('RightClickPickup', {
  properties: { dropsPickupMode: property.boolean(false, 'Gives its drops in place of itself.') },

  canUse: ({ block, held, sneaking }) => !sneaking && (held?.kind !== 'block' || held.code === block.code),

  onUse({ world, position, player, properties }) {
    const stacks = properties.dropsPickupMode ? world.dropsAt(position) : [world.pickAt(position)];
    world.setBlock(position, world.content.air);
    for (const stack of stacks) giveOrDrop(world, player, stack);
  },
});
