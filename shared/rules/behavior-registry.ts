import type { BlockBehavior, BlockHooks } from '../api/block-behavior.ts';
import type { EntityBehavior, EntityHooks } from '../api/entity.ts';
import type { Way } from '../api/guidance.ts';
import { type Properties, fieldsOf, readProperties } from '../api/properties.ts';
import type { Content } from '../api/world.ts';
import { domainOf } from '../content/codes.ts';
import type { CollectibleType, CreatureType } from '../content/types.ts';
import type { JsonObject } from '../content/values.ts';
import { check } from '../modding/checks.ts';
import { guardHooks } from '../modding/guard-hooks.ts';
import { way } from '../modding/guidance-checks.ts';
import type { ModHost } from '../modding/mod-host.ts';
import { z } from '../protocol/zod.ts';
import { QueryTable } from '../queries/query-table.ts';

export type HookName = keyof BlockHooks<unknown>;

/** A behaviour as one type has it. Its hooks never throw: one that fails is blamed, and gives undefined. */
export interface BoundBehavior<Hooks = BlockHooks<unknown>> {
  readonly hooks: Hooks;
  readonly properties: unknown;
}

export interface Registered<Hooks = unknown> {
  readonly modId: string;
  readonly name: string;
  readonly description: string;
  readonly properties: Properties;
  readonly readsAttributes: boolean;
  readonly hooks: Hooks;
}

type Table<Hooks> = Map<string, Registered<Hooks>>;
const NONE: readonly never[] = [];

/** The code that content files can name, and which of it each type has. */
export class BehaviorRegistry {
  readonly host: ModHost;
  readonly behaviors: Table<BlockHooks<unknown>> = new Map();
  readonly classes: Table<BlockHooks<unknown>> = new Map();
  readonly entityClasses: Table<BlockHooks<unknown>> = new Map();
  readonly creatureBehaviors: Table<EntityHooks<unknown>> = new Map();
  readonly creatureClasses: Table<EntityHooks<unknown>> = new Map();
  /** By folder. */
  readonly recipeTypes = new Map<string, Properties>();
  /** By folder. */
  readonly dataTypes = new Map<string, Properties>();
  readonly queries: QueryTable;
  /** Each gives undefined if its mod failed. */
  readonly wayLists: ((content: Content) => Way[] | undefined)[] = [];
  /** By id, filled in on first sight. */
  readonly #ofBlocks: (readonly BoundBehavior[] | undefined)[] = [];
  readonly #ofItems: (readonly BoundBehavior[] | undefined)[] = [];
  readonly #ofCreatures = new Map<CreatureType, readonly BoundBehavior<EntityHooks<unknown>>[]>();

  /** Runs the mods' `start` phase. */
  constructor(host: ModHost) {
    this.host = host;
    this.queries = new QueryTable(host);
    let isOpen = true;
    const checked = (properties: Properties): Properties => {
      if (!isOpen) throw new Error('Register it while start runs: content has been loaded since.');
      const copy = { ...properties };
      fieldsOf(copy);
      return copy;
    };
    host.run('start', (modId) => {
      const into =
        <Definition extends BlockBehavior | EntityBehavior>(table: Table<Partial<Definition>>) =>
        (definition: Definition): void => {
          const name = String(definition.name);
          const owner = table.get(name)?.modId;
          if (owner)
            throw new Error(`The mod "${owner}" has registered "${name}" already. Choose another name.`);
          table.set(name, {
            modId,
            name,
            description: String(definition.description),
            properties: checked(definition.properties),
            readsAttributes: 'readsAttributes' in definition && definition.readsAttributes === true,
            hooks: guardHooks(host, modId, definition),
          });
        };
      return {
        registerBehavior: into<BlockBehavior>(this.behaviors),
        registerClass: into<BlockBehavior>(this.classes),
        registerBlockEntityClass: into<BlockBehavior>(this.entityClasses),
        registerEntityBehavior: into<EntityBehavior>(this.creatureBehaviors),
        registerEntityClass: into<EntityBehavior>(this.creatureClasses),
        registerWays: (list) =>
          void this.wayLists.push(
            host.wrap(modId, (content: Content) => check('a list of ways', z.array(way), list(content))),
          ),
        registerCondition: (condition) => this.queries.register('condition', modId, condition),
        registerItemQuery: (query) => this.queries.register('items', modId, query),
        registerDataType: ({ name, fields }) => {
          const folder = String(name).toLowerCase();
          if (this.dataTypes.has(folder))
            throw new Error(`config/${folder} is read already. Choose another name.`);
          this.dataTypes.set(folder, checked(fields));
        },
        registerRecipeType: ({ name, fields }) =>
          void this.recipeTypes.set(String(name).toLowerCase(), checked(fields)),
      };
    });
    isOpen = false;
    this.wayLists.push((content) =>
      content.creatures.flatMap((type) =>
        this.ofCreature(type).flatMap(
          ({ hooks, properties }) => hooks.listWays?.({ content, type, properties }) ?? [],
        ),
      ),
    );
  }

  of(type: CollectibleType): readonly BoundBehavior[] {
    if (type.isPlaceholder) return NONE;
    return ((type.kind === 'block' ? this.#ofBlocks : this.#ofItems)[type.id] ??= [
      ...type.behaviors.flatMap(({ name, properties }) => this.#bind(type, this.behaviors, name, properties)),
      ...this.#bind(type, this.classes, type.className, type.attributes),
      ...this.#bind(
        type,
        this.entityClasses,
        type.kind === 'block' ? type.entityClass : undefined,
        type.attributes,
      ),
      ...[...this.behaviors.values()]
        .filter(
          ({ name, hooks }) =>
            hooks.appliesTo?.({ type }) && !type.behaviors.some((own) => own.name === name),
        )
        .flatMap(({ name }) => this.#bind(type, this.behaviors, name, {})),
    ]);
  }

  ofCreature(type: CreatureType): readonly BoundBehavior<EntityHooks<unknown>>[] {
    const bound = this.#ofCreatures.get(type) ?? [
      ...this.#bind(type, this.creatureClasses, type.className, type.attributes),
      ...type.behaviors.flatMap(({ name, properties }) =>
        this.#bind(type, this.creatureBehaviors, name, properties),
      ),
    ];
    this.#ofCreatures.set(type, bound);
    return bound;
  }

  has(type: CollectibleType, hook: HookName): boolean {
    for (const { hooks } of this.of(type)) if (hooks[hook]) return true;
    return false;
  }

  each(type: CollectibleType, call: (hooks: BlockHooks<unknown>, properties: unknown) => void): void {
    for (const { hooks, properties } of this.of(type)) call(hooks, properties);
  }

  #bind<Hooks>(
    type: CollectibleType | CreatureType,
    table: Table<Hooks>,
    name: string | undefined,
    json: JsonObject,
  ): BoundBehavior<Hooks>[] {
    const registered = name === undefined ? undefined : table.get(name);
    if (!registered) return [];
    const written = registered.readsAttributes ? { ...type.attributes, ...json } : json;
    // A bad value has been reported with its file and line, when the type was loaded.
    const properties = readProperties(registered.properties, written, domainOf(type.code), () => {});
    return [{ hooks: registered.hooks, properties }];
  }
}
