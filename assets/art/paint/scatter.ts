import { SIZE, wrap } from './picture.ts';
import { Random } from './random.ts';

/** Which member of a family of interchangeable tiles to draw. */
export interface Alternate {
  readonly seed: string;
  readonly index: number;
}

export interface Site {
  readonly x: number;
  readonly y: number;
  /** The choices for whatever is drawn here. */
  readonly random: Random;
}

/** The shortest signed distance on a tile that repeats. */
export function across(distance: number): number {
  return wrap(distance + SIZE / 2) - SIZE / 2;
}

/** The same alternate, with an unrelated arrangement for another layer of detail. */
export function layer({ seed, index }: Alternate, name: string | number): Alternate {
  return { seed: `${seed}/${name}`, index };
}

/**
 * Evenly spread sites, in drawing order. Those within `reach` of an edge are the same in every alternate,
 * so marks of that size continue from any alternate into any other.
 */
export function scatter({ seed, index }: Alternate, gapX: number, gapY = gapX, reach = 4): Site[] {
  const isInner = (x: number, y: number): boolean => Math.min(x, y, SIZE - 1 - x, SIZE - 1 - y) >= reach;
  const throwDarts = (sites: Site[], name: string, innerOnly: boolean): Site[] => {
    const random = new Random(name);
    for (let dart = 0; dart < 400; dart++) {
      const [x, y] = [random.integer(0, SIZE - 1), random.integer(0, SIZE - 1)];
      if (innerOnly && !isInner(x, y)) continue;
      if (sites.some((site) => (across(site.x - x) / gapX) ** 2 + (across(site.y - y) / gapY) ** 2 < 1))
        continue;
      sites.push({ x, y, random: new Random(`${name}/${dart}`) });
    }
    return sites;
  };
  const border = throwDarts([], seed, false).filter(({ x, y }) => !isInner(x, y));
  return throwDarts(border, `${seed}#${index}`, true).sort((a, b) => a.y - b.y || a.x - b.x);
}

/** A smooth curve between about -1 and 1 that repeats every tile. */
export function wave(seed: string, cycles = 1): (position: number) => number {
  const random = new Random(seed);
  const [first, second] = [random.between(0, 7), random.between(0, 7)];
  return (position) => {
    const angle = (position / SIZE) * 2 * Math.PI;
    return 0.65 * Math.sin(angle * cycles + first) + 0.4 * Math.sin(angle * (cycles * 2 + 1) + second);
  };
}
