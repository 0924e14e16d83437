import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** A creature, a find or a region's name that came by itself could take a click or fill the HUD, and make a test flaky. */
export function keepWildlifeOut(dataDir, except = {}) {
  const config = { wildlife: false, finds: false, arrivals: false, ...except };
  mkdirSync(join(dataDir, 'modconfig'), { recursive: true });
  writeFileSync(join(dataDir, 'modconfig', 'survival.json'), JSON.stringify(config));
}
