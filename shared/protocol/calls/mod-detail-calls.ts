import { z } from '../zod.ts';
import type { CallTable } from './call-table.ts';
import { oneMod } from './mod-calls.ts';

export const modDetailCalls = {
  /** Answers with a channel that carries the inspection messages. Its code is run if it is trusted, or with `runsCode`. */
  inspectMod: { input: oneMod.extend({ runsCode: z.boolean() }), output: z.object({ channel: z.int() }) },
  /** Answers with the zip that it wrote. */
  packMod: { input: oneMod, output: z.string() },
} as const satisfies CallTable;
