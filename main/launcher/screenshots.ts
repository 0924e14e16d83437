import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { CallInput } from '../../shared/protocol/launcher-messages.ts';

/** In local time, and with nothing that a file system refuses: `2026-03-14 15.09.26`. */
function stampOf(date: Date): string {
  const local = new Date(date.getTime() - date.getTimezoneOffset() * 60_000);
  return local.toISOString().slice(0, 19).replace('T', ' ').replaceAll(':', '.');
}

/** Writes the page's pictures to `<data>/screenshots`. They come in parts, since a message is small. */
export class Screenshots {
  readonly #folder: string;
  #parts: Uint8Array[] = [];

  constructor(dataDir: string) {
    this.#folder = join(dataDir, 'screenshots');
  }

  /** After the last part, answers with the file. */
  async receive(
    { index, count, part }: CallInput<'saveScreenshot'>,
    now = new Date(),
  ): Promise<string | null> {
    this.#parts = [...this.#parts.slice(0, index), new Uint8Array(part)];
    if (this.#parts.length < count) return null;
    const png = Buffer.concat(this.#parts.splice(0));
    await mkdir(this.#folder, { recursive: true });
    for (let number = 1; ; number++) {
      const file = join(this.#folder, `${stampOf(now)}${number > 1 ? ` (${number})` : ''}.png`);
      try {
        await writeFile(file, png, { flag: 'wx' });
        return file;
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
      }
    }
  }
}
