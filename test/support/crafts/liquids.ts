import { expect } from 'vitest';
import { wield } from './tools.ts';

// Each takes the cell of the water or of the barrel, which must be within reach.

export async function fillContainer(player, container, x, y, z) {
  await wield(player, container, (stack) => !stack.attributes?.ucontents);
  await player.use(x + 0.5, y + 0.85, z + 0.5);
}

/** Pours the held container in or, if it is empty, fills it. */
export async function useOnBarrel(player, x, y, z) {
  await player.use(x + 0.5, y + 0.7, z + 0.5);
}

/** Adds a carried stack, if one is named, and chooses what makes `output`: it is mixed, or the lid goes on. */
export async function startBarrel(player, { add, output }, x, y, z) {
  if (add) await wield(player, add);
  else player.local.selectSlot(player.slots.hotbar.indexOf(null));
  await useOnBarrel(player, x, y, z);
  if (add) player.act('quickMove', 'hotbar', player.local.inventory.selectedSlot.value);
  await player.game.tick(2);
  const offer = player.dialog.widgets.find(
    ({ widgets = [] }) => widgets[0]?.kind === 'button' && widgets[1].stack.code === `game:${output}`,
  );
  expect(offer, `an offer of ${output}`).toBeDefined();
  const { index, label } = offer.widgets[0];
  player.client.server.send('clickButton', { index, label });
  player.local.act({ type: 'close' });
  await player.game.tick(2);
}

/** Takes the stack out of the barrel's slot. */
export async function emptyBarrelSlot(player, x, y, z) {
  player.local.selectSlot(player.slots.hotbar.indexOf(null));
  await useOnBarrel(player, x, y, z);
  player.act('quickMove', 'container', 0);
  player.local.act({ type: 'close' });
  await player.game.tick(2);
}
