import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ModFile } from '../../shared/content/mods/mod-files.ts';
import { WORLD_CONFIG_FILE } from '../../shared/content/mods/world-config.ts';
import { ASSETS_DIR } from '../install-paths.ts';

/** The base game's world settings, declared as a mod's are. */
export function baseSettingsFile(): ModFile {
  const bytes = readFileSync(join(ASSETS_DIR, WORLD_CONFIG_FILE));
  return { path: WORLD_CONFIG_FILE, size: () => bytes.length, read: () => bytes, readStart: () => bytes };
}
