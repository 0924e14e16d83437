import type { Fault } from '../schema/index.ts';

/** A file of a mod, wherever it is kept. Reading throws if it is damaged or gone. */
export interface ModFile {
  /** From the mod's root, with `/`, in the case it was saved in. */
  path: string;
  size(): number;
  /** Differs whenever the file may have changed. */
  stamp?(): string;
  read(): Uint8Array;
  /** At least the first 64 bytes, if there are as many. */
  readStart(): Uint8Array;
}

/** A folder or zip that should hold a mod. */
export interface ModPackage {
  path: string;
  /** The last part of the path: what the mod is called until its id is known. */
  fileName: string;
  files: ModFile[];
  /** Any error among these keeps the mod from loading. */
  faults: Fault[];
}

const LITTER = /(?:^|\/)(?:\.[^/]*|__macosx|desktop\.ini|thumbs\.db)(?:\/|$)/i;

/** What operating systems and version control leave behind. */
export const isLitter = (path: string): boolean => LITTER.test(path);

/** The files, from the folder that holds `modinfo.json`: people often zip the folder around it. */
export function unwrap(files: ModFile[]): ModFile[] {
  const roots = files
    .flatMap(({ path }) => /^(|.*\/)modinfo\.json$/i.exec(path)?.[1] ?? [])
    .sort((a, b) => a.length - b.length);
  const [root] = roots;
  if (!root || !roots.every((other) => other.startsWith(root))) return files;
  return files
    .filter(({ path }) => path.startsWith(root))
    .map((file) => ({ ...file, path: file.path.slice(root.length) }));
}
