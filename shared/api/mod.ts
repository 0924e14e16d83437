import type { BlockType } from '../content/types.ts';
import type { Json } from '../content/values.ts';
import type { Position } from '../voxel/coordinates.ts';
import type { BlockBehavior } from './block-behavior.ts';
import type { Command } from './command.ts';
import type { Player } from './player.ts';
import type { Entity, World } from './world.ts';

export interface ServerEvents {
  /** 20 times a second, unless the game is paused. `tick` counts from the world's creation. */
  tick: { tick: number };
  playerJoined: { player: Player };
  playerChangedMode: { player: Player };
  playerLanded: { player: Player; fallen: number };
  playerDied: { player: Player };
  playerRespawned: { player: Player };
  playerBrokeBlock: { player: Player; position: Position; block: BlockType };
  entityCameToRest: { entity: Entity };
}

/** What a mod gets on both sides. Content files name what it registers. */
export interface CommonApi {
  /** For the `behaviors` of a block or an item. */
  registerBlockBehavior(behavior: BlockBehavior): void;
  /** For the `class` of a block or an item. */
  registerBlockClass(behavior: BlockBehavior): void;
  /** For a block's `entityClass`. */
  registerBlockEntityClass(behavior: BlockBehavior): void;
}

export interface ServerApi {
  readonly world: World;
  readonly seed: string;
  /** Since the world began. The fraction is the time of day, 0.5 at noon. */
  readonly days: number;
  setDays(days: number): void;
  players(): Player[];
  on<Name extends keyof ServerEvents>(event: Name, handler: (event: ServerEvents[Name]) => void): void;
  registerCommand(command: Command): void;
  /** This mod's own values, saved with the world. */
  getData(key: string): Json | undefined;
  storeData(key: string, value: Json): void;
}

export interface Mod {
  readonly id: string;
  /** Runs on the server and on each client, before content is loaded. */
  start?(api: CommonApi): void;
  /** Runs on the server, once the world is open. */
  startServer?(api: ServerApi): void;
}
