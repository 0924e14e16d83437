import {
  type BlockType,
  type CollectibleType,
  HORIZONTAL_FACES,
  type Player,
  type Position,
  type Weather,
  type World,
  blockOf,
  neighbor,
  offset,
} from 'wildstead/api';

/** How far away a wall still shelters, in blocks. */
const WALL_RANGE = 8;
const FIRE = { range: 4, above: 2, degrees: 25 };

/** What the place does to a player. Degrees are added to the air's. */
export interface Exposure {
  weather: Weather;
  isInWater: boolean;
  isUnderSky: boolean;
  /** The share of the four sides that has a wall. */
  walls: number;
  fireDegrees: number;
}

export function numberIn({ attributes }: CollectibleType, name: string): number | undefined {
  const value = attributes[name];
  return typeof value === 'number' ? value : undefined;
}

function heatOf(block: BlockType): number {
  if (block.lightHsv[2] === 0) return 0;
  const burns =
    block.attributes.aflame === true ||
    ['lava', 'fire'].includes(block.material) ||
    block.behaviors.some(({ name }) => name.toLowerCase() === 'heatsource');
  return numberIn(block, 'heatStrength') ?? (burns ? FIRE.degrees : 0);
}

/** Of the one that warms most. It fades with distance. */
function fireDegreesAt(world: World, center: Position): number {
  const cell = { ...center };
  let most = 0;
  for (let y = -FIRE.above; y <= FIRE.above; y++) {
    for (let z = -FIRE.range; z <= FIRE.range; z++) {
      for (let x = -FIRE.range; x <= FIRE.range; x++) {
        cell.x = center.x + x;
        cell.y = center.y + y;
        cell.z = center.z + z;
        const heat = heatOf(world.blockAt(cell)) || heatOf(world.liquidAt(cell));
        if (heat > 0)
          most = Math.max(most, heat * Math.min(1, (FIRE.range + 1.5 - Math.hypot(x, y, z)) / FIRE.range));
      }
    }
  }
  return most;
}

function wallsAround(world: World, head: Position): number {
  const walled = HORIZONTAL_FACES.filter((face) => {
    let cell = head;
    for (let step = 0; step < WALL_RANGE; step++) {
      cell = neighbor(cell, face);
      if (world.boxesAt(cell, 'collisionBoxes').length > 0) return true;
    }
    return false;
  });
  return walled.length / HORIZONTAL_FACES.length;
}

export function exposureOf(world: World, { position }: Player): Exposure {
  const feet = blockOf(position);
  const head = offset(feet, 0, 1, 0);
  return {
    weather: world.weatherAt(position),
    isInWater: world.liquidAt(feet).liquidLevel > 0 && world.liquidAt(feet).material !== 'lava',
    isUnderSky: world.rainHeightAt(head) < head.y,
    walls: wallsAround(world, head),
    fireDegrees: fireDegreesAt(world, feet),
  };
}
