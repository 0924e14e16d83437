import { bytes, z } from '../zod.ts';
import { type CallTable, nothing } from './call-table.ts';

/** A file crosses to the launcher in pieces of this size, well within a message's limit. */
export const UPLOAD_PIECE_BYTES = 512 * 1024;

/** An entry of the mods folder, mod or not, or an example. */
export const installedMod = z.object({
  /** Tells copies of one mod apart: `mods/<file name>` or `examples/<folder>`. */
  key: z.string(),
  /** The file's name, if it is no mod. */
  id: z.string(),
  name: z.string(),
  version: z.string(),
  authors: z.array(z.string()),
  description: z.string(),
  side: z.enum(['universal', 'server', 'client']),
  kind: z.enum(['content', 'theme', 'code', 'csharp', 'unknown']),
  source: z.enum(['zip', 'folder', 'example']),
  /** The mods that it cannot do without, to their versions. The game's own ids are left out. */
  needs: z.record(z.string(), z.string()),
  hasIcon: z.boolean(),
  isEnabled: z.boolean(),
  /** `skipped`: it is on, but will not load. `broken`: it is no mod that can be read. */
  status: z.enum(['on', 'off', 'skipped', 'broken']),
  /** Why it is skipped or broken, and what to do. */
  reason: z.string(),
});
export type InstalledMod = z.infer<typeof installedMod>;

export const oneMod = z.object({ key: z.string() });
const profile = z.object({ name: z.string() });

export const modCalls = {
  listMods: { input: nothing, output: z.array(installedMod) },
  /** Answers once the mods folder differs from what `listMods` last gave. */
  awaitModsChange: { input: nothing, output: nothing },
  modIcon: { input: oneMod, output: bytes.nullable() },
  /** By id, from the next world that is opened. */
  switchMods: { input: z.record(z.string(), z.boolean()), output: nothing },
  /** Answers the last piece with the mod that was installed. */
  uploadMod: {
    input: z.object({ fileName: z.string(), size: z.int(), offset: z.int(), piece: bytes }),
    output: installedMod.nullable(),
  },
  /** Answers with where it went. */
  uninstallMod: { input: oneMod, output: z.string() },
  /** Without a key, the mods folder itself. Answers with the path, and whether a window shows it. */
  openModFolder: {
    input: oneMod.partial(),
    output: z.object({ path: z.string(), isShown: z.boolean() }),
  },
  newMod: { input: z.object({ name: z.string(), withCode: z.boolean() }), output: oneMod },

  listProfiles: { input: nothing, output: z.array(profile.extend({ mods: z.array(z.string()) })) },
  /** Of the mods that are on now. */
  saveProfile: { input: profile, output: nothing },
  /** Answers with the mods of the profile that are not installed. */
  applyProfile: { input: profile, output: z.array(z.string()) },
  deleteProfile: { input: profile, output: nothing },
  /** Answers with the file that it wrote. */
  exportProfile: { input: profile, output: z.string() },
  importProfile: { input: z.object({ fileName: z.string(), contents: bytes }), output: profile },
} as const satisfies CallTable;
