import { boundsOf, isObstructed } from '../../../shared/physics/body.ts';
import { PLAYER_SIZE, eyeOf, motionAt } from '../../../shared/physics/player-motion.ts';
import { lookDirection, raycast } from '../../../shared/physics/raycast.ts';
import { OVERWORLD, type Position, distanceBetween, offset } from '../../../shared/voxel/coordinates.ts';
import type { ServerWorld } from '../server-world.ts';

const VIEW = { directions: 16, reach: 28 };

/** The world's spawn, or above it if someone has built there. */
export async function freeSpawn(world: ServerWorld): Promise<Position> {
  const { x, y, z } = await world.spawnPoint();
  const spawn = { x: Math.floor(x) + 0.5, y, z: Math.floor(z) + 0.5, dimension: OVERWORLD };
  return world.api.withArea(spawn, spawn, () => {
    while (isObstructed(world.loaded.terrain(OVERWORLD), boundsOf(spawn, PLAYER_SIZE))) spawn.y++;
    return spawn;
  });
}

/** Whether the place is in a structure that has gone, or in the dimension of an absent mod. */
export function isStranded({ loaded }: ServerWorld, position: Position): boolean {
  const { id, isAbsent } = loaded.dimensionAt(position);
  return isAbsent || id !== loaded.spaces.outside(position).dimension;
}

/** The yaw with the least in the way, so that a new player does not begin facing a bush. */
export function openestYaw(world: ServerWorld, spawn: Position): Promise<number> {
  const eye = eyeOf(motionAt(spawn));
  const { directions, reach } = VIEW;
  const yawOf = (direction: number): number => (direction * 2 * Math.PI) / directions;
  return world.api.withArea(offset(eye, -reach, 0, -reach), offset(eye, reach, 0, reach), () => {
    const clear = Array.from({ length: directions }, (_, direction) => {
      const hit = raycast(
        world.loaded.terrain(eye.dimension),
        eye,
        lookDirection(yawOf(direction), -0.04),
        reach,
      );
      return hit ? distanceBetween(eye, hit.position) : reach;
    });
    const scores = clear.map(
      (own, direction) =>
        2 * own + clear[(direction + 1) % directions] + clear[(direction + directions - 1) % directions],
    );
    return yawOf(scores.indexOf(Math.max(...scores)));
  });
}
