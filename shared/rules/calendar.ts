import type { Season, WorldDate } from '../api/calendar.ts';

const MONTHS_PER_YEAR = 12;
const MONTHS_PER_SEASON = 3;
/** Months of year 1 that have gone by when a world begins. */
const MONTHS_AT_START = 4;
const SEASONS: readonly Season[] = ['winter', 'spring', 'summer', 'fall'];

export interface Calendar {
  readonly daysPerMonth: number;
  /** Whole days added to the world's, so that changing the length of months keeps the season. */
  readonly shift: number;
}

function daysSinceYearOne({ daysPerMonth, shift }: Calendar, days: number): number {
  return days + shift + MONTHS_AT_START * daysPerMonth;
}

export function yearFractionAt(calendar: Calendar, days: number): number {
  const years = daysSinceYearOne(calendar, days) / (calendar.daysPerMonth * MONTHS_PER_YEAR);
  return years - Math.floor(years);
}

export function dateAt(calendar: Calendar, days: number): WorldDate {
  const day = Math.floor(daysSinceYearOne(calendar, days));
  const months = Math.floor(day / calendar.daysPerMonth);
  const years = Math.floor(months / MONTHS_PER_YEAR);
  const month = months - years * MONTHS_PER_YEAR + 1;
  return {
    year: years + 1,
    month,
    dayOfMonth: day - months * calendar.daysPerMonth + 1,
    season: SEASONS[Math.floor(month / MONTHS_PER_SEASON) % SEASONS.length],
    yearFraction: yearFractionAt(calendar, days),
  };
}

/** The shift that leaves today in the same month of the same year once months have another length. */
export function shiftFor(calendar: Calendar, days: number, daysPerMonth: number): number {
  const today = Math.floor(days);
  const wanted = Math.floor((daysSinceYearOne(calendar, today) * daysPerMonth) / calendar.daysPerMonth);
  return wanted - daysSinceYearOne({ daysPerMonth, shift: 0 }, today);
}
