import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { isLitter } from '../../shared/content/mods/mod-files.ts';

/** Everything in a mods folder, mod or not, so that whatever fails to load is listed with a reason. */
export function findMods(dir: string): string[] {
  if (!existsSync(dir)) return [];
  return readdirSync(dir)
    .filter((name) => !isLitter(name))
    .sort()
    .map((name) => join(dir, name));
}
