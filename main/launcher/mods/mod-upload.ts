import { appendFileSync, rmSync } from 'node:fs';
import { LIMITS } from '../../../shared/content/limits.ts';
import type { InstalledMod } from '../../../shared/protocol/calls/mod-calls.ts';
import type { CallInput } from '../../../shared/protocol/launcher-messages.ts';
import type { ModLibrary } from '../../mods/mod-library.ts';
import { UserError } from '../../user-error.ts';

/** Puts together the zip that a player dropped on the window, one at a time. */
export class ModUpload {
  readonly #library: ModLibrary;
  #partial: { path: string; length: number } | undefined;

  constructor(library: ModLibrary) {
    this.#library = library;
  }

  async receive({ fileName, size, offset, piece }: CallInput<'uploadMod'>): Promise<InstalledMod | null> {
    if (offset === 0) this.#discard();
    if (size > LIMITS.modBytes)
      throw new UserError(
        `${fileName} was not installed: a mod can be at most ${LIMITS.modBytes / 2 ** 30} GiB.`,
      );
    const partial = (this.#partial ??= { path: this.#library.incomingPath(), length: 0 });
    try {
      if (offset !== partial.length) throw new UserError(`${fileName} arrived in part. Install it again.`);
      appendFileSync(partial.path, piece);
    } catch (error) {
      this.#discard();
      throw error;
    }
    if ((partial.length += piece.length) < size) return null;
    this.#partial = undefined;
    return this.#library.install(partial.path, fileName);
  }

  #discard(): void {
    if (this.#partial) rmSync(this.#partial.path, { force: true });
    this.#partial = undefined;
  }
}
