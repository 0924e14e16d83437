import { existsSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { INSTALL_DIR } from '../../../main/install-paths.ts';
import { reportOn } from '../../../main/mods/check-report.ts';
import { findMods } from '../../../main/mods/find-mods.ts';
import { builtInCode } from '../../../main/mods/known-code.ts';
import { loadContent } from '../../../main/mods/load-content.ts';
import { readFolder } from '../../../main/mods/read-folder.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { IS_THOROUGH } from '../../support/thorough.ts';
import { writeZip, zipOf } from './mod-on-disk.ts';

// Real mods by other people. They keep their own licences, and so stay outside the repository.
const CORPUS = process.env.WILDSTEAD_CORPUS ?? join(INSTALL_DIR, '..', 'shared', 'corpus');
const folders = findMods(CORPUS).filter((path) => statSync(path).isDirectory());
if (!existsSync(CORPUS)) console.warn(`The mod corpus tests are skipped: there is no folder ${CORPUS}.`);

/** The kinds of error that each mod really has. */
const REAL_FAULTS: Record<string, string[]> = {
  // Two of its five breeds have no bridle or saddlebag shape.
  feverstonehorses: ['missing-shape'],
  // Some plants lack a file, and one recipe asks for a code that no type has.
  wildcraft: ['missing-shape', 'missing-texture', 'unknown-code'],
};

const knownCode = builtInCode();
const check = async (...modPaths: string[]) =>
  reportOn(await loadContent({ modPaths, knownCode, thorough: true }));

function zipped(folder: string, scratch: string) {
  const files = Object.fromEntries(readFolder(folder).map((file) => [file.path, file.read()]));
  return writeZip(join(scratch, `${basename(folder)}.zip`), zipOf(files));
}

function errorKinds({ diagnostics }: Awaited<ReturnType<typeof check>>) {
  const byMod = Map.groupBy(
    diagnostics.filter(({ severity }) => severity === 'error'),
    ({ mod }) => mod,
  );
  return Object.fromEntries(
    [...byMod].map(([mod, errors]) => [mod, [...new Set(errors.map(({ code }) => code))].sort()]),
  );
}

describe.skipIf(folders.length === 0)('the mod corpus', () => {
  test.each(folders.map((folder) => basename(folder)).filter((_, index) => IS_THOROUGH || index % 8 === 0))(
    '%s loads alone, with no error but its own, and the same from a zip',
    async (name) => {
      const report = await check(join(CORPUS, name));
      expect(report.mods).toMatchObject([{ loaded: true }]);
      expect(errorKinds(report)).toEqual(name in REAL_FAULTS ? { [name]: REAL_FAULTS[name] } : {});
      expect(await check(zipped(join(CORPUS, name), scratchFolder()))).toEqual(report);
    },
  );

  test('all load together, and zipped they give the very same report', async () => {
    const report = await check(...folders);
    expect(report.mods.filter(({ loaded }) => loaded)).toHaveLength(folders.length);
    expect(errorKinds(report)).toEqual(REAL_FAULTS);

    const scratch = scratchFolder();
    const zips = folders.map((folder) => zipped(folder, scratch));
    expect(await check(...zips)).toEqual(report);
  });
});
