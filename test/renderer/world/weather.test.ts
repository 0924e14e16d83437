import { expect, test } from 'vitest';
import { thunderCue, weatherLoops } from '../../../renderer/audio/weather-cues.ts';
import { lightningAt } from '../../../renderer/game/lightning.ts';
import { SkyWatch } from '../../../renderer/game/sky-watch.ts';
import { FAIR_SUMMER } from '../../../renderer/world/frame.ts';
import { varietyAt } from '../../../renderer/world/meshing/variety.ts';
import { Atmosphere } from '../../../renderer/world/sky/atmosphere.ts';
import {
  NO_SEASON,
  SEASON_ROWS,
  seasonBand,
  seasonTable,
} from '../../../renderer/world/textures/season-table.ts';
import { Precipitation } from '../../../renderer/world/weather/precipitation.ts';
import { RAIN_SPAN, RainFloor } from '../../../renderer/world/weather/rain-floor.ts';
import { shelterAt } from '../../../renderer/world/weather/shelter.ts';
import { almanac } from '../../../shared/rules/almanac.ts';
import { PLAIN_CONDITIONS } from '../../../shared/rules/conditions.ts';

const eye = { x: -3.5, y: 101, z: 7.5, dimension: 0 };
const frameWith = (skies) => ({
  seconds: 0,
  days: 0.5,
  viewDistance: 99,
  camera: { position: eye },
  skies: { ...FAIR_SUMMER, ...skies },
});

test('a season map leaves the climate its tint in summer, and takes over in autumn', () => {
  const [green, red] = [
    [0, 200, 0, 255],
    [200, 0, 0, 255],
  ];
  const picture = {
    width: 5,
    height: 1,
    data: Uint8ClampedArray.from([red, green, green, green, red].flat()),
  };
  const codes = ['climatePlantTint', 'seasonalFoliage', 'seasonalOak'];
  const { width, data } = seasonTable(codes.map((code) => ({ code, picture, padding: 0 })));
  const at = (code, yearFraction) => {
    const start = 4 * (Math.floor(yearFraction * width) + seasonBand(codes, code) * SEASON_ROWS * width);
    return [...data.subarray(start, start + 4)];
  };
  expect(at('seasonalOak', 0.5)).toEqual([0, 200, 0, 0]);
  expect(at('seasonalOak', 0.9)).toEqual(red);
  expect(at(undefined, 0.9)[3]).toBe(0);
  expect(seasonBand(codes, 'seasonalUnheardOf')).toBe(seasonBand(codes, 'seasonalFoliage'));
  expect(seasonBand(codes, 'climatePlantTint')).toBe(NO_SEASON);
});

test('trees a crown apart turn differently, and a crown has no seams', () => {
  const row = Array.from({ length: 400 }, (_, x) => varietyAt(x - 200, 4));
  expect(Math.max(...row) - Math.min(...row)).toBeGreaterThan(180);
  expect(Math.max(...row.slice(1).map((value, x) => Math.abs(value - row[x])))).toBeLessThan(60);
});

test('the noon sun stands lower in winter, and a storm takes its light and thickens the air', () => {
  const under = (skies) => {
    const atmosphere = new Atmosphere();
    atmosphere.update(frameWith(skies), { sunLevel: 24, carriedLight: [0, 0, 0] });
    return atmosphere.uniforms;
  };
  const [fair, storm] = [under({}), under({ clouds: 1, rain: 1, storm: 1 })];
  expect(under({ yearFraction: 0 }).sunDirection.value.y).toBeLessThan(fair.sunDirection.value.y - 0.3);
  expect(storm.directLight.value.y).toBeLessThan(fair.directLight.value.y / 5);
  expect([fair.mist.value, storm.mist.value > 0]).toEqual([0, true]);
});

test('rain knows its floor at once wherever the eye goes, and of a new roof within eight frames', () => {
  let roof = 0;
  const floor = new RainFloor((x, z) => roof + x + 100 * z);
  const errorsAt = (x, z) => {
    floor.follow({ x, z });
    const offsets = Array.from({ length: RAIN_SPAN }, (_, index) => index - RAIN_SPAN / 2);
    return offsets.flatMap((east) =>
      offsets.filter(
        (south) =>
          floor.heights[((x + east) & 31) + ((z + south) & 31) * 32] !== roof + x + east + 100 * (z + south),
      ),
    ).length;
  };
  expect([errorsAt(0, 0), errorsAt(1, -2), errorsAt(-500, 70)]).toEqual([0, 0, 0]);
  roof = 5;
  expect(Array.from({ length: 8 }, () => errorsAt(-500, 70)).at(-1)).toBe(0);
});

test('precipitation is not drawn in fair weather, deep underground or under water', () => {
  const isDrawn = (skies, landing, isSubmerged = false) => {
    const precipitation = new Precipitation(() => landing, {});
    precipitation.update(frameWith(skies), 0.1, isSubmerged);
    return precipitation.object.visible;
  };
  expect(isDrawn({ snow: 0.5 }, 100)).toBe(true);
  expect([isDrawn({}, 100), isDrawn({ rain: 1 }, 140), isDrawn({ rain: 1 }, 100, true)]).toEqual([
    false,
    false,
    false,
  ]);
});

test('a player joins into the weather as it is, and then sees it change by degrees', () => {
  const grid = (value) => new Uint8Array(25).fill(value);
  const voxels = () => ({
    column: () => ({ climate: { temperature: grid(120), rainfall: grid(128), surface: grid(100) } }),
  });
  const clock = { days: 0.5, conditions: PLAIN_CONDITIONS };
  const world = { voxels, spaces: { outside: (at) => at }, dimensionAt: () => ({ hasSky: true }) };
  const reader = { days: clock.days, ...almanac(clock, world) };
  const hold = (override) => (clock.conditions = { ...PLAIN_CONDITIONS, spells: [{ from: 0, override }] });
  const watch = new SkyWatch({ reader, voxels });
  hold({ precipitation: 1, minTemperature: 5 });
  expect(watch.at(eye, 0)).toMatchObject({ rain: 1, snow: 0 });
  hold({ precipitation: 1, maxTemperature: -5 });
  expect(watch.at(eye, 1).snow).toBeCloseTo(0.5, 1);
  expect(watch.at(eye, 30).snow).toBeCloseTo(1);
});

test('lightning strikes a few times a minute in a storm, and never without one', () => {
  const strikesInADay = (storm) =>
    new Set(Array.from({ length: 1440 }, (_, second) => lightningAt(second / 1440, storm)?.id ?? []).flat())
      .size;
  expect(strikesInADay(0)).toBe(0);
  expect(strikesInADay(1) / 24).toBeGreaterThan(3);
  expect(strikesInADay(1) / 24).toBeLessThan(7);
});

test('rain is clear in the open, muffled under a roof and gives way to dripping in a deep cave', () => {
  const heard = (landing, sunLevel, skies = { rain: 1 }) =>
    weatherLoops({ skies: frameWith(skies).skies, shelter: shelterAt(eye, () => landing, sunLevel) });
  expect(heard(100, 24)).toMatchObject([{ sound: 'game:environment/rain', volume: 1, muffling: 0 }]);
  expect(heard(104, 0)).toMatchObject([{ volume: 0.85, muffling: 1 }]);
  expect(heard(140, 0)).toMatchObject([{ sound: 'game:environment/cave' }]);
  // Under the crown of a tall tree.
  expect(heard(140, 16, {})).toEqual([]);
  expect(heard(100, 24, {})).toEqual([]);
  expect(heard(100, 24, { wind: { x: 0, z: 1 } })).toMatchObject([{ sound: 'game:environment/wind' }]);
  const [near, far] = [0, 1].map((remoteness) => thunderCue(remoteness, { loudness: 1, muffling: 0 }));
  expect(far.volume).toBeLessThan(near.volume);
});
