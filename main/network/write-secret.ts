import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

/** Whole or not at all, and for this user's eyes alone. */
export function writeSecret(file: string, text: string): void {
  const partial = `${file}.${process.pid}.partial`;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(partial, text, { mode: 0o600, flush: true });
  renameSync(partial, file);
}
