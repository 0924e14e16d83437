import { appendFileSync, rmSync } from 'node:fs';
import { UserError } from '../user-error.ts';

export interface Piece {
  fileName: string;
  size: number;
  offset: number;
  piece: Uint8Array;
}

/** Puts together a file that the page sends in pieces, one file at a time. */
export class Upload {
  readonly #newPath: () => string;
  #partial: { path: string; length: number } | undefined;

  constructor(newPath: () => string) {
    this.#newPath = newPath;
  }

  /** Gives the path once the file is whole. It is then the caller's to move or remove. */
  receive({ fileName, size, offset, piece }: Piece): string | undefined {
    if (offset === 0) this.#discard();
    const partial = (this.#partial ??= { path: this.#newPath(), length: 0 });
    try {
      if (offset !== partial.length) throw new UserError(`${fileName} arrived in part. Choose it again.`);
      appendFileSync(partial.path, piece);
    } catch (error) {
      this.#discard();
      throw error;
    }
    if ((partial.length += piece.length) < size) return undefined;
    this.#partial = undefined;
    return partial.path;
  }

  #discard(): void {
    if (this.#partial) rmSync(this.#partial.path, { force: true });
    this.#partial = undefined;
  }
}
