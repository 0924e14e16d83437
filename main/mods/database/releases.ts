import { CONTENT_FORMAT_VERSION } from '../../../shared/content/mods/load-order.ts';
import { compareVersions, judgeVersion } from '../../../shared/content/mods/versions.ts';
import type { Release } from '../../../shared/protocol/calls/mod-database-calls.ts';
import { proseOf } from '../../network/prose.ts';
import type { ReleaseReply } from './replies.ts';

const BEST_FIRST: readonly Release['caveat'][] = ['none', 'pre-release', 'later-game'];

export function isPreRelease(version: string): boolean {
  return version.includes('-');
}

export function caveatOf({ mainfile, tags, modversion }: ReleaseReply): Release['caveat'] {
  const isLater = (tag: string): boolean =>
    judgeVersion(tag.replace(/^v/i, '').split('.', 2).join('.'), `<=${CONTENT_FORMAT_VERSION}`) !== 'fits';
  if (!mainfile) return 'no-file';
  if (tags.length > 0 && tags.every(isLater)) return 'later-game';
  return isPreRelease(modversion) ? 'pre-release' : 'none';
}

/** The database lists by upload, where a fix to an old version comes before the newest one. */
export function highestFirst(releases: readonly ReleaseReply[]): ReleaseReply[] {
  return releases.toSorted((a, b) => compareVersions(b.modversion, a.modversion));
}

/** The highest version of those with the least against them. */
export function bestOf(releases: readonly ReleaseReply[]): ReleaseReply | undefined {
  const sorted = highestFirst(releases);
  return BEST_FIRST.flatMap((caveat) => sorted.find((one) => caveatOf(one) === caveat) ?? []).at(0);
}

/** One page of the database may hold the releases of several mod ids. */
export function isOf(id: string, { modidstr }: ReleaseReply): boolean {
  return modidstr === id || modidstr === '';
}

export function describeRelease(release: ReleaseReply): Release {
  return {
    number: release.releaseid,
    id: release.modidstr,
    version: release.modversion,
    gameVersions: release.tags.map((tag) => tag.replace(/^v/i, '')).sort(compareVersions),
    released: release.created,
    changelog: proseOf(release.changelog),
    caveat: caveatOf(release),
  };
}
