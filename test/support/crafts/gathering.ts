import { miningSeconds } from '../../../shared/rules/mining.ts';
import { CHUNK_SIZE, CHUNK_VOLUME, columnOf, positionInColumn } from '../../../shared/voxel/coordinates.ts';
import { HORIZONTAL_FACES, neighbor } from '../../../shared/voxel/faces.ts';
import { viewArea } from '../../../shared/voxel/view-area.ts';
import { emptyHand } from './fire.ts';
import { wield } from './tools.ts';
// Finding things in the generated world and taking them by hand. Travel is skipped; digging is not.

const MOST_RINGS = 12;
const DEEPEST_SHAFT = 48;

const cellAt = (x, y, z) => ({ x, y, z, dimension: 0 });
export const isOpen = (game, x, y, z) =>
  game.world.blockAt(cellAt(x, y, z)).collisionBoxes.length === 0 &&
  game.world.liquidAt(cellAt(x, y, z)).id === 0;

/** Where to start a dry shaft straight down to that cell. Undefined if it lies too deep. */
function shaftTop(game, { x, y, z }) {
  if (game.world.blockAt(cellAt(x, y + 1, z)).material === 'wood') return undefined;
  for (let top = y; top < y + DEEPEST_SHAFT; top++) {
    const around = [
      [0, 0],
      [1, 0],
      [-1, 0],
      [0, 1],
      [0, -1],
    ].map(([east, south]) => cellAt(x + east, top, z + south));
    if (around.some((cell) => game.world.liquidAt(cell).id !== 0)) return undefined;
    if (isOpen(game, x, top, z) && isOpen(game, x, top + 1, z))
      return isOpen(game, x, top - 1, z) ? undefined : top;
  }
  return undefined;
}

/** The wanted blocks around the player, a column at a time, nearest first, and the shallowest of each first. */
async function* finds(player, isWanted) {
  const { game } = player;
  const { columns } = game.server.world;
  const ids = new Set(game.world.content.blocks.filter(isWanted).map(({ id }) => id));
  for (const column of viewArea(columnOf(player.motion), MOST_RINGS * CHUNK_SIZE)) {
    await columns.load(column);
    const cells = columns.get(column).chunks.flatMap(({ solid }, y) => {
      const found = [];
      if (solid.palette.some((id) => ids.has(id)))
        for (let cell = 0; cell < CHUNK_VOLUME; cell++)
          if (ids.has(solid.get(cell))) found.push(positionInColumn(column, y * CHUNK_VOLUME + cell));
      return found;
    });
    for (const cell of cells.reverse()) {
      await columns.load(column);
      if (ids.has(game.world.blockAt(cell).id) && !isOpen(game, cell.x, cell.y - 1, cell.z)) yield cell;
    }
  }
}

/** With the carried tool that is quickest at it. */
export async function dig(player, x, y, z) {
  const { content, reader } = player.client.world;
  const block = reader.blockAt(cellAt(x, y, z));
  if (block.id === 0) return;
  const seconds = (stack) => miningSeconds(block, content.typeOf(stack));
  const [best] = [...player.slots.hotbar, ...player.slots.backpack]
    .filter(Boolean)
    .sort((a, b) => seconds(a) - seconds(b));
  if (best && seconds(best) < miningSeconds(block, undefined))
    await wield(player, best.code.slice('game:'.length));
  else await emptyHand(player);
  const { y2 } = block.selectionBoxes[0];
  await player.mine(x, y + Math.min(y2, 1) / 2 - 0.5, z, 400, y);
}

const carried = (player, pattern) =>
  [...player.slots.hotbar, ...player.slots.backpack].filter((stack) => stack && pattern.test(stack.code));

/** Throws away the spoil of digging, and leaves before it can be picked up again. */
export async function travel(player, isKept, x, y, z) {
  for (const inventory of ['hotbar', 'backpack'])
    player.slots[inventory].forEach(
      (stack, index) =>
        stack && !isKept.test(stack.code) && player.act('drop', inventory, index, { all: true }),
    );
  await player.game.tick();
  await player.goTo(x + 0.5, y, z + 0.5);
}

/** Digs for blocks that `source` matches, until the player carries that many of `wanted`. Returns the path of the largest stack. */
export async function gather(player, isKept, wanted, count, source) {
  const { game } = player;
  const isDone = () => carried(player, wanted).reduce((sum, stack) => sum + stack.count, 0) >= count;
  for await (const cell of finds(player, (block) => source.test(block.code))) {
    if (isDone()) break;
    const { x, y, z } = cell;
    const top = shaftTop(game, cell);
    const beside = HORIZONTAL_FACES.map((side) => neighbor(cell, side)).find(
      (spot) =>
        isOpen(game, spot.x, y, spot.z) &&
        isOpen(game, spot.x, y + 1, spot.z) &&
        !isOpen(game, spot.x, y - 1, spot.z),
    );
    if (top !== undefined && (top <= y + 1 || !beside)) {
      await travel(player, isKept, x, top, z);
      for (let level = top; level >= y; level--) {
        await dig(player, x, level, z);
        if (level < top) await game.tick(7);
      }
    } else if (beside) {
      await travel(player, isKept, beside.x, y, beside.z);
      for (const spot of [beside, cell]) await dig(player, spot.x, y, spot.z);
    } else continue;
    await game.tick(16);
  }
  if (!isDone()) throw new Error(`The world around the player has too little of ${source}.`);
  return carried(player, wanted)
    .sort((a, b) => b.count - a.count)[0]
    .code.slice('game:'.length);
}

/** The corner of a level patch of soil, 5 by 5, with room above it. */
export async function findClearing(player) {
  for await (const { x, y, z } of finds(player, ({ code }) => /^game:soil-.*-normal$/.test(code))) {
    const cells = Array.from({ length: 25 }, (_, index) => [x + (index % 5), z + Math.floor(index / 5)]);
    const { game } = player;
    const isLevel = ([east, south]) =>
      game.world.blockAt(cellAt(east, y, south)).material === 'soil' &&
      [1, 2, 3].every((up) => isOpen(game, east, y + up, south));
    if (cells.every(isLevel)) return { x, y: y + 1, z, cells };
  }
  throw new Error('There is no level ground around the player.');
}
