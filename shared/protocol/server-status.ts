import { modVersion } from './world-listing.ts';
import { z } from './zod.ts';

export const DEFAULT_PORT = 47820;
export const DEFAULT_MASTERSERVER_PORT = 47821;
/** What a server's `gameVersion` starts with. */
export const VERSION_PREFIX = 'wildstead-';

/** What a server tells anyone who asks, at `/status`. Every version must be able to read it. */
export const serverStatus = z.object({
  name: z.string().max(200),
  /** Untrusted HTML. */
  description: z.string().max(10_000),
  gameVersion: z.string().max(100),
  /** Games that differ in this cannot play together. */
  protocol: z.int(),
  playstyle: z.string().max(100),
  players: z.int(),
  maxPlayers: z.int(),
  hasPassword: z.boolean(),
  whitelisted: z.boolean(),
  mods: z.array(modVersion),
});
export type ServerStatus = z.infer<typeof serverStatus>;
