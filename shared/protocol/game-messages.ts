import type { Phrase } from '../api/guidance.ts';
import type { Abilities, HandPose, Meter } from '../api/player.ts';
import type { Code, JsonObject, Stack } from '../content/values.ts';
import { HOTBAR_SIZE, type OpenSlots } from '../inventory/slots.ts';
import type { CompiledMod } from '../modding/sandbox.ts';
import type { WidgetView } from '../modding/widget-views.ts';
import type { PlayerMotion } from '../physics/player-motion.ts';
import type { Conditions } from '../rules/conditions.ts';
import type { ClimateGrid } from '../voxel/column.ts';
import {
  type ColumnPosition,
  DIMENSION_COUNT,
  type Position,
  GREATEST_HEIGHT,
  WORLD_RADIUS,
} from '../voxel/coordinates.ts';
import { FACES } from '../voxel/faces.ts';
import { FAR_LEVELS, type FarPlace, type FarTile } from '../voxel/far-tiles.ts';
import type { PackedChunk } from '../voxel/packed-chunk.ts';
import type { StructureState } from '../voxel/placement.ts';
import type { Effect } from './effect.ts';
import type { MessageTable } from './endpoint.ts';
import { inventoryAction } from './inventory-action.ts';
import { MAP_LIMITS, type MapMarks, type MapSheet, mapPlace, mapTile, waypoint } from './map.ts';
import { playerName } from './player-name.ts';
import { VIEW_DISTANCE } from './settings.ts';
import type { GameMode, ModVersion } from './world-listing.ts';
import { bytes, z } from './zod.ts';

/** Raise it with any change to the tables below. */
export const PROTOCOL_VERSION = 1;

export const CLIENT_LIMITS = {
  messageBytes: 64 * 1024,
  messagesPerSecond: 500,
  assetsPerRequest: 256,
} as const;

/**
 * The server has at most `window` columns loading or on their way, so a slow client queues no more.
 * A client acknowledges a `batch` at a time, so a fast one stays under the rate limit.
 */
export const COLUMN_FLOW = { window: 24, batch: 8 } as const;

/** The most far tiles that a client may have asked for and not yet got. */
export const FAR_TILES_ASKED = 8;

const across = z.int().min(-WORLD_RADIUS).lt(WORLD_RADIUS);
const blockPosition = z.object({
  x: across,
  y: z.int().min(0).lt(GREATEST_HEIGHT),
  z: across,
  dimension: z.int().min(0).lt(DIMENSION_COUNT),
});
// Selection boxes may stick out of their cell.
const withinBlock = z.number().min(-4).max(5);
const point = z.object({ x: withinBlock, y: withinBlock, z: withinBlock });
const hit = z.object({ position: blockPosition, face: z.enum(FACES), point });
const direction = z.int().min(-1).max(1);
const chatText = z.string().max(1000);
/** Numbers each thing that the client predicts, so that the server can say how far it has got. */
const sequence = z.int().min(0);

const modMessage = z.object({ channel: z.string().max(256), body: z.record(z.string(), z.json()) });

const input = z.object({
  forward: direction,
  right: direction,
  jump: z.boolean(),
  sneak: z.boolean(),
  sprint: z.boolean(),
  fly: z.boolean(),
  yaw: z
    .number()
    .min(0)
    .max(2 * Math.PI),
  pitch: z
    .number()
    .min(-Math.PI / 2)
    .max(Math.PI / 2),
  aboard: z.int().min(0).optional(),
});

/** `hello` comes only once, and only `requestAssets` may come before it. */
export const clientMessages = {
  hello: { id: 0, body: z.object({ protocol: z.int(), name: playerName }) },
  requestAssets: { id: 1, body: z.array(z.string().max(128)).max(CLIENT_LIMITS.assetsPerRequest) },
  /** The first one starts the flow of terrain. */
  setViewDistance: { id: 2, body: z.int().min(VIEW_DISTANCE.min).max(VIEW_DISTANCE.max) },
  /** Each one lets the server send one more. */
  columnsReceived: { id: 3, body: z.int().min(1).max(1024) },
  requestFarTile: { id: 40, body: z.object({ level: z.int().min(0).lt(FAR_LEVELS), x: across, z: across }) },
  /** A player starts out paused, so that the world waits while they load. */
  setPaused: { id: 4, body: z.boolean() },
  /** One tick of movement. */
  input: { id: 5, body: z.object({ sequence, input, holding: z.enum(['attack', 'use']).optional() }) },
  selectSlot: { id: 6, body: z.int().min(0).lt(HOTBAR_SIZE) },
  /** The player has begun to hold a button on this block, to mine or to use it. */
  startHolding: { id: 7, body: blockPosition },
  breakBlock: { id: 8, body: z.object({ sequence, position: blockPosition, face: z.enum(FACES) }) },
  useBlock: { id: 9, body: z.object({ sequence, hit }) },
  stroke: { id: 24, body: z.object({ sequence, hit, button: z.enum(['attack', 'use']) }) },
  inventoryAction: { id: 10, body: z.object({ sequence, action: inventoryAction }) },
  say: { id: 11, body: chatText },
  complete: { id: 12, body: chatText },
  respawn: { id: 13, body: z.null() },
  /** The client paints the map, since only it knows the colours of blocks. */
  mapTiles: { id: 50, body: z.array(mapTile).max(MAP_LIMITS.tilesPerMessage) },
  /** In place of any that have not been answered yet. */
  requestMapSheets: { id: 51, body: z.array(mapPlace).max(MAP_LIMITS.sheetsPerRequest) },
  setWaypoints: { id: 52, body: z.array(waypoint).max(MAP_LIMITS.waypoints) },
  forgetDeathPlace: { id: 53, body: z.null() },
  thumbnail: { id: 14, body: bytes },
  useInAir: { id: 15, body: z.null() },
  clickCreature: { id: 16, body: z.object({ id: z.int(), action: z.enum(['attack', 'use']) }) },
  /** The label guards against a dialog that has changed since it was drawn. */
  clickButton: { id: 17, body: z.object({ index: z.int().min(0), label: z.string() }) },
  modMessage: { id: 18, body: modMessage },
} as const satisfies MessageTable;

export interface DialogView {
  title: string;
  takeOnly: boolean;
  widgets: WidgetView[];
}

export interface InventoryState {
  slots: OpenSlots;
  dialog: DialogView | null;
  /** Those conditions of grid recipes and handbook pages that are false for this player. */
  unmet: string[];
}

export interface ShownPose {
  name: HandPose;
  missile: Stack | null;
}

export interface PlayerState {
  gameMode: GameMode;
  abilities: Abilities;
  meters: Record<string, Meter>;
  deathMessage: Phrase | null;
  pose?: ShownPose;
}

/** Averages for one tick. */
export interface Timings {
  tickMs: number;
  modMs: [modId: string, ms: number][];
}

/** The player after everything up to `sequence`. Parts that have not changed are left out. */
export interface Update {
  sequence: number;
  motion: PlayerMotion;
  inventory?: InventoryState;
  state?: PlayerState;
  conditions?: Conditions;
  days: number;
  timings: Timings;
}

/** What the world is made of. */
export interface Downloads {
  /** From `packRegistry`. */
  registry: Uint8Array;
  /** Asset name to content hash. */
  assets: Record<string, string>;
  /** In load order, with their loops guarded by a global function of that name. */
  code: (CompiledMod & ModVersion & { guardName: string })[];
}

export interface Welcome {
  update: Required<Update>;
  yaw: number;
  pitch: number;
  selectedSlot: number;
  /** Picks among the alternates of the player's own figure. */
  look: number;
  marks: MapMarks;
  structures: StructureChanges;
}

export interface ColumnMessage {
  position: ColumnPosition;
  chunks: PackedChunk[];
  climate: ClimateGrid;
}

/** Cells of one column that changed. */
export interface BlockChanges {
  column: ColumnPosition;
  /** Three numbers for each: index in the column (x + z * 32 + y * 1024), solid id, liquid id. */
  cells: number[];
  /** The data of those that have any, by index in the column. */
  data: [index: number, data: JsonObject][];
  /** Likewise their decor: a block id for each face. */
  decor: [index: number, ids: number[]][];
}

/** The code is in lower case. A new `start` plays it again from the beginning. `speed` replaces its own. */
export type RunningAnimation = [code: string, start: number, speed?: number];

/** `look` picks among the alternates of its shape and textures. */
type Animated = { look: number; animations: RunningAnimation[] };

/** All of an entity but its place. */
export type EntityDetails = { dimension: number } & (
  | { kind: 'item' | 'fallingBlock' | 'projectile'; stack: Stack }
  | ({ kind: 'creature'; code: Code; isCorpse?: boolean } & Animated)
  | ({ kind: 'player'; name: string; held: Stack | null; worn: Pick<Stack, 'kind' | 'code'>[] } & Animated)
);

export type EntityState = { id: number; position: Position; yaw: number; pitch: number } & EntityDetails;

/** Sent every tick while any entity is near. Its parts are encoded once, for all who get them. */
export interface EntityChanges {
  tick: number;
  /** Of those that moved or are new, each from `packPlace`. */
  places: Uint8Array;
  /** Each is a packed pair: an id, and those of its details that the client lacks. */
  details: Uint8Array[];
  gone: number[];
}

/** Sent every tick while any moving structure is near. */
export interface StructureChanges {
  tick: number;
  changed: StructureState[];
  gone: number[];
}

/** A client that gets nonsense here only disconnects, so bulky messages are not walked through. */
const trusted = <Value>(): z.ZodType<Value> =>
  z.custom<Value>((value) => typeof value === 'object' && value !== null);

export const serverMessages = {
  /** The server closes the channel after this. */
  disconnect: { id: 0, body: z.string() },
  welcome: { id: 1, body: trusted<Welcome>() },
  assets: { id: 2, body: z.array(z.tuple([z.string(), bytes.nullable()])) },
  structures: { id: 31, body: trusted<StructureChanges>() },
  /** It replaces any that the client has at that place. */
  column: { id: 3, body: trusted<ColumnMessage>() },
  forgetColumn: { id: 4, body: trusted<ColumnPosition>() },
  /** One for each request. A bare place is a refusal. */
  farTile: { id: 40, body: trusted<FarTile | FarPlace>() },
  blockChanges: { id: 5, body: trusted<BlockChanges>() },
  entities: { id: 6, body: trusted<EntityChanges>() },
  /** Ends each tick's messages. */
  update: { id: 7, body: trusted<Update>() },
  look: { id: 8, body: z.object({ yaw: z.number(), pitch: z.number() }) },
  chat: { id: 9, body: z.object({ kind: z.enum(['chat', 'info', 'error']), text: z.string() }) },
  /** A line for the chat, in the client's own language. */
  phrase: { id: 30, body: z.custom<Phrase>((value) => typeof value === 'string' || Array.isArray(value)) },
  /** One for each `complete`, in order. */
  completions: { id: 10, body: z.array(z.string()) },
  effect: { id: 11, body: trusted<Effect>() },
  mapSheet: { id: 50, body: trusted<MapSheet>() },
  deathPlace: { id: 51, body: mapPlace },
  modMessage: { id: 12, body: modMessage },
  /** The mods were reloaded. Every block has kept its id; the registry is left out if it and the assets are as they were. */
  reload: { id: 13, body: trusted<Omit<Downloads, 'registry'> & { registry?: Uint8Array }>() },
  /** Whether the server is busy loading its mods anew. */
  reloading: { id: 16, body: z.boolean() },
  /** Before the welcome. */
  downloads: { id: 14, body: trusted<Downloads>() },
  players: { id: 15, body: z.array(z.object({ name: z.string(), role: z.string() })) },
} as const satisfies MessageTable;
