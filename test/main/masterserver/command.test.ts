import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { expect, onTestFinished, test } from 'vitest';
import { entryPath } from '../../../main/install-paths.ts';
import { claimName, latestVersion, resolvePlayerName } from '../../../main/masterserver/client.ts';
import { Identity } from '../../../main/network/identity.ts';
import { wildstead } from '../../support/command-line.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { listening } from './test-list.ts';

async function startProcess(dataDir, ...more) {
  const args = ['masterserver', '--port', '0', '--json', '--data', dataDir, ...more];
  const child = spawn(process.execPath, [entryPath('cli'), ...args], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(child, 'close');
  onTestFinished(async () => void (child.kill('SIGKILL'), await ended));
  const ready = JSON.parse((await once(createInterface({ input: child.stdout }), 'line'))[0]);
  expect(ready).toEqual({ event: 'ready', port: expect.any(Number) });
  return {
    url: `http://127.0.0.1:${ready.port}`,
    end: async (signal) => (child.kill(signal), (await ended)[0]),
  };
}

test.skipIf(process.platform === 'win32')('names outlive a kill, and SIGTERM ends it cleanly', async () => {
  const [dataDir, player] = [scratchFolder(), new Identity()];
  const first = await startProcess(dataDir);
  await claimName(first.url, player, 'Wren');
  await first.end('SIGKILL');
  const second = await startProcess(dataDir, '--latest-version', '2.0.0');
  expect(await resolvePlayerName(second.url, 'Wren')).toBe(player.uid);
  expect(await latestVersion(second.url)).toBe('2.0.0');
  expect(await second.end('SIGTERM')).toBe(0);
});

test('a port in use fails with a remedy', async () => {
  const port = String(await listening());
  expect(await wildstead('masterserver', '--port', port, '--data', scratchFolder())).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('Choose another with --host or --port'),
  });
});
