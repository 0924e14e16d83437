import type { ServerEvents } from '../../shared/api/mod.ts';
import type { FaultReporter } from '../../shared/rules/behavior-registry.ts';

type Subscription = { modId: string; handler: (event: never) => void };

/** Hands events to mods. A handler that throws is blamed on its mod, and the others still run. */
export class Events {
  readonly #subscriptions = new Map<keyof ServerEvents, Subscription[]>();
  readonly #report: FaultReporter;

  constructor(report: FaultReporter) {
    this.#report = report;
  }

  on<Name extends keyof ServerEvents>(
    modId: string,
    name: Name,
    handler: (event: ServerEvents[Name]) => void,
  ): void {
    this.#subscriptions.set(name, [...(this.#subscriptions.get(name) ?? []), { modId, handler }]);
  }

  emit<Name extends keyof ServerEvents>(name: Name, event: ServerEvents[Name]): void {
    for (const { modId, handler } of this.#subscriptions.get(name) ?? []) {
      try {
        handler(event as never);
      } catch (error) {
        this.#report(modId, error);
      }
    }
  }
}
