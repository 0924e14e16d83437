import type { TLSSocket } from 'node:tls';
import { playerName } from '../../shared/protocol/player-name.ts';
import { z } from '../../shared/protocol/zod.ts';

// The first message each way on a game's WebSocket. They are JSON, and keep these fields in every
// version, so that two games that cannot play together can still say so.

export const loginVersion = z.object({ protocol: z.int(), gameVersion: z.string().max(100) });

export const login = loginVersion.extend({
  name: playerName,
  publicKey: z.string().max(64),
  signature: z.string().max(128),
  password: z.string().max(200),
});

export const loginAnswer = z.union([
  z.object({ refusal: z.string(), wantsPassword: z.boolean().optional() }),
  /** `downloads` is the hash of what a client needs first. */
  z.object({ downloads: z.string().max(128), serverName: z.string() }),
]);
export type LoginAnswer = z.infer<typeof loginAnswer>;

/** What a player signs. It names the certificate and this one TLS session, so no other server can pass it on. */
export function loginStatement(socket: TLSSocket, fingerprint: string): string[] {
  const session = socket.exportKeyingMaterial(32, 'EXPORTER-wildstead-login', Buffer.alloc(0));
  return ['wildstead login', fingerprint, session.toString('base64url')];
}

export function versionMismatch(
  server: z.infer<typeof loginVersion>,
  game: z.infer<typeof loginVersion>,
): string | undefined {
  if (server.protocol === game.protocol) return undefined;
  const remedy = game.protocol < server.protocol ? 'Update your game.' : 'Ask its host to update the server.';
  return `The server runs ${server.gameVersion} and you run ${game.gameVersion}, which cannot play together. ${remedy}`;
}
