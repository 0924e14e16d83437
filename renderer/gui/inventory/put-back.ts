import type { OpenSlots, Slots } from '../../../shared/inventory/slots.ts';
import type { InventoryAction } from '../../../shared/protocol/inventory-action.ts';

/**
 * The moves that return what is left on the grid to its place in the hotbar, which what was crafted may
 * have taken. So an axe stays under its key.
 */
export function putBack(hotbarBefore: Slots, { hotbar, grid }: OpenSlots): InventoryAction[] {
  const left = [...grid];
  return hotbarBefore.flatMap((before, hotbarIndex): InventoryAction[] => {
    if (!before || hotbar[hotbarIndex]?.code === before.code) return [];
    const index = left.findIndex((stack) => stack?.code === before.code);
    if (index < 0) return [];
    left[index] = null;
    return [{ type: 'swapWithHotbar', slot: { inventory: 'grid', index }, hotbarIndex }];
  });
}
