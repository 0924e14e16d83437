import { compareVersions } from '../content/mods/versions.ts';
import type { InstalledMod } from './calls/mod-calls.ts';

/** By id, the copy of each mod that a new world would load. */
export function newestCopies(mods: readonly InstalledMod[]): Map<string, InstalledMod> {
  const newest = new Map<string, InstalledMod>();
  for (const mod of mods) {
    const rival = newest.get(mod.id);
    if (mod.status !== 'broken' && (!rival || compareVersions(mod.version, rival.version) > 0))
      newest.set(mod.id, mod);
  }
  return newest;
}
