import { signal } from '@preact/signals';
import { messageOf } from '../text.ts';

/** Something asked of a service on the web. With neither an answer nor a problem, it is still open. */
export class Lookup<Answer> {
  readonly state = signal<{ answer?: Answer; problem?: string }>({});
  readonly #work: () => Promise<Answer>;
  #isOpen = false;

  constructor(work: () => Promise<Answer>) {
    this.#work = work;
  }

  ask(): void {
    if (this.#isOpen) return;
    this.#isOpen = true;
    this.state.value = {};
    this.#work()
      .then((answer) => (this.state.value = { answer }))
      .catch((error: unknown) => (this.state.value = { problem: messageOf(error) }))
      .finally(() => (this.#isOpen = false));
  }
}
