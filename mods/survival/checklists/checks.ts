import {
  type Face,
  HORIZONTAL_FACES,
  type Player,
  type Stack,
  type World,
  blockOf,
  matchesPattern,
  neighbor,
  offset,
} from 'wildstead/api';

/** In blocks. */
const [NEARBY, WIDEST_ROOM] = [3, 8];

export type Check = (player: Player, world: World) => boolean;

function carriedBy(player: Player): Stack[] {
  return [...player.slots('hotbar'), ...player.slots('backpack')].filter((stack) => stack !== null);
}

function countOf(player: Player, patterns: string[]): number {
  return carriedBy(player)
    .filter(({ code }) => patterns.some((pattern) => matchesPattern(`*:${pattern}`, code)))
    .reduce((sum, { count }) => sum + count, 0);
}

export function carries(...patterns: string[]): Check {
  return carriesAtLeast(1, ...patterns);
}

export function carriesAtLeast(count: number, ...patterns: string[]): Check {
  return (player) => countOf(player, patterns) >= count;
}

export function either(...checks: Check[]): Check {
  return (player, world) => checks.some((check) => check(player, world));
}

export const carriesFood: Check = (player, { content }) =>
  carriedBy(player).some((stack) => {
    const food = content.typeOf(stack).nutritionProps;
    return food && food.satiety > 0 && food.health >= 0;
  });

export function standsBy(codeStart: string): Check {
  return (player, world) => {
    const feet = blockOf(player.position);
    for (let y = -1; y <= 1; y++)
      for (let z = -NEARBY; z <= NEARBY; z++)
        for (let x = -NEARBY; x <= NEARBY; x++)
          if (world.blockAt(offset(feet, x, y, z)).code.startsWith(codeStart)) return true;
    return false;
  };
}

/** A roof overhead and a wall on every side. Leaves are neither. */
export const isSheltered: Check = (player, world) => {
  function isClosed(face: Face): boolean {
    let cell = blockOf(player.eye);
    for (let step = 0; step < WIDEST_ROOM; step++) {
      cell = neighbor(cell, face);
      if (world.blockAt(cell).material !== 'leaves' && world.boxesAt(cell, 'collisionBoxes').length > 0)
        return true;
    }
    return false;
  }
  return isClosed('up') && HORIZONTAL_FACES.every(isClosed);
};
