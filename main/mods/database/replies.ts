// The database's own shapes. Any field may be null or absent, and an entry that makes no sense costs only itself.
import { z } from '../../../shared/protocol/zod.ts';

const text = z.string().trim().catch('');
const count = z.number().catch(0);

function listOf<Entry>(entry: z.ZodType<Entry>): z.ZodType<Entry[]> {
  return z.array(z.unknown()).transform((all) => all.flatMap((one) => entry.safeParse(one).data ?? []));
}

/** No tags come as `[""]`. */
const names = listOf(z.string().trim().min(1)).catch([]);

const release = z.object({
  releaseid: z.int(),
  mainfile: text,
  filename: text,
  tags: names,
  modidstr: text.transform((id) => id.toLowerCase()),
  modversion: text,
  created: text,
  changelog: text,
});
export type ReleaseReply = z.infer<typeof release>;

const detail = z.object({
  modid: z.int(),
  name: text,
  text,
  homepageurl: text,
  sourcecodeurl: text,
  issuetrackerurl: text,
  wikiurl: text,
  releases: listOf(release).catch([]),
  screenshots: listOf(z.object({ mainfile: text })).catch([]),
});
export type DetailReply = z.infer<typeof detail>;

const summary = z.object({
  modid: z.int(),
  modidstrs: names,
  name: z.string().trim().min(1),
  author: text,
  summary: text,
  type: text,
  tags: names,
  downloads: count,
  trendingpoints: count,
  lastreleased: text,
  logo: text,
});

/** Errors come as HTTP 200 too. */
export const statusReply = z.object({ statuscode: z.union([z.string(), z.number()]).transform(String) });
export const modsReply = z.object({ mods: listOf(summary) });
export const modReply = z.object({ mod: detail });
/** No updates come as `[]`. */
export const updatesReply = z.object({ updates: z.union([z.tuple([]), z.record(z.string(), z.unknown())]) });
