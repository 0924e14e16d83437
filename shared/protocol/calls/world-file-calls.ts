import { bytes, z } from '../zod.ts';
import { type CallTable, nothing } from './call-table.ts';

const backup = z.object({
  file: z.string(),
  madeAt: z.number(),
  sizeBytes: z.number(),
  kind: z.enum(['manual', 'scheduled', 'automatic', 'replaced']),
});
export type Backup = z.infer<typeof backup>;

const world = z.object({ name: z.string() });

export const worldFileCalls = {
  /** Newest first. */
  listBackups: { input: world, output: z.array(backup) },
  backUpWorld: { input: world, output: nothing },
  restoreWorld: { input: world.extend({ file: z.string() }), output: nothing },
  /** Answers with the name of the new world. */
  repairWorld: { input: world, output: z.string() },
  /** Answers with where it went. */
  exportWorld: { input: world, output: z.string() },
  /** In pieces, in order. The last is answered with the name that the world got. */
  importWorld: {
    input: z.object({ fileName: z.string(), size: z.int(), offset: z.int(), piece: bytes }),
    output: z.string().nullable(),
  },
  /** The versions and the mods, and this reason without the player's own paths. */
  writeReport: { input: z.object({ reason: z.string() }), output: z.string() },
} as const satisfies CallTable;
