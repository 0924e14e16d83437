import { regionsOf } from '../../mods/survival/regions/regions.ts';
import { keepWildlifeOut } from './no-wildlife.ts';
import { sharedFloor } from './shared-floor.ts';
import { FLOOR } from './test-game.ts';
import { dataDirWithAssets } from './test-mod.ts';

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

export const FILES = {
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
      music: [
        { track: 'm:never', condition: 'FALSE' },
        { id: 'tune', track: 'm:tune' },
      ],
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

export const cell = (x, up = 0, z = 0) => ({ x, y: FLOOR + up, z, dimension: 0 });
export const shortly = (stacks) => stacks.map(({ code, count }) => `${count} ${code.replace('game:', '')}`);

/** One game with these regions for a whole file. */
export function sharedRegions() {
  const onFloor = sharedFloor((atEnd) => {
    const dataDir = dataDirWithAssets(FILES, atEnd);
    keepWildlifeOut(dataDir, { arrivals: true });
    return { dataDir, hasWildlife: true };
  });

  return async () => {
    const { game, player } = await onFloor();
    const { world } = game;
    const region = (id) => regionsOf(world.content).named.get(id);
    return { game, player, world, region, api: game.server.players.apis()[0] };
  };
}
