import {
  type Content,
  OVERWORLD,
  type Player,
  type Position,
  type World,
  blockOf,
  offset,
} from 'wildstead/api';
import { mergedById, remembered } from '../queries/listing.ts';
import { DEFAULTS, type Rectangle, type Region, type WrittenRegion, regionData } from './region-data.ts';

const DEFAULT_ID = 'default';
const SHORE = [
  [0, 0],
  [3, 0],
  [-3, 0],
  [0, 3],
  [0, -3],
  [1, 1],
  [-1, -1],
  [1, -1],
  [-1, 1],
];
const JOINED = ['forage', 'artifactSpots', 'fish', 'structures'] as const;

export interface Regions {
  /** What holds where no other region is. */
  fallback: Region;
  /** The first that matches wins. */
  ranked: Region[];
  /** By id or former name, in lower case. */
  named: Map<string, Region>;
  /** Former names that something else has too. */
  clashes: string[];
}

const NO_LISTS = {
  formerLocationNames: [],
  forage: [],
  artifactSpots: [],
  fish: [],
  structures: [],
  music: [],
  fishAreas: {},
  customFields: {},
};

const build = remembered((entries: readonly WrittenRegion[]): Regions => {
  const written = mergedById(entries);
  const common = written.get(DEFAULT_ID) ?? ({ id: 'Default', ...NO_LISTS } as unknown as WrittenRegion);
  const complete = (region: WrittenRegion): Region => ({
    ...region,
    ...(Object.fromEntries(
      Object.entries(DEFAULTS).map(([key, value]) => [
        key,
        region[key as keyof typeof DEFAULTS] ?? common[key as keyof typeof DEFAULTS] ?? value,
      ]),
    ) as typeof DEFAULTS),
    ...(region !== common &&
      Object.fromEntries(JOINED.map((key) => [key, [...common[key], ...region[key]]]))),
  });
  const named = new Map([...written.set(DEFAULT_ID, common)].map(([id, region]) => [id, complete(region)]));
  const all = [...named.values()];
  const clashes: string[] = [];
  for (const region of all) {
    for (const name of region.formerLocationNames) {
      if (named.has(name.toLowerCase())) clashes.push(name);
      else named.set(name.toLowerCase(), region);
    }
  }
  const ranked = all
    .filter(({ where }) => where)
    .reverse()
    .sort((a, b) => (b.priority ?? 0) - (a.priority ?? 0));
  return { fallback: named.get(DEFAULT_ID) as Region, ranked, named, clashes };
});

export const regionsOf = (content: Content): Regions => build(content.entriesOf(regionData));

export function isInside(area: Rectangle | undefined, { x, z }: Position): boolean {
  return !area || (x >= area.x && x < area.x + area.width && z >= area.y && z < area.y + area.height);
}

export const isWater = (world: World, cell: Position): boolean =>
  world.liquidAt(cell).liquidCode?.endsWith('water') === true;

function isBetween(value: () => number | undefined, least = -Infinity, most = Infinity): boolean {
  if (least === -Infinity && most === Infinity) return true;
  const found = value();
  return found !== undefined && found >= least && found <= most;
}

function matches(world: World, { where }: Region, cell: Position): boolean {
  if (!where || !isInside(where.bounds, cell)) return false;
  const isWet = (): boolean =>
    SHORE.some(([x, z]) => [0, -1, -2].some((y) => isWater(world, offset(cell, x, y, z))));
  return (
    isBetween(() => cell.y, where.minHeight, where.maxHeight) &&
    isBetween(() => world.climateAt(cell)?.temperature, where.minTemperature, where.maxTemperature) &&
    isBetween(() => world.climateAt(cell)?.rainfall, where.minRainfall, where.maxRainfall) &&
    isBetween(() => (world.lightAt(cell).sun > 0 ? 0 : world.rainHeightAt(cell) - cell.y), where.minDepth) &&
    (where.water === undefined || where.water === isWet())
  );
}

export function regionAt(world: World, position: Position): Region {
  const { ranked, fallback } = regionsOf(world.content);
  const cell = blockOf(world.outsideOf(position));
  return ranked.find((region) => cell.dimension === OVERWORLD && matches(world, region, cell)) ?? fallback;
}

/** The region whose forage, finds and fish are to be had there. */
export function yieldingRegionAt(world: World, position: Position, player?: Player): Region {
  const region = regionAt(world, position);
  return world.queries.holds(region.accessCondition, { position, player })
    ? region
    : regionsOf(world.content).fallback;
}

/** Its y is 0 if it is meant to be on the surface. */
export function arrivalOf({ defaultArrivalTile: tile, where }: Region): Position {
  const { x = 0, y = 0, width = 0, height = 0 } = where?.bounds ?? {};
  return blockOf({ ...(tile ?? { x: x + width / 2, y: 0, z: y + height / 2 }), dimension: 0 });
}

/** Tells the player why not. */
export function mayPlantAt(world: World, position: Position, player: Player): boolean {
  const { canPlantHere } = regionAt(world, position);
  if (!canPlantHere) player.tell('game:region-no-planting');
  return canPlantHere;
}
