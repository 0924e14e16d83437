import { expect } from 'vitest';

/** Puts on a carried bag, garment or piece of armour, with a shift-click. */
export async function wear(player, path) {
  const code = `game:${path}`;
  const inventory = ['hotbar', 'backpack'].find((name) => player.count(path, [name]) > 0);
  player.act(
    'quickMove',
    inventory,
    player.slots[inventory].findIndex((stack) => stack?.code === code),
  );
  await player.game.tick(2);
  expect(player.count(path, ['worn']), `worn ${path}`).toBeGreaterThan(0);
}

/** Clicks the bed in that cell, and waits until the player is up again. Everyone else must be asleep. */
export async function sleep(player, x, y, z) {
  await player.use(x + 0.5, y + 0.2, z + 0.5);
  expect(player.dialog?.title).toBe('game:sleep-title');
  while (player.dialog) await player.game.tick();
}
