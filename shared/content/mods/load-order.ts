import type { Reporter } from '../load/reporter.ts';
import { didYouMean } from '../suggest.ts';
import type { Candidate } from './mod-info.ts';
import { compareVersions, judgeVersion } from './versions.ts';

/** The Vintage Story release whose content formats we read. */
export const CONTENT_FORMAT_VERSION = '1.22';

/** The ids that are always there, with their versions. */
export function builtInMods(gameVersion: string): Map<string, string> {
  const compatible = ['game', 'survival', 'creative'].map((id): [string, string] => [
    id,
    CONTENT_FORMAT_VERSION,
  ]);
  return new Map([...compatible, ['wildstead', gameVersion]]);
}

function keepNewest(candidates: Candidate[], reporter: Reporter): Map<string, Candidate> {
  const newest = new Map<string, Candidate>();
  for (const candidate of candidates) {
    const rival = newest.get(candidate.mod.id);
    if (!rival || compareVersions(candidate.mod.version, rival.mod.version) > 0)
      newest.set(candidate.mod.id, candidate);
  }
  for (const { mod, place } of candidates) {
    const kept = newest.get(mod.id)?.mod;
    if (!kept || kept === mod) continue;
    const problem = `${mod.path} (version ${mod.version || 'none'}) is skipped for another copy: ${kept.path} (version ${kept.version || 'none'}).`;
    reporter.report(place, {
      severity: 'warning',
      code: 'duplicate-mod',
      problem,
      remedy: 'Turn off the copy that you do not want.',
    });
  }
  return newest;
}

/** The mods that can load: in the order given, except that each follows those it depends on. */
export function orderMods(
  candidates: Candidate[],
  builtIn: Map<string, string>,
  reporter: Reporter,
): Candidate[] {
  const byId = keepNewest(candidates, reporter);
  const ordered: Candidate[] = [];
  const verdicts = new Map<Candidate, boolean>();
  const waiting: Candidate[] = [];

  function isMet(
    { info }: Candidate,
    { id, version, place, isOptional }: Candidate['needs'][number],
  ): boolean {
    const refuse = (code: string, why: string, remedy: string): false => {
      reporter.report(place, {
        severity: 'error',
        code,
        problem: `${info.name} was skipped: it needs ${id}${why}.`,
        remedy,
      });
      return false;
    };
    const other = builtIn.has(id) ? undefined : byId.get(id);
    const found = builtIn.get(id) ?? other?.mod.version;
    if (found === undefined) {
      if (isOptional) return true;
      const remedy = didYouMean(id, [...builtIn.keys(), ...byId.keys()]) ?? `Install and turn on ${id}.`;
      return refuse('dependency-missing', ', which is not there', remedy);
    }
    // Patch releases of the other game change no format, so we stand for all of them.
    const least = !other && id !== 'wildstead' ? version.split('.', 2).join('.') : version;
    const verdict = judgeVersion(found, least);
    if (verdict !== 'fits') {
      const own = other ? id : 'the game';
      const remedy =
        verdict === 'too-old'
          ? `Update ${own}, or use an older version of ${info.name}.`
          : `Update ${info.name}, or use an older version of ${own}.`;
      const wanted = /^\s*\d\S*\s*$/.test(version) ? `${version} or later` : version;
      return refuse(
        `dependency-${verdict}`,
        ` ${wanted}, and this is ${found || 'without a version'}`,
        remedy,
      );
    }
    if (other && waiting.includes(other)) {
      const circle = [...waiting.slice(waiting.indexOf(other)), other].map(({ mod }) => mod.id).join(' → ');
      return refuse('dependency-cycle', `, in a circle: ${circle}`, 'Remove one of these dependencies.');
    }
    return (
      !other ||
      visit(other) ||
      isOptional ||
      refuse('dependency-not-loaded', ', which did not load', `Mend ${id} first.`)
    );
  }

  function visit(candidate: Candidate): boolean {
    let canLoad = verdicts.get(candidate);
    if (canLoad === undefined) {
      waiting.push(candidate);
      canLoad = candidate.needs.map((need) => isMet(candidate, need)).every(Boolean);
      waiting.pop();
      verdicts.set(candidate, canLoad);
      if (canLoad) ordered.push(candidate);
    }
    return canLoad;
  }

  for (const candidate of byId.values()) visit(candidate);
  return ordered;
}
