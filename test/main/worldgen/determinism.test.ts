import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createGenerator } from '../../../main/worldgen/generator.ts';
import { Landscape } from '../../../main/worldgen/land/landscape.ts';
import { Surfaces } from '../../../main/worldgen/land/surface.ts';
import { GENERATOR_VERSION } from '../../../main/worldgen/plan.ts';
import { CLIMATE_ROW } from '../../../shared/voxel/column.ts';
import { WORLD_RADIUS } from '../../../shared/voxel/coordinates.ts';
import { fingerprint, loadWorld } from './worlds.ts';

const { plan } = await loadWorld();
const LAST_COLUMN = WORLD_RADIUS / 32 - 1;

test('terrain is the same in any order, and from a fresh generator given a copy of the plan', () => {
  // Near neighbours share remembered plans; columns 16 or 32 apart push each other's out.
  const offsets = [
    [0, 0],
    [1, 0],
    [0, 1],
    [-1, -1],
    [16, 0],
    [0, 32],
  ];
  const anywhere = fc.integer({ min: -LAST_COLUMN, max: LAST_COLUMN - 32 });
  const order = fc.shuffledSubarray([...offsets, ...offsets], { minLength: 2 * offsets.length });
  fc.assert(
    fc.property(fc.string(), anywhere, anywhere, order, (seed, x, z, visits) => {
      const fresh = offsets.map(([dx, dz]) =>
        fingerprint(createGenerator(structuredClone(plan), seed).generate(x + dx, z + dz)),
      );
      const used = createGenerator(plan, seed);
      used.findSpawn();
      for (const visit of visits) {
        expect(fingerprint(used.generate(x + visit[0], z + visit[1]))).toBe(fresh[offsets.indexOf(visit)]);
      }
    }),
    { numRuns: 6 },
  );
});

test('different seeds give different terrain', () => {
  const seeds = ['', '1', '2', '12', '21', 'wild', 'Wild', '荒野'];
  const prints = seeds.map((seed) => fingerprint(createGenerator(plan, seed).generate(0, 0)));
  expect(new Set(prints).size).toBe(seeds.length);
});

test('the lie of the land is the same on every machine until the generator version rises', () => {
  const surfaces = new Surfaces(plan.shape, new Landscape(plan.shape, plan.climate, 7), 7);
  const hash = createHash('sha1');
  for (let i = -40; i < 40; i++) hash.update(surfaces.of(i * 7, i * i * i * 16).ground);
  expect([GENERATOR_VERSION, hash.digest('hex')]).toMatchInlineSnapshot(`
    [
      1,
      "b639136c6acdb650eb2f2e7613e4070cc56fe638",
    ]
  `);
});

test('neighbouring columns agree on the climate along their border', () => {
  const generator = createGenerator(plan, 'climate');
  const [west, east] = [generator.climate(-1, 3), generator.climate(0, 3)];
  for (let row = 0; row < CLIMATE_ROW * CLIMATE_ROW; row += CLIMATE_ROW) {
    expect(west.temperature[row + CLIMATE_ROW - 1]).toBe(east.temperature[row]);
    expect(west.rainfall[row + CLIMATE_ROW - 1]).toBe(east.rainfall[row]);
  }
});

test.each([1, -1])('the corner of the world (%i) has varied land with no seams between columns', (sign) => {
  const surfaces = new Surfaces(plan.shape, new Landscape(plan.shape, plan.climate, 3), 3);
  const heights = new Set<number>();
  let [across, within] = [0, 0];
  for (let i = 0; i < 150; i++) {
    const west = surfaces.of(sign * (LAST_COLUMN - i), sign * (LAST_COLUMN - i)).ground;
    const east = surfaces.of(sign * (LAST_COLUMN - i) + 1, sign * (LAST_COLUMN - i)).ground;
    for (let row = 0; row < 1024; row += 32) {
      heights.add(west[row]);
      across += Math.abs(west[row + 31] - east[row]);
      within += Math.abs(west[row + 30] - west[row + 31]);
    }
  }
  expect(heights.size).toBeGreaterThan(40);
  expect(across / within).toBeLessThan(1.2);
  expect(within / (150 * 32)).toBeLessThan(0.6);
});
