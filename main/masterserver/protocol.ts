import { z } from 'zod';
import { playerName } from '../../shared/protocol/player-name.ts';

export const SERVERS_PATH = '/api/v1/servers';
export const NAMES_PATH = '/api/v1/names';
export const MAX_REQUEST_BYTES = 256 * 1024;

const count = z.int32().min(0);
const mods = z.array(z.object({ id: z.string(), version: z.string() })).nullish();

export const registration = z.object({
  port: z.int().min(1).max(65_535),
  name: z.string(),
  playstyle: z.object({ id: z.string(), langCode: z.string() }),
  maxPlayers: count,
  gameVersion: z.string(),
  hasPassword: z.boolean().default(false),
  whitelisted: z.boolean().default(false),
  Mods: mods,
  gameDescription: z.string().nullish(),
});
export type Registration = z.infer<typeof registration>;

export const heartbeat = z.object({ token: z.string().nullish(), players: count });
/** Some game servers send a null token as they shut down. */
export const unregistration = z.object({ token: z.string().nullish() });

export const nameClaim = z.object({
  name: playerName,
  publicKey: z.string().regex(/^[\w-]{43}$/, 'expected 32 bytes in base64url'),
  challenge: z.string(),
  signature: z.string(),
});
export type NameClaim = z.infer<typeof nameClaim>;

/** What a player signs to claim a name. The list accepts each challenge once. */
export function claimStatement(name: string, challenge: string): string[] {
  return ['wildstead-claim-name', name, challenge];
}

export const reply = z.object({ status: z.string(), data: z.unknown().optional() });
export type Reply = z.infer<typeof reply>;
