import {
  type BlockContext,
  type Position,
  TICKS_PER_SECOND,
  type World,
  type WorldReader,
  centerOf,
  defineBlockBehavior,
  offset,
} from 'wildstead/api';
import { cellsAround, isGrown } from '../tools/tree.ts';

/** How many leaves may lie between a leaf and the wood that feeds it, corners counting as steps. */
const REACH = 6;
const SIDE = 2 * REACH + 1;
const SECONDS_TO_WITHER = { least: 4, most: 20 };
/** As when a tree is felled. */
const LEAVES_THAT_YIELD = 0.15;

/** Index = x + z * SIDE + y * SIDE², of the box around the leaf that is asked about. */
const seen = new Uint8Array(SIDE ** 3);
const queue = new Uint16Array(SIDE ** 3);

/** By grown wood or, like a shrub, by the soil that it stands on. */
export function isFed(world: WorldReader, leaf: Position): boolean {
  const corner = offset(leaf, -REACH, -REACH, -REACH);
  const cell = { ...corner };
  seen.fill(0);
  queue[0] = (seen.length - 1) / 2;
  for (let head = 0, tail = 1; head < tail; head++) {
    const fromX = queue[head] % SIDE;
    const fromZ = Math.floor(queue[head] / SIDE) % SIDE;
    const fromY = Math.floor(queue[head] / SIDE ** 2);
    for (let step = 0; step < 27; step++) {
      const x = fromX + (step % 3) - 1;
      const z = fromZ + (Math.floor(step / 3) % 3) - 1;
      const y = fromY + Math.floor(step / 9) - 1;
      const index = x + z * SIDE + y * SIDE ** 2;
      if (Math.min(x, y, z) < 0 || Math.max(x, y, z) >= SIDE || seen[index]) continue;
      seen[index] = 1;
      cell.x = corner.x + x;
      cell.y = corner.y + y;
      cell.z = corner.z + z;
      const block = world.blockAt(cell);
      if (block.material === 'leaves') queue[tail++] = index;
      else if (block.fertility > 0 || isGrown(block, 'wood') || !world.isLoaded(cell)) return true;
    }
  }
  return false;
}

function unsettleLeavesAround({ world, position }: BlockContext<unknown>): void {
  const { least, most } = SECONDS_TO_WITHER;
  for (const cell of cellsAround(position)) {
    if (isGrown(world.blockAt(cell), 'leaves'))
      world.scheduleTick(cell, (least + world.random() * (most - least)) * TICKS_PER_SECOND);
  }
}

function wither(world: World, position: Position): void {
  if (world.random() >= LEAVES_THAT_YIELD) return world.setBlock(position, world.content.air);
  world.breakBlock(position);
  world.spawnParticles(centerOf(position), { color: [112, 132, 56], count: 6, gravity: 0.1, lifeSeconds: 2 });
}

export const partOfTree = defineBlockBehavior('PartOfTree', {
  description:
    'Leaves wither once they are cut off from wood. All logs and leaves whose variant `type` starts with `grown` have it.',
  appliesTo: ({ type }) => type.kind === 'block' && (isGrown(type, 'wood') || isGrown(type, 'leaves')),
  onRemoved: unsettleLeavesAround,
  onScheduledTick({ world, position, block }) {
    if (block.material === 'leaves' && !isFed(world, position)) wither(world, position);
  },
});
