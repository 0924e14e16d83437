import { expect, test } from 'vitest';
import { dateAt, shiftFor, yearFractionAt } from '../../../shared/rules/calendar.ts';
import { weatherAt } from '../../../shared/rules/weather.ts';

const CALENDAR = { daysPerMonth: 3, shift: 0 };
const HOME = { x: 0, y: 110, z: 0, temperature: 13, rainfall: 0.52, surface: 110 };

const weather = (days, site = {}, seed = 1) =>
  weatherAt(
    seed,
    { ...HOME, ...site },
    { days, yearFraction: yearFractionAt(CALENDAR, days), override: null },
  );
const hourly = (site, days = 360) => Array.from({ length: days * 24 }, (_, hour) => weather(hour / 24, site));
const shareOf = (hours, holds) => hours.filter(holds).length / hours.length;
const isRaining = ({ precipitation }) => precipitation > 0;

test('a world begins in late spring, and a year has four seasons of three months', () => {
  expect(dateAt(CALENDAR, 0.3)).toMatchObject({ year: 1, month: 5, dayOfMonth: 1, season: 'spring' });
  expect(dateAt(CALENDAR, 23.9)).toMatchObject({ year: 1, month: 12, dayOfMonth: 3, season: 'winter' });
  expect(dateAt(CALENDAR, 24)).toEqual({
    year: 2,
    month: 1,
    dayOfMonth: 1,
    season: 'winter',
    yearFraction: 0,
  });
  expect([3, 11, 12, 20, 21, 29, 30].map((days) => dateAt(CALENDAR, days).season).join()).toBe(
    'summer,summer,fall,fall,winter,winter,spring',
  );
});

test('changing the length of months keeps the month and the year', () => {
  for (let days = 0.4; days < 100; days += 1.7) {
    for (const daysPerMonth of [1, 2, 3, 9, 30]) {
      const { year, month } = dateAt(CALENDAR, days);
      const shift = shiftFor(CALENDAR, days, daysPerMonth);
      expect(dateAt({ daysPerMonth, shift }, days)).toMatchObject({ year, month });
    }
  }
});

test('the first day and night are dry and mild, whatever the seed', () => {
  const hours = Array.from({ length: 200 * 24 }, (_, n) =>
    weather((6 + (n % 24)) / 24, {}, Math.floor(n / 24)),
  );
  expect(hours.filter((hour) => isRaining(hour) || hour.clouds > 0.4 || hour.temperature < 7)).toEqual([]);
});

test('it is mostly fair, rain lasts some hours, storms are rare, and wet climates get more', () => {
  const [dry, home, wet] = [0.1, 0.52, 0.9].map((rainfall) => hourly({ rainfall }));
  expect(shareOf(home, ({ clouds }) => clouds < 0.6)).toBeGreaterThan(0.55);
  expect(shareOf(home, isRaining)).toBeGreaterThan(0.08);
  expect(shareOf(home, isRaining)).toBeLessThan(0.22);
  expect(shareOf(dry, isRaining)).toBeLessThan(shareOf(home, isRaining) / 3);
  expect(shareOf(wet, isRaining)).toBeGreaterThan(shareOf(home, isRaining) * 1.5);
  expect(shareOf(home, ({ storm }) => storm > 0.5)).toBeGreaterThan(0.005);
  expect(shareOf(home, ({ storm }) => storm > 0.5)).toBeLessThan(0.04);
  const showers = home.filter((hour, index) => index > 0 && isRaining(hour) && !isRaining(home[index - 1]));
  expect(home.filter(isRaining).length / showers.length).toBeGreaterThan(4);
  expect(shareOf(home, (hour) => isRaining(hour) && hour.clouds < 0.9)).toBe(0);
});

test('a front reaches the east later', () => {
  for (let days = 3; days < 10; days += 0.1)
    expect(weather(days + 0.25, { x: 1000 }).clouds).toBeCloseTo(weather(days).clouds);
});

test('winter brings snow but not to the tropics; nights and heights are colder; caves never change', () => {
  const [summerNoon, winterNoon] = [7.5, 25.5];
  expect(weather(summerNoon).temperature).toBeGreaterThan(20);
  expect(weather(winterNoon).isSnow).toBe(true);
  expect(weather(winterNoon, { temperature: 30 }).temperature).toBeGreaterThan(18);
  expect(weather(1.15).temperature).toBeLessThan(weather(0.65).temperature - 5);
  expect(weather(summerNoon, { y: 210 }).temperature).toBeCloseTo(weather(summerNoon).temperature - 5);
  expect([summerNoon, winterNoon].map((days) => weather(days, { y: 60 }).temperature)).toEqual([13, 13]);
});
