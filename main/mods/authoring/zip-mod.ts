import { Zip, ZipDeflate } from 'fflate';
import { closeSync, fsyncSync, mkdirSync, openSync, realpathSync, renameSync, rmSync } from 'node:fs';
import { writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { formatCount } from '../../../shared/content/limits.ts';
import { type ModFile, unwrap } from '../../../shared/content/mods/mod-files.ts';
import { UserError } from '../../user-error.ts';
import { readFolder } from '../read-folder.ts';
import { isEditorFile } from './editor-files.ts';

/** A zip keeps local time, so a local date gives the same bytes in every time zone. */
const FIXED_TIME = new Date(2000, 0, 1, 12);
/** The most that a zip without the 64-bit extension can list. */
const MAX_FILES = 0xfffe;
const EARLIER_PACK = /^[^/]*\.zip$/i;

/** Zips what the game reads of a mod's folder, and returns how many files that is. The same files give the same bytes. */
export function zipMod(folder: string, out: string): number {
  mkdirSync(dirname(out), { recursive: true });
  const ownPath = relative(realpathSync(folder), join(realpathSync(dirname(out)), basename(out)))
    .replaceAll(sep, '/')
    .normalize('NFC');
  const files = unwrap(readFolder(folder).filter(({ path }) => path !== ownPath)).filter(
    ({ path }) => !isEditorFile(path) && !EARLIER_PACK.test(path),
  );
  if (files.length > MAX_FILES) {
    throw new UserError(
      `${folder} has over ${formatCount(MAX_FILES)} files, which is more than "mod pack" can write. Zip it with another tool.`,
    );
  }

  const partial = join(dirname(out), `.${basename(out)}.${process.pid}.partial`);
  try {
    writeZip(files, partial);
    renameSync(partial, out);
  } finally {
    rmSync(partial, { force: true });
  }
  return files.length;
}

function writeZip(files: readonly ModFile[], path: string): void {
  const descriptor = openSync(path, 'w');
  try {
    const zip = new Zip((error, bytes) => {
      if (error) throw error;
      writeFileSync(descriptor, bytes);
    });
    for (const file of files) {
      const entry = Object.assign(new ZipDeflate(file.path), { mtime: FIXED_TIME });
      zip.add(entry);
      entry.push(file.read(), true);
    }
    zip.end();
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
