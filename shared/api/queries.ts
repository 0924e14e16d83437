import type { Code, JsonObject, Stack } from '../content/values.ts';
import type { Position } from '../voxel/coordinates.ts';
import type { Player } from './player.ts';
import type { KnownPlayer } from './progress.ts';
import type { Content, World } from './world.ts';

/** What a query is asked about. */
export interface QuerySubject {
  /** By default the player's, or else the world's spawn. */
  position?: Position;
  /** `Current`, in a query. */
  player?: Player | KnownPlayer;
  /** `Target`. By default, `player`. */
  targetPlayer?: Player | KnownPlayer;
  /** The item `Target`. */
  target?: Stack;
  /** The item `Input`. */
  input?: Stack;
  /** The moment that it is asked for. By default, now. */
  days?: number;
  /** In [0, 1). */
  random?(): number;
  /** For the queries that know them, such as the `shop` that is open. */
  values?: Readonly<JsonObject>;
}

/** A subject, with its defaults filled in. */
export interface QueryContext extends QuerySubject {
  world: World;
  position: Position;
  player?: KnownPlayer;
  targetPlayer?: KnownPlayer;
  days: number;
  /** Counts from the world's creation. */
  tick: number;
  random(): number;
  values: Readonly<JsonObject>;
  seeded: Queries['seeded'];
}

export type QueryTest = (context: QueryContext) => boolean;
export type QueryItems = (context: QueryContext) => Stack[];

/**
 * The words after a query's name. Each reader takes the next, and ends the reading with a mistake if
 * it is missing or unfit. `name` is what the mistake calls it. Words that are left over are a mistake too.
 */
export interface QueryWords {
  readonly content: Content;
  /** How many are left. */
  readonly left: number;
  peek(): string | undefined;
  word(name: string): string;
  /** All that are left, as one text. */
  text(name: string): string;
  number(name: string): number;
  /** `min [max]`, inclusive. */
  range(name: string): (value: number) => boolean;
  /** One of these, which are in lower case, in any case. */
  choice<const Choice extends string>(name: string, choices: readonly Choice[]): Choice;
  /** Of an item or a block that exists. It may hold `*`. Without a domain it is the base game's. */
  code(name: string): Code;
  /** One or more: calls `read` until no word is left. */
  each<Value>(read: () => Value): Value[];
  /** `Any`, `All`, `Current`, `Host`, `Target`, or a player's id or name. The result asks those players. */
  players(): (context: QueryContext, test: (player: KnownPlayer) => boolean) => boolean;
  /** `Target` or `Input`. */
  item(): (context: QueryContext) => Stack | undefined;
  /** A state query, in one word. */
  condition(): QueryTest;
  /** An item query, in all the words that are left. */
  items(): QueryItems;
  refuse(problem: string): never;
  /** For a rule of another game that has no counterpart here. */
  doesNotApply(reason: string): never;
}

export interface QueryDefinition<Run> {
  /** A mod's own start with its id and `_`. Case is ignored. */
  readonly name: string;
  /** Its arguments, for the reference and for mistakes. */
  readonly usage: string;
  readonly description: string;
  /** A whole query that uses it. */
  readonly example?: string;
  /** Runs once for each text. What it returns runs each time that the query is asked. */
  read(words: QueryWords): Run;
}

export type Condition = QueryDefinition<QueryTest>;
export type ItemQuery = QueryDefinition<QueryItems>;

export interface QuantityModifier {
  id?: string;
  condition?: string;
  modification: 'add' | 'subtract' | 'multiply' | 'divide' | 'set';
  amount: number;
  randomAmount: number[];
}

export type ModifierMode = 'stack' | 'minimum' | 'maximum';

/** The fields that say what is given out, as `property.itemSpawn` reads them. -1 is unset. */
export interface ItemSpawn {
  id: string;
  itemId?: string;
  randomItemId: string[];
  condition?: string;
  perItemCondition?: string;
  maxItems?: number;
  minStack: number;
  maxStack: number;
  quality: number;
  stackModifiers: QuantityModifier[];
  stackModifierMode: ModifierMode;
  qualityModifiers: QuantityModifier[];
  qualityModifierMode: ModifierMode;
  isRecipe: boolean;
  objectInternalName?: string;
  objectDisplayName?: string;
  toolUpgradeLevel: number;
  modData: Partial<Record<string, string>>;
}

/** Asks state queries and item queries. Each text is parsed once. A mistaken one is logged, and is false or gives nothing. */
export interface Queries {
  /** True if there is no condition. */
  holds(condition: string | undefined, subject?: QuerySubject): boolean;
  /** All that an item query, or an item's code, gives. */
  items(query: string, subject?: QuerySubject): Stack[];
  /** All that an entry gives, whether or not its `condition` holds. */
  spawn(entry: ItemSpawn, subject?: QuerySubject): Stack[];
  /** One of those, at random. */
  spawnOne(entry: ItemSpawn, subject?: QuerySubject): Stack | undefined;
  modify(
    value: number,
    modifiers: readonly QuantityModifier[],
    mode: ModifierMode,
    subject?: QuerySubject,
  ): number;
  /** In [0, 1), and always the same in one world for the same keys. */
  seeded(...keys: (string | number)[]): number;
  /** What is wrong with a text, if anything, in sentences. */
  mistakesIn(kind: 'condition' | 'items', text: string): string[];
}
