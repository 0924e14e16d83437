import type { BarrelRecipe } from '../content/recipes/barrel-kind.ts';
import type { Ingredient } from '../content/recipes/ingredient.ts';
import type { Recipes } from '../content/recipes/load-recipes.ts';
import type { BlockDrop, BlockType, CollectibleType, CreatureType, ItemType } from '../content/types.ts';
import type { Box, Code, JsonObject, Stack, Vec3 } from '../content/values.ts';
import type { Position } from '../voxel/coordinates.ts';
import type { Face } from '../voxel/faces.ts';
import type { Weather, WeatherOverride, WorldDate, WorldSettings } from './calendar.ts';
import type { DataType } from './data.ts';
import type { Dimension } from './dimension.ts';
import type { Creature, Entity, LooseStack } from './entity.ts';
import type { Particles } from './particles.ts';
import type { Player } from './player.ts';
import type { KnownPlayer, Progress } from './progress.ts';
import type { Queries, QuerySubject } from './queries.ts';
import type { SoundOptions } from './sound.ts';
import type { MovingStructure } from './structure.ts';
import type { BlockVolume, Turn } from './volume.ts';

/** The blocks and items of all loaded mods. */
export interface Content {
  readonly air: BlockType;
  readonly blocks: readonly BlockType[];
  readonly items: readonly ItemType[];
  readonly creatures: readonly CreatureType[];
  /** Of the kinds that Vintage Story has. */
  readonly recipes: Recipes;
  /** Whether the stack is the right thing, whatever its count. */
  satisfies(ingredient: Ingredient, stack: Stack): boolean;
  /** A stack of each thing that would do, in the ingredient's count. */
  choicesFor(ingredient: Ingredient): Stack[];
  /** What a barrel's contents would turn into, and what would be left of them. Null if they do not fit the recipe. */
  matchBarrel(recipe: BarrelRecipe, inputs: readonly Stack[]): { output: Stack; left: Stack[] } | null;
  /** All that the mods' files hold of a registered data type, in load order. */
  entriesOf<Entry>(type: DataType<Entry>): readonly Entry[];
  block(code: Code): BlockType | undefined;
  item(code: Code): ItemType | undefined;
  creature(code: Code): CreatureType | undefined;
  hasCreature(code: Code): boolean;
  typeOf(stack: Stack): CollectibleType;
  /** The block's sibling that has these states. Groups that the block lacks are ignored. */
  variantOf(block: BlockType, states: Readonly<Record<string, string>>): BlockType | undefined;
}

export type BoxKind = 'collisionBoxes' | 'selectionBoxes';

/** What both the server and a client can see. Where nothing is loaded there is air. */
export interface WorldReader {
  readonly content: Content;
  /** Since the world began. The fraction is the time of day, 0.5 at noon. */
  readonly days: number;
  /** Chosen when the world was created. An operator can change them at any time. */
  readonly settings: WorldSettings;
  /** By default, now. */
  dateAt(days?: number): WorldDate;
  /**
   * By default, now. It follows from the seed, the place and the time, so the past can be asked for too.
   * Where nothing is loaded, the climate is taken to be temperate.
   */
  weatherAt(position: Position, days?: number): Weather;
  /**
   * The y of the highest block at this x and z that stops rain, or -1. Anything higher is under the open sky.
   * Liquids, leaves and whatever can be bumped into stop rain, unless they are `rainPermeable`.
   */
  rainHeightAt(position: Position): number;
  /** The overworld first. */
  dimensions(): readonly Dimension[];
  /** In a moving structure, the one around it. */
  dimensionAt(position: Position): Dimension;
  /** Where a place in a moving structure is seen. Any other comes back as it is. */
  outsideOf(position: Position): Position;
  /** Whether a block can be there: within its dimension's heights, or its structure's limits. */
  isInside(position: Position): boolean;
  isLoaded(position: Position): boolean;
  /** The cell's solid layer. */
  blockAt(position: Position): BlockType;
  /** The cell's liquid layer. */
  liquidAt(position: Position): BlockType;
  /** The data that the block there keeps. */
  dataAt(position: Position): Readonly<JsonObject> | undefined;
  /** The block that decorates this face of the cell. */
  decorAt(position: Position, face: Face): BlockType | undefined;
  /** From the cell's lowest corner. */
  boxesAt(position: Position, kind: BoxKind): readonly Box[];
}

/** The server's world. A change to a place that is not loaded does nothing. */
export interface World extends WorldReader {
  readonly name: string;
  readonly playstyle: string;
  readonly progress: Progress;
  readonly queries: Queries;
  knownPlayers(): KnownPlayer[];
  /** Where new players start. Undefined until the first has joined. */
  readonly spawnPoint: Position | undefined;
  /** `sun` is as at noon, from 0 to 24. `block` is the strongest colour of lamps and fires, from 0 to 31. */
  lightAt(position: Position): { sun: number; block: number };
  /** At the surface, over the year: in °C, and from 0 for dry to 1 for wet. Undefined where nothing is loaded. */
  climateAt(position: Position): { temperature: number; rainfall: number } | undefined;
  /** Everywhere, from now until it is set again. Null lets the weather take its course. */
  setWeather(override: WeatherOverride | null): void;
  /** In [0, 1). */
  random(): number;
  /**
   * The blocks of a tree that would stand on `root`, different each time. `game:oak` names the file
   * `worldgen/treegen/oak.json`, and `size` scales it. Nothing is set. Undefined if there is no such file.
   */
  planTree(tree: Code, root: Position, size?: number): { position: Position; block: BlockType }[] | undefined;
  /** A liquid goes in the liquid layer, anything else in the solid one. A full block displaces liquid. */
  setBlock(position: Position, block: BlockType, data?: JsonObject): void;
  /**
   * The solid blocks of a box, as indices into `content.blocks`: x varies fastest, then z, then y.
   * They last for this run only. A box holds at most 4,194,304 blocks.
   */
  readBlocks(from: Position, to: Position): Uint32Array;
  /** Sets each block as `setBlock` does. */
  writeBlocks(from: Position, to: Position, ids: ArrayLike<number>): void;
  /** A box of at most 4,194,304 blocks. */
  copyBlocks(from: Position, to: Position): BlockVolume;
  /**
   * `origin` is the lowest corner. Nothing drops and no neighbour is told. A cell with data gets `onRestored`,
   * and any other new block `onAdded`.
   */
  pasteBlocks(origin: Position, volume: BlockVolume): void;
  /** A copy in which each block is turned too, by its variant and by `resolveTurned`. */
  turnBlocks(volume: BlockVolume, turn: Turn): BlockVolume;
  /** Lifts these blocks out, with all that they keep. They must be loaded, and span at most 1,024 a side. */
  launchStructure(cells: readonly Position[]): MovingStructure;
  /** `origin` is where its lowest corner is seen. */
  createStructure(origin: Position, volume: BlockVolume, options?: { isPreview?: boolean }): MovingStructure;
  /** Those that are loaded. */
  structures(): MovingStructure[];
  /** The one among whose own blocks this is. */
  structureAt(position: Position): MovingStructure | undefined;
  /** A safe place to stand in another dimension: near its `arrival`, or else where `from` lies by their scales. */
  arrivalIn(dimension: number, from: Position): Promise<Position>;
  /** Swaps the solid block, keeping its data, slots and decor. Neither `onRemoved` nor `onAdded` runs. */
  exchangeBlock(position: Position, block: BlockType): void;
  setData(position: Position, data: JsonObject): void;
  /** Decor goes when its block does. */
  setDecor(position: Position, face: Face, decor: BlockType | null): void;
  removeLiquid(position: Position): void;
  /** Removes a block and leaves its drops. */
  breakBlock(position: Position, breaker?: Player): void;
  /** What breaking it would drop this time. */
  dropsAt(position: Position, tool?: Stack | null, breaker?: Player): Stack[];
  /** `subject` is for their conditions and item queries, to which the tool is `Input`. */
  rollDrops(drops: readonly BlockDrop[], tool?: Stack | null, subject?: QuerySubject): Stack[];
  /** What a player who picks the block there gets. */
  pickAt(position: Position): Stack;
  /** A container's slots. */
  slotsAt(position: Position): readonly (Stack | null)[] | undefined;
  /** Makes the block there a container, or changes its contents. */
  setSlots(position: Position, slots: readonly (Stack | null)[]): void;
  /** Calls `onScheduledTick` for the blocks there. One tick waits per cell, and it is saved. Skipping time brings it nearer. */
  scheduleTick(position: Position, delayInTicks: number): void;
  /** Undefined where nothing is loaded. */
  spawnStack(
    kind: LooseStack['kind'],
    position: Position,
    stack: Stack,
    velocity?: Vec3,
  ): LooseStack | undefined;
  spawnCreature(code: Code, position: Position): Creature | undefined;
  /** Spawns an item that hops a little way. */
  dropStack(position: Position, stack: Stack): void;
  /** For everyone near. A code such as `game:block/door` names a file in `sounds`. */
  playSound(sound: Code, position: Position, options?: SoundOptions): void;
  spawnParticles(position: Position, particles: Particles): void;
  /** This and `entitiesNear` reach into and out of moving structures. */
  playersNear(position: Position, radius: number): Player[];
  /** Within at most 128 blocks. */
  entitiesNear(position: Position, radius: number): Entity[];
  /** Loads or generates the box between two corners, at most 1,024 a side, and keeps it loaded while `work` runs. */
  withArea<Result>(from: Position, to: Position, work: () => Result): Promise<Result>;
}
