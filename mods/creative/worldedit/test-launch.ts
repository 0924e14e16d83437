import { type Position, type ServerApi, TICKS_PER_SECOND, type World, offset } from 'wildstead/api';
import { type Area, blocksIn } from './area.ts';

/** It circles, rocking, in blocks and radians a second. */
const FLIGHT = { speed: 1.5, turn: 0.2, rock: 0.05, climb: 1, climbSeconds: 3 };

export function solidCellsOf(world: World, { origin, size }: Area): Position[] {
  const cells: Position[] = [];
  for (let index = 0; index < blocksIn(size); index++) {
    const cell = offset(
      origin,
      index % size.x,
      Math.floor(index / size.x / size.z),
      Math.floor(index / size.x) % size.z,
    );
    if (world.blockAt(cell) !== world.content.air) cells.push(cell);
  }
  return cells;
}

export function flyTestLaunches({ world, on }: ServerApi): void {
  on('tick', () => {
    for (const structure of world.structures()) {
      const { testTicks } = structure.data;
      if (typeof testTicks !== 'number') continue;
      const seconds = testTicks / TICKS_PER_SECOND;
      const { yaw, pitch, roll } = structure.angles;
      const pace = seconds < FLIGHT.climbSeconds ? 0 : 1;
      structure.setData({ ...structure.data, testTicks: testTicks + 1 });
      structure.setVelocity({
        x: pace * FLIGHT.speed * Math.sin(yaw),
        y: (1 - pace) * FLIGHT.climb,
        z: pace * FLIGHT.speed * Math.cos(yaw),
      });
      structure.setSpin({
        yaw: pace * FLIGHT.turn,
        pitch: pace * (FLIGHT.rock * Math.sin(0.7 * seconds) - pitch),
        roll: pace * (FLIGHT.rock * Math.sin(seconds) - roll),
      });
    }
  });
}
