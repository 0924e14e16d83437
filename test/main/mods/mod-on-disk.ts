import { zipSync } from 'fflate';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { bytesOf, type Files } from '../../support/memory-mods.ts';

export function writeFolder(folder: string, files: Files): string {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytesOf(content));
  }
  return folder;
}

export function zipOf(files: Files, level: 0 | 1 = 1): Buffer {
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([path, content]) => [path, bytesOf(content)])), {
      level,
    }),
  );
}

export function writeZip(path: string, zip: Buffer): string {
  writeFileSync(path, zip);
  return path;
}
