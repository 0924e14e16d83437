// What comes up overnight: forage, dig spots and weeds. A column is tended when a player comes near, and catches up.

import { OVERWORLD, type Position, type ServerApi, type Store, type World, neighbor } from 'wildstead/api';
import { dayNumber, seasonNumber } from '../queries/common.ts';
import { sealed } from '../queries/listing.ts';
import { DIG_SPOT } from './dig-spot.ts';
import { FORAGE } from './forage.ts';
import { COLUMN, freeSpotIn } from './ground.ts';
import { yieldingRegionAt } from './regions.ts';

const KEY = 'growth';
const MOST_DAYS_CAUGHT_UP = 7;
const SPOT_TRIES = 11;
const WEED = 'game:tallgrass-short-free';
const WARM = 18;

interface Grown {
  day: number;
  season: number;
  spots: Position[];
}

function findSpot(world: World, origin: Position): Position | undefined {
  for (let tries = 0; tries < SPOT_TRIES; tries++) {
    const spot = freeSpotIn(world, origin, world.random);
    if (spot) return spot;
  }
  return undefined;
}

function growForOneDay(world: World, origin: Position, spots: Position[], days: number): void {
  const { content, queries, random } = world;
  const between = (least: number, most: number): number => least + Math.floor(random() * (most - least + 1));
  const count = (code: string): number => spots.filter((spot) => world.blockAt(spot).code === code).length;
  const sample = findSpot(world, origin);
  if (!sample) return;
  const region = yieldingRegionAt(world, sample);
  const { season, month, dayOfMonth } = world.dateAt(days);
  function put(code: string, position: Position, data = {}): void {
    world.setBlock(position, content.block(code) ?? content.air, data);
    spots.push(position);
  }

  const tries = Math.min(
    between(region.minDailyForageSpawn, region.maxDailyForageSpawn),
    region.maxSpawnedForageAtOnce - count(FORAGE),
  );
  for (let tried = 0; tried < tries; tried++) {
    const position = findSpot(world, origin);
    if (!position) continue;
    const entries = yieldingRegionAt(world, position).forage.filter(
      (entry) => (entry.season ?? season) === season && queries.holds(entry.condition, { position, days }),
    );
    const entry = entries.at(Math.floor(random() * entries.length));
    const stack = entry && random() < entry.chance && queries.spawnOne(entry, { position, days });
    if (stack) put(FORAGE, position, { find: sealed(stack), yaw: between(0, 7) * 45 });
  }

  const digSpot =
    region.artifactSpots.length > 0 &&
    count(DIG_SPOT) === 0 &&
    random() < region.dailyDigSpotChance &&
    findSpot(world, origin);
  if (digSpot) put(DIG_SPOT, digSpot);

  const { precipitation, temperature } = world.weatherAt(sample, days);
  const inRain = region.canHaveGreenRainSpawns && precipitation > 0 && temperature > WARM ? 2 : 1;
  const atNewYear = month === 1 && dayOfMonth === 1 ? region.firstDayWeedMultiplier : 1;
  for (
    let weeds = between(region.minDailyWeeds, region.maxDailyWeeds) * inRain * atNewYear;
    weeds > 0;
    weeds--
  ) {
    const [spot, weed] = [findSpot(world, origin), content.block(WEED)];
    if (spot && weed && world.blockAt(neighbor(spot, 'down')).fertility > 0) world.setBlock(spot, weed);
  }
}

/** False if it was up to date. */
export function tendColumn(world: World, store: Store, origin: Position): boolean {
  const [today, season] = [dayNumber(world.days), seasonNumber(world, world.days)];
  const grown = store.get<Grown>(KEY) ?? { day: today - 1, season, spots: [] };
  if (grown.day === today) return false;
  const spots = grown.spots.filter((spot) => {
    // Last season's forage has withered.
    if (grown.season !== season && world.blockAt(spot).code === FORAGE)
      world.setBlock(spot, world.content.air);
    return [FORAGE, DIG_SPOT].includes(world.blockAt(spot).code);
  });
  for (let ago = Math.min(today - grown.day, MOST_DAYS_CAUGHT_UP) - 1; ago >= 0; ago--)
    if (seasonNumber(world, world.days - ago) === season)
      growForOneDay(world, origin, spots, world.days - ago);
  store.set(KEY, { day: today, season, spots });
  return true;
}

/** One column a tick, round each player in turn. */
export function startGrowth({ world, data, players, on }: ServerApi): void {
  const side = 5;
  /** Spares the savegame a reading in every tick. */
  const tended = { day: NaN, columns: new Set<string>() };
  on('tick', ({ tick }) => {
    const all = players();
    const player = all.at(Math.floor(tick / side ** 2) % all.length);
    const near = player && world.outsideOf(player.position);
    if (near?.dimension !== OVERWORLD) return;
    const [x, z] = [near.x, near.z].map(
      (along, axis) =>
        (Math.floor(along / COLUMN) + (Math.floor(tick / side ** axis) % side) - (side >> 1)) * COLUMN,
    );
    const origin = { x, y: 0, z, dimension: near.dimension };
    if (tended.day !== dayNumber(world.days)) tended.columns.clear();
    tended.day = dayNumber(world.days);
    if (tended.columns.has(`${x} ${z}`) || !world.isLoaded(origin)) return;
    tended.columns.add(`${x} ${z}`);
    tendColumn(world, data.chunk(origin), origin);
  });
}
