import type { BlockBehavior, BlockHooks } from '../api/block-behavior.ts';
import type { CommonApi, Mod } from '../api/mod.ts';
import { readProperties } from '../api/properties.ts';
import { domainOf } from '../content/codes.ts';
import type { CollectibleType } from '../content/types.ts';
import type { JsonObject } from '../content/values.ts';

export type HookName = keyof BlockHooks<unknown>;

/** A behaviour as one block has it. */
export interface BoundBehavior {
  readonly modId: string;
  readonly hooks: BlockBehavior;
  readonly properties: unknown;
}

/** Told when a mod's code throws, or its content names a behaviour wrongly. The game goes on. */
export type FaultReporter = (modId: string, error: unknown) => void;

type Registered = Map<string, { modId: string; hooks: BlockBehavior }>;

/** The code that content files can name, and which of it each block has. */
export class BehaviorRegistry {
  readonly #behaviors: Registered = new Map();
  readonly #classes: Registered = new Map();
  readonly #entityClasses: Registered = new Map();
  /** By id, filled in on first sight. */
  readonly #bound = { block: [], item: [] } as Record<
    CollectibleType['kind'],
    (readonly BoundBehavior[] | undefined)[]
  >;
  readonly #report: FaultReporter;

  constructor(mods: readonly Mod[], report: FaultReporter) {
    this.#report = report;
    for (const mod of mods) mod.start?.(this.#apiFor(mod.id));
  }

  get knownCode(): Record<'behaviors' | 'classes' | 'entityClasses', Set<string>> {
    return {
      behaviors: new Set(this.#behaviors.keys()),
      classes: new Set(this.#classes.keys()),
      entityClasses: new Set(this.#entityClasses.keys()),
    };
  }

  /** For the reference. */
  get all(): Record<'behaviors' | 'classes' | 'entityClasses', BlockBehavior[]> {
    const list = (table: Registered): BlockBehavior[] => Array.from(table.values(), ({ hooks }) => hooks);
    return {
      behaviors: list(this.#behaviors),
      classes: list(this.#classes),
      entityClasses: list(this.#entityClasses),
    };
  }

  of(type: CollectibleType): readonly BoundBehavior[] {
    return type.isPlaceholder ? [] : (this.#bound[type.kind][type.id] ??= this.#bind(type));
  }

  has(type: CollectibleType, hook: HookName): boolean {
    for (const { hooks } of this.of(type)) if (hooks[hook]) return true;
    return false;
  }

  /** Runs a hook of one behaviour. If it throws, its mod is blamed and the result is undefined. */
  attempt<Result>(
    behavior: BoundBehavior,
    call: (hooks: BlockBehavior, properties: unknown) => Result,
  ): Result | undefined {
    try {
      return call(behavior.hooks, behavior.properties);
    } catch (error) {
      this.#report(behavior.modId, error);
      return undefined;
    }
  }

  each(type: CollectibleType, call: (hooks: BlockBehavior, properties: unknown) => void): void {
    for (const behavior of this.of(type)) this.attempt(behavior, call);
  }

  #apiFor(modId: string): CommonApi {
    const into = (table: Registered) => (hooks: BlockBehavior) =>
      void table.set(hooks.name, { modId, hooks });
    return {
      registerBlockBehavior: into(this.#behaviors),
      registerBlockClass: into(this.#classes),
      registerBlockEntityClass: into(this.#entityClasses),
    };
  }

  #bind(type: CollectibleType): BoundBehavior[] {
    const bind = (table: Registered, name: string | undefined, json: JsonObject): BoundBehavior[] => {
      const registered = name === undefined ? undefined : table.get(name);
      if (!registered) return [];
      const { hooks } = registered;
      const written = hooks.readsAttributes ? { ...type.attributes, ...json } : json;
      const properties = readProperties(hooks.properties, written, domainOf(type.code), (problem) =>
        this.#report(type.modId, new Error(`${type.code}, ${name}: ${problem}`)),
      );
      return [{ ...registered, properties }];
    };
    return [
      ...type.behaviors.flatMap(({ name, properties }) => bind(this.#behaviors, name, properties)),
      ...bind(this.#classes, type.className, type.attributes),
      ...bind(this.#entityClasses, type.kind === 'block' ? type.entityClass : undefined, type.attributes),
    ];
  }
}
