import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** A creature or a find that came by itself could take a click or bite a player, and make a test flaky. */
export function keepWildlifeOut(dataDir) {
  mkdirSync(join(dataDir, 'modconfig'), { recursive: true });
  writeFileSync(join(dataDir, 'modconfig', 'survival.json'), '{ "wildlife": false, "finds": false }');
}
