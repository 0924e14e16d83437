import { type BlockType, type JsonObject, type Position, type WorldReader, offset } from 'wildstead/api';
import { AXIS_OF } from '../blocks/orientation.ts';
import { sideOf } from './kinds.ts';

/** Where the land is measured, in blocks from the rotor. */
const SURROUNDINGS = [
  [8, 0],
  [6, 6],
  [0, 8],
  [-6, 6],
  [-8, 0],
  [-6, -6],
  [0, -8],
  [6, -6],
];
/** The share of the wind that reaches a rotor: just above the land, and from `height` blocks up. */
const EXPOSURE = { low: 0.7, high: 1.5, height: 10 };
/** With no load, in turns a second. */
const FREE_SPEED = { least: 0.12, perWind: 0.08, most: 0.6 };

/** What a rotor gives. Its torque falls evenly from `torque` at a standstill to nothing at `freeSpeed`. */
export interface Supply {
  torque: number;
  freeSpeed: number;
}

/** How many blocks long each of its four arms is. */
export function sailLengthIn(data: Readonly<JsonObject> | undefined): number {
  return typeof data?.sailLength === 'number' ? data.sailLength : 0;
}

/** Whether nothing solid stands in the circle that arms of this length sweep. */
export function hasRoom(world: WorldReader, position: Position, block: BlockType, length: number): boolean {
  const [x, z] = AXIS_OF[sideOf(block)] === 'ns' ? [1, 0] : [0, 1];
  for (let up = -length; up <= length; up++) {
    for (let across = -length; across <= length; across++) {
      const reach = Math.hypot(up, across);
      if (reach === 0 || reach > length + 0.5) continue;
      if (world.boxesAt(offset(position, x * across, up, z * across), 'collisionBoxes').length > 0)
        return false;
    }
  }
  return true;
}

/** In blocks a second. Higher land, walls and trees around it take their share away. */
export function windAt(world: WorldReader, position: Position): number {
  const { low, high, height } = EXPOSURE;
  let exposure = 0;
  for (const [x, z] of SURROUNDINGS) {
    const above = position.y - world.rainHeightAt(offset(position, x, 0, z));
    if (above > 0) exposure += (low + (high - low) * Math.min(1, above / height)) / SURROUNDINGS.length;
  }
  const { wind } = world.weatherAt(position);
  return exposure * Math.hypot(wind.x, wind.z);
}

export function supplyOf(world: WorldReader, position: Position, block: BlockType): Supply {
  const length = sailLengthIn(world.dataAt(position));
  const wind = length > 0 && hasRoom(world, position, block, length) ? windAt(world, position) : 0;
  const { least, perWind, most } = FREE_SPEED;
  return { torque: length * wind, freeSpeed: Math.min(most, least + perWind * wind) };
}
