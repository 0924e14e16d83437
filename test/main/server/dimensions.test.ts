import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { INSTALL_DIR } from '../../../main/install-paths.ts';
import { scaledTo } from '../../../main/server/arrival.ts';
import { numberDimensions } from '../../../shared/rules/dimensions.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { FLOOR, startTestGame } from '../../support/test-game.ts';
import { at } from '../../support/volumes.ts';
import { writeFolder } from '../mods/mod-on-disk.ts';

async function until(game, holds) {
  while (!holds()) await game.tick();
}

async function jumpHeight(game, player) {
  await until(game, () => player.motion.onGround);
  const start = player.motion.y;
  await player.hold(['jump'], 1);
  let top = start;
  while (!player.motion.onGround) [top] = [Math.max(top, player.motion.y), await game.tick()];
  return top - start;
}

test('a portal leads to the crystal realm and back; the realm outlasts its mod, and nobody is left in it', async () => {
  const dataDir = scratchFolder();
  const mod = join(dataDir, 'mods', 'crystalrealm');
  const install = () =>
    cpSync(join(INSTALL_DIR, 'mods', 'examples', 'crystalrealm'), mod, { recursive: true });
  install();
  const game = await startTestGame({ dataDir });
  expect(game.server.mods.current.content.diagnostics).toEqual([]);
  let player = await game.joinOnFloor();
  const usual = await jumpHeight(game, player);
  await game.run(`/setblock 0 ${FLOOR} 2 crystalrealm:portal`);
  await player.hold(['forward'], 9);
  await until(
    game,
    () => player.motion.dimension === 10 && player.client.world.isLoadedAround(player.motion, 16),
  );
  expect(player.chat.at(-1)).toBe('The Crystal Realm');
  const end = at(Math.floor(player.motion.x), player.motion.y, Math.floor(player.motion.z), 10);
  expect([game.world.blockAt(end).code, game.world.dropsAt(end)]).toEqual(['crystalrealm:portal', []]);
  expect(game.world.blockAt({ ...end, y: end.y - 1 }).code).toBe('crystalrealm:moss');
  expect(game.world.weatherAt(end).clouds).toBe(0);

  await game.run(`/setblock ${end.x + 1} ${end.y + 9} ${end.z} glass-plain crystalrealm:realm`);
  const built = `/getblock ${end.x + 1} ${end.y + 9} ${end.z} crystalrealm:realm`;
  expect((await jumpHeight(game, player)) / usual).toBeGreaterThan(2.4);
  await until(game, () => player.motion.dimension === 0);
  expect(player.motion).toMatchObject({ x: 0.5, y: FLOOR, z: 2.5 });

  game.server.players.apis()[0].teleport({ ...end, x: end.x + 1.5 });
  await game.close();
  rmSync(mod, { recursive: true });
  await game.open();
  player = await game.join();
  expect(player.motion).toMatchObject({ dimension: 0, x: 0.5, z: 0.5 });
  expect(await player.say('/dimension crystalrealm:realm')).toContain('not loaded');
  expect([await game.run(built), await game.run('/getblock 900 90 900 crystalrealm:realm')]).toEqual([
    'game:glass-plain',
    'game:air',
  ]);

  install();
  await game.restart();
  expect(await game.run(built)).toBe('game:glass-plain');
  const unvisited = await game.world.withArea(at(896, 0, 896, 10), at(927, 0, 927, 10), () =>
    game.server.world.columns.get({ x: 28, z: 28, dimension: 10 }),
  );
  await game.run('/save');
  expect([
    unvisited.chunks.length,
    game.server.savegame.chunkRecords({ x: 28, z: 28, dimension: 10 }).length,
  ]).toEqual([8, 8]);
});

test('a dimension has the terrain, heights, arrival, properties and hook that its mod gives it', async () => {
  const stone = { fill: 'game:rock-basalt', layers: [{ block: 'game:sand-basalt', thickness: 2 }] };
  const dimensions = [
    {
      code: 'flat',
      minHeight: 32,
      maxHeight: 96,
      ambientLight: 4,
      arrival: { x: 40, y: 50, z: -8 },
      properties: { mood: 'calm' },
      terrain: { ...stone, level: 50, relief: 0 },
    },
    {
      code: 'deep',
      type: 'Nether',
      hasSky: false,
      hasCeiling: true,
      maxHeight: 64,
      coordinateScale: 8,
      terrain: { ...stone, level: 24, liquid: 'game:lava-still-7' },
    },
    { code: 'void' },
    { code: 'twin', type: 'Overworld' },
    { code: 'squat', minHeight: 10, maxHeight: 12 },
  ];
  const dataDir = writeFolder(scratchFolder(), {
    'mods/m/modinfo.json': { type: 'content', name: 'M', version: '1.0.0' },
    'mods/m/assets/m/config/dimensions/all.json': JSON.stringify(dimensions, null, 1),
  });
  const ticked = [];
  const system = {
    startServer: (api) =>
      api.on('dimensionTick', ({ dimension, players }) => ticked.push([dimension.code, players.length])),
  };
  const game = await startTestGame({
    dataDir,
    extraMods: [{ id: 'watcher', dependencies: [], systems: [system] }],
  });
  const { world } = game;
  expect(game.logged.join()).toMatch(/all\.json:\d+.*less than 16 blocks high/);
  const idOf = (name) => world.dimensions().find(({ code }) => code === `m:${name}`).id;

  const arrival = await world.arrivalIn(idOf('flat'), at(5000, 10, 5000));
  expect(arrival).toEqual(at(40.5, 50, -7.5, idOf('flat')));
  const column = [31, 32, 47, 48, 49, 50].map((y) =>
    world.blockAt(at(40, y, -8, idOf('flat'))).code.slice(5, 9),
  );
  expect(column).toEqual(['air', 'rock', 'rock', 'sand', 'sand', 'air']);
  expect([world.dimensionAt(arrival).properties, world.lightAt(arrival).block]).toEqual([
    { mood: 'calm' },
    4,
  ]);
  const mayBuild = async (y) => (await game.server.runCommand(`/setblock 40 ${y} -8 glass-plain m:flat`)).ok;
  expect([await mayBuild(31), await mayBuild(95), await mayBuild(96)]).toEqual([false, true, false]);

  const cavern = await world.arrivalIn(idOf('deep'), at(8000, 100, -1600));
  expect(Math.hypot(cavern.x - 1000, cavern.z + 200)).toBeLessThan(60);
  expect([world.lightAt(cavern).sun, cavern.y >= 24 && cavern.y < 60]).toEqual([0, true]);

  const pad = await world.arrivalIn(idOf('void'), at(0, 100, 0));
  expect(world.blockAt(at(1, 99, 1, pad.dimension)).material).toBe('stone');

  const heights = (dimension) => {
    const [from, to] = [at(0, 0, 0, dimension), at(8, 0, 0, dimension)];
    return world.withArea(from, to, () => [0, 2, 4, 6, 8].map((x) => world.rainHeightAt({ ...from, x })));
  };
  expect(Math.min(...(await heights(idOf('twin'))))).toBeGreaterThan(40);
  expect(await heights(idOf('twin'))).not.toEqual(await heights(0));

  const player = await game.joinOnFloor();
  await player.say('/dimension m:flat');
  expect([ticked[0], ticked.at(-1)]).toEqual([
    ['game:overworld', 1],
    ['m:flat', 1],
  ]);
});

test('a renamed dimension keeps its id, and no id is used twice or passes 1,023', () => {
  const type = (code, ...formerNames) => ({ code, formerNames });
  expect(numberDimensions({ 'a:old': 10, 'b:gone': 11 }, [type('c:new'), type('a:new', 'a:old')])).toEqual({
    'b:gone': 11,
    'c:new': 12,
    'a:new': 10,
  });
  expect(numberDimensions({ 'a:old': 10 }, [type('a:old'), type('a:new', 'a:old')])).toEqual({
    'a:old': 10,
    'a:new': 11,
  });
  expect(numberDimensions({ 'a:x': 1022 }, [type('a:y'), type('a:z')])).toEqual({ 'a:x': 1022, 'a:y': 1023 });
});

test('x 10 at scale 8 is 80 at scale 1', () => {
  expect(scaledTo(8, 1, 10)).toBe(80);
});
