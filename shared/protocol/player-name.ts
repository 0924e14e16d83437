import { z } from './zod.ts';

export const playerName = z
  .string()
  .trim()
  .min(1)
  .max(32)
  .regex(/^[^\p{C}\p{Zl}\p{Zp}]*$/u, 'it cannot hold control or invisible characters');

/** Names that fold alike are one name. */
export function foldName(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .replace(/[\s_]+/g, ' ')
    .trim();
}
