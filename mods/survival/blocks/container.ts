import { type BlockContext, type BlockHooks, centerOf, defineBlockBehavior, property } from 'wildstead/api';

const MAX_SLOTS = 256;

/** The widest row, up to ten, that the slots fill evenly. */
function columnsFor(slotCount: number): number {
  return [10, 9, 8, 7, 6, 5, 4].find((columns) => slotCount % columns === 0) ?? Math.min(slotCount, 10);
}

export function addSlots({ world, position }: BlockContext<unknown>, count: number): void {
  world.setSlots(position, new Array<null>(Math.min(Math.max(count, 1), MAX_SLOTS)).fill(null));
}

export const spills = {
  onRemoved({ world, position, slots }) {
    for (const stack of slots) if (stack) world.dropStack(centerOf(position), stack);
  },
} satisfies BlockHooks<unknown>;

export const container = defineBlockBehavior('Container', {
  description: 'A click shows the slots that its entity class gives it.',
  readsAttributes: true,
  properties: { openSound: property.code('An attribute. Played as it opens.') },

  onUse({ world, position, player, properties }) {
    const slots = world.slotsAt(position);
    if (!slots) return;
    player.openContainer(position, { columns: columnsFor(slots.length) });
    if (properties.openSound) world.playSound(properties.openSound, centerOf(position));
  },
});

export const genericContainer = defineBlockBehavior('GenericContainer', {
  description: 'Has slots, and spills them when it goes.',
  properties: { quantitySlots: property.integer(16, `How many stacks it holds, at most ${MAX_SLOTS}.`) },
  onAdded: (context) => addSlots(context, context.properties.quantitySlots),
  ...spills,
});
