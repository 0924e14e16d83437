import { computed, effect, untracked } from '@preact/signals';
import type { Game } from '../../game/game.ts';
import type { PlayMode } from '../../input/play-mode.ts';
import { reducesMotion } from '../../reduced-motion.ts';
import { putBack } from '../inventory/put-back.ts';
import type { SettingsStore } from './settings-store.ts';

interface Play {
  game: Game;
  mode: PlayMode;
  settings: SettingsStore;
  isShared(): boolean;
}

/** Keeps a game and the screens over it in step, until `signal` aborts. */
export function linkGame({ game, mode, settings, isShared }: Play, signal: AbortSignal): void {
  function watch<Value>(read: () => Value, react: (value: Value) => void): void {
    const current = computed(read);
    const stop = effect(() => {
      const { value } = current;
      untracked(() => react(value));
    });
    signal.addEventListener('abort', stop);
  }

  watch(
    () => mode.isPaused && !isShared(),
    (paused) => game.setPaused(paused),
  );
  watch(
    () => mode.hudVisible.value,
    (visible) => game.setHandVisible(visible),
  );
  watch(
    () => settings.value,
    (options) => game.setViewOptions(options),
  );
  watch(
    () => settings.value,
    (volumes) => game.setVolumes(volumes),
  );
  watch(
    () => ({ bobs: settings.value.bobsView && !reducesMotion.value, flinches: !reducesMotion.value }),
    (motion) => game.setCameraMotion(motion),
  );
  watch(
    () => game.dialog.value !== null,
    (isOpen) => {
      const focus = mode.focus.value;
      if (isOpen && focus === 'world') mode.open('inventory');
      else if (isOpen && focus !== 'inventory') game.act({ type: 'close' });
      else if (!isOpen && focus === 'inventory') void mode.play();
    },
  );

  watch(
    () => game.handbook.value.asked.value,
    (asked) => {
      if (asked && ['world', 'inventory', 'handbook'].includes(mode.focus.value))
        mode.openHandbook(asked.address);
    },
  );

  let hotbarInPlay = game.slots.peek().hotbar;
  watch(
    () => mode.focus.value === 'world',
    (isPlaying) => {
      if (!isPlaying) hotbarInPlay = game.slots.peek().hotbar;
    },
  );
  let wasInInventory = false;
  watch(
    () => mode.focus.value === 'inventory',
    (isInInventory) => {
      if (wasInInventory) {
        for (const action of putBack(hotbarInPlay, game.slots.peek())) game.act(action);
        game.act({ type: 'close' });
      }
      wasInInventory = isInInventory;
    },
  );
  watch(
    () => game.status.value.deathMessage !== null,
    (isDead) => {
      if (isDead) mode.open('death');
      else if (mode.focus.value === 'death') void mode.play();
    },
  );
}
