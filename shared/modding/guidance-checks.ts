import { stack } from '../protocol/inventory-action.ts';
import { z } from '../protocol/zod.ts';

export const phrase = z.union([z.string(), z.tuple([z.string()], z.union([z.string(), z.number(), stack]))]);

export const hint = z.object({
  button: z.enum(['use', 'attack']),
  text: phrase,
  sneak: z.boolean().optional(),
  sprint: z.boolean().optional(),
  hold: z.boolean().optional(),
  with: z.array(stack).optional(),
});

const choices = z.array(z.array(stack));

export const way = z.object({
  method: z.string(),
  inputs: choices,
  tools: choices.optional(),
  outputs: z.array(stack),
  note: phrase.optional(),
  voxels: z.array(z.tuple([z.int(), z.int(), z.int()])).optional(),
});
