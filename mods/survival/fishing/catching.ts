// Chooses what bites. Nothing here changes the world.

import {
  type CollectibleType,
  type ItemQuery,
  type JsonObject,
  type KnownPlayer,
  type Player,
  type Position,
  type PropertyValues,
  type QuerySubject,
  type Stack,
  type World,
  offset,
  property,
  readValues,
} from 'wildstead/api';
import { NAMES } from '../progress/names.ts';
import { levelOf } from '../progress/skills.ts';
import { dayNumber, shuffled } from '../queries/common.ts';
import { filledIn, remembered } from '../queries/listing.ts';
import type { FishEntry, Region } from '../regions/region-data.ts';
import { readRegion } from '../regions/region-queries.ts';
import { isInside, isWater } from '../regions/regions.ts';

export const speciesSettings = {
  fish: property.group(
    {
      difficulty: property.number(30, 'From 0 to 100. A harder fish gives less time to strike.'),
      minFishingLevel: property.integer(0, 'The skill that it takes.'),
      condition: property.condition('When it bites, wherever it lives.'),
    },
    'The rules of its species.',
  ),
};

export const speciesOf = remembered(
  (type: CollectibleType): PropertyValues<typeof speciesSettings>['fish'] =>
    readValues(speciesSettings, type.attributes, 'game').fish,
);

const FARTHEST_FROM_SHORE = 5;
const TRAINING_LIMIT = 50;
export const CATCHES = 'fishCaught';

export interface Cast {
  region: Region;
  /** The water that the float is on. */
  bobber: Position;
  fromShore: number;
  player?: Player | KnownPlayer;
  playerPosition?: Position;
  gear?: { isTrainingRod?: boolean; hasLure?: boolean; isMagicBait?: boolean; baitFor?: string };
  isInherited?: boolean;
  random(): number;
}

export function distanceFromShore(world: World, water: Position): number {
  for (let reach = 1; reach <= FARTHEST_FROM_SHORE; reach++) {
    for (let along = -reach; along <= reach; along++) {
      const ring = [
        [along, reach],
        [along, -reach],
        [reach, along],
        [-reach, along],
      ];
      if (ring.some(([x, z]) => !isWater(world, offset(water, x, 0, z)))) return reach - 1;
    }
  }
  return FARTHEST_FROM_SHORE;
}

export function fishAreaAt(
  { fishAreas }: Region,
  position: Position,
): [id: string, area: NonNullable<Region['fishAreas'][string]>] | undefined {
  const areas = Object.entries(fishAreas).flatMap(([id, area]) =>
    area && isInside(area.position, position) ? [[id, area] as const] : [],
  );
  const found = areas.find(([, area]) => area.position) ?? areas.at(0);
  return found && [...found];
}

export function chanceOf(
  world: World,
  entry: FishEntry,
  fish: Stack,
  { player, bobber, gear = {}, random }: Cast,
): number {
  const lure = gear.hasLure && entry.curiosityLureBuff > -1 ? entry.curiosityLureBuff : 0;
  const luck = entry.applyDailyLuck
    ? (world.queries.seeded('luck', dayNumber(world.days), player?.id ?? '') - 0.5) / 5
    : 0;
  const subject = { player, position: bobber, target: fish, random };
  const modified = world.queries.modify(
    entry.chance + lure + luck,
    entry.chanceModifiers,
    entry.chanceModifierMode,
    subject,
  );
  const baited =
    gear.baitFor === fish.code ? modified * entry.specificBaitMultiplier + entry.specificBaitBuff : modified;
  return baited + entry.chanceBoostPerLuckLevel * (player?.progress.stat('luck') ?? 0);
}

function isInReach(world: World, entry: FishEntry, cast: Cast): boolean {
  const { region, bobber, fromShore, player, playerPosition = bobber, gear = {} } = cast;
  return (
    (entry.canBeInherited || !cast.isInherited) &&
    (gear.isMagicBait === true ||
      (!entry.requireMagicBait && (entry.season ?? world.dateAt().season) === world.dateAt().season)) &&
    (entry.fishAreaId === undefined || entry.fishAreaId === fishAreaAt(region, bobber)?.[0]) &&
    isInside(entry.bobberPosition, bobber) &&
    isInside(entry.playerPosition, playerPosition) &&
    (player ? levelOf(player.progress, 'fishing') : 0) >= entry.minFishingLevel &&
    fromShore >= entry.minDistanceFromShore &&
    (entry.maxDistanceFromShore < 0 || fromShore <= entry.maxDistanceFromShore)
  );
}

export function takesTrainingRod(entry: FishEntry, fish: CollectibleType): boolean {
  return entry.canUseTrainingRod ?? speciesOf(fish).difficulty < TRAINING_LIMIT;
}

function wouldBite(
  world: World,
  entry: FishEntry,
  fish: Stack,
  { player, gear = {} }: Cast,
  subject: QuerySubject,
): boolean {
  const species = speciesOf(world.content.typeOf(fish));
  const isWithinLimit =
    entry.catchLimit < 0 || (player?.progress.stat(NAMES.caught(fish.code)) ?? 0) < entry.catchLimit;
  const suitsRod = !gear.isTrainingRod || takesTrainingRod(entry, world.content.typeOf(fish));
  const suitsSpecies = (): boolean =>
    (player ? levelOf(player.progress, 'fishing') : 0) >= species.minFishingLevel &&
    (gear.isMagicBait === true || world.queries.holds(species.condition, subject));
  return isWithinLimit && suitsRod && (entry.ignoreFishDataRequirements || suitsSpecies());
}

export function whatBites(world: World, cast: Cast): { fish: Stack; entry: FishEntry } | undefined {
  const { queries } = world;
  const { region, bobber, fromShore, player, random } = cast;
  const subject = { position: bobber, player, random, values: { gear: { ...cast.gear } as JsonObject } };
  const words = { BOBBER_X: () => bobber.x, BOBBER_Y: () => bobber.z, WATER_DEPTH: () => fromShore };
  for (const entry of shuffled(region.fish, random).sort((a, b) => a.precedence - b.precedence)) {
    if (!isInReach(world, entry, cast) || !queries.holds(entry.condition, subject)) continue;
    const fish = queries.spawnOne(filledIn(entry, words), subject);
    if (!fish || !wouldBite(world, entry, fish, cast, subject)) continue;
    const roll = entry.useFishCaughtSeededRandom
      ? queries.seeded('fish', entry.id, player?.progress.stat(CATCHES) ?? 0)
      : random();
    if (roll < chanceOf(world, entry, fish, cast)) return { fish, entry };
  }
  return undefined;
}

export const locationFish: ItemQuery = {
  name: 'LOCATION_FISH',
  usage: 'region x z depth',
  description: 'One catch from that region, with the float there and so far from the shore.',
  example: 'LOCATION_FISH Default 0 0 2',
  read(words) {
    const [region, x, z, fromShore] = [
      readRegion(words),
      words.number('x'),
      words.number('z'),
      words.number('depth'),
    ];
    return ({ world, position, player, random, values }) => {
      const gear = Object(values.gear) as Cast['gear'];
      const cast = {
        region,
        bobber: { ...position, x, z },
        fromShore,
        player,
        gear,
        random,
        isInherited: true,
      };
      return [whatBites(world, { ...cast, playerPosition: player?.online?.position })?.fish ?? []].flat();
    };
  },
};
