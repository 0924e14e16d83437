import { describe, expect, test } from 'vitest';
import { createGenerator } from '../../../main/worldgen/generator.ts';
import { FALLS, FIRM, LEAVES, PLANT, WOOD } from '../../../main/worldgen/terrain-plan.ts';
import { loadWorld } from './worlds.ts';

const { plan, blocks, area, survey } = await loadWorld();
const { traits } = plan;
const SEED = '1';
const places = survey(SEED);
type Place = (typeof places)[number];
type Area = ReturnType<typeof area>;
const SIDES = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
];

const LANDSCAPES: [string, (place: Place) => boolean, RegExp[]][] = [
  [
    'ocean',
    (p) => p.sea === 1 && p.height < -9 && p.height > -14 && p.heat > 8,
    [/water-still-7/, /seaweed-top/],
  ],
  ['beach', (p) => p.sea > 0.9 && p.height > 0 && p.height < 2 && p.heat > 12, [/:sand-/, /water/]],
  [
    'meadow',
    (p) => p.height > 4 && p.forest === 0 && p.heat > 9 && p.heat < 16 && p.rain > 0.5,
    [/flower/, /tallgrass/],
  ],
  [
    'broadleaf forest',
    (p) => p.height > 4 && p.forest === 1 && p.heat > 10 && p.heat < 16,
    [/log-grown-(oak|maple)/, /fern/, /forestfloor/],
  ],
  ['conifer forest', (p) => p.height > 4 && p.forest > 0.9 && p.heat < 2, [/log-grown-(pine|larch)/]],
  [
    'tropical forest',
    (p) => p.height > 4 && p.forest === 1 && p.heat > 26 && p.rain > 0.75,
    [/log-grown-(kapok|ebony|purpleheart)/],
  ],
  ['savanna', (p) => p.height > 4 && p.heat > 25 && p.rain > 0.35 && p.rain < 0.45, [/log-grown-acacia/]],
  [
    'desert',
    (p) => p.height > 4 && p.height < 12 && p.heat > 25 && p.rain < 0.15,
    [/sand-sandstone/, /cactus-tip/, /deadbush/],
  ],
  [
    'marsh',
    (p) => Math.abs(p.height) < 0.5 && p.sea === 0 && p.rain > 0.85 && p.heat > 12,
    [/coopersreed/, /waterlily/],
  ],
  [
    'frozen water',
    (p) => p.height < -2 && p.height > -5 && p.sea === 0 && p.heat < -7,
    [/lakeice/, /snowblock/],
  ],
  ['snowy peak', (p) => p.height > 100 && p.heat < -8, [/snowblock/]],
];

function brokenRules({ west, north, size, solid, liquid }: Area): string[] {
  const broken: string[] = [];
  const isOpen = (x: number, y: number, z: number) => !liquid(x, y, z) && !(traits[solid(x, y, z)] & FIRM);
  for (let z = north + 1; z < north + size - 1; z++) {
    for (let x = west + 1; x < west + size - 1; x++) {
      if (solid(x, 0, z) !== plan.geology.floor) broken.push(`no mantle at ${x} ${z}`);
      for (let y = 1; y < 255; y++) {
        const id = solid(x, y, z);
        if (liquid(x, y, z) && (isOpen(x, y - 1, z) || SIDES.some(([dx, dz]) => isOpen(x + dx, y, z + dz)))) {
          broken.push(`liquid can flow from ${x} ${y} ${z}`);
        }
        if (traits[id] & FALLS && !solid(x, y - 1, z))
          broken.push(`${blocks[id].code} falls at ${x} ${y} ${z}`);
        if (
          traits[id] & PLANT &&
          !solid(x, y - 1, z) &&
          !liquid(x, y - 1, z) &&
          !/glowworm/.test(blocks[id].code)
        ) {
          broken.push(`${blocks[id].code} floats at ${x} ${y} ${z}`);
        }
      }
    }
  }
  return broken;
}

/** Wood and leaves that no chain of wood and leaves joins to the ground, or to the edge of the area. */
function floatingTreeBlocks({ west, north, size, solid }: Area): number {
  const seen = new Uint8Array(size * size * 256);
  const isTree = (x: number, y: number, z: number) => traits[solid(west + x, y, north + z)] & (WOOD | LEAVES);
  let floating = 0;
  for (let start = 0; start < seen.length; start++) {
    const first = [(start >> 8) % size, start & 255, Math.floor((start >> 8) / size)] as const;
    if (seen[start] || !isTree(...first)) continue;
    seen[start] = 1;
    const group = [first];
    let isHeld = false;
    for (const [x, y, z] of group) {
      for (let i = 0; i < 27; i++) {
        const next = [x + (i % 3) - 1, y + (Math.floor(i / 3) % 3) - 1, z + Math.floor(i / 9) - 1] as const;
        const key = ((next[0] + next[2] * size) << 8) + next[1];
        if (Math.min(next[0], next[2]) < 0 || Math.max(next[0], next[2]) >= size) isHeld = true;
        else if (!isTree(...next))
          isHeld ||= (traits[solid(west + next[0], next[1], north + next[2])] & FIRM) > 0;
        else if (!seen[key]++) group.push(next);
      }
    }
    if (!isHeld) floating += group.length;
  }
  return floating;
}

describe.each(LANDSCAPES)('%s', (_name, isHere, signs) => {
  test('lies within 4 km, has its own blocks, and holds still', () => {
    const place = places.find(isHere)!;
    expect(place).toBeDefined();
    const land = area(SEED, place.x, place.z, 2);
    const codes = land.codes().join(' ');
    for (const sign of signs) expect(codes).toMatch(sign);
    expect(brokenRules(land).slice(0, 5)).toEqual([]);
    expect(floatingTreeBlocks(land)).toBe(0);
  });
});

test('lakes lie above sea level too, and keep their water', () => {
  const generator = createGenerator(plan, SEED);
  const aboveSea = (plan.shape.seaLevel + 1) * 1024;
  const lakes = places
    .slice(0, 120)
    .filter(({ x, z }) => generator.generate(x >> 5, z >> 5).liquid.includes(plan.soil.water, aboveSea));
  expect(lakes.length).toBeGreaterThan(1);
  for (const { x, z } of lakes.slice(0, 4)) expect(brokenRules(area(SEED, x, z, 1)).slice(0, 5)).toEqual([]);
});

test('every ore, clay and cave feature occurs', () => {
  const generator = createGenerator(plan, SEED);
  const seen = new Uint8Array(blocks.length);
  for (const { x, z } of places.filter((place, i) => i % 20 === 0 && place.height > 0).slice(0, 300)) {
    const { solid, liquid } = generator.generate(x >> 5, z >> 5);
    for (let i = 0; i < 160 * 1024; i++) seen[solid[i] || liquid[i]] = 1;
  }
  const codes = blocks.filter(({ id }) => seen[id]).map(({ code }) => code);
  const wanted =
    `nativecopper malachite cassiterite sphalerite bismuthinite galena limonite hematite magnetite
    nativegold nativesilver quartz lignite bituminouscoal sulfur cinnabar olivine borax looseores rawclay-blue
    rawclay-red peat lava stalagsection glowworms looseboulders`.split(/\s+/);
  expect(wanted.filter((name) => !codes.some((code) => code.includes(name)))).toEqual([]);
});

const isRipeBush = blocks.map(({ code }) => /berrybush-.*-ripe/.test(code));

test.each(Array.from({ length: 12 }, (_, i) => `spawn ${i}`))(
  'in world "%s" the player starts on dry, open ground near wood, sticks, stones, flint and food',
  (seed) => {
    const spawn = createGenerator(plan, seed).findSpawn();
    const [x, y, z] = [spawn.x, spawn.y, spawn.z].map(Math.floor);
    const { solid, liquid } = area(seed, x, z, 2);
    expect(blocks[solid(x, y - 1, z)].code).toMatch(/soil|forestfloor/);
    for (let above = y; above < 256; above++) expect(solid(x, above, z) + liquid(x, above, z)).toBe(0);

    const within = (reach: number): string => {
      const ids = new Set<number>();
      for (let dz = -reach; dz <= reach; dz++) {
        for (let dx = -reach; dx <= reach; dx++)
          for (let dy = -12; dy <= 12; dy++) ids.add(solid(x + dx, y + dy, z + dz));
      }
      return [...ids].map((id) => blocks[id].code).join(' ');
    };
    expect(within(25)).toMatch(/log-grown/);
    const nearby = within(40);
    for (const sign of [/loosestick/, /loosestones/, /looseflints/]) expect(nearby).toMatch(sign);

    // A bush gives 320 satiety a day, and a player needs about 1,100.
    let bushes = 0;
    for (let dz = -64; dz < 64; dz++) {
      for (let dx = -64; dx < 64; dx++)
        for (let dy = -16; dy <= 16; dy++) bushes += Number(isRipeBush[solid(x + dx, y + dy, z + dz)]);
    }
    expect(within(64)).toMatch(/crop-\w+-5/);
    expect(bushes).toBeGreaterThanOrEqual(8);
  },
);
