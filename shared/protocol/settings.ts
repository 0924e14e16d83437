import { playerName } from './player-name.ts';
import { DEFAULT_MASTERSERVER_PORT } from './server-status.ts';
import { z } from './zod.ts';

export const VIEW_DISTANCE = { min: 32, max: 512 } as const;

export const FAR_DISTANCE = { min: 0, max: 4096 } as const;

export const GRAPHICS_PRESETS = ['fast', 'balanced', 'fancy'] as const;
export type GraphicsPreset = (typeof GRAPHICS_PRESETS)[number];

export const FRAME_LIMIT = { min: 10, max: 250 } as const;

export const DEFAULT_MOD_DATABASE = 'https://mods.vintagestory.at';
/** There is no public list yet. */
export const DEFAULT_SERVER_LIST = `http://127.0.0.1:${DEFAULT_MASTERSERVER_PORT}`;

export const webAddress = z.url({ protocol: /^https?$/, error: 'it must start with http:// or https://' });

/** The name is shown until the server itself answers. */
const savedServer = z.object({ address: z.string().min(1), name: z.string().default('') });
export type SavedServer = z.infer<typeof savedServer>;

export const settings = z.object({
  playerName: playerName.default('Wanderer'),
  /** While there is none, the game picks the one that suits the machine. */
  graphics: z.enum(GRAPHICS_PRESETS).optional(),
  /** In blocks. */
  viewDistance: z.int().min(VIEW_DISTANCE.min).max(VIEW_DISTANCE.max).default(160),
  /** In blocks: how far simplified land is drawn beyond the view distance. 0 draws none. */
  farDistance: z.int().min(FAR_DISTANCE.min).max(FAR_DISTANCE.max).default(2048),
  /** Vertical, in degrees. */
  fieldOfView: z.number().min(40).max(110).default(70),
  /** The most frames to draw in a second. The highest value is no limit. */
  frameLimit: z.int().min(FRAME_LIMIT.min).max(FRAME_LIMIT.max).default(FRAME_LIMIT.max),
  sensitivity: z.number().min(0.1).max(4).default(1),
  volume: z.number().min(0).max(1).default(0.8),
  /** By sound category, for those that the player changed. */
  volumes: z.record(z.string(), z.number().min(0).max(1)).default({}),
  guiScale: z.number().min(0.75).max(1.5).default(1),
  showsChecklists: z.boolean().default(true),
  showsMinimap: z.boolean().default(true),
  bobsView: z.boolean().default(true),
  /** The name of a lang file, such as `de`. Whatever it lacks is shown in English. */
  language: z
    .string()
    .regex(/^[a-z]{2,3}(-[a-z0-9]+)*$/, 'it must be a code such as "en" or "de"')
    .default('en'),
  showsSubtitles: z.boolean().default(false),
  /** Stills the interface's animations, and whatever moves the view without the player's doing. */
  reducesMotion: z.boolean().default(false),
  /** Action to physical key (`KeyW`) or mouse button (`Mouse0`), for those that the player changed. */
  keys: z.record(z.string(), z.string()).default({}),
  /** Where the Browse tab finds mods: the part before `/api/`. */
  modDatabase: webAddress.default(DEFAULT_MOD_DATABASE),
  /** The masterservers that the server browser asks. */
  serverLists: z.array(webAddress).default([DEFAULT_SERVER_LIST]),
  favouriteServers: z.array(savedServer).default([]),
  /** Last joined first. */
  recentServers: z.array(savedServer).default([]),
});

export type Settings = z.infer<typeof settings>;
