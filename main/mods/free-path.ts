import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';

const MAX_NAME_LENGTH = 80;

/** A name that every system takes as that of one visible file. */
export function safeFileName(name: string): string {
  const plain = name.replace(/[\p{Cc}<>:"/\\|?*]/gu, '_').slice(0, MAX_NAME_LENGTH);
  return (
    plain.replace(/^[.\s]+|[.\s]+$/g, '').replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, '$1_') || '_'
  );
}

/** The path of `name`, or of `name (2)` and so on if that is taken. */
export function freePath(folder: string, name: string): string {
  mkdirSync(folder, { recursive: true });
  let path = join(folder, name);
  for (let copy = 2; existsSync(path); copy++) path = join(folder, name.replace(/(\.\w+)?$/, ` (${copy})$1`));
  return path;
}
