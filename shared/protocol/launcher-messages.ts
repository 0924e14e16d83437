import { type CallTable, nothing } from './calls/call-table.ts';
import { modCalls } from './calls/mod-calls.ts';
import { modDatabaseCalls } from './calls/mod-database-calls.ts';
import { modDetailCalls } from './calls/mod-detail-calls.ts';
import { multiplayerCalls } from './calls/multiplayer-calls.ts';
import { serverListCalls } from './calls/server-list-calls.ts';
import { worldFileCalls } from './calls/world-file-calls.ts';
import { modSet, worldModCalls } from './calls/world-mod-calls.ts';
import type { MessageTable } from './endpoint.ts';
import { settings, webAddress } from './settings.ts';
import { newWorld, worldListing } from './world-listing.ts';
import { declaredSetting } from './world-settings.ts';
import { bytes, z } from './zod.ts';

/** A shell numbers the channels that it hands to the page. The first leads to the launcher. */
export const LAUNCHER_CHANNEL = 0;

const world = z.object({ name: z.string() });

/** With `purge`, whatever belongs to no loaded mod is removed for good. */
const worldOpening = world.extend({ modSet, purge: z.boolean().optional() });

/** What the page can ask of the launcher. */
export const launcherCalls = {
  listWorlds: { input: nothing, output: z.array(worldListing) },
  listWorldSettings: { input: nothing, output: z.array(declaredSetting) },
  createWorld: { input: newWorld, output: nothing },
  renameWorld: { input: world.extend({ newName: z.string() }), output: nothing },
  duplicateWorld: { input: world, output: nothing },
  deleteWorld: { input: world, output: nothing },
  openWorld: { input: worldOpening, output: z.object({ channel: z.int() }) },
  closeWorld: { input: nothing, output: nothing },
  loadSettings: { input: nothing, output: z.object({ settings, problems: z.array(z.string()) }) },
  saveSettings: { input: settings, output: nothing },
  /** One part of a PNG. Answers the last with the file that it wrote. */
  saveScreenshot: {
    input: z.object({ index: z.int().min(0), count: z.int().min(1), part: bytes }),
    output: z.string().nullable(),
  },
  /** Outside the game. Answers whether a browser opened. */
  openLink: { input: z.object({ address: webAddress }), output: z.boolean() },
  quit: { input: nothing, output: nothing },
  ...multiplayerCalls,
  ...modCalls,
  ...modDatabaseCalls,
  ...serverListCalls,
  ...modDetailCalls,
  ...worldModCalls,
  ...worldFileCalls,
} as const satisfies CallTable;

export type CallName = keyof typeof launcherCalls;
export type CallInput<Name extends CallName> = z.infer<(typeof launcherCalls)[Name]['input']>;
export type CallOutput<Name extends CallName> = z.infer<(typeof launcherCalls)[Name]['output']>;

/** The page numbers its calls, and whatever follows from one bears its number. */
const serial = z.int();
const callName = z.enum(Object.keys(launcherCalls) as CallName[]);

export const toLauncher = {
  call: { id: 0, body: z.object({ serial, name: callName, input: z.unknown() }) },
} as const satisfies MessageTable;

export const fromLauncher = {
  hello: { id: 0, body: z.object({ version: z.string() }) },
  done: { id: 1, body: z.object({ serial, output: z.unknown() }) },
  failed: { id: 2, body: z.object({ serial, reason: z.string() }) },
  worldProgress: { id: 3, body: z.object({ serial, stage: z.string(), modId: z.string().optional() }) },
  worldCrashed: { id: 4, body: z.object({ serial, reason: z.string() }) },
  /** How far a long call has come. Without a fraction, its length is unknown. */
  callProgress: { id: 5, body: z.object({ serial, text: z.string(), fraction: z.number().optional() }) },
} as const satisfies MessageTable;
