import type { BlockType, ItemType } from '../content/types.ts';
import type { Code, Json, JsonObject } from '../content/values.ts';
import type { BlockBehavior } from './block-behavior.ts';
import type { ClientApi } from './client-api.ts';
import type { DataType } from './data.ts';
import type { Condition, ItemQuery } from './queries.ts';
import type { EntityBehavior } from './entity.ts';
import type { Way } from './guidance.ts';
import type { Properties, PropertyValues } from './properties.ts';
import type { RecipeType, ShapedRecipe, ShapelessRecipe, SmeltingRecipe } from './recipes.ts';
import type { ServerApi } from './server-api.ts';
import type { SoundCue } from './sound.ts';
import type { Content } from './world.ts';

/** A mod's `apiVersion` is the least that it needs. */
export const API_VERSION = 1;

export type Side = 'server' | 'client';

/** Undoes what the call that returned it began. A reload undoes everything by itself. */
export type Cancel = () => void;

export interface Logger {
  info(...parts: unknown[]): void;
  warn(...parts: unknown[]): void;
  error(...parts: unknown[]): void;
}

/** What every phase gets. */
export interface BaseApi {
  readonly modId: string;
  readonly side: Side;
  readonly log: Logger;
  /** The live system that another mod exports, or its first. Undefined if that mod has none on this side. */
  getSystem<System extends ModSystem>(modId: string): System | undefined;
}

/** What the server's phases get. */
export interface ServerSideApi extends BaseApi {
  isModLoaded(modId: string): boolean;
  /** Reads `modconfig/<mod id>.json`, and writes it with the defaults if it is not there. */
  loadConfig<Settings extends Properties>(settings: Settings): PropertyValues<Settings>;
  storeConfig(values: JsonObject): void;
}

/** Defines content as if it were in the mod's `assets`, so a code without a domain is the mod's own. */
export interface LoadApi extends ServerSideApi {
  /** Takes what a file in `blocktypes` holds. */
  defineBlock(type: JsonObject): void;
  /** Takes what a file in `itemtypes` holds. */
  defineItem(type: JsonObject): void;
  /** Takes what a file in `config/dimensions` holds. */
  defineDimension(dimension: JsonObject): void;
  /** Takes what a file in `recipes/<kind>` holds. */
  defineRecipe(kind: string, recipe: JsonObject): void;
  defineShapedRecipe(recipe: ShapedRecipe): void;
  defineShapelessRecipe(recipe: ShapelessRecipe): void;
  /** Sets the input's `combustibleProps`. */
  defineSmeltingRecipe(recipe: SmeltingRecipe): void;
  defineSound(cue: SoundCue): void;
}

/** Registers the code that content files name. */
export interface CommonApi extends BaseApi {
  /** For the `behaviors` of a block or an item. */
  registerBehavior(behavior: BlockBehavior): void;
  /** For the `class` of a block or an item. */
  registerClass(behavior: BlockBehavior): void;
  /** For a block's `entityClass`. */
  registerBlockEntityClass(behavior: BlockBehavior): void;
  /** For an entity's `server.behaviors`. */
  registerEntityBehavior(behavior: EntityBehavior): void;
  /** For an entity's `class`. */
  registerEntityClass(behavior: EntityBehavior): void;
  /** Tells the handbook of ways to make things, other than the grid and drops. It is asked once, when needed. */
  registerWays(list: (content: Content) => Way[]): void;
  /** Has every mod's `recipes/<name>` read and checked. */
  registerRecipeType(type: RecipeType<unknown>): void;
  /** Has every mod's `config/<name>` read and checked, for `content.entriesOf`. */
  registerDataType(type: DataType<unknown>): void;
  /** For state queries. */
  registerCondition(condition: Condition): void;
  registerItemQuery(query: ItemQuery): void;
}

export interface AssetsApi extends ServerSideApi {
  /** The names, such as `m:config/a.json`, of the JSON assets of any mod whose path starts so. */
  listAssets(prefix: string): string[];
  /** After patches. */
  readAsset(name: string): Json | undefined;
}

type Shared = 'maxStackSize' | 'materialDensity' | 'durability' | 'attackPower' | 'toolTier' | 'attributes';
export type ItemTypeChanges = Partial<Pick<ItemType, Shared>>;
export type BlockTypeChanges = Partial<
  Pick<
    BlockType,
    | Shared
    | 'resistance'
    | 'requiredMiningTier'
    | 'lightAbsorption'
    | 'replaceable'
    | 'fertility'
    | 'climbable'
    | 'walkSpeedMultiplier'
    | 'dragMultiplier'
  >
>;

export interface FinalizeApi extends AssetsApi {
  /** As loaded. The changes show once every mod has made its own. */
  readonly content: Content;
  changeBlock(code: Code, changes: BlockTypeChanges): void;
  changeItem(code: Code, changes: ItemTypeChanges): void;
}

/** What a running game offers on both sides. */
export interface RunningApi extends BaseApi {
  /** The text of a lang key, with `{0}` and so on filled in. A key without a domain is the mod's own. */
  translate(key: string, ...values: unknown[]): string;
  /** In game time, to the nearest tick. Timers are not saved. */
  after(seconds: number, callback: () => void): Cancel;
  every(seconds: number, callback: () => void): Cancel;
}

/**
 * What a mod's entry exports by default, alone or in a list. Each phase runs for all mods before the
 * next: dependencies first, then by `executeOrder`. The server and each client have their own copy.
 */
export interface ModSystem {
  /** Lower runs earlier. The default is 0.1. */
  readonly executeOrder?: number;
  shouldLoad?(side: Side): boolean;
  /** On the server, before any content is read. */
  load?(api: LoadApi): void;
  /** On both sides. */
  start?(api: CommonApi): void;
  /** On the server. */
  assetsLoaded?(api: AssetsApi): void;
  /** On the server. */
  finalize?(api: FinalizeApi): void;
  startServer?(api: ServerApi): void;
  startClient?(api: ClientApi): void;
  /** Each tick on the server and each frame on a client, with the seconds since the last. */
  update?(seconds: number, side: Side): void;
  /** The world is closing, or the mod is being reloaded. */
  dispose?(): void;
}

/** Checks a system, and keeps the types of its own members, which other mods may call. */
export function defineMod<System extends ModSystem>(system: System & ModSystem): System {
  return system;
}
