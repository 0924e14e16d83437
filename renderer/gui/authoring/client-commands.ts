import { signal } from '@preact/signals';
import type { Game } from '../../game/game.ts';
import type { PlayMode } from '../../input/play-mode.ts';
import { t } from '../text.ts';

/** Whether tooltips show codes. It lasts until the program ends. */
export const showsCodes = signal(false);

/** Each says whether it has opened a screen of its own. */
const COMMANDS = new Map<string, (game: Game, mode: PlayMode) => boolean>([
  [
    '.edi',
    (game) => {
      showsCodes.value = !showsCodes.value;
      game.note({ kind: 'info', text: t(showsCodes.value ? 'edi.on' : 'edi.off') });
      return false;
    },
  ],
  [
    '.tfedit',
    (game, mode) => {
      const isHolding = game.slots.value.hotbar[game.selectedSlot.value] !== null;
      if (isHolding) mode.open('transforms');
      else game.note({ kind: 'error', text: t('tfedit.empty-hand') });
      return isHolding;
    },
  ],
]);

/** A line that starts with a dot and a letter is for this client, and never goes to the server. */
export function isClientCommand(line: string): boolean {
  return line === '.' || /^\.[a-z]/i.test(line);
}

export function completeClientCommand(line: string): string[] {
  return [...COMMANDS.keys()].filter((name) => name.startsWith(line.toLowerCase()));
}

/** True if it has opened a screen. */
export function runClientCommand(line: string, game: Game, mode: PlayMode): boolean {
  const command = COMMANDS.get(line.toLowerCase());
  if (!command)
    game.note({
      kind: 'error',
      text: t('chat.unknown-client-command', { commands: [...COMMANDS.keys()].join(', ') }),
    });
  return command?.(game, mode) ?? false;
}
