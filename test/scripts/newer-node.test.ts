import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, onTestFinished, test } from 'vitest';

const isWindows = process.platform === 'win32';

async function startWrapped(...flags: string[]) {
  const wrapper = spawn(process.execPath, [
    join(import.meta.dirname, 'wrapped-program.js'),
    'a b',
    'ü',
    ...flags,
  ]);
  onTestFinished(() => void wrapper.kill('SIGKILL'));
  // Unlike `exit`, this waits for every process that holds the pipes.
  const closed = once(wrapper, 'close');
  const lines = createInterface(wrapper.stdout)[Symbol.asyncIterator]();
  const nextLine = async () => (await lines.next()).value;
  expect(await nextLine()).toBe('a b|ü');
  return { wrapper, closed, nextLine };
}

test('arguments, input, output and exit status pass through the wrapper', async () => {
  const { wrapper, closed, nextLine } = await startWrapped();
  wrapper.stdin.end('hello\n');
  expect([await nextLine(), await nextLine()]).toEqual(['hello', undefined]);
  expect(await closed).toEqual([3, null]);
});

test.skipIf(isWindows)('a signal reaches the program, which has time to save', async () => {
  const { wrapper, closed, nextLine } = await startWrapped();
  wrapper.kill('SIGTERM');
  expect(await nextLine()).toBe('saved');
  expect(await closed).toEqual([0, null]);
});

test.skipIf(isWindows)('the wrapper ends by the signal that ended the program', async () => {
  const { wrapper, closed } = await startWrapped();
  wrapper.kill('SIGHUP');
  expect(await closed).toEqual([null, 'SIGHUP']);
});

test('killing the wrapper outright leaves nothing running', async () => {
  const { wrapper, closed } = await startWrapped('--stay');
  wrapper.kill('SIGKILL');
  expect(await closed).toEqual([null, 'SIGKILL']);
});
