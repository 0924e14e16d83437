import {
  type Content,
  type JsonObject,
  type Position,
  type Stack,
  TICKS_PER_DAY,
  TICKS_PER_SECOND,
  type Widget,
  type World,
  centerOf,
  stackOf,
} from 'wildstead/api';

export const SECONDS_PER_DAY = TICKS_PER_DAY / TICKS_PER_SECOND;

export function item(path: string, count = 1): Stack {
  return { kind: 'item', code: `game:${path}`, count };
}

export function block(path: string): Stack {
  return { kind: 'block', code: `game:${path}`, count: 1 };
}

export function one(stack: Stack): Stack {
  return { ...stack, count: 1 };
}

/** One of each block and item that passes the test. */
export function stacksWhere(content: Content, test: (stack: Stack) => unknown): Stack[] {
  return [...content.items, ...content.blocks].map((type) => stackOf(type)).filter(test);
}

export function secondsUntil(day: number, days: number): number {
  return Math.max(0, Math.ceil((day - days) * SECONDS_PER_DAY));
}

export function store(world: World, position: Position, data: object): void {
  world.setData(position, data as JsonObject);
}

/** Timestamps decide what is due, so looking once a second also catches up on time that was skipped. */
export function lookAgainSoon(world: World, position: Position): void {
  world.scheduleTick(position, TICKS_PER_SECOND);
}

export function soundAt(world: World, position: Position, sound: string): void {
  world.playSound(`game:${sound}`, centerOf(position));
}

export function sparksAt(world: World, position: Position): void {
  world.spawnParticles(centerOf(position), { color: [255, 176, 56], count: 14, size: 0.04, gravity: -0.1 });
}

export const text = (key: string): Widget => ({ kind: 'text', text: `game:${key}` });
export const row = (...widgets: Widget[]): Widget => ({ kind: 'row', widgets });

/** Swaps the block for one of the base game's, keeping its data. */
export function turnInto(world: World, position: Position, path: string): void {
  const next = world.content.block(`game:${path}`);
  if (next) world.exchangeBlock(position, next);
}

/** Turns it into its lit block, with a `doneAt` so many seconds ahead. */
export function startBurning(world: World, position: Position, lit: string, seconds: number): void {
  store(world, position, { ...world.dataAt(position), doneAt: world.days + seconds / SECONDS_PER_DAY });
  turnInto(world, position, lit);
  lookAgainSoon(world, position);
}
