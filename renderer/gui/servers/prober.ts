import { signal } from '@preact/signals';
import type { ProbeAnswer } from '../../../shared/protocol/calls/server-list-calls.ts';
import { messageOf } from '../text.ts';

const AT_ONCE = 4;

/** With neither an answer nor a problem, the server has not been heard yet. */
export interface Probe {
  answer?: ProbeAnswer;
  problem?: string;
}

/** Asks the servers that the player is looking at, a few at a time. One that left their sight is not asked. */
export class Prober {
  readonly results = signal<ReadonlyMap<string, Probe>>(new Map());
  readonly #ask: (address: string) => Promise<ProbeAnswer>;
  readonly #watches = new Set<{ address: string; isUrgent: boolean }>();
  readonly #underWay = new Set<string>();

  constructor(ask: (address: string) => Promise<ProbeAnswer>) {
    this.#ask = ask;
  }

  of(address: string): Probe {
    return this.results.value.get(address) ?? {};
  }

  /** Returns the way to stop. An urgent one has a place of its own, so that dead servers do not hold it up. */
  watch(address: string, isUrgent = false): () => void {
    const watch = { address, isUrgent };
    this.#watches.add(watch);
    this.#advance();
    return () => void this.#watches.delete(watch);
  }

  /** Those in sight are asked again. */
  forget(): void {
    this.results.value = new Map();
    this.#advance();
  }

  #advance(): void {
    for (const { address, isUrgent } of this.#watches) {
      const isDue = !this.#underWay.has(address) && !this.results.peek().has(address);
      if (isDue && this.#underWay.size < AT_ONCE + Number(isUrgent)) void this.#probe(address);
    }
  }

  async #probe(address: string): Promise<void> {
    this.#underWay.add(address);
    const probe = await this.#ask(address).then(
      (answer) => ({ answer }),
      (error: unknown) => ({ problem: messageOf(error) }),
    );
    this.#underWay.delete(address);
    this.results.value = new Map(this.results.peek()).set(address, probe);
    this.#advance();
  }
}
