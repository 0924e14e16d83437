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

function cornerNear({ x, z, dimension }: Position, columnsEast: number, columnsSouth: number): Position {
  return {
    x: (Math.floor(x / COLUMN_SIDE) + columnsEast) * COLUMN_SIDE,
    y: 0,
    z: (Math.floor(z / COLUMN_SIDE) + columnsSouth) * COLUMN_SIDE,
    dimension,
  };
}

/** Keeps the land around the players as white and frozen as the weather has made it. */
export function startCover(api: ServerApi): void {
  let passedAt = new Map<string, number>();
  let waiting: Position[] = [];
  let pass: CoverPass | undefined;

  function listDueColumns(): void {
    const seen = new Map<string, number>();
    const due = new Map<string, Position>();
    // Those who stand in one column count as one.
    const corners = api.players().map(({ position }) => cornerNear(api.world.outsideOf(position), 0, 0));
    const places = [...new Map(corners.map((corner) => [keyOf(corner), corner])).values()];
    for (const { x, z, distance } of NEAREST_FIRST) {
      for (const place of places) {
        const corner = cornerNear(place, x, z);
        const key = api.world.isLoaded(corner) && keyOf(corner);
        if (!key || seen.has(key)) continue;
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
    // On the half second, since so much else happens on the whole.
    if (tick % TICKS_PER_SECOND === TICKS_PER_SECOND / 2) listDueColumns();
    if (!pass || pass.isDone) {
      const corner = waiting.pop();
      if (!corner || !api.world.isLoaded(corner)) return;
      passedAt.set(keyOf(corner), api.days);
      pass = new CoverPass(api, corner);
    }
    if (!pass.isDone) pass.advance(ROWS_PER_TICK);
  });
}
