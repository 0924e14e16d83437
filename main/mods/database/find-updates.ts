import { newestCopies } from '../../../shared/content/mods/mod-relations.ts';
import { compareVersions, judgeVersion } from '../../../shared/content/mods/versions.ts';
import type { InstalledMod } from '../../../shared/protocol/calls/mod-calls.ts';
import type { ModUpdate } from '../../../shared/protocol/calls/mod-database-calls.ts';
import type { ModDatabase } from './mod-database.ts';
import { bestOf, caveatOf, describeRelease, isOf, isPreRelease } from './releases.ts';
import type { ReleaseReply } from './replies.ts';

const QUESTIONS_AT_ONCE = 4;

/** The database only knows what is higher. Which release suits is decided from each mod's own page. */
export async function findUpdates(database: ModDatabase, listed: InstalledMod[]): Promise<ModUpdate[]> {
  const mods = [...newestCopies(listed.filter(({ source }) => source !== 'example')).values()];
  const outdated = await database.outdated(mods);
  const waiting = mods.filter(({ id }) => outdated.has(id));

  function suits({ id, version }: InstalledMod, release: ReleaseReply): boolean {
    const caveat = caveatOf(release);
    const wouldBreak = ({ isEnabled, needs }: InstalledMod): boolean =>
      isEnabled && Object.hasOwn(needs, id) && judgeVersion(release.modversion, needs[id]) === 'too-new';
    return (
      isOf(id, release) &&
      compareVersions(release.modversion, version) > 0 &&
      (caveat === 'none' || (caveat === 'pre-release' && isPreRelease(version))) &&
      !mods.some(wouldBreak)
    );
  }

  async function updateOf(mod: InstalledMod): Promise<ModUpdate[]> {
    const page = await database.find(mod.id);
    const best = bestOf(page?.releases.filter((release) => suits(mod, release)) ?? []);
    if (!page || !best) return [];
    const release = { ...describeRelease(best), id: mod.id };
    return [{ mod: page.modid, name: mod.name, installedVersion: mod.version, release }];
  }

  const updates: ModUpdate[] = [];
  while (waiting.length > 0)
    updates.push(...(await Promise.all(waiting.splice(0, QUESTIONS_AT_ONCE).map(updateOf))).flat());
  return updates;
}
