import type { Cancel } from '../api/mod.ts';

type Handler = (event: never) => void;

/** Hands events to handlers in the order in which they subscribed. They are wrapped, so none throws. */
export class EventHub<Events> {
  readonly #handlers = new Map<keyof Events, Handler[]>();

  get count(): number {
    return [...this.#handlers.values()].flat().length;
  }

  on<Name extends keyof Events>(name: Name, handler: (event: Events[Name]) => void): Cancel {
    this.#handlers.set(name, [...this.#of(name), handler]);
    return () =>
      void this.#handlers.set(
        name,
        this.#of(name).filter((other) => other !== handler),
      );
  }

  emit<Name extends keyof Events>(name: Name, event: Events[Name]): void {
    for (const handler of this.#of(name)) handler(event as never);
  }

  /** False if a handler cancelled it. */
  permits<Name extends keyof Events>(name: Name, event: Omit<Events[Name], 'cancel'>): boolean {
    let isCancelled = false;
    const cancellable = { ...event, cancel: () => void (isCancelled = true) };
    for (const handler of this.#of(name)) if (!isCancelled) handler(cancellable as never);
    return !isCancelled;
  }

  clear(): void {
    this.#handlers.clear();
  }

  #of(name: keyof Events): Handler[] {
    return this.#handlers.get(name) ?? [];
  }
}
