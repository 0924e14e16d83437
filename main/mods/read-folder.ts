import { closeSync, openSync, readdirSync, readFileSync, readSync, realpathSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { isLitter, type ModFile } from '../../shared/content/mods/mod-files.ts';
import { ModRefusal, checkModSize } from './mod-size.ts';

const START_BYTES = 64;

function diskFile(location: string, path: string): ModFile {
  return {
    path,
    size: () => statSync(location).size,
    stamp() {
      const { size, mtimeMs, ctimeMs, ino } = statSync(location, { throwIfNoEntry: false }) ?? {};
      return `${location} ${size} ${mtimeMs} ${ctimeMs} ${ino}`;
    },
    read: () => readFileSync(location),
    readStart() {
      const descriptor = openSync(location, 'r');
      try {
        const bytes = new Uint8Array(START_BYTES);
        return bytes.subarray(0, readSync(descriptor, bytes));
      } finally {
        closeSync(descriptor);
      }
    },
  };
}

/** Every file under a folder, in the same order on every system. Paths start with `prefix`. */
export function* walkFolder(
  folder: string,
  prefix = '',
  root = realpathSync(folder),
  linksFollowed = new Set<string>(),
): Generator<ModFile> {
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  for (const entry of entries) {
    if (isLitter(entry.name) || entry.name === 'node_modules') continue;
    const location = folder + sep + entry.name;
    const path = prefix + entry.name.normalize('NFC');
    const target = entry.isSymbolicLink() ? statSync(location, { throwIfNoEntry: false }) : entry;
    // Its code could read what the link leads to, and `mod pack` would give it away.
    if (target && entry.isSymbolicLink() && !join(realpathSync(location), sep).startsWith(join(root, sep))) {
      const remedy = 'Copy what it leads to into the mod.';
      throw new ModRefusal('link-leaves-mod', `${path} is a link that leads out of the mod.`, remedy);
    }
    if (target?.isFile()) yield diskFile(location, path);
    if (!target?.isDirectory()) continue;
    if (entry.isSymbolicLink()) {
      // A link may lead back to a folder that is being walked.
      const real = realpathSync(location);
      if (linksFollowed.has(real) || join(realpathSync(folder), sep).startsWith(join(real, sep))) continue;
      linksFollowed.add(real);
    }
    yield* walkFolder(location, `${path}/`, root, linksFollowed);
  }
}

export function readFolder(folder: string): ModFile[] {
  const files: ModFile[] = [];
  let bytes = 0;
  for (const file of walkFolder(folder)) checkModSize(files.push(file), (bytes += file.size()));
  return files;
}
