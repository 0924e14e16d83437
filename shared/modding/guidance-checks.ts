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

export const pageParts = z.array(
  z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('heading'), text: phrase }),
    z.object({ kind: z.literal('text'), text: phrase }),
    z.object({ kind: z.literal('stacks'), stacks: z.array(stack) }),
    z.object({ kind: z.literal('recipes'), stack }),
    z.object({ kind: z.literal('way'), way }),
  ]),
);

export const handbookCategory = z.object({ id: z.string().regex(/^[^/]+$/), name: phrase });
export const handbookEntry = z.object({
  id: z.string().min(1),
  name: phrase,
  icon: stack.optional(),
  data: z.json(),
});

export const checklist = z.object({
  title: phrase,
  steps: z.array(
    z.object({ text: phrase, detail: phrase.optional(), isDone: z.boolean(), page: z.string().optional() }),
  ),
});
