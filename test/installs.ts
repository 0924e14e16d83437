// Installs the npm package outside the checkout, from a tarball and from a git URL of the last commit, then plays
// and hosts with each. It is no part of `npm test`, because npm fetches the dependencies from the registry.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { INSTALL_DIR } from '../main/install-paths.ts';
import { inScratchFolder } from './bench/scenario.ts';
import { launchGame } from './e2e/support/launch.ts';
import { createWorld, quitToTitle, say, stat } from './e2e/support/player.ts';

// As in a player's own terminal: the system's Node, and nothing of the npm that started us.
process.env.PATH = process.env
  .PATH!.split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter);
for (const name of Object.keys(process.env))
  if (/^npm_/.test(name)) Reflect.deleteProperty(process.env, name);

function npm(cwd: string, ...args: string[]) {
  return execFileSync('npm', [...args, '--loglevel=error'], {
    cwd,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 2],
  });
}

const SOURCES = {
  tarball: (folder) =>
    join(folder, npm(INSTALL_DIR, 'pack', '--pack-destination', folder).trim().split('\n').at(-1)!),
  git: () => `git+${pathToFileURL(INSTALL_DIR).href.replace(/\/$/, '')}`,
};

async function tryOut(folder: string, source: string) {
  const home = join(folder, 'my gämes');
  mkdirSync(home);
  writeFileSync(join(home, 'package.json'), '{}');
  npm(home, 'install', '--no-audit', '--no-fund', source);
  const [command, dataDir] = [join(home, 'node_modules', '.bin', 'wildstead'), join(home, 'data')];
  const run = (input, ...args) => {
    const { status, stdout, stderr } = spawnSync(command, [...args, '--data', dataDir], {
      cwd: home,
      input,
      encoding: 'utf8',
    });
    assert.equal(status, 0, stderr);
    return stdout;
  };

  const game = await launchGame({ command, dataDir, isFrugal: true });
  try {
    await createWorld(game.page, { playstyle: 'creative' });
    await say(game.page, '/setblock 0 250 0 rock-slate');
    while (!(Number(await stat(game.page, 'triangles')) > 1000)) await game.page.waitForTimeout(200);
    await quitToTitle(game.page);
    assert.deepEqual(game.errors, []);
  } finally {
    await game.close();
  }

  run('', 'mod', 'new', join(dataDir, 'mods', 'mine'), '--code');
  const answers = run(
    '/getblock 0 250 0\n/stop\n',
    ...'server --world Test --host 127.0.0.1 --port 0 --json'.split(' '),
  );
  assert.match(answers, /"event":"ready".*\n.*game:rock-slate/);
}

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SOURCES)) {
  await inScratchFolder((folder) => tryOut(folder, SOURCES[name](folder)));
  console.log(`Installed from ${name}, it plays and hosts.`);
}
