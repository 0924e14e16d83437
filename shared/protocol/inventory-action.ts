import { HOTBAR_SIZE } from '../inventory/slots.ts';
import { z } from './zod.ts';

/** `output` is the crafting result, worked out from the grid. */
const slot = z.object({
  inventory: z.enum(['hotbar', 'backpack', 'worn', 'grid', 'output', 'cursor', 'container']),
  index: z.int().min(0).max(1023),
});
const button = z.enum(['left', 'right']);

export const stack = z.object({
  kind: z.enum(['block', 'item']),
  code: z.string().max(512),
  count: z.int().min(1),
  attributes: z.record(z.string(), z.json()).optional(),
});

export const inventoryAction = z.discriminatedUnion('type', [
  // Left: pick up, put down, merge or swap. Right: pick up half, or put down one.
  z.object({ type: z.literal('click'), slot, button }),
  // Shift-click: to the other inventory; on the output, craft as many as fit.
  z.object({ type: z.literal('quickMove'), slot }),
  // A number key over a slot.
  z.object({ type: z.literal('swapWithHotbar'), slot, hotbarIndex: z.int().min(0).lt(HOTBAR_SIZE) }),
  // A drag: left shares the cursor's stack evenly, right leaves one in each.
  z.object({ type: z.literal('spread'), slots: z.array(slot).max(256), button }),
  // A double click: fills the cursor's stack from all others like it.
  z.object({ type: z.literal('gather') }),
  z.object({ type: z.literal('drop'), slot, all: z.boolean() }),
  // Empties the grid and the cursor into the player's slots, and closes the container.
  z.object({ type: z.literal('close') }),
  // Creative mode only: overwrites the slot.
  z.object({ type: z.literal('conjure'), slot, stack: stack.nullable() }),
]);

export type SlotAddress = z.infer<typeof slot>;
export type InventoryAction = z.infer<typeof inventoryAction>;
