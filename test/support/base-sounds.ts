import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { INSTALL_DIR } from '../../main/install-paths.ts';

export const SOUND_FOLDER = join(INSTALL_DIR, 'assets', 'game', 'sounds');

export const SOUND_FILES = readdirSync(SOUND_FOLDER, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.ogg'))
  .map((file) => file.replaceAll('\\', '/'))
  .sort();

export const SOUND_ASSETS = SOUND_FILES.map((file) => `game:sounds/${file}`);
