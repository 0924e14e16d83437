import type { InstalledMod } from '../../../shared/protocol/calls/mod-calls.ts';
import { compareVersions } from './versions.ts';

type Mods = readonly InstalledMod[];

/** Every mod that `isLinked` leads to from this one, directly or not, one copy of each. */
function reachedFrom(
  start: InstalledMod,
  mods: Mods,
  isLinked: (from: InstalledMod, to: InstalledMod) => boolean,
): InstalledMod[] {
  const reached = new Map([[start.id, start]]);
  for (const from of reached.values())
    for (const to of mods) if (!reached.has(to.id) && isLinked(from, to)) reached.set(to.id, to);
  return [...reached.values()].slice(1);
}

/** The other mods that must be switched likewise: off ones that it needs, or on ones that need it. */
export function affectedBy(mod: InstalledMod, isOn: boolean, mods: Mods): InstalledMod[] {
  const sound = mods.filter(({ status }) => status !== 'broken');
  const needs = (one: InstalledMod, other: InstalledMod): boolean => Object.hasOwn(one.needs, other.id);
  const related = reachedFrom(mod, sound, isOn ? needs : (from, to) => needs(to, from));
  return related.filter(({ isEnabled }) => isEnabled !== isOn);
}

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
