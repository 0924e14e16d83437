import { expect } from 'vitest';
import { layOutRecipe } from '../../../renderer/gui/inventory/lay-out-recipe.ts';
import { matchGrid } from '../../../shared/content/grid-recipe.ts';

/** Makes it once on the grid, as a click on its recipe does, from what the player carries. */
export async function craft(player, path) {
  const { registry } = player.client.world;
  const code = path.includes(':') ? path : `game:${path}`;
  const isMade = registry.data.gridRecipes
    .filter(({ output }) => output.code === code)
    .some((recipe) => {
      for (const action of layOutRecipe(registry, player.slots, recipe)) player.local.act(action);
      return matchGrid(registry, player.slots.grid)?.output.code === code;
    });
  expect(isMade, `the makings of ${path}`).toBe(true);
  player.act('click', 'output', 0, { button: 'left' });
  player.local.act({ type: 'close' });
  await player.game.tick(2);
}

/** Takes a carried thing in hand: the first with that code that `accepts` passes. */
export async function wield(player, path, accepts = () => true) {
  const isIt = (stack) => stack?.code === `game:${path}` && accepts(stack);
  if (!player.slots.hotbar.some(isIt)) {
    expect(player.slots.backpack.some(isIt), `a carried ${path}`).toBe(true);
    player.act('swapWithHotbar', 'backpack', player.slots.backpack.findIndex(isIt), { hotbarIndex: 9 });
  }
  player.local.selectSlot(player.slots.hotbar.findIndex(isIt));
  await player.game.tick();
}

/** Cuts the log in that cell with a carried axe, and waits for the wood to drop. */
export async function fell(player, axe, x, y, z) {
  await wield(player, axe);
  expect(await player.mine(x, y, z)).toBeLessThan(Infinity);
  await player.game.tick(20);
}

/** Throws the held spear, or shoots the held bow, at full power towards that point. */
export async function shoot(player, x, y, z) {
  player.lookAt(x, y, z);
  await player.hold(['use'], 24);
  await player.game.tick(2);
}
