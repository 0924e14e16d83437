import type { JsonObject } from 'wildstead/api';

// An age is a line and a wave over the world's hours, so it runs on wherever the stack lies, at no cost:
// its rate is `speed + swing × cos(2π × (hours − peak) / year)`. The numbers are kept in the attribute
// `blended` in such a form that the mean of two clocks is the clock of their mean age.

const TURN = 2 * Math.PI;
const SAME = 1e-6;
const HALVINGS = 50;

/** How fast something ages in some place. `year` and `peak` are in hours. */
export interface Pace {
  speed: number;
  /** Less than `speed`, so that nothing grows younger. */
  swing: number;
  year: number;
  peak: number;
}

export interface AgeClock extends Pace {
  base: number;
}

export function steady(speed: number): Pace {
  return { speed, swing: 0, year: 1, peak: 0 };
}

export function scaled(pace: Pace, factor: number): Pace {
  return factor === 0 ? steady(0) : { ...pace, speed: pace.speed * factor, swing: pace.swing * factor };
}

export function isSamePace(a: Pace, b: Pace): boolean {
  return (['speed', 'swing', 'year', 'peak'] as const).every((key) => Math.abs(a[key] - b[key]) < SAME);
}

export function rateAt({ speed, swing, year, peak }: Pace, hours: number): number {
  return speed + swing * Math.cos((TURN * (hours - peak)) / year);
}

export function ageAt({ base, speed, swing, year, peak }: AgeClock, hours: number): number {
  return base + speed * hours + ((swing * year) / TURN) * Math.sin((TURN * (hours - peak)) / year);
}

/** The hour of the world at which a running clock shows this age. */
export function hourOfAge(clock: AgeClock, age: number): number {
  const onLine = (age - clock.base) / clock.speed;
  const slack = (clock.swing * clock.year) / TURN / clock.speed;
  let [early, late] = [onLine - slack, onLine + slack];
  for (let step = 0; step < HALVINGS && early < late; step++) {
    const middle = (early + late) / 2;
    if (ageAt(clock, middle) < age) early = middle;
    else late = middle;
  }
  return late;
}

/** A clock that shows this age at that hour. */
export function clockFrom(pace: Pace, age: number, hours: number): AgeClock {
  return { ...pace, base: age - ageAt({ ...pace, base: 0 }, hours) };
}

export function readClock(blended: JsonObject, name: string): AgeClock {
  const part = (key: string): number => Number(blended[name + key]) || 0;
  const [base, speed, swing] = [part('Base'), part('Speed'), part('Swing')];
  return swing > 0
    ? { base, speed, swing, year: part('SwingYear') / swing, peak: part('SwingPeak') / swing }
    : { base, ...steady(speed) };
}

export function writeClock(
  blended: JsonObject,
  name: string,
  { base, speed, swing, year, peak }: AgeClock,
): void {
  blended[`${name}Base`] = base;
  blended[`${name}Speed`] = speed;
  for (const [key, factor] of Object.entries({ Swing: 1, SwingYear: year, SwingPeak: peak })) {
    if (swing > 0) blended[name + key] = swing * factor;
    else Reflect.deleteProperty(blended, name + key);
  }
}
