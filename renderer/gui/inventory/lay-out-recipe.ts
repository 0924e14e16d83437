import { type GridRecipe, matchGrid } from '../../../shared/content/grid-recipe.ts';
import { GRID_SIZE as GRID_WIDTH } from '../../../shared/content/recipes/grid-layout.ts';
import { satisfies } from '../../../shared/content/recipes/ingredient.ts';
import type { Registry } from '../../../shared/content/registry.ts';
import { applyAction } from '../../../shared/inventory/actions.ts';
import type { OpenSlots } from '../../../shared/inventory/slots.ts';
import { canMerge } from '../../../shared/inventory/stacks.ts';
import type { InventoryAction, SlotAddress } from '../../../shared/protocol/inventory-action.ts';
import { cellsByNeed } from './recipe-book.ts';

/**
 * The clicks that put one more set of a recipe's ingredients on the grid, clearing it first of anything
 * else. None, if the player lacks the ingredients or the room.
 */
export function layOutRecipe(registry: Registry, start: OpenSlots, recipe: GridRecipe): InventoryAction[] {
  const actions: InventoryAction[] = [];
  let slots = start;
  function act(action: InventoryAction): void {
    actions.push(action);
    ({ slots } = applyAction(registry, slots, action, { creative: false }));
  }
  const isLaidOut = (): boolean => matchGrid(registry, slots.grid)?.recipe === recipe;

  const addsToGrid = isLaidOut();
  for (const inventory of addsToGrid ? (['cursor'] as const) : (['cursor', 'grid'] as const)) {
    slots[inventory].forEach(
      (stack, index) => stack && act({ type: 'quickMove', slot: { inventory, index } }),
    );
    if (slots[inventory].some(Boolean)) return [];
  }

  for (const [cell, ingredient] of cellsByNeed(recipe)) {
    const index = (cell % recipe.width) + Math.floor(cell / recipe.width) * GRID_WIDTH;
    if (addsToGrid && ingredient.durabilityCost !== undefined) continue;
    for (let owed = ingredient.count; owed > 0;) {
      const present = slots.grid[index];
      const carried = [...slots.backpack, ...slots.hotbar];
      const at = carried.findIndex(
        (stack) => stack && satisfies(registry, ingredient, stack) && canMerge(stack, present ?? stack),
      );
      if (at < 0) return [];
      const inHotbar = at - slots.backpack.length;
      const source: SlotAddress =
        inHotbar < 0 ? { inventory: 'backpack', index: at } : { inventory: 'hotbar', index: inHotbar };

      act({ type: 'click', slot: source, button: 'left' });
      for (; owed > 0 && slots.cursor[0]; owed--)
        act({ type: 'click', slot: { inventory: 'grid', index }, button: 'right' });
      if (slots.cursor[0]) act({ type: 'click', slot: source, button: 'left' });
    }
  }
  return matchGrid(registry, slots.grid) ? actions : [];
}
