import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startChildProcess } from '../../../main/browser-shell/child-process.ts';
import type { ByteChannel } from '../../../shared/protocol/channel.ts';

const WAIT = { timeout: 60_000 };

function record(channel: ByteChannel) {
  const heard: (number[] | 'closed')[] = [];
  channel.listen({ message: (bytes) => heard.push([...bytes]), closed: () => heard.push('closed') });
  return heard;
}

function start() {
  const offered: ByteChannel[] = [];
  const entry = join(import.meta.dirname, 'echo-process.ts');
  const child = startChildProcess(entry, (channel) => offered.push(channel) - 1);
  onTestFinished(() => child.kill());
  return { child, connect: () => offered[child.connectPage()] };
}

test('player channels stay apart and in order, and close one at a time', async () => {
  const { child, connect } = start();
  const [first, second] = [connect(), connect()];
  const heard = [first, second, child.control].map(record);
  first.send(Uint8Array.of(1));
  second.send(Uint8Array.of(2));
  first.send(Uint8Array.of(3));
  await expect.poll(() => heard, WAIT).toEqual([[[1], [3]], [[2]], []]);
  first.close();
  second.send(Uint8Array.of(4));
  await expect.poll(() => heard, WAIT).toEqual([[[1], [3]], [[2], [4]], [[0]]]);
});

test('a process hears its control channel close', async () => {
  const { child } = start();
  child.control.close();
  expect(await child.ended).toMatchObject({ status: 0 });
});

test('a crash closes the channels and leaves what the process printed', async () => {
  const stderr = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => stderr.mockRestore());
  const { child, connect } = start();
  const heard = record(connect());
  child.control.send(Uint8Array.of(1));
  expect(await child.ended).toMatchObject({ status: 1, output: expect.stringContaining('asked to fail') });
  await expect.poll(() => heard, WAIT).toEqual(['closed']);
});
