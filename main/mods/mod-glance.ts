import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { unzipSync } from 'fflate';
import { Reporter } from '../../shared/content/load/reporter.ts';
import { type ModFile, type ModPackage, isLitter } from '../../shared/content/mods/mod-files.ts';
import { readMod } from '../../shared/content/mods/mod-info.ts';
import { WORLD_CONFIG_FILE } from '../../shared/content/mods/world-config.ts';
import { checkModSize } from './mod-size.ts';
import { openMod } from './open-mod.ts';

const MAX_KEPT_BYTES = 4 * 2 ** 20;
/** Plain ASCII, within the mod, and written with forward slashes. */
const PLAIN_NAME = /^(?![./]|.*(?:\.\.|[\\:]))[ -~]+$/;

/** A mod with only its `modinfo.json`, its world settings and its icon, which are copied so that a zip need not stay in memory. */
export async function glanceAtMod(path: string): Promise<ModPackage> {
  const whole = skimPlainZip(path) ?? (await openMod(path));
  const { files, info } = readMod(whole, new Reporter()).mod;
  const wanted = ['modinfo.json', WORLD_CONFIG_FILE, info?.iconPath.toLowerCase()];
  const kept = files.filter(
    (file) => wanted.includes(file.path.toLowerCase()) && file.size() <= MAX_KEPT_BYTES,
  );
  return { ...whole, files: kept.map(copyOf) };
}

/** Several times faster than the full reader, to which it leaves whatever is unusual. */
function skimPlainZip(path: string): ModPackage | undefined {
  try {
    checkModSize(0, statSync(path).size);
    const zip = readFileSync(path);
    const files: ModFile[] = [];
    let bytes = 0;
    unzipSync(zip, {
      filter({ name, originalSize, compression }) {
        if (!PLAIN_NAME.test(name) || (compression !== 0 && compression !== 8)) throw new Error('unusual');
        const read = (): Uint8Array => unzipSync(zip, { filter: (entry) => entry.name === name })[name];
        if (!name.endsWith('/') && !isLitter(name))
          checkModSize(
            files.push({ path: name, size: () => originalSize, read, readStart: read }),
            (bytes += originalSize),
          );
        return false;
      },
    });
    return files.length > 0 ? { path, fileName: basename(path), files, faults: [] } : undefined;
  } catch {
    return undefined;
  }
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
