import { expect } from 'vitest';

// Cells are [x, y, z]. Things are named by their path, and must be among what the player carries.

const middleOf = ([x, y, z], height) => [x + 0.5, y + height, z + 0.5];

function find(player, path) {
  for (const inventory of ['hotbar', 'backpack']) {
    const index = player.slots[inventory].findIndex((stack) => stack?.code === `game:${path}`);
    if (index >= 0) return [inventory, index];
  }
  throw new Error(`${player.name} carries no ${path}.`);
}

export async function takeInHand(player, path) {
  player.act('swapWithHotbar', ...find(player, path), {
    hotbarIndex: player.local.inventory.selectedSlot.value,
  });
  await player.game.tick(2);
}

async function holdUseUntil(player, isDone, what) {
  const { game, local } = player;
  local.controls.set('use', true, game.nowMs);
  for (let ticks = 0; ticks < 1000 && !isDone(); ticks++) await game.tick();
  local.controls.set('use', false, game.nowMs);
  await game.tick(2);
  expect(isDone(), what).toBe(true);
}

/** Eats one, looking at the sky. */
export async function eat(player, path) {
  const before = player.count(path);
  await takeInHand(player, path);
  player.local.controls.look(0, 1.5);
  await holdUseUntil(player, () => player.count(path) < before, `ate ${path}`);
}

export async function pickBerries(player, bush) {
  player.lookAt(...middleOf(bush, 0.3));
  await holdUseUntil(player, () => player.blockAt(...bush).endsWith('-empty'), 'picked the bush');
}

export async function grind(player, quern, path, count = 1) {
  const left = player.count(path) - count;
  await takeInHand(player, path);
  player.lookAt(...middleOf(quern, 0.4));
  await holdUseUntil(player, () => player.count(path) <= left, `ground ${path}`);
}

/** The firepit's dialog must be open. */
export async function takeWhenCooked(player) {
  const output = 2;
  for (let seconds = 0; seconds < 120 && !player.slots.container[output]; seconds += 5) {
    player.game.server.world.state.days += 5 / 1440;
    await player.game.tick(2);
  }
  expect(player.slots.container[output], 'something cooked').toBeTruthy();
  player.act('quickMove', 'container', output);
  player.local.act({ type: 'close' });
  await player.game.tick(2);
}

/** Puts the pot in a firepit, and each `[path, count]` in a slot of it. Leaves the dialog open. */
export async function fillPot(player, firepit, pot, ingredients) {
  await takeInHand(player, pot);
  await player.use(...middleOf(firepit, 0.15));
  await player.game.tick(2);
  for (const [slot, [path, count]] of ingredients.entries()) {
    const from = find(player, path);
    player.act('click', ...from, { button: 'left' });
    for (let put = 0; put < count; put++) player.act('click', 'container', 3 + slot, { button: 'right' });
    player.act('click', ...from, { button: 'left' });
    await player.game.tick(2);
  }
}

/** The firepit must be burning. */
export async function cookMeal(player, firepit, pot, ingredients) {
  await fillPot(player, firepit, pot, ingredients);
  await takeWhenCooked(player);
}

/** Fills a carried bowl, or else a crock, from this pot or crock. */
export async function serve(player, path) {
  await takeInHand(player, path);
  player.local.controls.look(0, 1.5);
  await player.hold(['use'], 1);
  await player.game.tick(2);
}
