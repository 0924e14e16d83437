import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkWorld } from '../../../main/savegame/check-world.ts';
import { FORMAT_VERSION } from '../../../main/savegame/schema.ts';
import { offset } from '../../../shared/voxel/coordinates.ts';
import * as plan from '../../fixtures/inventory.ts';
import { FLOOR, startTestGame } from '../../support/test-game.ts';
import { dataDirWith } from '../../support/test-mod.ts';
import { at } from '../../support/volumes.ts';

const FORMATS = Array.from({ length: FORMAT_VERSION }, (_, index) => index + 1);

/** How many different blocks and items of the museum the game still defines. */
function countMuseum({ world, server }) {
  const { registry } = server.mods.current.content;
  const { solid, liquid, details } = world.copyBlocks(plan.MUSEUM, offset(plan.MUSEUM, 31, 31, 31));
  const blocks = [...solid, ...liquid].filter(Boolean).map((id) => world.content.blocks[id].code);
  const items = [...details.values()].flatMap(({ slots = [] }) => slots.map(({ code }) => code));
  const unknown = [
    ...blocks.filter((code) => !registry.block(code)),
    ...items.filter((code) => !registry.item(code)),
  ];
  return { blocks: blocks.length, items: items.length, unknown };
}

test.each(FORMATS)('a world of format %i opens whole, and its work goes on', async (format) => {
  const {
    museum,
    ash,
    world: inventory,
  } = JSON.parse(readFileSync(plan.fixtureFile('json', format), 'utf8'));
  const notes = plan.notesMod();
  const game = await startTestGame({
    dataDir: dataDirWith(plan.MOON_MOD),
    savedAs: plan.fixtureFile('db', format),
    extraMods: [notes],
    hasWeather: true,
  });
  const { world } = game;
  expect(checkWorld(game.file)).toMatchObject({ problems: [], setAside: ['a record of long ago'] });
  expect(await world.withArea(plan.MUSEUM, plan.MUSEUM, () => countMuseum(game))).toEqual({
    ...museum,
    unknown: [],
  });

  const player = await game.join();
  // Only a structure that has been loaded is listed.
  await game.waitFor(() => world.structures().length > 0);
  expect(plan.belongingsOf(player)).toMatchObject(ash);
  expect(await plan.takeInventory(game, notes)).toMatchObject(inventory);
  const [tile] = game.server.savegame.mapTiles('owner', { x: 0, z: 0, dimension: 0 });
  expect(new Set(tile.pixels)).toEqual(new Set([77]));
  const birch = await game.join({ name: 'Birch' });
  expect([birch.health, birch.client.map.deathPlace.value]).toEqual([0, { x: 3, z: 0, dimension: 0 }]);

  await game.run('/time add 0.3');
  await game.tick(45);
  const codeAt = (x, z, up = 0) => world.blockAt(at(x, FLOOR + up, z)).code.replace('game:', '');
  const madeAt = (x, z) =>
    world
      .slotsAt(at(x, FLOOR, z))
      .findLast(Boolean)
      .code.replace('game:', '');
  expect([codeAt(1, 0, -1), codeAt(-1, 0, -1), codeAt(-2, 2), codeAt(1, 7)]).toEqual([
    'groundstorage',
    'charcoalpile',
    'forge',
    'sand-granite',
  ]);
  expect([madeAt(0, 2), madeAt(-5, 6), madeAt(7, 7)]).toEqual([
    'redmeat-cooked',
    'redmeat-cured',
    'flour-spelt',
  ]);
  expect(world.dataAt(at(0, FLOOR, -2)).blooms).toMatchObject({ code: 'game:ironbloom' });
  expect(game.logged.filter((line) => !/^(Ash|Birch) /.test(line))).toEqual([]);
});
