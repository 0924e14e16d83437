import { expect } from 'vitest';
import { wield } from './tools.ts';

/** Ticks until a condition holds, and fails if it never does. */
export async function tickUntil(game, what, condition, patience = 1200) {
  for (let tick = 0; tick < patience && !condition(); tick++) await game.tick();
  expect(Boolean(condition()), what).toBe(true);
}

/** Steps up to a creature, from the side of the origin, and clicks it. */
export async function click(player, creature, button) {
  const { x, y, z } = creature.position;
  await player.goTo(x - Math.sign(x), y, z - Math.sign(z));
  player.lookAt(creature.position.x, creature.position.y + 0.2, creature.position.z);
  await player.hold([button], 1);
  await player.game.tick();
}

export async function hunt(player, creature, knife = 'knife-generic-flint') {
  await wield(player, knife);
  for (let blows = 0; creature.isAlive && blows < 200; blows++) await click(player, creature, 'attack');
  expect(creature.isAlive).toBe(false);
  await player.game.tick(20);
  await click(player, creature, 'use');
}
