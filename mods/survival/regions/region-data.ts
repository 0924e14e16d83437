import { type PropertyValues, defineDataType, property } from 'wildstead/api';
import { SEASONS } from '../queries/common.ts';

const { boolean, code, condition, group, integer, itemSpawn, list, number, optional, required, text, texts } =
  property;

/** An entry that leaves one out gets the `Default` region's, or else this. */
export const DEFAULTS = {
  canPlantHere: true,
  excludeFromNpcPathfinding: false,
  canHaveGreenRainSpawns: true,
  chanceForClay: 0.03,
  dailyDigSpotChance: 0.05,
  minDailyWeeds: 2,
  maxDailyWeeds: 5,
  firstDayWeedMultiplier: 15,
  minDailyForageSpawn: 1,
  maxDailyForageSpawn: 4,
  maxSpawnedForageAtOnce: 6,
};
type Defaults = typeof DEFAULTS;

function inherited<Name extends keyof Defaults>(
  name: Name,
  description: string,
): ReturnType<typeof optional<Defaults[Name]>> {
  const fallback: number | boolean = DEFAULTS[name];
  const meaning = `${description} By default the Default region’s, or ${fallback}.`;
  return optional<unknown>(
    typeof fallback === 'number' ? number(fallback, meaning) : boolean(fallback, meaning),
  ) as never;
}

const limit = (description: string): ReturnType<typeof optional<number>> => optional(number(0, description));
const rectangle = (description: string): ReturnType<typeof optional<Rectangle>> =>
  optional(
    group(
      {
        x: number(0, 'Its west edge.'),
        y: number(0, 'Its north edge: the world’s z.'),
        width: number(0, 'Eastward.'),
        height: number(0, 'Southward.'),
      },
      description,
    ),
  );
const chance = number(1, 'From 0 to 1.');
const season = optional(property.choice([...SEASONS], 'Only then.'));
const precedence = integer(0, 'Lower is tried first.');

export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

const fish = {
  chance,
  season,
  precedence,
  fishAreaId: optional(text('', 'Only in that one of fishAreas.')),
  bobberPosition: rectangle('Only with the float in it.'),
  playerPosition: rectangle('Only with the player in it.'),
  minFishingLevel: integer(0, 'The skill that it takes.'),
  minDistanceFromShore: integer(0, 'In blocks; 0 is beside it.'),
  maxDistanceFromShore: integer(-1, '-1 is any.'),
  catchLimit: integer(-1, 'How often one player can ever catch it; -1 is any.'),
  requireMagicBait: boolean(false, 'Only with bait that ignores the date, the hour and the weather.'),
  canUseTrainingRod: optional(boolean(true, 'By default, if its difficulty is under 50.')),
  canBeInherited: boolean(true, 'Whether LOCATION_FISH can give it.'),
  ignoreFishDataRequirements: boolean(false, 'Ignores the item’s own attribute fish.'),
  isBossFish: boolean(false, 'It gives half the time to strike, and its catch is announced.'),
  setFlagOnCatch: optional(text('', 'A flag for the player.')),
  useFishCaughtSeededRandom: boolean(false, 'Its roll changes only when the player catches something.'),
  curiosityLureBuff: number(-1, 'Added to the chance by a lure; -1 is off.'),
  applyDailyLuck: boolean(false, 'Adds the day’s luck, from -0.1 to 0.1.'),
  chanceModifiers: property.modifiers('Change the chance.'),
  chanceModifierMode: property.modifierMode(),
  specificBaitMultiplier: number(1.66, 'For bait that is made for it.'),
  specificBaitBuff: number(0, 'Added after that.'),
  chanceBoostPerLuckLevel: number(0, 'For each point of the player’s stat luck.'),
};

const MUTINGS = ['Rain', 'Spring', 'Summer', 'Fall', 'FallDebris', 'Winter'] as const;
const mutings = Object.fromEntries(
  MUTINGS.map((when) => [
    `musicIgnoredIn${when}`,
    optional(
      boolean(
        false,
        `Mutes the Default region’s musicDefault here${when === 'FallDebris' ? ' in autumn winds' : ' then'}.`,
      ),
    ),
  ]),
) as Record<`musicIgnoredIn${(typeof MUTINGS)[number]}`, ReturnType<typeof optional<boolean>>>;

const fields = {
  id: required(
    text('', 'Entries of one id are joined. The lists of Default come before every region’s own.'),
  ),
  displayName: optional(text('', 'Shown on entering: a lang key with its domain, or text.')),
  formerLocationNames: texts('Ids that it had. What was saved or written under them now means it.'),
  priority: optional(number(0, 'Where several match, the highest wins, and then the last loaded.')),
  where: optional(
    group(
      {
        minTemperature: limit('The year’s mean, in °C.'),
        maxTemperature: limit('Likewise.'),
        minRainfall: limit('From 0 to 1.'),
        maxRainfall: limit('Likewise.'),
        minHeight: limit('The place’s y.'),
        maxHeight: limit('Likewise.'),
        minDepth: limit('Blocks below the surface, out of the sun.'),
        water: optional(boolean(true, 'Whether there is water within three blocks.')),
        bounds: rectangle('A part of the world.'),
      },
      'All that is given must hold. Without it, the region is nowhere.',
    ),
  ),
  accessCondition: condition(
    'What LOCATION_ACCESSIBLE asks. Until it holds, the region yields only what Default does.',
  ),
  defaultArrivalTile: optional(
    property.vec3(
      { x: 0, y: 0, z: 0 },
      'Where /region go leads, and createOnLoad builds. A y of 0 is the surface.',
    ),
  ),
  createOnLoad: optional(
    group(
      {
        mapPath: required(text('', 'The id of an entry of config/structures.')),
        type: property.inapplicable('A region has no class.'),
        alwaysActive: property.inapplicable('Whatever is unloaded catches up.'),
      },
      'A structure that is built once, at the arrival tile.',
    ),
  ),
  structures: list(
    group(
      {
        id: required(text('', 'An entry of config/structures.')),
        chance: number(0.01, 'In each new column of 32 × 32 blocks.'),
      },
      'Scattered over new terrain.',
    ),
  ),
  canPlantHere: inherited('canPlantHere', 'Whether seeds and saplings can be set.'),
  excludeFromNpcPathfinding: inherited('excludeFromNpcPathfinding', 'No creature appears here by itself.'),
  canHaveGreenRainSpawns: inherited('canHaveGreenRainSpawns', 'A day of warm rain doubles its weeds.'),
  chanceForClay: inherited('chanceForClay', 'That a dig spot has clay too.'),
  dailyDigSpotChance: inherited('dailyDigSpotChance', 'That a column without a dig spot gets one.'),
  minDailyWeeds: inherited('minDailyWeeds', 'Tufts of grass that come up in a column.'),
  maxDailyWeeds: inherited('maxDailyWeeds', 'Likewise.'),
  firstDayWeedMultiplier: inherited('firstDayWeedMultiplier', 'On the first day of a year.'),
  minDailyForageSpawn: inherited('minDailyForageSpawn', 'Tries in a column.'),
  maxDailyForageSpawn: inherited('maxDailyForageSpawn', 'Likewise.'),
  maxSpawnedForageAtOnce: inherited('maxSpawnedForageAtOnce', 'In a column.'),
  forage: list(itemSpawn({ chance, season }, 'What appears on the ground.')),
  artifactSpots: list(
    itemSpawn(
      {
        chance,
        precedence,
        continueOnDrop: boolean(false, 'Later entries are tried too.'),
        oneDebrisPerDrop: boolean(true, 'Its items come out one by one.'),
        applyGenerousEnchantment: boolean(true, 'An iron tool or better gets it twice, half the time.'),
      },
      'What a dig spot holds. The first success ends it.',
    ),
  ),
  fishAreas: property.table(
    group(
      {
        displayName: optional(text('', 'Told with a catch.')),
        position: rectangle('By default, all of the region.'),
        crabPotFishTypes: texts(
          'Which items with the attribute trapFish a trap catches. By default, freshwater.',
        ),
        crabPotJunkChance: number(0.2, 'That a trap has junk.'),
      },
      'Parts of its water, by id.',
    ),
  ),
  fish: list(itemSpawn(fish, 'What a rod catches. Its queries may hold BOBBER_X, BOBBER_Y and WATER_DEPTH.')),
  music: list(
    group(
      {
        id: text('', 'Its name.'),
        track: code('A sound. Without one, there is silence.'),
        condition: condition('When.'),
      },
      'The first that holds on entering plays.',
    ),
  ),
  musicDefault: code('Otherwise this, or else the Default region’s.'),
  ...mutings,
  musicIsTownTheme: optional(boolean(false, 'Its music goes on under a roof.')),
  musicContext: property.inapplicable('There is one player to a window.'),
  customFields: property.table(text('', 'For other mods.')),
};

export const regionData = defineDataType('regions', fields);
export type WrittenRegion = PropertyValues<typeof fields>;
export type Region = Omit<WrittenRegion, keyof Defaults> & Defaults;
export type FishEntry = Region['fish'][number];
