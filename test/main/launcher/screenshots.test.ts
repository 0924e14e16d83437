import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Screenshots } from '../../../main/launcher/screenshots.ts';
import { scratchFolder } from '../../support/scratch.ts';

test('a screenshot is put together from its parts, and never replaces another', async () => {
  const dataDir = scratchFolder();
  const screenshots = new Screenshots(dataDir);
  const now = new Date(2026, 2, 14, 15, 9, 26);
  const send = (index, count, byte) => screenshots.receive({ index, count, part: Uint8Array.of(byte) }, now);

  // A page that was closed halfway leaves nothing behind.
  expect(await send(0, 2, 9)).toBeNull();
  await send(0, 2, 1);
  const files = [await send(1, 2, 2), await send(0, 1, 3)];

  expect(files).toEqual([
    join(dataDir, 'screenshots', '2026-03-14 15.09.26.png'),
    join(dataDir, 'screenshots', '2026-03-14 15.09.26 (2).png'),
  ]);
  expect(files.map((file) => [...readFileSync(file)])).toEqual([[1, 2], [3]]);
});
