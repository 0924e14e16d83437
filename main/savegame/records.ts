import { deflateSync, inflateSync } from 'node:zlib';
import type { Phrase } from '../../shared/api/guidance.ts';
import type { Code } from '../../shared/content/values.ts';
import { emptyPlayerSlots } from '../../shared/inventory/slots.ts';
import { stack } from '../../shared/protocol/inventory-action.ts';
import { mapPlace, tilePixels, waypoint } from '../../shared/protocol/map.ts';
import { pack, unpack } from '../../shared/protocol/msgpack.ts';
import { gameMode, modVersion } from '../../shared/protocol/world-listing.ts';
import { chosenSettings } from '../../shared/protocol/world-settings.ts';
import { bytes, z } from '../../shared/protocol/zod.ts';
import { weatherOverride } from '../../shared/rules/conditions.ts';
import { CHUNK_VOLUME } from '../../shared/voxel/coordinates.ts';
import type { PackedChunk } from '../../shared/voxel/packed-chunk.ts';
import { bitsForPalette } from '../../shared/voxel/paletted-cells.ts';

const MAX_RECORD_BYTES = 256 * 1024 * 1024;

/** One kind of saved value: MessagePack in a zlib stream, whose checksum shows up damage. */
export interface RecordFormat<Value> {
  encode(value: Value): Uint8Array;
  /** Throws if the record is damaged. */
  decode(data: Uint8Array): Value;
}

function recordOf<Value>(schema: z.ZodType<Value>): RecordFormat<Value> {
  return {
    encode: (value) => deflateSync(pack(value), { level: 3 }),
    decode(data) {
      const result = schema.safeParse(unpack(inflateSync(data, { maxOutputLength: MAX_RECORD_BYTES })));
      if (result.success) return result.data;
      const [{ path, message }] = result.error.issues;
      throw new Error(`${path.join('.')}: ${message}`);
    },
  };
}

const slots = z.array(stack.nullable());
const point = { x: z.number(), y: z.number(), z: z.number() };
const body = { ...point, speedX: z.number(), speedY: z.number(), speedZ: z.number(), onGround: z.boolean() };
const layer = z
  .object({ palette: z.array(z.string()).min(1), indices: bytes })
  .refine(
    ({ palette, indices }) => indices.length === (bitsForPalette(palette.length) * CHUNK_VOLUME) / 8,
    'the indices do not match the palette',
  );

const angles = { yaw: z.number(), pitch: z.number(), roll: z.number() };
const [x1, y1, z1, x2, y2, z2] = new Array<z.ZodNumber>(6).fill(z.number());

const structure = z.object({
  id: z.int(),
  dimension: z.int(),
  pose: z.object({ ...point, ...angles }),
  velocity: z.object(point),
  spin: z.object(angles),
  pivot: z.object(point),
  bounds: z.object({ x1, y1, z1, x2, y2, z2 }),
  isPreview: z.boolean(),
  data: z.record(z.string(), z.json()),
});

const world = z.object({
  seed: z.string(),
  playstyle: gameMode,
  generatorVersion: z.int(),
  tick: z.int(),
  days: z.number(),
  settings: chosenSettings.default({}),
  calendarShift: z.int().default(0),
  /** Overrides of the weather, earliest first. */
  spells: z.array(z.object({ from: z.number(), override: weatherOverride.nullable() })).default([]),
  /** The id of each dimension that it has ever had, by code. */
  dimensions: z.record(z.string(), z.int()).default({}),
  structures: z.array(structure).default([]),
  /** No id is used twice. */
  lastStructureId: z.int().default(0),
  /** Found when the first player joins. */
  spawn: z.object(point).nullable(),
  /** Of whoever last played it alone. They have the same character when they join it on a server. */
  ownerUid: z.string().nullable(),
  /** Those that it was last played with; null until it is first opened. */
  mods: z.array(modVersion).nullable(),
  /** Those that it has lost since the last purge. Their things are still in it. */
  formerMods: z.array(modVersion),
  /** The hash of the renames that were last applied. */
  renames: z.string(),
});

const player = z.object({
  name: z.string(),
  motion: z.object({
    ...body,
    dimension: z.int(),
    flying: z.boolean(),
    sneaking: z.boolean(),
    fallen: z.number(),
    /** It does not outlast their stay. */
    isAnchored: z.boolean().optional(),
  }),
  yaw: z.number(),
  pitch: z.number(),
  slots: z.object({
    hotbar: slots,
    backpack: slots,
    worn: slots.default(() => emptyPlayerSlots().worn),
    grid: slots,
    cursor: slots,
  }),
  selectedSlot: z.int(),
  gameMode,
  meters: z.record(z.string(), z.object({ value: z.number(), max: z.number() })),
  deathMessage: z.custom<Phrase>((value) => typeof value === 'string' || Array.isArray(value)).nullable(),
  waypoints: z.array(waypoint).optional(),
  deathPlace: mapPlace.optional(),
});

const anyEntity = { body: z.object(body), bornAtTick: z.int() };
const entity = z.discriminatedUnion('kind', [
  z.object({ ...anyEntity, kind: z.enum(['item', 'fallingBlock']), stack }),
  z.object({ ...anyEntity, kind: z.literal('projectile'), stack, yaw: z.number(), pitch: z.number() }),
  z.object({
    ...anyEntity,
    kind: z.literal('creature'),
    code: z.string(),
    yaw: z.number(),
    data: z.record(z.string(), z.json()),
    /** Picks among the alternates of its shape and textures. */
    look: z.int().optional(),
    isCorpse: z.boolean().optional(),
    /** A structure that is tied to it, and how that lies from where it stands and faces. */
    carries: z.object({ id: z.int(), offset: z.object(point), turn: z.number() }).optional(),
    /** Those that run, each with the tick at which it was started, and any speed that it was given. */
    animations: z.array(z.tuple([z.string(), z.number(), z.number().optional()])).optional(),
  }),
]);

/** What a column holds besides its blocks. */
const column = z.object({
  entities: z.array(entity),
  /** Index in the column, and the tick that it is due at. */
  scheduledTicks: z.array(z.tuple([z.int(), z.int()])),
});

/** What a server knows of a player's key. */
const account = z.object({
  /** Empty until it is known. */
  name: z.string(),
  /** Null for the default role. */
  role: z.string().nullable(),
  isWhitelisted: z.boolean(),
  /** The reason, if they are banned. */
  ban: z.string().nullable(),
});

export type Account = z.infer<typeof account>;
export type SavedWorld = z.infer<typeof world>;
export type SavedStructure = z.infer<typeof structure>;
export type SavedPlayer = z.infer<typeof player>;
export type SavedEntity = z.infer<typeof entity>;
export type SavedColumn = z.infer<typeof column>;

export const records = {
  world: recordOf(world),
  player: recordOf(player),
  column: recordOf(column),
  account: recordOf(account),
  mapTile: recordOf(tilePixels),
  modData: recordOf(z.json()),
  chunk: recordOf<PackedChunk<Code>>(
    z.object({
      solid: layer,
      liquid: layer,
      decor: z.array(z.tuple([z.int(), z.string()])),
      blockEntities: z.array(
        z.tuple([
          z.int(),
          z.object({ code: z.string(), data: z.record(z.string(), z.json()), slots: slots.optional() }),
        ]),
      ),
    }),
  ),
};
