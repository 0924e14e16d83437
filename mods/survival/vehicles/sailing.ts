import {
  type BlockType,
  HORIZONTAL_FACES,
  type MovingStructure,
  type Player,
  type Position,
  TICKS_PER_SECOND,
  type World,
  blockOf,
  neighbor,
} from 'wildstead/api';
import { keyOf } from './survey.ts';

/** In blocks and radians a second. */
const PACE = { boat: 5, airship: 7, astern: 0.4, climb: 3, sink: 4, turn: 0.5 };
/** The share of the way to the wanted speed that is made up in one tick. */
const RESPONSE = 0.12;
const THROTTLE_PER_TICK = 1 / (1.5 * TICKS_PER_SECOND);
/** In blocks below the top of the water's cell: low enough to step aboard, and to be set down in the water. */
const DRAUGHT = 0.6;
const SOURCE = 7;

/** What a launched helm keeps in its structure. */
export type Craft = {
  kind: 'boat' | 'airship';
  /** The yaw of the way ahead, among its own blocks. */
  bow: number;
  /** Both from -1 to 1. They stay as they were left. */
  throttle: number;
  rudder: number;
};

export function craftOf({ data }: MovingStructure): Craft | undefined {
  return data.craft as Craft | undefined;
}

export function setCraft(structure: MovingStructure, craft: Craft): void {
  structure.setData({ ...structure.data, craft });
}

const isWater = ({ liquidLevel, material }: BlockType): boolean => liquidLevel > 0 && material !== 'lava';

export function isAfloat(world: World, cells: readonly Position[]): boolean {
  return cells.some((cell) =>
    [...HORIZONTAL_FACES, 'down' as const].some((face) => isWater(world.liquidAt(neighbor(cell, face)))),
  );
}

/** Still water closes over the cells that a hull has left. */
export function closeWater(world: World, vacated: readonly Position[]): void {
  const dry = new Set(vacated.map(keyOf));
  const wet = vacated.flatMap((cell) => HORIZONTAL_FACES.map((face) => neighbor(cell, face)));
  for (const cell of wet) {
    const liquid = world.liquidAt(cell);
    if (!isWater(liquid) || liquid.liquidLevel < SOURCE) continue;
    for (const next of HORIZONTAL_FACES.map((face) => neighbor(cell, face))) {
      if (!dry.delete(keyOf(next))) continue;
      world.setBlock(next, liquid);
      wet.push(next);
    }
  }
}

/** The top of the highest cell of water under its middle and its corners, if there is any near its keel. */
function waterLevel(
  world: World,
  { bounds: { x1, y1, z1, x2, z2 }, pivot }: MovingStructure,
): number | undefined {
  const levels = [
    [x1, z1],
    [x1, z2],
    [x2, z1],
    [x2, z2],
    [pivot.x, pivot.z],
  ].flatMap(([x, z]) => {
    let cell = blockOf(world.outsideOf({ ...pivot, x, y: y1 - 0.5, z }));
    if (!isWater(world.liquidAt(cell))) cell = neighbor(cell, 'up');
    if (!isWater(world.liquidAt(cell))) return [];
    while (isWater(world.liquidAt(cell))) cell = neighbor(cell, 'up');
    return cell.y;
  });
  return levels.length > 0 ? Math.max(...levels) : undefined;
}

function steered(craft: Craft, pilot: Player | undefined, isManned: boolean): Craft {
  if (!isManned) return { ...craft, throttle: 0, rudder: 0 };
  if (!pilot) return craft;
  const { forward, right } = pilot.controls;
  // Easing off stops at nought, so that a ship can be brought to rest.
  const throttle = craft.throttle + forward * THROTTLE_PER_TICK;
  const isEasing = forward * craft.throttle < 0 && Math.abs(throttle) < 3 * THROTTLE_PER_TICK;
  const isCreeping = forward === 0 && Math.abs(throttle) < 0.25;
  return {
    ...craft,
    rudder: right,
    throttle: isEasing || isCreeping ? 0 : Math.min(Math.max(throttle, -PACE.astern), 1),
  };
}

function eased(speed: number, wanted: number): number {
  const next = speed + (wanted - speed) * RESPONSE;
  return wanted === 0 && Math.abs(next) < 0.01 ? 0 : next;
}

/** One tick. With nobody aboard it stops, and an airship hangs where it is. */
export function sail(
  world: World,
  structure: MovingStructure,
  before: Craft,
  aboard: readonly Player[],
): void {
  const pilot = aboard.find(({ isAnchored }) => isAnchored);
  const craft = steered(before, pilot, aboard.length > 0);
  if (craft.throttle !== before.throttle || craft.rudder !== before.rudder) setCraft(structure, craft);

  const { velocity, position, pivot, bounds, angles, spin } = structure;
  const level = craft.kind === 'boat' ? waterLevel(world, structure) : undefined;
  const depth = level === undefined ? -Infinity : level - DRAUGHT - (position.y + bounds.y1 - pivot.y);
  const floating = Math.abs(depth) < 0.005 ? 0 : Math.min(Math.max(2 * depth, -PACE.sink), PACE.climb);
  const climbing = pilot ? (Number(pilot.controls.jump) - Number(pilot.controls.sneak)) * PACE.climb : 0;
  const drive = craft.kind === 'airship' || level !== undefined ? 1 : 0;
  const [speed, heading] = [drive * craft.throttle * PACE[craft.kind], angles.yaw + craft.bow];
  structure.setVelocity({
    x: eased(velocity.x, speed * Math.sin(heading)),
    y: craft.kind === 'boat' ? floating : eased(velocity.y, climbing),
    z: eased(velocity.z, speed * Math.cos(heading)),
  });
  structure.setSpin({ yaw: eased(spin.yaw, -drive * craft.rudder * PACE.turn) });
}
