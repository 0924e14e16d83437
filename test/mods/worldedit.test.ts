import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lightColumn } from '../../shared/voxel/light/column-light.ts';
import { sharedFloor } from '../support/shared-floor.ts';
import { FLOOR } from '../support/test-game.ts';
import { at, buildings, described, volumeOf } from '../support/volumes.ts';

const floor = sharedFloor();
const ORIGIN = at(-2, FLOOR, 2);
const RUNS = { numRuns: 25 };

async function select(game, { x, y, z }, size) {
  await game.run(`/we start ${x} ${y} ${z}`);
  await game.run(`/we end ${x + size.x - 1} ${y + size.y - 1} ${z + size.z - 1}`);
}

const read = ({ world }, { x, y, z }, size) =>
  described(world, world.copyBlocks(at(x, y, z), at(x + size.x - 1, y + size.y - 1, z + size.z - 1)));

/** Builds it at the origin, and selects it. */
async function built(game, building) {
  await game.run(`/we start -8 ${FLOOR} 2`);
  await game.run(`/we end 8 ${FLOOR + 3} 8`);
  await game.run('/we fill air');
  const volume = volumeOf(game.world, building);
  game.world.pasteBlocks(ORIGIN, volume);
  await select(game, ORIGIN, building.size);
  return described(game.world, volume);
}

function writeSchematic(game, name, contents) {
  mkdirSync(join(game.dataDir, 'schematics'), { recursive: true });
  writeFileSync(join(game.dataDir, 'schematics', name), contents);
}

test('export then import, four quarter turns, and two mirrorings each give back the same blocks', async () => {
  const { game } = await floor();
  let exported = 0;
  const ways = [
    () => [`/we export Hütte ${++exported}`, `/we import hütte ${exported}`],
    () => ['/we copy', '/we rotate', '/we rotate 90', '/we rotate', '/we rotate'],
    () => ['/we copy', '/we mirror x', '/we mirror z', '/we rotate 180'],
  ];
  await fc.assert(
    fc.asyncProperty(buildings, async (building) => {
      const expected = await built(game, building);
      for (const way of ways) {
        for (const command of [...way(), `/we paste 3 ${FLOOR} 2`]) await game.run(command);
        expect(read(game, at(3, FLOOR, 2), building.size)).toEqual(expected);
        await game.run('/we undo');
      }
    }),
    RUNS,
  );
  expect(game.looseItems()).toEqual({});
});

test('any edits, undone, give back the same blocks, and redone give back the edited ones', async () => {
  const { game } = await floor();
  const edit = fc.constantFrom(
    '/we fill rock-granite',
    '/we fill chest-north',
    '/we replace chest-east air',
    '/we replace air glass-plain',
    `/we paste -1 ${FLOOR + 1} 3`,
    `/we stamp -3 ${FLOOR} 2`,
  );
  const [corner, size] = [at(-4, FLOOR, 2), { x: 9, y: 5, z: 6 }];
  await fc.assert(
    fc.asyncProperty(buildings, fc.array(edit, { minLength: 1, maxLength: 4 }), async (building, edits) => {
      await built(game, building);
      await game.run('/we copy');
      const before = read(game, corner, size);
      for (const command of edits) await game.run(command);
      const after = read(game, corner, size);
      for (const command of edits.map(() => '/we undo')) await game.run(command);
      expect(read(game, corner, size)).toEqual(before);
      for (const command of edits.map(() => '/we redo')) await game.run(command);
      expect(read(game, corner, size)).toEqual(after);
    }),
    RUNS,
  );
  expect(game.looseItems()).toEqual({});
});

test('a turn turns stairs, doors, fences and logs with their places', async () => {
  const { game } = await floor();
  const { world } = game;
  const door = world.content.blocks.find(({ behaviors }) => behaviors.some(({ name }) => name === 'Door'));
  await game.run(`/setblock 0 ${FLOOR} 2 plankstairs-oak-up-north-free`);
  await game.run(`/setblock 2 ${FLOOR} 2 log-placed-oak-we`);
  world.setBlock(at(1, FLOOR, 2), door, { facing: 'north', mirrored: false, opened: true });
  await select(game, at(0, FLOOR, 2), { x: 3, y: 2, z: 1 });
  for (const command of ['/we copy', '/we rotate 90', `/we paste 5 ${FLOOR} 2`]) await game.run(command);
  expect(await game.blockAt(5, FLOOR, 2)).toBe('plankstairs-oak-up-east-free');
  expect(world.dataAt(at(5, FLOOR, 3))).toEqual({ facing: 'east', mirrored: false, opened: true });
  expect(await game.blockAt(5, FLOOR, 4)).toBe('log-placed-oak-ns');

  for (const command of ['/we mirror x', `/we paste 7 ${FLOOR} 2`]) await game.run(command);
  expect(await game.blockAt(7, FLOOR, 2)).toBe('plankstairs-oak-up-west-free');
  expect(world.dataAt(at(7, FLOOR, 3))).toMatchObject({ facing: 'west', mirrored: true });

  const fence = {
    size: { x: 1, y: 1, z: 1 },
    solid: [world.content.block('game:woodenfence-oak-ne-free').id],
    liquid: [0],
    details: new Map(),
  };
  expect(world.content.blocks[world.turnBlocks(fence, 'quarter').solid[0]].code).toBe(
    'game:woodenfence-oak-nw-free',
  );
});

test('the wand selects, and moves a preview that nobody can touch', async () => {
  const { game, player } = await floor();
  await game.run(`/setblock 0 ${FLOOR} 2 planks-oak-ud`);
  await player.say('/we wand');
  player.lookAt(0.5, FLOOR + 0.5, 2);
  await player.hold(['attack'], 1);
  await game.tick(10);
  await player.use(0.5, FLOOR + 0.5, 2);
  expect(player.chat.at(-1)).toBe(`End at 0, ${FLOOR}, 2. The box is 1 × 1 × 1.`);
  await player.say('/we copy');
  await player.say('/we preview');
  await game.tick(10);
  await player.use(-2.5, FLOOR, 0.5);
  await player.say('/we move east 2');
  const [{ state }] = player.client.world.spaces.placements.values();
  expect(state).toMatchObject({ isPreview: true, pose: { x: -0.5, y: FLOOR, z: 0.5 } });

  player.local.controls.look(-Math.PI / 2, 0);
  await player.hold(['forward'], 15);
  expect(player.motion).toMatchObject({ dimension: 0, y: FLOOR, x: expect.toSatisfy((x) => x < -2) });
  await player.say('/we paste');
  expect(await game.blockAt(-1, FLOOR, 0)).toBe('planks-oak-ud');
  expect(player.client.world.spaces.placements.size).toBe(0);
});

test('a large edit is spread over ticks, and leaves the light right for all', async () => {
  const { game, player } = await floor();
  await player.say(`/we start -32 ${FLOOR + 4} -32`);
  await player.say('/we end 95 255 95');
  await player.say(`/setblock 3 ${FLOOR} 3 torch-basic-lit-up`);
  await game.world.withArea(at(-32, 0, -32), at(95, 0, 95), () => {});
  player.client.server.send('say', '/we fill rock-granite');
  await game.waitFor(() => game.world.blockAt(at(0, 255, -1)).id !== 0);
  expect(game.world.blockAt(at(95, 255, 95)).id).toBe(0);
  while (!player.chat.at(-1).startsWith('Filled')) await game.tick();
  await game.tick();
  await game.waitFor(() => player.blockAt(33, 250, 33) === 'game:rock-granite');

  const { loaded } = game.server.world;
  const { chunks } = loaded.voxels(0).column(1, 1);
  expect(game.world.lightAt(at(48, FLOOR + 3, 48)).sun).toBe(0);
  expect(lightColumn(chunks, loaded.lightTable)[7][0]).toBe(0);
  expect(game.world.lightAt(at(-30, FLOOR + 3, 20)).sun).toBe(21);
  expect(game.world.lightAt(at(3, FLOOR, 4)).block).toBeGreaterThan(5);
  expect(player.client.world.voxels(0).lightAt(0, 16, FLOOR + 3, 16)).toBe(0);

  player.client.server.send('say', '/we undo');
  while (!player.chat.at(-1).startsWith('Undid')) await game.tick();
  expect(game.world.lightAt(at(48, FLOOR + 3, 48)).sun).toBe(24);
});

const HUT = {
  SizeX: 2,
  SizeY: 1,
  SizeZ: 1,
  BlockCodes: { 1: 'rock-granite', 2: 'far:relic' },
  Indices: [0, 1],
  BlockIds: [1, 2],
};

test.each([
  ['cut short', JSON.stringify(HUT).slice(0, -9), /bad\.json, line 1: /],
  ['with a cell outside', JSON.stringify({ ...HUT, Indices: [0, 2] }), /outside the size/],
  ['with a word among its ids', JSON.stringify({ ...HUT, BlockIds: ['x', 1, 2] }), /bad\.json, line 1: /],
  ['too wide', JSON.stringify({ ...HUT, SizeX: 1025 }), /1024/],
  [
    'too large',
    JSON.stringify({ ...HUT, SizeX: 1024, SizeY: 1024, SizeZ: 1024 }),
    /more than 4,194,304 blocks/,
  ],
  ['with damaged contents', JSON.stringify({ ...HUT, WildsteadDetails: { 0: { slots: 3 } } }), /damaged/],
])('a schematic %s is refused', async (_, contents, reason) => {
  const { game } = await floor();
  writeSchematic(game, 'bad.json', contents);
  expect(await game.server.runCommand('/we import bad')).toEqual({
    ok: false,
    text: expect.stringMatching(reason),
  });
  expect(game.world.content.block('far:relic')).toBeUndefined();
});

test('names stay within the folder, and an export replaces no file', async () => {
  const { game } = await floor();
  await select(game, at(0, FLOOR - 1, 0), { x: 1, y: 1, z: 1 });
  writeSchematic(game, 'Mine.json', 'kept');
  for (const name of ['../x', 'a/b', 'nul', 'mine'])
    expect((await game.server.runCommand(`/we export ${name}`)).ok).toBe(false);
  expect(readFileSync(join(game.dataDir, 'schematics', 'Mine.json'), 'utf8')).toBe('kept');
});

test('unknown codes are listed, kept as placeholders, and saved; and it all needs a privilege', async () => {
  const { game, player } = await floor();
  writeSchematic(game, 'hut.JSON', Buffer.from(`\ufeff${JSON.stringify(HUT, null, 1)}`, 'utf16le'));
  expect(await game.run('/we import hut')).toContain('placeholders: far:relic.');
  await game.run(`/we paste 2 ${FLOOR} 2`);
  await game.tick();
  expect(player.blockAt(3, FLOOR, 2)).toBe('far:relic');

  const guest = await game.join({ name: 'Birch' });
  expect(await guest.say('/we undo')).toContain('needs the privilege "worldedit"');
  await game.restart();
  expect(await game.blockAt(3, FLOOR, 2)).toBe('far:relic');
});
