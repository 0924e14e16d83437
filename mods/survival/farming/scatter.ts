import { type Particles, type Player, type Position, type World, centerOf } from 'wildstead/api';

/** Uses up one of what the player holds, in a puff over the soil. */
export function scatterFromHand(
  world: World,
  player: Player,
  soil: Position,
  color: Particles['color'],
): void {
  world.spawnParticles(
    { ...centerOf(soil), y: soil.y + 1.2 },
    { color, count: 10, size: 0.04, gravity: 0.8 },
  );
  player.useUpHeld(1);
}
