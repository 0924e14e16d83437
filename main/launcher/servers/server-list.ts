import { buffer } from 'node:stream/consumers';
import { decodeText } from '../../../shared/content/decode-text.ts';
import type { ServerStatus } from '../../../shared/protocol/server-status.ts';
import { z } from '../../../shared/protocol/zod.ts';
import { reply, SERVERS_PATH } from '../../masterserver/protocol.ts';
import { baseAddress, parseJson, refusal, unexpected } from '../../masterserver/request.ts';
import { parseAddress } from '../../network/dial.ts';
import { transfer } from '../../network/transfer.ts';

const LIMITS = { maxBytes: 64 * 2 ** 20, stallMs: 15_000 };

/** A server as a list, or the server itself, describes it. */
export type Listing = Omit<ServerStatus, 'protocol' | 'players'> & { players: number | null };

const text = z.string().catch('');
/** The official list gives `maxPlayers` as a string. */
const count = z.union([
  z.int(),
  z
    .string()
    .regex(/^\d{1,9}$/)
    .transform(Number),
]);
const mods = z
  .array(z.object({ id: text, version: text }).catch({ id: '', version: '' }))
  .optional()
  .catch(undefined);

/** Both real shapes: the community list has `Mods`, and no `players`. */
const entry = z.object({
  serverIP: z.string().max(300),
  serverName: text,
  gameDescription: text,
  gameVersion: text,
  playstyle: z.object({ id: text }).catch({ id: '' }),
  players: count.nullish().catch(null),
  maxPlayers: count.catch(0),
  hasPassword: z.boolean().catch(false),
  whitelisted: z.boolean().catch(false),
  mods,
  Mods: mods,
});

/** A masterserver's servers, by address. An entry that makes no sense costs only itself. */
export async function fetchServerList(list: string): Promise<Map<string, Listing>> {
  const body = decodeText(await buffer(transfer(`${baseAddress(list)}${SERVERS_PATH}/list`, LIMITS)));
  const answer = reply.safeParse(parseJson(body)).data;
  if (answer && answer.status !== 'ok') throw refusal(list, answer);
  const entries = answer && (answer.data ?? []);
  if (!Array.isArray(entries)) throw unexpected(list, '');

  const servers = new Map<string, Listing>();
  for (const raw of entries) {
    const server = entry.safeParse(raw).data;
    const address = server && addressIn(server.serverIP);
    if (!server || !address) continue;
    const { gameVersion, maxPlayers, hasPassword, whitelisted } = server;
    servers.set(address, {
      ...{ gameVersion, maxPlayers, hasPassword, whitelisted },
      name: server.serverName,
      description: server.gameDescription,
      playstyle: server.playstyle.id,
      players: server.players ?? null,
      mods: (server.mods ?? server.Mods ?? [])
        .filter(({ id }) => id)
        .map((mod) => ({ ...mod, name: mod.id })),
    });
  }
  return servers;
}

/** A list always gives the port, also after an IPv6 address without brackets. */
function addressIn(serverIP: string): string | undefined {
  try {
    return parseAddress(serverIP.replace(/^([^[]*:.*):(\d+)$/, '[$1]:$2')).text;
  } catch {
    return undefined;
  }
}
