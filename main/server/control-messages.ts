import { invitation, openPort } from '../../shared/protocol/calls/multiplayer-calls.ts';
import type { MessageTable } from '../../shared/protocol/endpoint.ts';
import { z } from '../../shared/protocol/zod.ts';

// What the launcher and a world process say to each other. The process also saves and exits when
// this channel closes, and on SIGTERM or SIGINT.

const opening = z.object({
  dataDir: z.string(),
  name: z.string(),
  modPaths: z.array(z.string()),
  purge: z.boolean().optional(),
  ownerUid: z.string(),
});
export type Opening = z.infer<typeof opening>;

export const toWorldProcess = {
  open: { id: 0, body: opening },
  /** Saves, then exits with status 0. Allowed at any time, also while the world is opening. */
  stop: { id: 1, body: z.null() },
  /** Answered by `hosting` or `notHosting`. */
  host: { id: 2, body: invitation },
} as const satisfies MessageTable;

export const fromWorldProcess = {
  progress: { id: 0, body: z.object({ stage: z.string(), modId: z.string().optional() }) },
  /** Players may be connected now. */
  ready: { id: 1, body: z.null() },
  /** Opening or the last save failed, and the process is about to exit with status 1. */
  failed: { id: 2, body: z.object({ reason: z.string() }) },
  hosting: { id: 3, body: openPort },
  notHosting: { id: 4, body: z.object({ reason: z.string() }) },
} as const satisfies MessageTable;
