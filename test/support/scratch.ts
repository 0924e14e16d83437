import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** A folder that goes with the test. Its name is as awkward as a player's. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'wildstead données '));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
