const LINES_KEPT = 100;

/** What the player has sent, to be walked with the arrow keys. */
export class ChatHistory {
  readonly #lines: string[] = [];
  #at = 0;
  /** What was being typed before the walk began. */
  #draft = '';

  add(line: string): void {
    if (line !== this.#lines.at(-1)) this.#lines.push(line);
    if (this.#lines.length > LINES_KEPT) this.#lines.shift();
    this.rewind();
  }

  rewind(): void {
    this.#at = this.#lines.length;
  }

  /** The line to show in place of `current`; -1 is older. */
  step(direction: -1 | 1, current: string): string {
    const next = this.#at + direction;
    if (next < 0 || next > this.#lines.length) return current;
    if (this.#at === this.#lines.length) this.#draft = current;
    this.#at = next;
    return this.#lines.at(next) ?? this.#draft;
  }
}
