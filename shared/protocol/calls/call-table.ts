import { z } from '../zod.ts';

/** Things that the page can ask of the launcher, by name. */
export type CallTable = Record<string, { input: z.ZodType; output: z.ZodType }>;

export const nothing = z.null();
