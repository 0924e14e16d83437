import { expect, test } from 'vitest';
import { BEATS, NearCoverage } from '../../../renderer/world/horizon/near-coverage.ts';

const EYE = { x: 16, y: 100, z: 16, dimension: 0 };

test('far trees dissolve where the near terrain takes over, and nowhere that it was from the start', () => {
  let eastmost = 1;
  const coverage = new NearCoverage((x) => x <= eastmost);
  coverage.update(EYE, 96, 0.1);
  expect([coverage.has(1, 0), coverage.arrivalOf(1, 0), coverage.has(2, 0)]).toEqual([true, 0, false]);

  eastmost = 2;
  coverage.update(EYE, 96, 60);
  expect(coverage.has(2, 0)).toBe(true);
  expect(coverage.arrivalOf(2, 0)).toBe(1 + Math.floor(coverage.beat));
  expect(coverage.beat).toBeLessThan(BEATS);

  const { version } = coverage;
  coverage.update(EYE, 96, 0.5);
  expect(coverage.arrivalOf(2, 0)).toBeGreaterThan(0);
  expect(coverage.version).toBe(version);
  coverage.update(EYE, 96, 0.5);
  expect(coverage.arrivalOf(2, 0)).toBe(0);
  expect(coverage.version).toBe(version + 1);
});
