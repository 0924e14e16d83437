import { statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { unreadable } from '../../shared/content/load/read-file.ts';
import type { ModFile, ModPackage } from '../../shared/content/mods/mod-files.ts';
import { checkModSize, ModRefusal } from './mod-size.ts';
import { readFolder } from './read-folder.ts';

async function readFiles(path: string): Promise<ModFile[]> {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new ModRefusal('not-found', `There is no folder or zip at ${path}.`, 'Check the path.');
  if (stats.isDirectory()) return readFolder(path);
  if (!stats.isFile() || /\.(?:dll|cs|json)$/i.test(path)) {
    const remedy = "Name a mod's folder or .zip. C# code is never run.";
    throw new ModRefusal('not-a-mod', `${basename(path)} is neither a folder nor a zip.`, remedy);
  }
  checkModSize(0, stats.size);
  // Imported late, so that a world without zipped mods does not pay for it at start.
  const { readZip } = await import('./read-zip.ts');
  return readZip(path);
}

/** Never throws: what is wrong with the folder or zip is in `faults`. */
export async function openMod(path: string): Promise<ModPackage> {
  const fileName = basename(resolve(path));
  try {
    return { path, fileName, files: await readFiles(path), faults: [] };
  } catch (error) {
    return {
      path,
      fileName,
      files: [],
      faults: [error instanceof ModRefusal ? error.fault : unreadable(error)],
    };
  }
}
