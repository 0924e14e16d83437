import { Reporter } from '../../shared/content/load/reporter.ts';
import type { ModFile, ModPackage } from '../../shared/content/mods/mod-files.ts';
import { readMod } from '../../shared/content/mods/mod-info.ts';
import { openMod } from './open-mod.ts';

const MAX_KEPT_BYTES = 4 * 2 ** 20;

/** A mod with only its `modinfo.json` and its icon, which are copied so that a zip need not stay in memory. */
export async function glanceAtMod(path: string): Promise<ModPackage> {
  const whole = await openMod(path);
  const { files, info } = readMod(whole, new Reporter()).mod;
  const wanted = ['modinfo.json', info?.iconPath.toLowerCase()];
  const kept = files.filter(
    (file) => wanted.includes(file.path.toLowerCase()) && file.size() <= MAX_KEPT_BYTES,
  );
  return { ...whole, files: kept.map(copyOf) };
}

function copyOf(file: ModFile): ModFile {
  try {
    const bytes = Uint8Array.from(file.read());
    return { path: file.path, size: () => bytes.length, read: () => bytes, readStart: () => bytes };
  } catch {
    // Its next reader reports the damage.
    return file;
  }
}
