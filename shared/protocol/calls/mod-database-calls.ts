import { prose } from '../prose.ts';
import { bytes, z } from '../zod.ts';
import { type CallTable, nothing } from './call-table.ts';
import { installedMod } from './mod-calls.ts';

const offeredMod = z.object({
  /** The database's own number. */
  number: z.int(),
  /** The mod ids of its releases, in lower case. */
  ids: z.array(z.string()),
  name: z.string(),
  author: z.string(),
  summary: z.string(),
  tags: z.array(z.string()),
  downloads: z.number(),
  trend: z.number(),
  /** `YYYY-MM-DD hh:mm:ss`, or empty. */
  released: z.string(),
  /** For `databasePicture`, or empty. */
  logo: z.string(),
});
export type OfferedMod = z.infer<typeof offeredMod>;

const release = z.object({
  number: z.int(),
  /** Empty if the database does not know it. */
  id: z.string(),
  version: z.string(),
  gameVersions: z.array(z.string()),
  released: z.string(),
  changelog: z.array(prose),
  /** What speaks against it. Without a file it cannot be installed at all. */
  caveat: z.enum(['none', 'pre-release', 'later-game', 'no-file']),
});
export type Release = z.infer<typeof release>;

const modPage = z.object({
  description: z.array(prose),
  links: z.array(z.object({ kind: z.enum(['home', 'source', 'issues', 'wiki']), address: z.string() })),
  screenshots: z.array(z.string()),
  /** Highest version first. */
  releases: z.array(release),
  /** The number of the release to install, unless the player picks another. */
  recommended: z.int().nullable(),
});
export type ModPage = z.infer<typeof modPage>;

const modUpdate = z.object({ mod: z.int(), name: z.string(), installedVersion: z.string(), release });
export type ModUpdate = z.infer<typeof modUpdate>;

/** The mod that was asked for comes first. `notes` names what it needs and did not get. */
const fetched = z.object({ installed: z.array(installedMod), notes: z.array(z.string()) });
export type Fetched = z.infer<typeof fetched>;

export const modDatabaseCalls = {
  browseMods: { input: nothing, output: z.array(offeredMod) },
  modPage: { input: z.object({ mod: z.int() }), output: modPage },
  /** Only of an address that the database has given. */
  databasePicture: { input: z.object({ address: z.string() }), output: bytes },
  findModUpdates: { input: nothing, output: z.array(modUpdate) },
  /** With what it needs, all or nothing. Answers with null if it was cancelled. */
  downloadMod: { input: z.object({ mod: z.int(), release: z.int() }), output: fetched.nullable() },
  cancelDownloads: { input: nothing, output: nothing },
} as const satisfies CallTable;
