import { centerOf, defineBlockBehavior, property } from 'wildstead/api';

const MAX_SLOTS = 256;

/** The widest row, up to ten, that the slots fill evenly. */
function columnsFor(slotCount: number): number {
  return [10, 9, 8, 7, 6, 5, 4].find((columns) => slotCount % columns === 0) ?? Math.min(slotCount, 10);
}

/** A click shows the block's slots. */
export const container = defineBlockBehavior('Container', {
  onUse({ world, position, player }) {
    const slots = world.slotsAt(position);
    if (slots) player.openContainer(position, { columns: columnsFor(slots.length) });
  },
});

/** Has slots, and spills them when it goes. */
export const genericContainer = defineBlockBehavior('GenericContainer', {
  properties: { quantitySlots: property.integer(16, 'How many stacks it holds.') },

  onAdded({ world, position, properties }) {
    const length = Math.min(Math.max(properties.quantitySlots, 1), MAX_SLOTS);
    world.setSlots(position, new Array<null>(length).fill(null));
  },

  onRemoved({ world, position, slots }) {
    for (const stack of slots) if (stack) world.dropStack(centerOf(position), stack);
  },
});
