import { execFile } from 'node:child_process';
import { closeSync, mkdirSync, openSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { entryPath } from '../main/install-paths.ts';
import { loadContent } from '../main/mods/load-content.ts';
import { writeFolder } from './main/mods/mod-on-disk.ts';
import { group, mod, png } from './support/memory-mods.ts';
import { scratchFolder } from './support/scratch.ts';
import { IS_THOROUGH } from './support/thorough.ts';

// The limits on mods, at their full size and through the real command. Those of the protocol, the world
// and the masterserver are cheap, and are tested with their subjects.

const CAPS = { heapMb: 2048, seconds: 180 };
const MIB = 2 ** 20;
const texture = { base: 'game:block/soil/peat' };
const states = (count) => Array.from({ length: count }, (_, index) => `s${index}`);
const folderOf = (assets) => writeFolder(scratchFolder(), mod('m', assets));

/** A file of so many variants, as the product of two groups. */
function typeOf(code, count) {
  let few = Math.floor(Math.sqrt(count));
  while (count % few !== 0) few--;
  const variantgroups = [group('a', ...states(few)), group('b', ...states(count / few))];
  return { [`blocktypes/${code}.json`]: { code, texture, variantgroups } };
}

/** Each limit as its refusal names it, its number, and how to make a mod of a given size. */
const LIMITS = [
  [
    '2 GiB',
    2048 * MIB,
    (bytes) => {
      const folder = folderOf({ 'notes.txt': '' });
      truncateSync(join(folder, 'assets/m/notes.txt'), bytes - statSync(join(folder, 'modinfo.json')).size);
      return folder;
    },
  ],
  [
    '200,000 files',
    200_000,
    (count) => {
      const folder = folderOf({});
      const notes = join(folder, 'assets/m/config');
      mkdirSync(notes, { recursive: true });
      for (let file = 1; file < count; file++) closeSync(openSync(join(notes, `${file}.txt`), 'w'));
      return folder;
    },
  ],
  [
    '64 MiB',
    64 * MIB,
    (bytes) => {
      const entry = '{ "name": "an entry of a long list", "weight": 1.5 },\n';
      const list = entry.repeat(Math.floor(bytes / entry.length) - 3);
      const text = `{ code: "b", texture: ${JSON.stringify(texture)}, attributes: { list: [${list}] } }`;
      return folderOf({ 'blocktypes/b.json': text.padEnd(bytes) });
    },
  ],
  [
    '200 levels',
    200,
    (levels) => {
      const nested = `${'{ a: '.repeat(levels - 1)}1${'}'.repeat(levels - 1)}`;
      return folderOf({
        'blocktypes/b.json': `{ code: "b", texture: ${JSON.stringify(texture)}, attributes: ${nested} }`,
      });
    },
  ],
  [
    '8,192',
    8192,
    (side) =>
      folderOf({
        'textures/a.png': png(side, 8192),
        'blocktypes/b.json': { code: 'b', texture: { base: 'a' } },
      }),
  ],
  ['100,000', 100_000, (count) => folderOf(typeOf('b', count))],
  [
    '500,000',
    500_000,
    async (count) => {
      const rest = count - (await loadContent()).registry.blocks.length - 400_000;
      return folderOf(Object.assign(typeOf('e', rest), ...[...'abcd'].map((code) => typeOf(code, 100_000))));
    },
  ],
] as const;

/** The errors that `mod check` finds, within the caps. */
function errorsIn(folder) {
  const args = [`--max-old-space-size=${CAPS.heapMb}`, entryPath('cli'), 'mod', 'check', folder, '--json'];
  return new Promise((resolve, reject) =>
    execFile(
      process.execPath,
      args,
      { timeout: CAPS.seconds * 1000, maxBuffer: 256 * MIB },
      (error, stdout) => {
        if (!stdout) return reject(error);
        resolve(JSON.parse(stdout).diagnostics.filter(({ severity }) => severity === 'error'));
      },
    ),
  );
}

test.runIf(IS_THOROUGH).each(LIMITS)(
  'a mod at the limit of %s loads, and one more is refused by that name',
  { timeout: 3 * CAPS.seconds * 1000 },
  async (name, limit, make) => {
    expect(await errorsIn(await make(limit))).toEqual([]);
    expect(await errorsIn(await make(limit + 1))).toContainEqual(
      expect.objectContaining({ message: expect.stringContaining(name) }),
    );
  },
);
