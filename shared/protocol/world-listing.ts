import { chosenSettings } from './world-settings.ts';
import { bytes, z } from './zod.ts';

export const gameMode = z.enum(['survival', 'creative']);
export type GameMode = z.infer<typeof gameMode>;

/** An empty seed asks for a random one. */
export const newWorld = z.object({
  name: z.string(),
  seed: z.string().max(200),
  playstyle: gameMode,
  settings: chosenSettings.optional(),
});
export type NewWorld = z.infer<typeof newWorld>;

export const modVersion = z.object({ id: z.string(), name: z.string(), version: z.string() });
export type ModVersion = z.infer<typeof modVersion>;

export const worldListing = z.object({
  name: z.string(),
  sizeBytes: z.number(),
  /** Milliseconds since 1970. */
  lastPlayed: z.number(),
  /** Why the world cannot be opened. Such a world has no details. */
  problem: z.string().optional(),
  details: z
    .object({
      seed: z.string(),
      playstyle: gameMode,
      day: z.int(),
      thumbnailJpeg: bytes.optional(),
      mods: z.array(modVersion),
      formerMods: z.array(modVersion),
    })
    .optional(),
});
export type WorldListing = z.infer<typeof worldListing>;
