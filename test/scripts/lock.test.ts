import { spawnSync } from 'node:child_process';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { withLock } from '../../scripts/lock.js';
import { scratchFolder } from '../support/scratch.ts';

test('a job waits while a living process holds the lock', async () => {
  const file = join(scratchFolder(), 'lock');
  const order: string[] = [];
  writeFileSync(file, String(process.ppid));
  const job = withLock(file, () => order.push('job'));
  order.push('released');
  rmSync(file);
  await job;
  expect(order).toEqual(['released', 'job']);
});

test('the lock of a process that died is taken over', async () => {
  const file = join(scratchFolder(), 'lock');
  writeFileSync(file, String(spawnSync(process.execPath, ['--version']).pid));
  expect(await withLock(file, () => 'ran')).toBe('ran');
});

test('a job that fails lets go of the lock', async () => {
  const file = join(scratchFolder(), 'lock');
  await expect(withLock(file, () => Promise.reject(new Error('broken')))).rejects.toThrow('broken');
  expect(existsSync(file)).toBe(false);
});
