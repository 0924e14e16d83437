import { type Position, type ServerApi, TICKS_PER_SECOND } from 'wildstead/api';
import { HOURS_PER_DAY } from '../food/ageing.ts';
import { COLUMN_SIDE, CoverPass } from './cover-pass.ts';

/** In columns from a player: as far as anyone can see. */
const RANGE = 16;
const NEAR = 3;
const HOURS_BETWEEN_PASSES = { near: 0.5, far: 2 };
const ROWS_PER_TICK = 16;

const STEPS = Array.from({ length: 2 * RANGE + 1 }, (_, index) => index - RANGE);
const NEAREST_FIRST = STEPS.flatMap((z) => STEPS.map((x) => ({ x, z, distance: Math.hypot(x, z) }))).sort(
  (a, b) => a.distance - b.distance,
);

const keyOf = ({ x, z, dimension }: Position): string => `${x} ${z} ${dimension}`;

/** Keeps the land around the players as white and frozen as the weather has made it. */
export function startCover(api: ServerApi): void {
  let passedAt = new Map<string, number>();
  let waiting: Position[] = [];
  let pass: CoverPass | undefined;

  function listDueColumns(): void {
    const seen = new Map<string, number>();
    const due = new Map<string, Position>();
    const places = api.players().map(({ position }) => api.world.outsideOf(position));
    for (const { x, z, distance } of NEAREST_FIRST) {
      for (const place of places) {
        const corner = {
          x: (Math.floor(place.x / COLUMN_SIDE) + x) * COLUMN_SIDE,
          y: 0,
          z: (Math.floor(place.z / COLUMN_SIDE) + z) * COLUMN_SIDE,
          dimension: place.dimension,
        };
        if (!api.world.isLoaded(corner)) continue;
        const key = keyOf(corner);
        const last = passedAt.get(key) ?? -Infinity;
        seen.set(key, last);
        const hours = Math.abs(api.days - last) * HOURS_PER_DAY;
        if (hours >= HOURS_BETWEEN_PASSES[distance <= NEAR ? 'near' : 'far']) due.set(key, corner);
      }
    }
    passedAt = seen;
    waiting = [...due.values()].reverse();
  }

  api.on('tick', ({ tick }) => {
    if (tick % TICKS_PER_SECOND === 0) listDueColumns();
    if (!pass || pass.isDone) {
      const corner = waiting.pop();
      if (!corner || !api.world.isLoaded(corner)) return;
      passedAt.set(keyOf(corner), api.days);
      pass = new CoverPass(api, corner);
    }
    if (!pass.isDone) pass.advance(ROWS_PER_TICK);
  });
}
