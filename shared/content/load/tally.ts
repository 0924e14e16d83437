/** How many recipes or patches of each mod, counted as written, took effect. */
export class Tally {
  readonly #counts = new Map<string, { succeeded: number; failed: number }>();

  count(mod: string, hasSucceeded: boolean): void {
    const counts = this.of(mod);
    counts[hasSucceeded ? 'succeeded' : 'failed']++;
    this.#counts.set(mod, counts);
  }

  of(mod: string): { succeeded: number; failed: number } {
    return this.#counts.get(mod) ?? { succeeded: 0, failed: 0 };
  }
}
