import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withTemperature } from '../../../mods/survival/heat.ts';
import { metalOf } from '../../../mods/survival/workpieces/smithing.ts';
import { Voxels } from '../../../mods/survival/workpieces/voxels.ts';
import {
  beginOnAnvil,
  beginOnGround,
  clickAnvil,
  formClay,
  knap,
  smith,
  takeHammer,
  takeInHand,
  workOn,
  workpieceAt,
} from '../../support/crafts/workpieces.ts';
import { heatInForge } from '../../support/crafts/fire.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { FLOOR, startTestGame } from '../../support/test-game.ts';

const FURTHER_RECIPES = join(import.meta.dirname, '../../../../shared/corpus/furtherrecipes');
const SPOT = { x: 0, y: FLOOR, z: 1, dimension: 0 };
const ANVIL = { x: 1, y: FLOOR, z: 0, dimension: 0 };

const serverSide = ({ game, name }) =>
  game.server.players.sessions().find(({ player }) => player.state.name === name).player.api;

async function give(player, path, count = 1, celsius = 0) {
  const stack = { kind: 'item', code: `game:${path}`, count };
  serverSide(player).give(withTemperature(stack, celsius, player.game.world.days));
  await player.game.tick();
}

const hold = (player, path) => takeInHand(player, ({ code }) => code === `game:${path}`, path);
const place = (game, { x, y, z }, path) => game.run(`/setblock ${x} ${y} ${z} ${path}`);

test('any voxels are stored whole, and their boxes cover them exactly', () => {
  const along = fc.integer({ min: -2, max: 16 });
  const cuboids = fc.array(fc.tuple(fc.tuple(along, along, along), fc.tuple(along, along, along)), {
    maxLength: 8,
  });
  fc.assert(
    fc.property(cuboids, (list) => {
      const voxels = list.reduce(
        (all, [corner, size], index) =>
          all[index % 3 === 2 ? 'without' : 'with'](Voxels.cuboid(corner, size)),
        Voxels.of([]),
      );
      const parts = voxels.boxes().map(({ x1, y1, z1, x2, y2, z2 }) =>
        Voxels.cuboid(
          [x1, y1, z1].map((at) => at * 16),
          [x2 - x1, y2 - y1, z2 - z1].map((size) => size * 16),
        ),
      );
      expect(Voxels.unpack(voxels.pack()).equals(voxels)).toBe(true);
      expect(parts.reduce((all, part) => all.with(part), Voxels.of([])).equals(voxels)).toBe(true);
      expect(parts.reduce((sum, part) => sum + part.count, 0)).toBe(voxels.count);
    }),
    { numRuns: 50 },
  );
});

test('stone, clay and metal are worked by hand, by two players and across a reload', async () => {
  const game = await startTestGame();
  let ash = await game.joinOnFloor();

  // The server takes no stroke that comes too soon or from too far.
  await give(ash, 'flint', 2);
  await beginOnGround(ash, 'knapping', 'knifeblade-flint', SPOT);
  const stroke = ([x, , z]) =>
    ash.client.server.send('stroke', {
      sequence: ash.client.server.nextSequence(),
      button: 'attack',
      hit: { position: SPOT, face: 'up', point: { x: x / 16, y: 1 / 16, z: z / 16 } },
    });
  const blank = workpieceAt(ash, SPOT);
  const waste = blank.voxels.without(blank.goal).cells();
  waste.forEach(stroke);
  await game.tick(2);
  const chipped = workpieceAt(ash, SPOT).voxels.count;
  expect(blank.voxels.count - chipped).toBeOneOf([1, 2, 3, 4]);
  await ash.goTo(0.5, FLOOR, -7.5);
  stroke(waste.at(-1));
  await game.tick();
  await ash.goTo(0.5, FLOOR, 0.5);
  expect(workpieceAt(ash, SPOT).voxels.count).toBe(chipped);

  // Giving up returns the stone.
  await ash.hold(['sneak', 'attack'], 22);
  await game.tick(15);
  expect([ash.blockAt(0, FLOOR, 1), ash.count('flint')]).toEqual(['game:air', 2]);

  await knap(ash, 'knifeblade-flint');
  expect([ash.count('knifeblade-flint'), ash.count('flint')]).toEqual([1, 1]);

  // A pot cannot be chosen without clay enough.
  await give(ash, 'clay-blue', 4);
  await expect(formClay(ash, 'claypot-blue-raw')).rejects.toThrow('"disabled":true');
  await give(ash, 'clay-blue', 3);
  await beginOnGround(ash, 'clayforming', 'claypot-blue-raw', SPOT);
  expect(ash.count('clay-blue')).toBe(1);
  await workOn(ash, SPOT, 'use', 60);
  const halfPot = workpieceAt(ash, SPOT);
  expect(halfPot.voxels.height).toBeGreaterThan(1);
  expect(halfPot.goal.without(halfPot.voxels).lowestLayer).toBeGreaterThanOrEqual(halfPot.voxels.height - 1);

  // Iron must be hot, and needs a bronze anvil.
  await place(game, ANVIL, 'anvil-copper');
  await give(ash, 'hammer-copper');
  await give(ash, 'ironbloom', 1, 1100);
  await expect(smith(ash, 'ingot-iron', ANVIL)).rejects.toThrow('smithing-softanvil');
  await place(game, ANVIL, 'anvil-tinbronze');
  await give(ash, 'ingot-copper');
  await expect(smith(ash, 'axehead-copper', ANVIL)).rejects.toThrow('smithing-cold');
  await smith(ash, 'ingot-iron', ANVIL);
  expect([ash.count('ironbloom'), ash.count('ingot-iron')]).toEqual([0, 1]);
  await beginOnAnvil(ash, 'pickaxehead-iron', ANVIL);
  await workOn(ash, ANVIL, 'attack', 15);
  const halfPick = workpieceAt(ash, ANVIL).voxels.pack();

  expect(game.world.dataAt(ANVIL).glows).toBe(true);

  await game.passHoursUnloaded(15, ANVIL);
  ash = await game.join();
  const birch = await game.joinOnFloor({ name: 'Birch', x: -0.5 });
  expect(workpieceAt(birch, SPOT).voxels.pack()).toBe(halfPot.voxels.pack());
  await workOn(birch, SPOT, 'use');
  expect([birch.count('claypot-blue-raw'), ash.blockAt(0, FLOOR, 1)]).toEqual([1, 'game:air']);

  // Metal that has cooled meanwhile takes no blow, and goes on where it stopped once it is hot again.
  expect(game.world.dataAt(ANVIL).glows).toBe(false);
  await workOn(ash, ANVIL, 'attack', 22);
  expect(workpieceAt(ash, ANVIL).voxels.pack()).toBe(halfPick);
  await clickAnvil(ash, ANVIL);
  await place(game, { x: 0, y: FLOOR, z: -1 }, 'forge');
  await give(ash, 'charcoal');
  await give(ash, 'firestarter');
  await heatInForge(ash, [0, FLOOR, -1], 'workitem-iron');
  await hold(ash, 'workitem-iron');
  await clickAnvil(ash, ANVIL);
  expect(workpieceAt(ash, ANVIL).voxels.pack()).toBe(halfPick);
  await takeHammer(ash);
  await workOn(ash, ANVIL, 'attack');
  expect([ash.count('pickaxehead-iron'), ash.count('workitem-iron')]).toEqual([1, 0]);

  // A chiselled block collides as it looks, and keeps its shape when it is picked up.
  await place(game, SPOT, 'planks-oak-ud');
  await give(ash, 'chisel-copper');
  await hold(ash, 'chisel-copper');
  await game.tick(5);
  const volume = () =>
    birch.client.world
      .boxesAt(SPOT, 'collisionBoxes')
      .reduce((sum, box) => sum + (box.x2 - box.x1) * (box.y2 - box.y1) * (box.z2 - box.z1), 0) * 4096;
  const cut = async (x) => {
    ash.lookAt(x, FLOOR + 1, 1.1);
    await ash.hold(['attack'], 1);
    await game.tick(6);
  };
  await cut(0.1);
  await cut(0.9);
  expect(volume()).toBe(4096 - 2 * 64);
  await ash.use(0.9, FLOOR + 0.75, 1.1);
  expect(volume()).toBe(4096 - 64);
  await ash.use(0.5, FLOOR + 9, 0.6);
  await game.tick(5);
  await cut(0.55);
  expect(volume()).toBe(4096 - 64 - 8);
  const carving = game.world.dataAt(SPOT);
  await birch.goTo(-5.5, FLOOR, 0.5);
  await ash.hold(['sneak', 'attack'], 45);
  await game.tick(20);
  await hold(ash, 'chiseledblock');
  await ash.use(0.5, FLOOR, 1.5);
  expect(game.world.dataAt(SPOT)).toEqual(carving);
  expect(game.logged.filter((line) => /error|failed/i.test(line))).toEqual([]);
});

test.skipIf(!existsSync(FURTHER_RECIPES))(
  "the corpus's furtherrecipes is knapped, formed and smithed",
  async () => {
    const dataDir = scratchFolder();
    cpSync(FURTHER_RECIPES, join(dataDir, 'mods/furtherrecipes'), { recursive: true });
    const game = await startTestGame({ dataDir });
    const ash = await game.joinOnFloor();
    const counts = ['knapping', 'clayforming', 'smithing'].map(
      (kind) => game.world.content.recipes[kind].filter(({ modId }) => modId === 'furtherrecipes').length,
    );
    expect(counts).toEqual([5, 3, 19]);

    const { content } = game.world;
    const hottest = Math.max(
      ...content.recipes.smithing.map(({ ingredient }) => metalOf(content, ingredient).workableFrom),
    );
    expect(hottest, 'a forge reaches 1100 °C').toBeLessThan(1000);

    await give(ash, 'stone-granite');
    await knap(ash, 'stonebrick-granite');
    await give(ash, 'clay-red', 4);
    await formClay(ash, { code: 'rawbrick-red', count: 12 });
    await place(game, ANVIL, 'anvil-copper');
    await give(ash, 'hammer-copper');
    await give(ash, 'ingot-brass', 1, 800);
    await smith(ash, 'metalsheet-brass-down', ANVIL);
    expect(
      ['stonebrick-granite', 'rawbrick-red', 'metalsheet-brass-down'].map((path) => ash.count(path)),
    ).toEqual([1, 12, 4]);
  },
);
