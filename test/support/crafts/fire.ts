import { expect } from 'vitest';
import { takeInHand } from './food.ts';

// Cells are [x, y, z], and must be in reach. Things are named by their path, and must be carried.
// A `hole` is an empty cell with solid blocks under and around it; the player stands in the middle of the next block.

const [FUEL, OUTPUT, FIRST_VESSEL_SLOT] = [0, 2, 3];

export const pointIn = ([x, y, z], height = 0.1) => [x + 0.5, y + height, z + 0.5];
export const dataAt = ({ game }, [x, y, z]) => game.world.dataAt({ x, y, z, dimension: 0 });

/** Skips ahead as `/time` does, and lets the world notice. */
export async function skipSeconds(game, seconds) {
  game.server.world.state.days += seconds / 1440;
  await game.tick(22);
}

export async function emptyHand(player) {
  const { hotbar, backpack } = player.slots;
  const free = hotbar.includes(null)
    ? ['hotbar', hotbar.indexOf(null)]
    : ['backpack', backpack.indexOf(null)];
  player.act('swapWithHotbar', ...free, { hotbarIndex: player.local.inventory.selectedSlot.value });
  await player.game.tick(2);
}

/** Right-clicks a point with that thing in the hand, or with nothing if it is null. */
export async function clickWith(player, path, point, { times = 1, keys = [] } = {}) {
  const { game, local } = player;
  await (path ? takeInHand(player, path) : emptyHand(player));
  for (const key of keys) local.controls.set(key, true, game.nowMs);
  await game.tick(keys.length > 0 ? 6 : 0);
  for (let click = 0; click < times; click++) await player.use(...point);
  for (const key of keys) local.controls.set(key, false, game.nowMs);
  await game.tick(keys.length > 0 ? 6 : 0);
}

export async function light(player, cell, height = 0.1) {
  await takeInHand(player, 'firestarter');
  player.lookAt(...pointIn(cell, height));
  await player.hold(['use'], 23);
  await player.game.tick(2);
}

/** Takes 1 dry grass and 4 firewood, which stay in it as fuel. */
export async function buildFirepit(player, cell) {
  await clickWith(player, 'drygrass', pointIn(cell, 0));
  await clickWith(player, 'firewood', pointIn(cell), { times: 4 });
  expect(player.blockAt(...cell)).toBe('game:firepit-cold');
}

export async function closeDialog(player) {
  player.local.act({ type: 'close' });
  await player.game.tick(2);
}

export async function takeOutput(player, firepit) {
  await clickWith(player, null, pointIn(firepit));
  expect(
    player.slots.container[OUTPUT],
    `something is done in ${JSON.stringify(player.slots.container)}`,
  ).toBeTruthy();
  player.act('quickMove', 'container', OUTPUT);
  await closeDialog(player);
}

/** Puts the whole carried stack on a firepit that holds fuel, and takes what it becomes. */
export async function roast(player, firepit, path) {
  const count = player.count(path);
  await clickWith(player, path, pointIn(firepit));
  if (player.blockAt(...firepit) !== 'game:firepit-lit') await light(player, firepit);
  await skipSeconds(player.game, 5 + 16 * count);
  await takeOutput(player, firepit);
}

/** Moves so many into a slot of the open dialog. */
export async function putInSlot(player, index, path, count) {
  const hand = player.local.inventory.selectedSlot.value;
  for (let moved = 0; moved < count;) {
    await takeInHand(player, path);
    player.act('click', 'hotbar', hand, { button: 'left' });
    for (; moved < count && player.slots.cursor[0]; moved++) {
      player.act('click', 'container', index, { button: 'right' });
      if (moved % 8 === 7) await player.game.tick();
    }
    player.act('click', 'hotbar', hand, { button: 'left' });
  }
  await player.game.tick(2);
}

/** Sets up to four raw things in the hole and lights the kiln. Takes 4 each of dry grass, sticks and firewood. */
export async function lightKiln(player, hole, raws) {
  for (const raw of raws) await clickWith(player, raw, pointIn(hole, 0), { keys: ['sneak'] });
  for (const layer of ['drygrass', 'stick', 'firewood']) await clickWith(player, layer, pointIn(hole, 0.05));
  await light(player, hole);
  expect(player.blockAt(...hole)).toBe('game:pitkiln-lit');
}

export async function emptyKiln(player, hole) {
  expect(player.blockAt(...hole)).toBe('game:groundstorage');
  for (let clicks = 0; clicks < 64 && player.blockAt(...hole) !== 'game:air'; clicks++)
    await clickWith(player, null, pointIn(hole, 0.03));
}

export async function fireClay(player, hole, raws) {
  await lightKiln(player, hole, raws);
  await skipSeconds(player.game, 90);
  await emptyKiln(player, hole);
}

/** Piles up to 32 firewood in the hole, in fours, lights it and covers it with the block `cover`. */
export async function lightCharcoalPit(player, hole, cover, firewood = 32) {
  for (let piled = 0; piled < firewood; piled += 4)
    await clickWith(player, 'firewood', pointIn(hole, 0), { keys: ['sneak', 'sprint'] });
  await light(player, hole, 0.05);
  expect(player.blockAt(...hole)).toBe('game:charcoalpit');
  await clickWith(player, cover, pointIn(hole, 1));
  expect(player.blockAt(hole[0], hole[1] + 1, hole[2]), 'it is covered').not.toBe('game:air');
}

export async function digUpCharcoal(player, [x, y, z]) {
  await emptyHand(player);
  await player.mine(x, y + 1, z);
  await player.mine(x, y, z);
  const { x: fromX, y: fromY, z: fromZ } = player.motion;
  await player.goTo(x + 0.5, y, z + 0.5);
  await player.game.tick(15);
  await player.goTo(fromX, fromY, fromZ);
}

export async function makeCharcoal(player, hole, cover, firewood = 32) {
  await lightCharcoalPit(player, hole, cover, firewood);
  await skipSeconds(player.game, 150);
  await digUpCharcoal(player, hole);
}

/** Takes up that block of sand or gravel and washes it out. Water must be within two blocks of the player. */
export async function panBlock(player, cell) {
  await clickWith(player, 'pan-wooden', pointIn(cell, 0.99));
  player.local.controls.look(0, 1.5);
  await player.hold(['use'], 8 * 30 + 4);
  await player.game.tick(2);
}

/** `metals` gives up to four [path, count]. Takes 2 charcoal; other fuel is taken out. */
export async function startMelting(player, firepit, crucible, metals) {
  await clickWith(player, crucible, pointIn(firepit));
  player.act('quickMove', 'container', FUEL);
  await putInSlot(player, FUEL, 'charcoal', 2);
  for (const [index, [path, count]] of metals.entries())
    await putInSlot(player, FIRST_VESSEL_SLOT + index, path, count);
  await closeDialog(player);
  if (player.blockAt(...firepit) !== 'game:firepit-lit') await light(player, firepit);
}

/** Leaves the player with the crucible, now `-smelted`. */
export async function melt(player, firepit, crucible, metals) {
  await startMelting(player, firepit, crucible, metals);
  for (let waits = 0; waits < 8 && !dataAt(player, firepit).done; waits++) await skipSeconds(player.game, 25);
  await takeOutput(player, firepit);
}

/** Places a block on the ground. */
export async function setDown(player, path, cell) {
  await clickWith(player, path, pointIn(cell, 0));
  expect(player.blockAt(...cell)).toBe(`game:${path}`);
}

/** Pours the `-smelted` crucible into the moulds that stand in these cells, and takes the castings. */
export async function cast(player, crucible, molds) {
  for (const mold of molds) await clickWith(player, crucible, pointIn(mold));
  await skipSeconds(player.game, 20);
  for (const mold of molds) await clickWith(player, null, pointIn(mold));
}

/** Takes 1 charcoal if the forge is out. Leaves the player with one piece at 1100 °C. */
export async function heatInForge(player, forge, path) {
  const top = pointIn(forge, 0.8);
  await clickWith(player, path, top);
  if (dataAt(player, forge).fuelSeconds < 25) await clickWith(player, 'charcoal', top);
  if (player.blockAt(...forge) !== 'game:forge-lit') await light(player, forge, 0.8);
  await skipSeconds(player.game, 20);
  await clickWith(player, null, top);
}

/** Takes a bloomery, its chimney, the carried stack of ore, and 2 charcoal for each 20 nuggets. */
export async function lightBloomery(player, cell, ore) {
  if (player.blockAt(...cell) === 'game:air') {
    await setDown(player, 'bloomerybase-north', cell);
    await clickWith(player, 'bloomerychimney', pointIn(cell, 1));
  }
  for (const path of [ore, 'charcoal']) await clickWith(player, path, pointIn(cell, 0.4));
  await light(player, cell, 0.4);
  expect(player.blockAt(...cell)).toBe('game:bloomerybase-lit');
}

export async function smeltBloom(player, cell, ore) {
  await lightBloomery(player, cell, ore);
  await skipSeconds(player.game, 120);
  await clickWith(player, null, pointIn(cell, 0.4));
}
