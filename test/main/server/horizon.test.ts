import { afterAll, beforeAll, expect, test } from 'vitest';
import { FAR_TILES_ASKED } from '../../../shared/protocol/game-messages.ts';
import {
  FAR_BORDER,
  FAR_ROW,
  SAMPLE,
  TREE,
  TREE_LEVEL,
  cellSizeOf,
  farKey,
  tileSizeOf,
} from '../../../shared/voxel/far-tiles.ts';
import { startTestGame } from '../../support/test-game.ts';

const endings = [];
let game, guest;

beforeAll(async () => {
  game = await startTestGame({ atEnd: (end) => endings.push(end) });
  guest = await game.join({ isOwner: false });
});

afterAll(async () => {
  for (const end of endings.reverse()) await end();
});

/** The tile of that level which the guest stands in, once all of a short horizon has come. */
async function tileUnderfoot(level) {
  const { tiles, wanted } = guest.client.farTiles.around(guest.motion, 8);
  while (tiles.size < wanted.length) await game.tick();
  const size = tileSizeOf(level);
  return tiles.get(farKey(level, Math.floor(guest.motion.x / size), Math.floor(guest.motion.z / size)));
}

test('a guest’s far ground lies where the real ground does, and is of the same blocks', async () => {
  const tile = await tileUnderfoot(0);
  const { world } = guest.client;
  const found = [];
  for (let index = 0; index < FAR_ROW * FAR_ROW; index++) {
    const sample = tile.samples.subarray(index * SAMPLE.size);
    const x = tile.x * tileSizeOf(0) + ((index % FAR_ROW) - FAR_BORDER) * cellSizeOf(0);
    const z = tile.z * tileSizeOf(0) + (Math.floor(index / FAR_ROW) - FAR_BORDER) * cellSizeOf(0);
    const place = { x, y: sample[SAMPLE.y], z, dimension: 0 };
    if (!world.voxels(0).isLoaded(x, z)) continue;
    found.push(
      sample[SAMPLE.waterDepth] > 0
        ? world.reader.liquidAt(place).id === tile.palette[0]
        : world.blockAt(place).id === tile.palette[sample[SAMPLE.block]],
    );
  }
  expect(found.length).toBeGreaterThan(50);
  // Caves, ruins and patches are not surveyed.
  expect(found.filter(Boolean).length / found.length).toBeGreaterThan(0.8);
});

test('far trees stand where the real ones do', async () => {
  const { x, z, trees } = await tileUnderfoot(TREE_LEVEL);
  const size = tileSizeOf(TREE_LEVEL);
  const roots = Array.from({ length: trees.length / TREE.size }, (_, index) => {
    const tree = trees.subarray(index * TREE.size);
    return { x: x * size + tree[TREE.x], y: tree[TREE.y], z: z * size + tree[TREE.z], dimension: 0 };
  }).slice(0, 5);
  expect(roots).toHaveLength(5);
  for (const root of roots)
    expect(await game.world.withArea(root, root, () => game.world.blockAt(root).material)).toBe('wood');
});

test('other dimensions have no far land, and leaving the overworld frees it', async () => {
  await tileUnderfoot(0);
  expect(guest.client.farTiles.around({ ...guest.motion, dimension: 2 }, 2048)).toBeUndefined();
  expect(guest.client.farTiles.tiles.size).toBe(0);
});

test('land that is out of a player’s sight is not surveyed for them', async () => {
  const { farTiles, server } = guest.client;
  const answers = [];
  farTiles.receive = (answer) => answers.push(answer);
  server.send('requestFarTile', { level: 0, x: 500, z: 0 });
  while (answers.length === 0) await game.tick();
  expect(answers).toEqual([{ level: 0, x: 500, z: 0 }]);
});

test('a client that asks for too many tiles at once is dropped', async () => {
  for (let x = 0; x <= FAR_TILES_ASKED; x++)
    guest.client.server.send('requestFarTile', { level: 0, x, z: 0 });
  expect(await guest.connection.lost).toContain('far tiles');
});
