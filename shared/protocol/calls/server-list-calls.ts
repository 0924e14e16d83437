import { prose } from '../prose.ts';
import { webAddress } from '../settings.ts';
import { z } from '../zod.ts';
import { type CallTable, nothing } from './call-table.ts';

/** What a row of the server browser shows. A list has thousands, so what is long comes as details. */
const serverFacts = z.object({
  address: z.string(),
  name: z.string(),
  /** Any other is a Vintage Story server. */
  isWildstead: z.boolean(),
  /** Without the `wildstead-` before it. */
  version: z.string(),
  playstyle: z.string(),
  /** Some lists do not count them. */
  players: z.int().nullable(),
  maxPlayers: z.int(),
  hasPassword: z.boolean(),
  whitelisted: z.boolean(),
  modCount: z.int(),
  /** Its mods' ids between spaces, for the search. */
  modIds: z.string(),
});
export type ServerFacts = z.infer<typeof serverFacts>;

const serverDetails = z.object({
  description: z.array(prose),
  mods: z.array(z.object({ id: z.string(), name: z.string(), version: z.string() })),
});
export type ServerDetails = z.infer<typeof serverDetails>;

/** What a server says of itself. `fit` tells whether its protocol is older or newer than this game's. */
const probeAnswer = z.object({
  facts: serverFacts,
  details: serverDetails,
  pingMs: z.number(),
  fit: z.enum(['same', 'older', 'newer']),
});
export type ProbeAnswer = z.infer<typeof probeAnswer>;

const onList = z.object({ list: webAddress });
const atAddress = z.object({ address: z.string() });

export const serverListCalls = {
  listServers: { input: onList, output: z.array(serverFacts) },
  /** As the lists last gave them. Null if none has the server. */
  listedServerDetails: { input: atAddress, output: serverDetails.nullable() },
  probeServer: { input: atAddress, output: probeAnswer },
  /** The one way to write an address that the player typed. */
  readServerAddress: { input: atAddress, output: z.string() },
  /** Null unless the list knows of a later release than this one. */
  newerVersion: { input: onList, output: z.string().nullable() },
  playerUid: { input: nothing, output: z.string() },
  claimName: { input: onList.extend({ name: z.string() }), output: nothing },
} as const satisfies CallTable;
