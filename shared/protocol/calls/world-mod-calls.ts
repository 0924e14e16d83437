import { z } from '../zod.ts';
import { type CallTable, nothing } from './call-table.ts';
import { installedMod } from './mod-calls.ts';

/** A mod that a world was played with, and a mod that is on now, do not match. */
const modChange = z.object({
  id: z.string(),
  name: z.string(),
  /** The world's version; null if it lacked the mod. */
  was: z.string().nullable(),
  /** Null if the mod would not load now. */
  now: z.string().nullable(),
  /** Whether the world's version is installed. */
  isAtHand: z.boolean(),
});
export type ModChange = z.infer<typeof modChange>;

/** The mods that a world was last played with, or those that are on now. */
export const modSet = z.enum(['own', 'current']);
export type ModSet = z.infer<typeof modSet>;

const world = z.object({ name: z.string() });

export const worldModCalls = {
  compareWorldMods: { input: world, output: z.array(modChange) },
  /** The mods of that set whose code the player has yet to agree to. */
  untrustedMods: { input: world.extend({ modSet }), output: z.array(installedMod) },
  trustMods: { input: z.array(z.string()), output: nothing },
} as const satisfies CallTable;
