import type { BaseApi, Logger, ModSystem, Side } from '../api/mod.ts';
import { type FaultReporter, faultOf } from './faults.ts';

const DEFAULT_EXECUTE_ORDER = 0.1;

/** A mod's code, evaluated. */
export interface ModCode {
  id: string;
  /** The mods that go before it. */
  dependencies: readonly string[];
  systems: readonly ModSystem[];
  /** For a sandboxed mod: freezes whatever it is about to be handed. */
  harden?(value: unknown): void;
}

/** Knows which sandboxed mod is running, in order to name one that runs away. */
export interface ModWatcher {
  /** Undefined when none is. */
  running(modId: string | undefined): void;
  /** Runs a step of start-up, and throws if it takes too long. */
  bounded?(work: () => void): void;
}

export interface ModHostOptions {
  side: Side;
  mods: readonly ModCode[];
  log(line: string): void;
  report: FaultReporter;
  watcher?: ModWatcher;
}

type Phase = 'load' | 'start' | 'assetsLoaded' | 'finalize' | 'startServer' | 'startClient';
type ApiOf<Name extends Phase> = Parameters<NonNullable<ModSystem[Name]>>[0];
interface Entry {
  mod: ModCode;
  system: ModSystem;
  order: number;
  update?: ModSystem['update'];
}

/** Runs mods' code on one side: in order, timed, and with each failure blamed on its mod. */
export class ModHost {
  readonly side: Side;
  report: FaultReporter;
  readonly #options: ModHostOptions;
  readonly #mods: Map<string, ModCode>;
  readonly #entries: Entry[];
  readonly #spentMs = new Map<string, number>();
  #current: ModCode | undefined;
  #timed: ModCode | undefined;
  #isInBatch = false;
  #sinceMs = 0;

  constructor(options: ModHostOptions) {
    this.side = options.side;
    this.report = options.report;
    this.#options = options;
    this.#mods = new Map(options.mods.map((mod) => [mod.id, mod]));
    this.#entries = inStartOrder(
      options.mods.flatMap((mod) => mod.systems.flatMap((system) => this.#admit(mod, system) ?? [])),
    );
  }

  /** `apiFor` builds the part of the phase's API that is not common to all. */
  run<Name extends Phase>(phase: Name, apiFor: (modId: string) => Omit<ApiOf<Name>, keyof BaseApi>): void {
    const { watcher } = this.#options;
    for (const { mod, system } of this.#entries) {
      const start = (): void => {
        const method = system[phase] as ((api: object) => unknown) | undefined;
        if (!method) return;
        // Assigned to, since a spread would fix the values of its getters.
        const api = Object.assign(apiFor(mod.id), this.#baseApi(mod.id));
        mod.harden?.(api);
        this.#blameLater(mod, method.call(system, api));
      };
      this.#call(mod, () => (mod.harden && watcher?.bounded ? watcher.bounded(start) : start()));
    }
  }

  update(seconds: number): void {
    for (const { update } of this.#entries) update?.(seconds, this.side);
  }

  dispose(): void {
    for (const { mod, system } of this.#entries.toReversed()) this.#call(mod, () => system.dispose?.());
  }

  /** Makes a mod's function safe to call: if it throws, the result is undefined. */
  wrap<Args extends unknown[], Result>(
    modId: string,
    callback: (...args: Args) => Result,
  ): (...args: Args) => Result | undefined {
    const mod = this.#mods.get(modId) ?? { id: modId, dependencies: [], systems: [] };
    return (...args) => {
      mod.harden?.(args);
      // As `#call` does, but without its closures: hooks run thousands of times a tick.
      const outer = this.#current;
      this.#switchTo(mod);
      try {
        return this.#blameLater(mod, callback(...args));
      } catch (error) {
        this.report(mod.id, error);
        return undefined;
      } finally {
        this.#switchTo(outer);
      }
    };
  }

  /** For a long run of short hooks. The clock is read only when the mod changes, so the gaps count for the mod before. */
  inBatch(work: () => void): void {
    this.#isInBatch = true;
    try {
      work();
    } finally {
      this.#isInBatch = false;
      this.#timeFor(this.#current);
    }
  }

  /** Like `wrap`, for the mod that is running now. */
  adopt<Args extends unknown[], Result>(
    callback: (...args: Args) => Result,
  ): (...args: Args) => Result | undefined {
    return this.wrap(this.#current?.id ?? 'wildstead', callback);
  }

  /** For work that goes on later for the mod that is running now. What it throws is left to its caller. */
  resumable<Result>(work: () => Result): () => Result {
    const mod = this.#current;
    return mod ? () => this.#as(mod, work) : work;
  }

  isSandboxed(modId: string): boolean {
    return this.#mods.get(modId)?.harden !== undefined;
  }

  /** For what reaches a mod other than as an argument of `wrap`. */
  harden(modId: string, value: object): void {
    this.#mods.get(modId)?.harden?.(value);
  }

  get runningModId(): string | undefined {
    return this.#current?.id;
  }

  /** Milliseconds by mod since the last call, the busiest first. */
  takeTimes(): [modId: string, ms: number][] {
    const times = [...this.#spentMs].sort((a, b) => b[1] - a[1]);
    this.#spentMs.clear();
    return times;
  }

  #admit(mod: ModCode, system: ModSystem): Entry | undefined {
    return this.#call(mod, () => {
      if (system.shouldLoad && !system.shouldLoad(this.side)) return undefined;
      const update = system.update && this.wrap(mod.id, system.update.bind(system));
      return { mod, system, update, order: Number(system.executeOrder ?? DEFAULT_EXECUTE_ORDER) || 0 };
    });
  }

  #call<Result>(mod: ModCode, work: () => Result): Result | undefined {
    return this.#as(mod, () => {
      try {
        return work();
      } catch (error) {
        this.report(mod.id, error);
        return undefined;
      }
    });
  }

  #as<Result>(mod: ModCode, work: () => Result): Result {
    const outer = this.#current;
    this.#switchTo(mod);
    try {
      return work();
    } finally {
      this.#switchTo(outer);
    }
  }

  /** An async function fails after it has returned. */
  #blameLater<Result>(mod: ModCode, result: Result): Result {
    if (result instanceof Promise) result.catch((error) => this.report(mod.id, error));
    return result;
  }

  /** Time spent in a mod that another calls into through the engine counts for the inner one. */
  #switchTo(mod: ModCode | undefined): void {
    const left = this.#current;
    if (!this.#isInBatch || (mod && mod !== this.#timed)) this.#timeFor(mod);
    if (left?.harden ?? mod?.harden) this.#options.watcher?.running(mod?.harden && mod.id);
    this.#current = mod;
  }

  #timeFor(mod: ModCode | undefined): void {
    const now = performance.now();
    const left = this.#timed;
    if (left) this.#spentMs.set(left.id, (this.#spentMs.get(left.id) ?? 0) + now - this.#sinceMs);
    this.#timed = mod;
    this.#sinceMs = now;
  }

  #baseApi(modId: string): BaseApi {
    return {
      modId,
      side: this.side,
      log: loggerFor(modId, this.#options.log),
      getSystem: <System>(other: string) => {
        const entry = this.#entries.find(({ mod, system }) => mod.id === other && system === mod.systems[0]);
        // A built-in mod's system is the game's own.
        if (entry && !entry.mod.harden) this.#mods.get(modId)?.harden?.(entry.system);
        return entry?.system as System | undefined;
      },
    };
  }
}

/** Of those whose dependencies have all gone, the lowest order goes next. */
function inStartOrder(entries: Entry[]): Entry[] {
  const waiting = entries.toSorted((a, b) => a.order - b.order);
  const ordered: Entry[] = [];
  while (waiting.length > 0) {
    const isFree = ({ mod }: Entry): boolean =>
      !waiting.some((other) => mod.dependencies.includes(other.mod.id));
    ordered.push(...waiting.splice(Math.max(waiting.findIndex(isFree), 0), 1));
  }
  return ordered;
}

/** Every line bears the mod's id, so that none can pass for the game's own. */
export function loggerFor(modId: string, log: (line: string) => void): Logger {
  const show = (part: unknown): string =>
    typeof part === 'object' && !(part instanceof Error) ? JSON.stringify(part) : faultOf(part).message;
  const at =
    (level: string) =>
    (...parts: unknown[]): void => {
      for (const line of parts
        .map(show)
        .join(' ')
        .split(/[\r\n\u2028\u2029]+/))
        log(`[${modId}] ${level}${line}`);
    };
  return { info: at(''), warn: at('warning: '), error: at('error: ') };
}
