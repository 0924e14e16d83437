import {
  type BlockContext,
  type BlockType,
  FACES,
  type Face,
  type Position,
  TICKS_PER_SECOND,
  type World,
  type WorldReader,
  centerOf,
  defineBlockBehavior,
  distanceBetween,
  neighbor,
  offset,
} from 'wildstead/api';
import { SECONDS_PER_DAY, store } from '../fire/common.ts';
import { douse, rainOn } from './rain.ts';
import { snowIn } from './snow.ts';

export const FIRE = 'game:fire';
export const BURN_DAMAGE_PER_SECOND = 2;
/** No blaze runs further than this from where it was lit, and no more cells than this burn at once. */
const REACH = 20;
const MOST_FLAMES = 160;
const LEAPS_PER_SECOND = 3;
const SECONDS_TO_CONSUME = { least: 5, most: 25 };
/** Of flames with nothing to burn, or that may not burn it. */
const SECONDS_TO_DIE = 6;
const RAIN_THAT_QUENCHES = 0.1;

interface Flame {
  /** In days. */
  litAt: number;
  origin: Position;
}

const burningIn = new WeakMap<World, Map<string, Position>>();
const keyOf = ({ x, y, z, dimension }: Position): string => `${x} ${y} ${z} ${dimension}`;

function burning(world: World): Map<string, Position> {
  const cells = burningIn.get(world) ?? new Map<string, Position>();
  burningIn.set(world, cells);
  return cells;
}

function hasRoomForMore(world: World): boolean {
  const cells = burning(world);
  if (cells.size < MOST_FLAMES) return true;
  for (const [key, cell] of cells) if (!world.isLoaded(cell)) cells.delete(key);
  return cells.size < MOST_FLAMES;
}

export function isFlammable(block: BlockType): boolean {
  const props = block.combustibleProps;
  return props !== undefined && props.burnTemperature > 0 && props.burnDuration > 0 && !snowIn(block);
}

function fuelBeside(world: WorldReader, position: Position): Face | undefined {
  return FACES.find((face) => {
    const cell = neighbor(position, face);
    return isFlammable(world.blockAt(cell)) && world.liquidAt(cell) === world.content.air;
  });
}

/** Flames stand in the air beside their fuel, or in the place of a plant that burns. */
export function canCatchFire(world: WorldReader, position: Position): boolean {
  const { air } = world.content;
  const block = world.blockAt(position);
  if (!world.isLoaded(position) || world.liquidAt(position) !== air) return false;
  if (block === air) return fuelBeside(world, position) !== undefined;
  return spreadsIn(world) && block.collisionBoxes.length === 0 && isFlammable(block);
}

export function isQuenched(world: WorldReader, position: Position): boolean {
  return rainOn(world, position) >= RAIN_THAT_QUENCHES;
}

export function spreadsIn(world: WorldReader): boolean {
  return world.settings.fireSpread !== false;
}

export function kindle(world: World, position: Position, origin = position): void {
  const fire = world.content.block(FIRE);
  if (!fire || !hasRoomForMore(world)) return;
  world.setBlock(position, fire);
  store(world, position, { litAt: world.days, origin } satisfies Flame);
}

function leap(world: World, from: Position, origin: Position): void {
  const step = (least: number, most: number): number =>
    least + Math.floor(world.random() * (most - least + 1));
  const to = offset(from, step(-1, 1), step(-1, 2), step(-1, 1));
  // It weakens with distance, which gives a burn a ragged edge.
  const isSpent = world.random() < (distanceBetween(to, origin) / REACH) ** 2;
  if (!isSpent && canCatchFire(world, to) && !isQuenched(world, to)) kindle(world, to, origin);
}

function burn({ world, position }: BlockContext<unknown>): void {
  if (world.liquidAt(position) !== world.content.air || isQuenched(world, position)) {
    world.setBlock(position, world.content.air);
    return douse(world, position);
  }
  const flame = world.dataAt(position) as Flame | undefined;
  if (!flame) store(world, position, { litAt: world.days, origin: position } satisfies Flame);
  const { litAt = world.days, origin = position } = flame ?? {};

  for (const entity of world.entitiesNear(centerOf(position), 1))
    if (entity.kind === 'creature' && entity.isAlive) entity.hurt(BURN_DAMAGE_PER_SECOND);
  if (spreadsIn(world)) for (let tries = 0; tries < LEAPS_PER_SECOND; tries++) leap(world, position, origin);

  const side = spreadsIn(world) ? fuelBeside(world, position) : undefined;
  const fuel = side && neighbor(position, side);
  const lasts = fuel ? (world.blockAt(fuel).combustibleProps?.burnDuration ?? 0) : SECONDS_TO_DIE;
  const seconds = Math.min(Math.max(lasts, SECONDS_TO_CONSUME.least), SECONDS_TO_CONSUME.most);
  if (Math.abs(world.days - litAt) * SECONDS_PER_DAY < seconds) return keepBurning({ world, position });

  world.setBlock(position, world.content.air);
  if (!fuel) return;
  world.setBlock(fuel, world.content.air);
  if (distanceBetween(fuel, origin) < REACH && canCatchFire(world, fuel)) kindle(world, fuel, origin);
}

function keepBurning({ world, position }: Pick<BlockContext<unknown>, 'world' | 'position'>): void {
  burning(world).set(keyOf(position), position);
  // Uneven, so that a blaze's work is spread over the ticks.
  world.scheduleTick(position, TICKS_PER_SECOND * (0.75 + world.random() / 2));
}

export const flames = defineBlockBehavior('BlockFire', {
  description:
    'Burns up blocks that have `combustibleProps` and leaps to others, if the world lets fire spread.',
  onAdded: keepBurning,
  onRestored: keepBurning,
  onScheduledTick: burn,
  onRemoved: ({ world, position }) => void burning(world).delete(keyOf(position)),
  hintPlaced: () => [{ button: 'attack', text: 'game:blaze-beat-out' }],
});
