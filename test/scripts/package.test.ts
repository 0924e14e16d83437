import { execFile, fork } from 'node:child_process';
import { once } from 'node:events';
import { globSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
// It comes with electron-builder, and so is the version that wrote the archive.
import { listPackage, statFile } from '@electron/asar';
import { expect, onTestFinished, test } from 'vitest';
import { INSTALL_DIR } from '../../main/install-paths.ts';
import { WorldFiles } from '../../main/savegame/world-files.ts';
import { fromWorldProcess, toWorldProcess } from '../../main/server/control-messages.ts';
import { CONTROL_CHANNEL, Multiplexer } from '../../main/shell/multiplexer.ts';
import { Endpoint } from '../../shared/protocol/endpoint.ts';
import { scratchFolder } from '../support/scratch.ts';
import { IS_THOROUGH } from '../support/thorough.ts';

const ALLOWED =
  /^\/(LICENSE|package\.json|dist|assets|mods$|mods\/examples|schemas$|schemas\/wildstead-api\.d\.ts|node_modules$|node_modules\/better-sqlite3)/;
const UNWANTED = /\.map$|^\/assets\/(art|sound)\b|^\/dist\/cli\.|better-sqlite3\/(deps|src)/;
const READ_BY_PROCESSES = /^\/dist\/[\w-]+-(process|worker)(\.\w+)?\.js$|^\/dist\/.*\.bin$|\.node$/;

/** With an empty file for Electron, which is never fetched. */
async function buildArchive(folder) {
  const electron = join(folder, 'electron');
  mkdirSync(join(electron, 'resources'), { recursive: true });
  writeFileSync(join(electron, 'electron'), '');
  const config = join(folder, 'config.json');
  writeFileSync(
    config,
    JSON.stringify({
      extends: join(INSTALL_DIR, 'electron-builder.yml'),
      electronDist: electron,
      electronFuses: null,
      directories: { output: join(folder, 'release') },
    }),
  );
  const builder = join(INSTALL_DIR, 'node_modules', 'electron-builder', 'cli.js');
  await promisify(execFile)(
    process.execPath,
    [builder, '--linux', 'dir', '--x64', '--publish=never', '--config', config],
    { cwd: INSTALL_DIR },
  );
  return join(folder, 'release', 'linux-unpacked', 'resources', 'app.asar');
}

test.runIf(IS_THOROUGH && process.platform === 'linux')(
  'the desktop package holds the game and nothing else, and its server runs',
  async () => {
    const folder = scratchFolder();
    const archive = await buildArchive(folder);
    const files = listPackage(archive);
    expect(files.filter((file) => !ALLOWED.test(file) || UNWANTED.test(file))).toEqual([]);
    expect(files).toEqual(
      expect.arrayContaining(['/dist/electron.js', '/dist/preload.cjs', '/dist/renderer/index.html']),
    );
    const needed = globSync(
      ['assets/{game,wildstead}/**/*.*', 'assets/*.json', 'mods/examples/**/*.*', 'schemas/*.d.ts'],
      { cwd: INSTALL_DIR },
    );
    expect([...new Set(needed.map((file) => `/${file}`)).difference(new Set(files))]).toEqual([]);
    const mustBeFiles = files.filter((file) => READ_BY_PROCESSES.test(file));
    expect(mustBeFiles).toContain('/dist/base-game.bin');
    expect(mustBeFiles.length).toBeGreaterThan(4);
    expect(mustBeFiles.filter((file) => !statFile(archive, file.slice(1)).unpacked)).toEqual([]);

    new WorldFiles(folder).create({ name: 'test', seed: '1', playstyle: 'survival' });
    const child = fork(join(`${archive}.unpacked`, 'dist', 'world-process.js'), {
      serialization: 'advanced',
      execArgv: [],
      cwd: folder,
    });
    onTestFinished(() => void child.kill('SIGKILL'));
    const channels = new Multiplexer((frame) => child.send(frame));
    child.on('message', (frame) => channels.receive(frame));
    const control = new Endpoint(channels.add(CONTROL_CHANNEL), toWorldProcess, fromWorldProcess);
    const heard = [];
    const handlers = {
      progress() {},
      failed: ({ reason }) => heard.push(reason),
      ready: () => (heard.push('ready'), control.send('stop', null)),
    };
    control.listen({ handlers, failed: (error) => heard.push(error), closed() {} });
    control.send('open', { dataDir: folder, name: 'test', modPaths: [], ownerUid: '' });
    const [status] = await once(child, 'exit');
    expect([heard, status]).toEqual([['ready'], 0]);
  },
);
