import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import LORE from '../../../assets/game/config/lore/all.json' with { type: 'json' };
import { populate } from '../../../mods/survival/creatures/spawning.ts';
import { chanceOf, whatBites } from '../../../mods/survival/fishing/catching.ts';
import { haul } from '../../../mods/survival/fishing/trap.ts';
import { diceFrom } from '../../../mods/survival/queries/listing.ts';
import { trackFor } from '../../../mods/survival/regions/arrivals.ts';
import { digAt } from '../../../mods/survival/regions/dig-spot.ts';
import { tendColumn } from '../../../mods/survival/regions/growth.ts';
import { DEFAULTS } from '../../../mods/survival/regions/region-data.ts';
import { arrivalOf, regionAt, regionsOf } from '../../../mods/survival/regions/regions.ts';
import { scatterStructures } from '../../../mods/survival/regions/structures.ts';
import { waysToGet } from '../../../renderer/gui/handbook/thing-page.ts';
import { keepWildlifeOut } from '../../support/no-wildlife.ts';
import { sharedFloor } from '../../support/shared-floor.ts';
import { FLOOR } from '../../support/test-game.ts';
import { dataDirWithAssets } from '../../support/test-mod.ts';

const texture = { base: 'game:block/soil/peat' };
const strip = (x, width = 1) => ({ x, y: -100, width, height: 200 });
/** A region that is one block wide, high in the sky. */
const atX = (x, id, rest) => ({
  id,
  priority: 100,
  ...rest,
  where: { minHeight: 200, bounds: strip(x), ...rest?.where },
});
const fishing = (id, entry, rest) => ({ id, Fish: [{ ItemId: 'bone', ...entry }], ...rest });

const FISH = {
  season: { Season: 'Winter' },
  area: { FishAreaId: 'pool' },
  bobber: { BobberPosition: strip(5) },
  stand: { PlayerPosition: strip(5) },
  level: { MinFishingLevel: 1 },
  far: { MinDistanceFromShore: 2 },
  near: { MaxDistanceFromShore: 0 },
  limit: { CatchLimit: 1 },
  magic: { RequireMagicBait: true },
  hard: { ItemId: 'm:hard' },
  trained: { ItemId: 'm:hard', CanUseTrainingRod: true },
  shy: { ItemId: 'm:shy' },
  bold: { ItemId: 'm:shy', IgnoreFishDataRequirements: true },
  never: { Condition: 'FALSE' },
  own: { CanBeInherited: false },
  heir: { ItemId: 'LOCATION_FISH own BOBBER_X BOBBER_Y WATER_DEPTH' },
  deep: { ItemId: 'LOCATION_FISH far BOBBER_X BOBBER_Y WATER_DEPTH' },
  beside: { ItemId: 'LOCATION_FISH bobber BOBBER_X BOBBER_Y 0' },
  skilled: { ItemId: 'm:wary' },
  least: {
    Chance: 0.2,
    ChanceModifiers: [
      { Modification: 'Multiply', Amount: 2 },
      { Modification: 'Add', Amount: 0.1 },
    ],
    ChanceModifierMode: 'Minimum',
  },
  loop: { ItemId: 'LOCATION_FISH loop 0 0 0' },
  odds: {
    Chance: 0.2,
    ChanceModifiers: [{ Modification: 'Multiply', Amount: 2 }],
    CuriosityLureBuff: 0.1,
    ChanceBoostPerLuckLevel: 0.05,
  },
  lucky: { Chance: 0.5, ApplyDailyLuck: true, SpecificBaitMultiplier: 1, SpecificBaitBuff: 1 },
  seeded: { Chance: 0.5, UseFishCaughtSeededRandom: true },
};

const FILES = {
  '../game/config/regions/default.json': {
    ...{ id: 'Default', minDailyWeeds: 0, maxDailyWeeds: 0, chanceForClay: 0, musicDefault: 'm:map' },
    artifactSpots: [{ itemId: 'clay-blue', precedence: 100 }],
    forage: [{ itemId: 'stick', condition: 'FALSE' }],
    fish: [{ itemId: 'stick', condition: 'FALSE' }],
  },
  'itemtypes/hard.json': {
    code: 'hard',
    texture,
    attributes: { fish: { difficulty: 80 }, trapFish: { type: 'brine' } },
  },
  'itemtypes/shy.json': {
    code: 'shy',
    texture,
    attributes: { fish: { condition: 'FALSE' }, artifactSpotChances: { olddig: 0.5 } },
  },
  'itemtypes/wary.json': { code: 'wary', texture, attributes: { fish: { minFishingLevel: 1 } } },
  'entities/midge.json': {
    ...{
      code: 'midge',
      hitboxSize: { x: 0.5, y: 0.5 },
      client: { shape: { base: 'game:block/soil/digspot' } },
    },
    server: { spawnConditions: { worldgen: { triesPerChunk: { avg: 1 }, groupSize: { avg: 1 } } } },
  },
  'config/lore/all.json': [{ id: 'a', kind: 'note', title: 'A', text: 'Once.' }],
  '../game/config/lore/all.json': [],
  'config/structures/hut.json': {
    ...{
      id: 'hut',
      layers: [['RR'], ['CH'], ['X.'], ['R']],
      loot: [
        { itemId: 'bone', minStack: 3 },
        { itemId: 'flint', chance: 0 },
      ],
    },
    legend: {
      R: { block: 'game:rock-chalk' },
      C: { block: 'game:chest-north', hasLoot: true },
      H: { creature: 'game:hare-male' },
      X: { block: 'game:rock-chalk', chance: 0 },
    },
  },
  'config/regions/all.json': [
    atX(-1, 'low', {
      priority: 99,
      displayName: 'The Low',
      canPlantHere: false,
      music: [{ track: 'm:never', condition: 'FALSE' }, { track: 'm:tune' }],
    }),
    atX(-1, 'warm', { where: { minTemperature: 90 } }),
    atX(-1, 'cold', { where: { maxTemperature: -90 } }),
    atX(-1, 'wet', { where: { minRainfall: 2 } }),
    atX(-1, 'dry', { where: { maxRainfall: -1 } }),
    atX(-1, 'sunk', { where: { maxHeight: 230 } }),
    atX(-1, 'cave', { where: { minDepth: 3 } }),
    atX(-1, 'shore', { where: { water: true } }),
    atX(-2, 'dig', {
      formerLocationNames: ['OldDig', 'low'],
      artifactSpots: [{ itemId: 'bone', minStack: 2 }],
      musicDefault: 'm:own',
    }),
    atX(-3, 'rich', {
      chanceForClay: 1,
      artifactSpots: [
        { itemId: 'flint', chance: 0 },
        {
          itemId: 'bone',
          minStack: 2,
          continueOnDrop: true,
          oneDebrisPerDrop: false,
          applyGenerousEnchantment: false,
        },
      ],
    }),
    atX(-4, 'shut', {
      accessCondition: 'WORLD_STATE open',
      artifactSpots: [{ itemId: 'bone' }],
      musicIgnoredInRain: true,
      musicIgnoredInWinter: true,
    }),
    atX(-5, 'brine', {
      fishAreas: { all: { crabPotFishTypes: ['brine'], crabPotJunkChance: 0.5 } },
      music: [{}],
    }),
    atX(-6, 'tied', {
      artifactSpots: [
        { itemId: 'fat', condition: 'FALSE' },
        { itemId: 'RANDOM_ITEMS item nugget-*' },
        { itemId: 'bone' },
      ],
      fish: [{ itemId: 'bone' }, { itemId: 'flint' }],
      customFields: { a: '1' },
      musicIsTownTheme: true,
      musicDefault: 'm:town',
    }),
    { id: 'tied', customFields: { b: '2' } },
    ...['Spring', 'Summer', 'Fall', 'FallDebris'].map((when) => ({
      id: when,
      [`MusicIgnoredIn${when}`]: true,
    })),
    atX(-7, 'told', {
      displayName: 'The Told',
      fish: [
        { itemId: 'm:wary', season: 'fall', minDistanceFromShore: 2 },
        { itemId: 'm:shy', bobberPosition: strip(-7) },
      ],
    }),
    {
      ...{ id: 'heath', priority: 100, where: { minHeight: 200, bounds: strip(-64, 32) } },
      ...{ minDailyForageSpawn: 2, maxDailyForageSpawn: 5, minDailyWeeds: 1, maxDailyWeeds: 3 },
      forage: [{ itemId: 'bone' }],
      structures: [{ id: 'hut', chance: 0.5 }],
    },
    {
      ...{
        id: 'moor',
        priority: 101,
        where: { minHeight: 200, bounds: { ...strip(-64, 32), y: -32, height: 32 } },
      },
      ...{
        minDailyWeeds: 3,
        maxDailyWeeds: 3,
        canHaveGreenRainSpawns: false,
        excludeFromNpcPathfinding: true,
      },
    },
    {
      ...{ id: 'manor', defaultArrivalTile: { x: 20, y: 250, z: 20 } },
      ...{ createOnLoad: { mapPath: 'hut', Type: 'Farm', AlwaysActive: true }, MusicContext: 'Default' },
    },
    {
      ...{
        id: 'meadow',
        priority: 100,
        where: { minHeight: 200, bounds: strip(32, 32) },
        dailyDigSpotChance: 1,
      },
      ...{
        minDailyForageSpawn: 4,
        maxDailyForageSpawn: 4,
        maxSpawnedForageAtOnce: 6,
        minDailyWeeds: 1,
        maxDailyWeeds: 1,
        firstDayWeedMultiplier: 40,
      },
      forage: [
        { itemId: 'bone', season: 'summer' },
        { itemId: 'flint', season: 'fall', chance: 0 },
        { itemId: 'fat', condition: 'FALSE' },
      ],
    },
    {
      id: 'pond',
      priority: 100,
      where: { minHeight: 200, bounds: { x: 0, y: 3, width: 1, height: 3 } },
      fishAreas: { all: { displayName: 'Millpond' } },
    },
    {
      id: 'pond',
      fish: [
        { itemId: 'flint', precedence: 1 },
        { itemId: 'bone', setFlagOnCatch: 'hooked', catchLimit: 1, isBossFish: true },
      ],
    },
    ...Object.entries(FISH).map(([id, entry]) =>
      fishing(id, entry, { FishAreas: { pool: { Position: strip(5) } } }),
    ),
  ],
};
const onFloor = sharedFloor((atEnd) => {
  const dataDir = dataDirWithAssets(FILES, atEnd);
  keepWildlifeOut(dataDir, { arrivals: true });
  return { dataDir, hasWildlife: true };
});

const cell = (x, up = 0, z = 0) => ({ x, y: FLOOR + up, z, dimension: 0 });
const shortly = (stacks) => stacks.map(({ code, count }) => `${count} ${code.replace('game:', '')}`);

async function scene() {
  const { game, player } = await onFloor();
  const { world } = game;
  return {
    game,
    player,
    world,
    api: game.server.players.apis()[0],
    region: (id) => regionsOf(world.content).named.get(id),
  };
}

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
  const rods = (fish) => shortly(ways(`game:freshfish-${fish}`)[0].tools[0]);
  expect([rods('carp').length, rods('pike')]).toEqual([2, ['1 fishingrod-wood']]);
  expect(LORE.flatMap(({ title, text }) => [title, text]).filter((key) => !lang.has(key))).toEqual([]);
});

describe('fishing', () => {
  async function casting() {
    const found = await scene();
    const { game, world, api, region } = found;
    await game.run('/time set summer');
    api.progress.setStat('experience:fishing', 0);
    const castIn = (id, more) => ({
      region: region(id),
      bobber: cell(0),
      fromShore: 1,
      player: api,
      random: () => 0.5,
      ...more,
    });
    return { ...found, castIn, bites: (id, more) => whatBites(world, castIn(id, more)) !== undefined };
  }
  const magic = { gear: { isMagicBait: true } };
  const training = { gear: { isTrainingRod: true } };

  test('each filter keeps a fish away until it is met', async () => {
    const { api, bites, game } = await casting();
    const met = {
      season: magic,
      area: { bobber: cell(5) },
      bobber: { bobber: cell(5) },
      stand: { playerPosition: cell(5) },
      far: { fromShore: 2 },
      near: { fromShore: 0 },
      magic,
      shy: magic,
      deep: { fromShore: 2 },
      beside: { bobber: cell(5) },
    };
    for (const [id, more] of Object.entries(met))
      expect([id, bites(id), bites(id, more)]).toEqual([id, false, true]);
    expect([
      bites('hard'),
      bites('hard', training),
      bites('trained', training),
      bites('bold'),
      bites('never'),
    ]).toEqual([true, false, true, true, false]);
    expect([bites('own'), bites('heir'), bites('loop'), game.logged.at(-1)]).toEqual([
      true,
      false,
      false,
      expect.stringContaining('leads back'),
    ]);

    expect([bites('beside', { bobber: cell(5, 0, 100) }), bites('skilled')]).toEqual([false, false]);
    const before = [bites('level'), bites('limit')];
    api.progress.setStat('experience:fishing', 40);
    api.progress.setStat('caught:game:bone', 1);
    expect([before, [bites('level'), bites('limit')]]).toEqual([
      [false, true],
      [true, false],
    ]);
    expect(bites('skilled')).toBe(true);
    api.progress.setStat('caught:game:bone', 0);
  });

  test('fish of one precedence are tried in a shuffled order', async () => {
    const { world, castIn } = await casting();
    const random = diceFrom(0.5);
    const caught = Array.from({ length: 20 }, () => whatBites(world, castIn('tied', { random })).fish.code);
    expect(new Set(caught)).toEqual(new Set(['game:bone', 'game:flint']));
  });

  test('every fish of the base game bites somewhere on an autumn night, and roasts', async () => {
    const { game, world, api, castIn } = await casting();
    const { content } = world;
    await game.run('/time set fall');
    await game.run('/time set midnight');
    api.progress.setStat('experience:fishing', 5000);
    const random = diceFrom(0.5);
    const caught = ['waterside', 'sunlands', 'frostlands', 'highlands'].flatMap((id) =>
      Array.from(
        { length: 100 },
        () => whatBites(world, castIn(id, { random, fromShore: 5 }))?.fish.code ?? [],
      ).flat(),
    );
    const species = content.items.filter(({ code }) => code.startsWith('game:freshfish-'));
    // Perch is Default's, which this file replaces.
    expect(species.map(({ code }) => code).filter((code) => !caught.includes(code))).toEqual([
      'game:freshfish-perch',
    ]);
    expect(species.map(({ combustibleProps }) => combustibleProps.smeltedStack.code)).toEqual(
      Array(10).fill('game:fish-cooked'),
    );
  });

  test('the chance is made up in the reference’s order', async () => {
    const { world, api, region, castIn, bites } = await casting();
    const bone = { kind: 'item', code: 'game:bone', count: 1 };
    const chance = (id, gear) => chanceOf(world, region(id).fish.at(-1), bone, castIn(id, { gear }));
    const baited = { baitFor: 'game:bone' };
    expect([chance('odds'), chance('odds', baited), chance('odds', { hasLure: true })]).toEqual(
      [0.4, 0.664, 0.6].map((value) => expect.closeTo(value)),
    );
    expect(chance('least')).toBeCloseTo(0.3);
    expect(Math.abs(chance('lucky') - 0.5)).toSatisfy((luck) => luck > 0 && luck <= 0.1);
    expect(chance('lucky', baited) - chance('lucky')).toBeCloseTo(1);
    api.progress.setStat('luck', 2);
    expect(chance('odds')).toBeCloseTo(0.5);

    const outcomes = Array.from({ length: 20 }, (_, caught) => {
      api.progress.setStat('fishCaught', caught);
      return [0, 0.99].map((roll) => bites('seeded', { random: () => roll })).join();
    });
    expect(new Set(outcomes)).toEqual(new Set(['true,true', 'false,false']));
  });

  test('a rod lands what is biting when it is struck, and nothing before', async () => {
    const { game, player, api } = await casting();
    await game.run(`/fill -1 ${FLOOR - 2} 2 1 ${FLOOR - 2} 6 rock-granite`);
    await game.run(`/fill 0 ${FLOOR - 1} 3 0 ${FLOOR - 1} 5 water-still-7`);
    await player.say('/give fishingrod-wood');
    await player.say('/give bait 5');
    const click = () => player.use(0.5, FLOOR - 0.1, 4.5);
    const float = () => [3, 4, 5].map((z) => player.blockAt(0, FLOOR, z)).find((code) => code !== 'game:air');
    async function fish() {
      await click();
      for (let ticks = 0; ticks < 400 && float() !== 'game:bobber-dipped'; ticks++) await game.tick();
      await click();
      return player.chat.at(-1);
    }
    await click();
    expect(float()).toBe('game:bobber-still');
    await click();
    expect([float(), player.count('bone'), player.count('bait')]).toEqual([undefined, 0, 5]);
    expect([await fish(), await fish()]).toEqual([
      expect.stringContaining('Ash has landed a legend'),
      expect.stringContaining('Millpond'),
    ]);
    expect([
      player.count('bone'),
      player.count('flint'),
      player.count('bait'),
      api.progress.hasFlag('hooked'),
    ]).toEqual([1, 1, 3, true]);
  });

  test('a trap catches its area’s kinds, or junk if it has no bait', async () => {
    const { world, api } = await casting();
    const only = (path) => [
      { kind: 'item', code: `game:${path}`, quantity: { avg: 1, var: 0, offset: 0, dist: 'uniform' } },
    ];
    const caught = (x, hadBait, roll) =>
      shortly(
        haul(
          { world, position: cell(x), properties: { catch: only('bone'), junk: only('stick') } },
          api,
          hadBait,
          () => roll,
        ),
      )[0];
    expect([
      caught(-5, false, 0.4),
      caught(-5, true, 0.4),
      caught(-5, false, 0.6),
      caught(-2, false, 0.19),
      caught(-2, false, 0.21),
    ]).toEqual(['1 stick', '1 m:hard', '1 m:hard', '1 stick', '1 bone']);
  });
});
