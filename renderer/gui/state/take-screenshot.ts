import type { Game } from '../../game/game.ts';
import type { Launcher } from '../../host/launcher.ts';
import { messageOf, t } from '../text.ts';

/** Well under the largest message that a shell carries. */
const PART_BYTES = 512 * 1024;

let lastSaving = Promise.resolve();

/** Saves the view of the world, and says in the chat where it went. */
export function takeScreenshot(game: Game, launcher: Pick<Launcher, 'call'>): void {
  const picture = game.screenshot();
  // The parts of two pictures must not mix.
  lastSaving = Promise.allSettled([picture, lastSaving])
    .then(async () => save(await picture, launcher))
    .then(
      (file) => game.note({ kind: 'info', text: t('screenshot.saved', { file }) }),
      (error) => game.note({ kind: 'error', text: t('screenshot.failed', { reason: messageOf(error) }) }),
    );
}

async function save(picture: Blob, launcher: Pick<Launcher, 'call'>): Promise<string> {
  const png = new Uint8Array(await picture.arrayBuffer());
  const count = Math.ceil(png.length / PART_BYTES);
  for (let index = 0; ; index++) {
    const part = png.subarray(index * PART_BYTES, (index + 1) * PART_BYTES);
    const file = await launcher.call('saveScreenshot', { index, count, part });
    if (file !== null) return file;
  }
}
