import type { ModChange } from '../../shared/protocol/calls/world-mod-calls.ts';
import type { ModVersion } from '../../shared/protocol/world-listing.ts';
import type { SavedWorld } from '../savegame/records.ts';
import type { Content } from './load-content.ts';

/** How the mods that load now differ from those that a world was played with. */
export function modChanges(
  was: readonly ModVersion[],
  now: readonly ModVersion[],
): Omit<ModChange, 'isAtHand'>[] {
  const versionIn = (mods: readonly ModVersion[], id: string): string | null =>
    mods.find((mod) => mod.id === id)?.version ?? null;
  return [...new Map([...was, ...now].map(({ id, name }) => [id, name]))]
    .map(([id, name]) => ({ id, name, was: versionIn(was, id), now: versionIn(now, id) }))
    .filter((change) => change.was !== change.now);
}

export function describeChange({ name, was, now }: Omit<ModChange, 'isAtHand'>): string {
  if (was === null) return `${name} is new`;
  return now === null ? `${name} is missing` : `${name} went from ${was} to ${now}`;
}

export function versionsOf({ mods }: Pick<Content, 'mods'>): ModVersion[] {
  return mods
    .filter(({ loaded }) => loaded)
    .map(({ id, version, info }) => ({ id, version, name: info?.name ?? id }));
}

/** The world's record once it is played with these. */
export function rememberingMods(
  world: SavedWorld,
  mods: ModVersion[],
): Pick<SavedWorld, 'mods' | 'formerMods'> {
  const isGone = ({ id }: ModVersion): boolean => !mods.some((mod) => mod.id === id);
  return { mods, formerMods: [...world.formerMods, ...(world.mods ?? [])].filter(isGone) };
}
