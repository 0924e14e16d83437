import { LIMITS } from '../../../shared/content/limits.ts';
import type { InstalledMod } from '../../../shared/protocol/calls/mod-calls.ts';
import type { ModLibrary } from '../../mods/mod-library.ts';
import { UserError } from '../../user-error.ts';
import { type Piece, Upload } from '../upload.ts';

/** Installs the zip that a player dropped on the window. */
export class ModUpload {
  readonly #library: ModLibrary;
  readonly #upload: Upload;

  constructor(library: ModLibrary) {
    this.#library = library;
    this.#upload = new Upload(() => library.incomingPath());
  }

  async receive(piece: Piece): Promise<InstalledMod | null> {
    const { fileName, size } = piece;
    if (size > LIMITS.modBytes)
      throw new UserError(
        `${fileName} was not installed: a mod can be at most ${LIMITS.modBytes / 2 ** 30} GiB.`,
      );
    const path = this.#upload.receive(piece);
    return path === undefined ? null : this.#library.install(path, fileName);
  }
}
