import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import LORE from '../../../assets/game/config/lore/all.json' with { type: 'json' };
import { populate } from '../../../mods/survival/creatures/spawning.ts';
import { trackFor } from '../../../mods/survival/regions/arrivals.ts';
import { digAt } from '../../../mods/survival/regions/dig-spot.ts';
import { tendColumn } from '../../../mods/survival/regions/growth.ts';
import { DEFAULTS } from '../../../mods/survival/regions/region-data.ts';
import { arrivalOf, regionAt, regionsOf } from '../../../mods/survival/regions/regions.ts';
import { scatterStructures } from '../../../mods/survival/regions/structures.ts';
import { waysToGet } from '../../../renderer/gui/handbook/thing-page.ts';
import { FLOOR } from '../../support/test-game.ts';
import { FILES, cell, sharedRegions, shortly } from '../../support/trial-regions.ts';

const scene = sharedRegions();

test('a place is in the highest region whose limits it keeps, by its id or a former name', async () => {
  const { game, world, region } = await scene();
  expect(game.server.mods.current.content.diagnostics.map(({ problem }) => problem).sort()).toEqual(
    ['AlwaysActive', 'MusicContext', 'Type'].map((key) =>
      expect.stringMatching(RegExp(`"${key}" does not apply here`, 'i')),
    ),
  );
  const dry = regionAt(world, cell(-1)).id;
  await game.run(`/setblock -1 ${FLOOR - 1} 3 water-still-7`);
  expect([dry, regionAt(world, cell(-1)).id, region('olddig').id, region('low').id]).toEqual([
    'low',
    'shore',
    'dig',
    'low',
  ]);
  expect(
    ['IN_REGION rich OldDig', 'IN_REGION low'].map((query) =>
      world.queries.holds(query, { position: cell(-2) }),
    ),
  ).toEqual([true, false]);
  expect(game.logged).toContainEqual(expect.stringContaining('The former name "low"'));
});

test('a region has Default’s lists before its own, and Default’s or the reference’s numbers', async () => {
  const { region } = await scene();
  const { forage, fish, artifactSpots, customFields } = region('tied');
  expect([forage, fish, artifactSpots].map((list) => list[0].itemId)).toEqual([
    'stick',
    'stick',
    'clay-blue',
  ]);
  expect(customFields).toEqual({ a: '1', b: '2' });
  expect(region('tied')).toMatchObject({ maxDailyWeeds: 0, firstDayWeedMultiplier: 15 });
  expect(DEFAULTS).toMatchObject({
    ...{ chanceForClay: 0.03, minDailyWeeds: 2, maxDailyWeeds: 5 },
    ...{ minDailyForageSpawn: 1, maxDailyForageSpawn: 4, maxSpawnedForageAtOnce: 6 },
  });
  expect(arrivalOf(region('spring'))).toMatchObject({ x: 0, z: 0 });
});

test('a region names itself, plays its music until a roof, and can forbid planting', async () => {
  const { game, player } = await scene();
  await player.goTo(-0.5, FLOOR, 0.5);
  await game.tick(90);
  const music = () => player.effects.findLast(({ type }) => type === 'music').sound;
  expect([music(), JSON.stringify(player.client.mods.hud.value)]).toEqual([
    'm:tune',
    expect.stringContaining('The Low'),
  ]);
  await game.run(`/setblock -1 ${FLOOR + 4} 0 rock-granite`);
  await game.tick(21);
  expect(music()).toBeNull();
  await game.run(`/setblock -6 ${FLOOR + 4} 0 rock-granite`);
  await player.goTo(-5.5, FLOOR, 0.5);
  await game.tick(90);
  expect(music()).toBe('m:town');
  await player.goTo(-0.5, FLOOR, 0.5);

  await game.run(`/fill -1 ${FLOOR - 1} 2 0 ${FLOOR - 1} 2 farmland-dry-medium`);
  await player.say('/give seeds-flax 2');
  for (const x of [-0.5, 0.5]) await player.use(x, FLOOR - 0.07, 2.5);
  expect([await game.blockAt(-1, FLOOR, 2), await game.blockAt(0, FLOOR, 2)]).toEqual(['air', 'crop-flax-1']);
});

test('a piece of music keeps the name that it was given', async () => {
  const { region } = await scene();
  expect(region('low').music.map(({ id }) => id)).toEqual(['', 'tune']);
});

test('music falls back to the region’s default, and then to the Default region’s unless that is muted', async () => {
  const { game, world, api, region } = await scene();
  const tracks = (...ids) => ids.map((id) => trackFor(world, region(id), api));
  expect(tracks('dig', 'shut', 'brine')).toEqual(['m:own', 'm:map', undefined]);
  await game.run('/weather rain');
  await game.run('/time add 0.1');
  expect(tracks('dig', 'rich', 'shut')).toEqual(['m:own', 'm:map', undefined]);
  await game.run('/weather mild');
  await game.run('/time set winter');
  expect(tracks('rich', 'shut')).toEqual(['m:map', undefined]);

  const muted = (season, x) => {
    const then = { dateAt: () => ({ season }), weatherAt: () => ({ precipitation: 0, wind: { x, z: 0 } }) };
    return ['spring', 'summer', 'fall', 'falldebris'].filter(
      (id) => !trackFor({ ...world, ...then }, region(id), api),
    );
  };
  expect([muted('spring', 9), muted('summer', 0), muted('fall', 0), muted('fall', 9)]).toEqual([
    ['spring'],
    ['summer'],
    ['fall'],
    ['fall', 'falldebris'],
  ]);
});

test('a dig spot gives the first success by precedence, and a shut region only what Default has', async () => {
  const { game, world, api } = await scene();
  const dig = (x) => shortly(digAt(world, cell(x), api, () => 0.25));
  expect([dig(-2), dig(-3), dig(-4), await game.run('/query LOCATION_ACCESSIBLE shut')]).toEqual([
    ['1 bone', '1 bone'],
    ['2 bone', '1 clay-blue', '1 clay-blue'],
    ['1 clay-blue'],
    'false',
  ]);
  expect(dig(-6)).toEqual([expect.stringMatching(/^1 nugget-/)]);
  await game.run('/flag world open on');
  await game.run('/give shovel-iron 1 Ash');
  expect([
    dig(-4),
    dig(-3)[1],
    await game.run('/query LOCATION_ACCESSIBLE shut, LOCATION_ACCESSIBLE other'),
  ]).toEqual([['1 bone', '1 bone'], '1 clay-blue', 'true']);
  const artifacts = (x, roll) =>
    world.queries
      .items('RANDOM_ARTIFACT_FOR_DIG_SPOT', { position: cell(x), random: () => roll })
      .filter(({ code }) => code === 'm:shy');
  expect([artifacts(-2, 0.45), artifacts(-2, 0.55), artifacts(-3, 0.45)].map(shortly)).toEqual([
    ['1 m:shy'],
    [],
    [],
  ]);
});

test('forage, a dig spot and weeds come up daily, within their caps and seasons', async () => {
  const { game, player, world } = await scene();
  const origin = { x: 32, y: 0, z: 0, dimension: 0 };
  await game.run(`/fill 32 ${FLOOR - 1} 0 63 ${FLOOR - 1} 31 soil-medium-normal`);
  let kept;
  const store = { get: () => kept, set: (_key, value) => (kept = value) };
  async function after(command) {
    await game.run(command);
    tendColumn(world, store, origin);
    const codes = [...world.readBlocks(cell(32), cell(63, 0, 31))].map((id) => world.content.blocks[id].code);
    return ['forage', 'digspot', 'tallgrass'].map(
      (name) => codes.filter((code) => code.includes(name)).length,
    );
  }
  expect([await after('/time set summer'), await after('/time'), await after('/time add 1')]).toEqual([
    [4, 1, 1],
    [4, 1, 1],
    [6, 1, 2],
  ]);
  expect(shortly(world.queries.items('RANDOM_BASE_SEASON_ITEM', { position: cell(40) }))).toEqual(['1 bone']);

  const { x, z } = kept.spots.find((spot) => world.blockAt(spot).code === 'game:forage');
  await player.goTo(x + 0.5, FLOOR, z + 0.5);
  await player.use(x + 0.5, FLOOR + 0.1, z + 0.5);
  // With five present, a cap of six and a draw of four, one more comes up.
  expect([player.count('bone'), await after('/time add 1')]).toEqual([1, [6, 1, 3]]);
  expect((await after('/time set fall'))[0]).toBe(0);
  await game.run('/time set winter');
  expect((await after(`/time add ${world.settings.daysPerMonth}`))[2]).toBeGreaterThan(40);
});

describe('on a heath and a moor', () => {
  const [heath, moor] = [0, -32].map((z) => ({ x: -64, y: 0, z, dimension: 0 }));

  /** The world on bare soil, where nothing is really set or spawned, and every die shows `roll`. */
  async function rehearsal(roll, weather = {}) {
    const { game, world } = await scene();
    await game.run('/time set summer');
    await game.run(`/fill -64 ${FLOOR - 1} -32 -33 ${FLOOR - 1} 31 soil-medium-normal`);
    const made = [];
    const stage = {
      ...world,
      random: () => roll,
      weatherAt: () => ({ precipitation: 0, temperature: 25, ...weather }),
      setBlock: (_cell, { code }) => made.push(code),
      setSlots() {},
      spawnCreature: (code) => void made.push(code),
    };
    return { stage, count: (name) => made.filter((code) => code.includes(name)).length };
  }
  const columnAt = (origin, roll) => ({ origin, random: () => roll, surfaceAt: () => FLOOR - 1 });

  async function grown(origin, roll, weather) {
    const { stage, count } = await rehearsal(roll, weather);
    tendColumn(stage, { get() {}, set() {} }, origin);
    return { forage: count('forage'), weeds: count('tallgrass') };
  }

  test('the day’s draw runs from the least to the most, and warm rain doubles the weeds where it may', async () => {
    const rain = { precipitation: 1 };
    expect([
      await grown(heath, 0),
      await grown(heath, 0.99),
      await grown(heath, 0.99, rain),
      await grown(moor, 0.99, rain),
    ]).toEqual([
      { forage: 2, weeds: 1 },
      { forage: 5, weeds: 3 },
      { forage: 5, weeds: 6 },
      { forage: 0, weeds: 3 },
    ]);
  });

  test('a structure is scattered by its chance, and a region can keep creatures away', async () => {
    const { stage, count } = await rehearsal(0.5);
    const after = (name, act) => (act(), count(name));
    expect(
      [0.6, 0.4].map((roll) => after('chest', () => scatterStructures(stage, columnAt(heath, roll)))),
    ).toEqual([0, 1]);
    const midges = stage.content.creatures.filter(({ code }) => code === 'm:midge');
    expect(
      [moor, heath].map((origin) => after('midge', () => populate(stage, midges, columnAt(origin, 0.5)))),
    ).toEqual([0, 1]);
  });
});

test('a region builds its structure once, even if it is renamed, with its loot and its creature', async () => {
  const { game, player, world } = await scene();
  await player.say('/region go manor');
  expect(player.motion).toMatchObject({ x: 20.5, z: 20.5 });
  expect(await Promise.all([249, 250, 251, 252].map((y) => game.blockAt(20, y, 20)))).toEqual([
    'rock-chalk',
    'chest-north',
    'air',
    'air',
  ]);
  expect(shortly(world.slotsAt(cell(20, 10, 20)).filter(Boolean))).toEqual(['3 bone']);
  await game.run(`/structure hut 4 ${FLOOR} 4`);
  expect(world.entitiesNear(cell(5, 0, 4), 2)).toMatchObject([{ code: 'game:hare-male' }]);

  await game.run('/setblock 20 249 20 air');
  const renamed = FILES['config/regions/all.json'].map((region) =>
    region.id === 'manor' ? { ...region, id: 'hall', formerLocationNames: ['manor'] } : region,
  );
  writeFileSync(join(game.dataDir, 'mods/m/assets/m/config/regions/all.json'), JSON.stringify(renamed));
  await game.restart();
  expect(regionsOf(game.world.content).named.get('manor').id).toBe('hall');
  expect(await game.blockAt(20, 249, 20)).toBe('air');
});

test('a note is read once, and then its query gives the other thing', async () => {
  const { player, world, api } = await scene();
  const asked = () =>
    ['SECRET_NOTE_OR_ITEM bone', 'LOST_BOOK_OR_ITEM flint', 'LOST_BOOK_OR_ITEM'].flatMap((query) =>
      shortly(world.queries.items(query, { player: api })),
    );
  expect(asked()).toEqual(['1 lore-note', '1 flint']);
  await player.say('/give lore-note');
  await player.use(0.5, FLOOR + 9, 0.5);
  expect([player.dialog.title, asked(), world.queries.holds('PLAYER_HAS_SECRET_NOTE Any a')]).toEqual([
    'A',
    ['1 bone', '1 flint'],
    true,
  ]);
});

test('the handbook says where and when, and lists nothing of a region that is nowhere', async () => {
  const { player } = await scene();
  const handbook = player.client.handbook.value;
  const { lang } = handbook;
  const ways = (code) =>
    waysToGet(handbook, { kind: 'item', code }).flatMap(({ families = [] }) => families.map(([way]) => way));
  const notes = (code) =>
    ways(code)
      .filter(({ method }) => /fishing|digging/.test(method))
      .map(({ note }) => lang.translate(note));
  expect([
    notes('m:wary'),
    notes('m:shy'),
    notes('m:hard'),
    notes('game:clay-blue')[0],
    notes('game:freshfish-char').sort(),
  ]).toEqual([
    ['Where: The Told, away from the shore. When: in autumn. It takes fishing level 1.'],
    ['Where: The Told, in one part. When: all year, at certain times.'],
    [],
    'Where: anywhere. When: all year.',
    ['Where: Frostlands. When: all year.', 'Where: Highlands. When: all year.'],
  ]);
  expect(ways('game:fishingrod-wood')[0].grid).toBeDefined();
  const rods = (fish) => shortly(ways(`game:freshfish-${fish}`)[0].tools[0]);
  expect([rods('carp').length, rods('pike')]).toEqual([2, ['1 fishingrod-wood']]);
  expect(LORE.flatMap(({ title, text }) => [title, text]).filter((key) => !lang.has(key))).toEqual([]);
});
