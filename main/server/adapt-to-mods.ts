import { hash } from 'node:crypto';
import { BUILT_IN_MODS } from '../../mods/index.ts';
import type { LoadedMods } from '../mods/load-mods.ts';
import { describeChange, modChanges, rememberingMods, versionsOf } from '../mods/mod-changes.ts';
import type { Savegame } from '../savegame/savegame.ts';
import { UserError } from '../user-error.ts';
import { ENGINE_ID } from './progress-records.ts';

interface Adaptation {
  savegame: Savegame;
  mods: LoadedMods;
  purge: boolean;
  /** Resolves to the copy's file. */
  backUp(): Promise<string>;
}

/**
 * Readies a savegame for the mods that have loaded. If they differ from its own, or will change its
 * records, it is backed up first. Resolves to what its owner should be told.
 */
export async function adaptToMods({ savegame, mods, purge, backUp }: Adaptation): Promise<string[]> {
  const { world } = savegame;
  const { registry, renames, content } = mods;
  const loaded = versionsOf(content);
  const changes = modChanges(world.mods ?? loaded, loaded).map(describeChange);
  if (purge && changes.length > 0)
    throw new UserError(
      `Nothing was purged, because these are not the mods that the world was last played with: ${changes.join(', ')}. Play it with the mods that you want to keep first.`,
    );

  const renamesHash = renames.size > 0 ? hash('sha256', JSON.stringify([...renames].sort()), 'hex') : '';
  const mustRecode = purge || (world.mods !== null && renames.size > 0 && renamesHash !== world.renames);
  const notes = changes.length > 0 ? [`The mods have changed: ${changes.join(', ')}.`] : [];
  if (changes.length > 0 || mustRecode) notes.push(`The world was backed up to ${await backUp()}.`);

  savegame.world = {
    ...world,
    ...rememberingMods(world, loaded),
    renames: renamesHash,
    ...(purge && { formerMods: [] }),
  };
  if (!mustRecode) return notes;
  savegame.commit((writer) => {
    const count = writer.recode({
      convert: (kind, code) =>
        renames.get(`${kind} ${code}`) ?? (purge && !registry.defines(kind, code) ? null : code),
      keepsDataOf: (modId) =>
        !purge || [{ id: ENGINE_ID }, ...BUILT_IN_MODS, ...loaded].some(({ id }) => id === modId),
    });
    writer.world(savegame.world);
    if (purge) notes.push(`What absent mods had left was purged from ${count} records.`);
    else if (count > 0) notes.push(`Things that mods have renamed were updated in ${count} records.`);
  });
  return notes;
}
