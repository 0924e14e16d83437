// This file runs the sandbox.
import { unzipSync } from 'fflate';
import { cpSync, readdirSync, readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../../support/scratch.ts';
import { FLOOR, startTestGame } from '../../support/test-game.ts';
import { writeFolder } from '../mods/mod-on-disk.ts';
import { runMod } from './run-mod.ts';

async function newMod(name, ...options) {
  const folder = join(scratchFolder(), name);
  await runMod('new', folder, ...options);
  return folder;
}

const check = async (...paths) => JSON.parse((await runMod('check', '--json', ...paths)).stdout);

describe('mod new', () => {
  test('both skeletons check without a diagnostic, also side by side', async () => {
    expect(await check(await newMod("Émile's Camp-2"), await newMod('coded', '--code'))).toMatchObject({
      mods: ['emilescamp2', 'coded'].map((id) => ({ id, loaded: true })),
      blocks: ['emilescamp2:tiles', 'coded:tiles'],
      recipes: { loaded: 2, dropped: 0 },
      diagnostics: [],
    });
  });

  test("the skeleton's command and behaviour work in a world", async () => {
    const dataDir = scratchFolder();
    await runMod('new', join(dataDir, 'mods', 'camp'), '--code');
    const game = await startTestGame({ dataDir });
    const player = await game.joinOnFloor();
    await player.say('/camp tiles');
    await game.run(`/setblock 0 ${FLOOR} 2 camp:tiles`);
    await game.tick();
    expect(player.slots.hotbar[0]).toMatchObject({ code: 'camp:tiles', count: 8 });
    for (let click = 0; click < 2; click++) await player.use(0.5, FLOOR + 0.5, 2.5);
    expect(JSON.stringify(player.chat)).toContain('These tiles have counted to 2.');
  });

  test.each([
    ['used', 'is not empty'],
    ['used/notes.txt', 'is a file'],
    ['2cool', "Start the folder's name with a letter"],
    ['Survival', "is the game's own"],
  ])('%s is refused, and nothing is written', async (name, message) => {
    const parent = writeFolder(scratchFolder(), { 'used/notes.txt': 'mine' });
    await expect(runMod('new', join(parent, name))).rejects.toThrow(message);
    expect(readdirSync(parent, { recursive: true })).toEqual(['used', join('used', 'notes.txt')]);
  });
});

describe('mod pack', () => {
  test('the zip holds only the mod, checks as the folder does, and is the same each time', async () => {
    const folder = await newMod('camp', '--code');
    const litter = [
      '.git/HEAD',
      'Thumbs.db',
      'node_modules/a/index.js',
      'main.ts~',
      '#main.ts#',
      'camp-0.9.zip',
    ];
    writeFolder(folder, { ...Object.fromEntries(litter.map((path) => [path, 'x'])), 'Läs mig.md': 'Hej' });
    const out = join(folder, 'out', 'camp.zip');
    await runMod('pack', folder, '--out', out);
    const first = readFileSync(out);
    expect(Object.keys(unzipSync(first))).toEqual([
      'Läs mig.md',
      'assets/camp/blocktypes/tiles.json',
      'assets/camp/lang/en.json',
      'assets/camp/recipes/grid/tiles.json',
      'assets/camp/textures/block/tiles.png',
      'main.ts',
      'modinfo.json',
    ]);
    expect(await check(out)).toEqual(await check(folder));

    utimesSync(join(folder, 'main.ts'), 0, 0);
    await runMod('pack', folder, '--out', out);
    expect(readFileSync(out)).toEqual(first);
    expect(readdirSync(join(folder, 'out'))).toEqual(['camp.zip']);
  });

  test('a mod whose code fails is not packed, and the earlier zip stays', async () => {
    const folder = writeFolder(await newMod('camp', '--code'), { 'main.ts': 'throw new Error("No.")' });
    const out = join(writeFolder(scratchFolder(), { 'camp.zip': 'earlier' }), 'camp.zip');
    await expect(runMod('pack', folder, '--out', out)).rejects.toThrow('Mend the errors first.');
    expect(readFileSync(out, 'utf8')).toBe('earlier');
  });

  test('an output that is no zip is refused', async () => {
    const folder = await newMod('camp');
    await expect(runMod('pack', folder, '--out', join(folder, 'modinfo.json'))).rejects.toThrow(
      'End it with .zip',
    );
  });

  test('a dependency is named with --with, and is not packed', async () => {
    const info = { type: 'content', name: 'Addon', dependencies: { camp: '1.0.0' } };
    const folder = writeFolder(scratchFolder(), { 'modinfo.json': JSON.stringify(info) });
    const out = join(scratchFolder(), 'addon.zip');
    await expect(runMod('pack', folder, '--out', out)).rejects.toThrow('after --with');
    await runMod('pack', folder, '--out', out, '--with', await newMod('camp'));
    expect(Object.keys(unzipSync(readFileSync(out)))).toEqual(['modinfo.json']);
  });
});

describe('mod list, enable and disable', () => {
  test('they switch installed mods and examples by id, and a running world follows at /reload', async () => {
    const dataDir = scratchFolder();
    cpSync(await newMod('camp'), join(dataDir, 'mods', 'camp-v1'), { recursive: true });
    const run = (...args) => runMod(...args, '--data', dataDir);
    const enabled = async () =>
      JSON.parse((await run('list', '--json')).stdout).flatMap(({ id, enabled }) => (enabled ? id : []));
    const game = await startTestGame({ dataDir });
    expect(await enabled()).toEqual(['camp']);

    await run('enable', 'Trampoline');
    await run('disable', 'camp');
    expect(await enabled()).toEqual(['trampoline']);
    expect((await run('list')).stdout).toMatch(/^off +camp +1\.0\.0 +camp +.*camp-v1$/m);
    await game.run('/reload');
    expect(game.world.content.block('trampoline:trampoline')).toBeDefined();
    expect(game.world.content.block('camp:tiles')?.isPlaceholder).toBe(true);
  });

  test('an unknown id gets a suggestion, and changes nothing', async () => {
    const dataDir = scratchFolder();
    await expect(runMod('enable', 'trampolin', '--data', dataDir)).rejects.toThrow(
      'Did you mean "trampoline"?',
    );
    expect(readdirSync(dataDir)).toEqual([]);
  });
});
