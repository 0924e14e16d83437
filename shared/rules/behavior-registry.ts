import type { BlockBehavior, BlockHooks } from '../api/block-behavior.ts';
import type { CommonApi, Mod } from '../api/mod.ts';
import { readProperties } from '../api/properties.ts';
import { domainOf } from '../content/codes.ts';
import type { BlockType } from '../content/types.ts';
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
  /** By block id, filled in on first sight. */
  readonly #bound: (readonly BoundBehavior[] | undefined)[] = [];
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

  of(block: BlockType): readonly BoundBehavior[] {
    return (this.#bound[block.id] ??= this.#bind(block));
  }

  has(block: BlockType, hook: HookName): boolean {
    for (const { hooks } of this.of(block)) if (hooks[hook]) return true;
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

  each(block: BlockType, call: (hooks: BlockBehavior, properties: unknown) => void): void {
    for (const behavior of this.of(block)) this.attempt(behavior, call);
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

  #bind(block: BlockType): BoundBehavior[] {
    const bind = (table: Registered, name: string | undefined, json: JsonObject): BoundBehavior[] => {
      const registered = name === undefined ? undefined : table.get(name);
      if (!registered) return [];
      const properties = readProperties(registered.hooks.properties, json, domainOf(block.code), (problem) =>
        this.#report(block.modId, new Error(`${block.code}, ${name}: ${problem}`)),
      );
      return [{ ...registered, properties }];
    };
    return [
      ...block.behaviors.flatMap(({ name, properties }) => bind(this.#behaviors, name, properties)),
      ...bind(this.#classes, block.className, block.attributes),
      ...bind(this.#entityClasses, block.entityClass, block.attributes),
    ];
  }
}
