import type { BlockType } from '../content/types.ts';
import type { Code, Json, Stack } from '../content/values.ts';
import type { Position } from '../voxel/coordinates.ts';
import type { Command } from './command.ts';
import type { Dimension } from './dimension.ts';
import type { Creature, Entity, LooseStack } from './entity.ts';
import type { MessageType } from './messages.ts';
import type { Cancel, RunningApi, ServerSideApi } from './mod.ts';
import type { Player } from './player.ts';
import type { RecipeType } from './recipes.ts';
import type { SoundOptions } from './sound.ts';
import type { Schematics } from './volume.ts';
import type { World } from './world.ts';

export interface Cancellable {
  /** Stops it from happening. Later handlers do not hear of it. */
  cancel(): void;
}

/** A column of 32 × 32 blocks that has just been generated. Its methods take world coordinates within it. */
export interface NewColumn {
  /** Its lowest corner. */
  readonly origin: Position;
  /** In [0, 1), from the seed, the column and the mod. Use nothing else, so that a seed gives one world. */
  random(): number;
  /** The y of the highest block that a player could stand on. */
  surfaceAt(x: number, z: number): number;
  blockAt(x: number, y: number, z: number): BlockType;
  /** Runs no hooks. */
  setBlock(x: number, y: number, z: number, block: BlockType): void;
}

export interface ServerEvents {
  /** All mods have started, and stored data can be read. */
  loaded: object;
  /** The last moment to store data for this save. */
  saving: object;
  /** 20 times a second, unless the game is paused. `tick` counts from the world's creation. */
  tick: { tick: number };
  /** Before `tick`, for each dimension that a player is in. */
  dimensionTick: { dimension: Dimension; players: Player[] };
  /** In any dimension but that of the moving structures. */
  columnGenerated: { column: NewColumn };
  /** After a reload, it comes again for everyone who is playing. */
  playerJoined: { player: Player };
  playerLeft: { player: Player };
  playerChangedMode: { player: Player };
  playerLanded: { player: Player; fallen: number };
  playerDied: { player: Player };
  playerRespawned: { player: Player };
  playerChatting: { player: Player; text: string } & Cancellable;
  playerPlacingBlock: { player: Player; position: Position; block: BlockType } & Cancellable;
  playerPlacedBlock: { player: Player; position: Position; block: BlockType };
  playerBreakingBlock: { player: Player; position: Position; block: BlockType } & Cancellable;
  playerBrokeBlock: { player: Player; position: Position; block: BlockType };
  /** A block's data or slots have changed. It comes once a tick at most for each block, before `tick`. */
  contentsChanged: { position: Position };
  /** A blow with whatever is in the hand has hurt it. */
  playerAttacked: { player: Player; creature: Creature };
  /** The projectile still has its speed, and drops afterwards. */
  projectileHit: { projectile: LooseStack; creature: Creature };
  entitySpawned: { entity: Entity };
  entityCameToRest: { entity: Entity };
}

/** Values that one mod keeps. They are saved with the world, and stay while the mod is absent. */
export interface Store {
  get<Value = Json>(key: string): Value | undefined;
  /** Keeps a copy, which can hold only what JSON can. Undefined removes it. */
  set(key: string, value: Json | object | undefined): void;
}

export interface ModData {
  readonly world: Store;
  /** Of the chunk of 32³ blocks that holds this position, loaded or not. */
  chunk(position: Position): Store;
  /** By id, so also of a player who is away. */
  player(playerId: string): Store;
  ofStack<Value extends Json = Json>(stack: Stack, key: string): Value | undefined;
  /** A stack is a value, so this returns a changed copy. */
  withStackData(stack: Stack, key: string, value: Json | undefined): Stack;
}

export interface ServerApi extends RunningApi, ServerSideApi {
  readonly world: World;
  readonly data: ModData;
  readonly schematics: Schematics;
  readonly seed: string;
  /** Since the world began. The fraction is the time of day, 0.5 at noon. */
  readonly days: number;
  setDays(days: number): void;
  players(): Player[];
  on<Name extends keyof ServerEvents>(event: Name, handler: (event: ServerEvents[Name]) => void): Cancel;
  registerCommand(command: Command): void;
  recipes<Recipe>(type: RecipeType<Recipe>): readonly Recipe[];
  /** To this mod on that player's client, or on everyone's. */
  send<Body>(type: MessageType<Body>, body: Body, player?: Player): void;
  onMessage<Body>(type: MessageType<Body>, handler: (body: Body, player: Player) => void): Cancel;
  /** Everyone hears it alike, wherever they are. */
  playSound(sound: Code, options?: SoundOptions): void;
}
