import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { guardLoops } from '../../../main/mods/code/guard-loops.ts';
import { codeMod } from '../../support/code-mod.ts';
import { startServerProcess, wildstead } from '../../support/command-line.ts';
import { ESCAPER, escapesIn } from '../../support/escapes.ts';
import { FLOOR, startTestGame } from '../../support/test-game.ts';
import { dataDirWith } from '../../support/test-mod.ts';

test('a mod cannot reach files, the network, the process or anything that it was not handed', async () => {
  const game = await startTestGame({ dataDir: dataDirWith(ESCAPER) });
  const player = await game.join();
  await game.tick(3);
  expect(escapesIn(player.chat, 'server')).toEqual([]);
});

test('nonsense from a mod throws at its own line, and never reaches the save', async () => {
  const mistakes = [
    ['world.setData(at, { when: () => 1 })', 'only what JSON can'],
    ['{ const loop = {}; loop.loop = loop; api.data.world.set("a", loop); }', 'cannot contain itself'],
    ['player.teleport({ ...at, x: NaN })', 'not a position'],
    ['player.give({ kind: "item", code: "game:stick", count: -1 })', 'not a stack'],
    ['player.setMeter("health", { value: Infinity, max: 1 })', 'finite number'],
    ['world.setBlock(at, world.content.block("game:nothing"))', 'not a block type'],
    ['world.setBlock({ ...at, x: 0.5 }, world.content.air)', 'Use blockOf'],
    ['(player.heldStack as any).count = 99', 'Mods cannot alter'],
  ];
  const lines = mistakes.map(([code]) => `\napi.after(0, () => ${code});`).join('');
  const main = `export default defineMod({ startServer(api) { api.on('playerJoined', ({ player }) => {
    const { world } = api; const at = blockOf(player.position); player.give(stackOf(world.content.item('game:stick')));${lines} }); } });`;
  const game = await startTestGame({ dataDir: dataDirWith(codeMod('sloppy', main)) });
  const player = await game.join();
  await game.tick(2);

  expect(player.chat).toEqual(
    mistakes.map(([, problem], index) =>
      expect.stringMatching(`^The mod "sloppy" failed at main.ts:${index + 3}: .*${problem}`),
    ),
  );
  await game.restart();
  expect((await game.join()).count('stick')).toBe(2);
});

test('a hook that returns nonsense is blamed, and the block does what it would have done', async () => {
  const main = `export default defineMod({
    load: (api) => api.defineBlock({ code: 'odd', class: 'Odd', resistance: 0.1, texture: { base: 'game:block/soil/peat' } }),
    start: (api) => api.registerClass(defineBlockBehavior('Odd', { description: '', resolveDrops: () => ['stick'] })) });`;
  const game = await startTestGame({ dataDir: dataDirWith(codeMod('m', main)) });
  const player = await game.joinOnFloor();
  await game.run(`/setblock 0 ${FLOOR + 1} 3 m:odd`);
  await player.mine(0, FLOOR + 1, 3);
  expect([game.looseItems(), player.chat]).toEqual([
    { 'm:odd': 1 },
    [expect.stringContaining('not a list of stacks')],
  ]);
});

test.each([
  ['loops for ever', 'for (;;) {}', /ran for 5 seconds/],
  ['loops for ever through promises', 'for (;;) await null;', /ran for 5 seconds/],
  [
    'eats memory tick by tick',
    'api.on("tick", () => hoard.push(new Uint8Array(2 ** 26).fill(1)));',
    /grew by 1.5 GB/,
  ],
])('a mod that %s is named, and the world reopens at its last save', async (_, misdeed, cause) => {
  const main = `const hoard = []; export default defineMod({ startServer(api) {
    api.registerCommand(defineCommand({ name: 'go', description: '', arguments: {}, run() { api.after(0, async () => { ${misdeed} }); return ''; } })); } });`;
  const dataDir = dataDirWith(
    codeMod('calm', 'export default defineMod({ update() {} });'),
    codeMod('wild', main),
  );
  const server = await startServerProcess(dataDir);
  await server.ask('/setblock 0 250 0 rock-slate');
  await server.ask('/save');
  await server.ask('/go');

  const { stderr } = await server.ended;
  expect(stderr).toContain('The mod "wild" was stopped');
  expect(stderr).toMatch(cause);
  expect((await (await startServerProcess(dataDir)).ask('/getblock 0 250 0')).text).toBe('game:rock-slate');
});

test('mod check runs the code, and gives the file and line of what fails or never ends', async () => {
  const dataDir = dataDirWith(
    codeMod('broken', 'import "./Lib/Sums"; export default {};', {
      files: { 'lib/sums.ts': '\nconst a: number = ;' },
    }),
    codeMod('throws', 'import { f } from "./lib.js"; export default defineMod({ start: f });', {
      files: {
        'lib.ts': 'interface Unused {\r\n}\r\nexport function f(): void {\r\n  throw new Error("No");\r\n}',
      },
    }),
    codeMod('endless', 'for (;;) {}'),
    codeMod('empty', ''),
    codeMod('fine', 'export default defineMod({ start: (api) => api.log.info("hello") });'),
  );
  const paths = ['broken', 'throws', 'endless', 'empty', 'fine'].map((id) => `${dataDir}/mods/${id}`);
  const { status, stdout, stderr } = await wildstead('mod', 'check', '--json', ...paths);
  expect([status, stderr]).toEqual([1, '[fine] hello\n']);
  expect(JSON.parse(stdout).diagnostics).toMatchObject([
    { mod: 'broken', code: 'code-syntax', file: 'lib/sums.ts', line: 2 },
    { mod: 'endless', message: expect.stringContaining('endless loop') },
    { mod: 'empty', message: expect.stringContaining('export default defineMod') },
    { mod: 'throws', file: 'lib.ts', line: 4, message: 'No.' },
  ]);
});

test("guarding a client's loops changes neither results nor lines, and leaves no way round", () => {
  const code = `const twice = (n) => n * 2, pair = () => ({ a: 1 }), curried = (a) => (b) => a + b;
    let sum = 0;
    outer: for (const n of [1, 2, 3]) for (let i = 0; ; i++) if (i === n) continue outer; else sum += twice(i);
    do sum++; while (sum < 10)
    for (const key in pair()) sum += curried(key.length)(1)
    sum`;
  const guarded = guardLoops(code, 'guard');
  expect(runInNewContext(guarded, { guard() {} })).toBe(runInNewContext(code));
  expect(guarded.split('\n')).toHaveLength(code.split('\n').length);

  const endless = [
    'for (;;);',
    'while (1) try { continue; } catch {}',
    'const f = () => { try { f(); } finally { f(); } }; f();',
  ];
  for (const loop of endless) {
    let calls = 0;
    const guard = () => ++calls > 100 && expect.unreachable('stopped');
    expect(() => runInNewContext(guardLoops(loop, 'guard'), { guard })).toThrow('stopped');
  }
});
