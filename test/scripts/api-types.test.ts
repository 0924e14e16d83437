// This file runs the sandbox.
import { spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { EXAMPLES_DIR, INSTALL_DIR } from '../../main/install-paths.ts';
import { API_TYPES } from '../../main/mods/authoring/editor-files.ts';
import { writeSkeleton } from '../../main/mods/authoring/skeleton.ts';
import * as api from '../../shared/api/index.ts';
import { writeFolder } from '../main/mods/mod-on-disk.ts';
import { scratchFolder } from '../support/scratch.ts';
import { startTestGame } from '../support/test-game.ts';

const read = (...path) => readFileSync(join(INSTALL_DIR, ...path), 'utf8');
const GUIDE_BLOCKS = [...read('docs/code-mods.md').matchAll(/^```ts\n(.*?)^```/gms)].map(([, code]) => code);

/** Outside the checkout, where no package can be found. */
function skeleton() {
  const folder = join(scratchFolder(), 'camp');
  writeSkeleton(folder, true);
  return folder;
}

function tsc(cwd) {
  const program = join(INSTALL_DIR, 'node_modules', 'typescript', 'bin', 'tsc');
  const { status, stdout } = spawnSync(process.execPath, [program, '-p', '.', '--skipDefaultLibCheck'], {
    cwd,
    encoding: 'utf8',
  });
  return { passed: status === 0, errors: stdout.match(/^\S.*/gm) ?? [] };
}

test("the skeleton, the examples and the guide's code type-check against the declaration file alone", () => {
  const folder = skeleton();
  cpSync(EXAMPLES_DIR, join(folder, 'examples'), { recursive: true });
  writeFolder(folder, Object.fromEntries(GUIDE_BLOCKS.map((code, index) => [`guide${index}.ts`, code])));
  expect(tsc(folder)).toEqual({ passed: true, errors: [] });
});

test('a wrong type, the DOM, Node and what the API keeps to itself are type errors, and console is not', () => {
  const folder = skeleton();
  appendFileSync(
    join(folder, 'main.ts'),
    `import type { CollectibleBase } from 'wildstead/api';
    defineMod({ startServer: (api) => api.on('playerJoined', ({ player }) => player.setGameMode('god')) });
    console.log(document, process);`,
  );
  expect(tsc(folder)).toEqual({
    passed: false,
    errors: ['CollectibleBase', '"god"', 'document', 'process'].map((word) => expect.stringContaining(word)),
  });
});

test('the declaration file imports nothing, and declares just the values that the API has', () => {
  const text = read('schemas', API_TYPES);
  expect(ts.preProcessFile(text).importedFiles).toEqual([]);
  const values = text.match(/(?<=^export declare (?:const|function|class) )\w+/gm)!;
  expect(values.sort()).toEqual(Object.keys(api).sort());
});

test('an importer of the package gets the declaration file, and our own source the source', () => {
  const outside = writeFolder(scratchFolder(), {
    'node_modules/wildstead/package.json': read('package.json'),
    [`node_modules/wildstead/schemas/${API_TYPES}`]: '',
  });
  const resolved = (folder, options) =>
    ts.resolveModuleName('wildstead/api', join(folder, 'main.ts'), options, ts.sys).resolvedModule
      ?.resolvedFileName;
  const own = ts.convertCompilerOptionsFromJson(
    JSON.parse(read('tsconfig.json')).compilerOptions,
    INSTALL_DIR,
  );
  expect(resolved(outside, { module: ts.ModuleKind.Preserve })).toContain(`schemas/${API_TYPES}`);
  expect(resolved(INSTALL_DIR, own.options)).toContain('shared/api/index.ts');
});

test("each block of the guide's code is a mod that starts in a world", async () => {
  const files = GUIDE_BLOCKS.flatMap((code, index) => [
    [`mods/guide${index}/main.ts`, code],
    [`mods/guide${index}/modinfo.json`, `{ type: "code", name: "guide${index}", main: "main.ts" }`],
  ]);
  const game = await startTestGame({ dataDir: writeFolder(scratchFolder(), Object.fromEntries(files)) });
  expect(game.logged.filter((line) => /guide\d/.test(line))).toEqual([]);
  const player = await game.joinOnFloor();
  expect(await player.say('/gift Ash 3')).toBe('Gave Ash 3.');
  await game.tick();
  expect(player.count('stick')).toBe(3);
  expect(game.logged.filter((line) => /guide\d/.test(line))).toEqual([]);
});
