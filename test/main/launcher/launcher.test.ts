import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { STOP_TIMEOUT_MS } from '../../../main/launcher/running-world.ts';
import manifest from '../../../package.json' with { type: 'json' };
import { launcherInStandIn, settle } from './stand-in-shell.ts';

async function opening() {
  const game = launcherInStandIn();
  const { page, unload } = await game.loadPage();
  const watcher = { progress: vi.fn(), crashed: vi.fn() };
  const outcome = page.openWorld({ name: 'Home', modSet: 'current' }, watcher).then(
    () => 'opened',
    (error) => error.message,
  );
  await settle();
  return { ...game, page, unload, watcher, outcome, server: game.processes[0] };
}

async function playing() {
  const game = await opening();
  game.server.send('ready', null);
  expect(await game.outcome).toBe('opened');
  return game;
}

test('the page manages worlds and settings, and hears why a request is refused', async () => {
  const { page } = await launcherInStandIn().loadPage();
  expect(page.version).toBe(manifest.version);
  await page.createWorld({ name: 'A', seed: '7', playstyle: 'creative' });
  await page.duplicateWorld('A');
  await page.renameWorld('A copy', 'B');
  await page.deleteWorld('A');
  expect(await page.listWorlds()).toMatchObject([{ name: 'B', details: { seed: '7' } }]);
  await expect(page.createWorld({ name: 'B', seed: '', playstyle: 'creative' })).rejects.toThrow('already');

  const { settings } = await page.loadSettings();
  await page.saveSettings({ ...settings, fieldOfView: 99 });
  await expect(page.saveSettings({ ...settings, fieldOfView: 999 })).rejects.toThrow('fieldOfView');
  expect((await page.loadSettings()).settings.fieldOfView).toBe(99);
});

test('opening shows its progress, and a failure gives the reason of the server', async () => {
  const { server, watcher, outcome } = await opening();
  server.send('progress', { stage: 'Loading blocks', modId: 'game' });
  server.send('failed', { reason: 'Home.db is damaged.' });
  await server.exit(1);
  expect(watcher.progress).toHaveBeenCalledWith('Loading blocks', 'game');
  expect(await outcome).toBe('Home.db is damaged.');
  expect(watcher.crashed).not.toHaveBeenCalled();
});

test('closing cancels an opening, even if the world becomes ready meanwhile', async () => {
  const { page, server, outcome } = await opening();
  const closed = page.closeWorld();
  await settle();
  server.send('ready', null);
  await server.exit(0);
  await closed;
  expect(await outcome).toContain('cancelled');
  expect(server.heard).toEqual(['open Home', 'stop']);
});

test('a crash is reported with its error and a log, and the world can be reopened', async () => {
  const { page, server, watcher, processes, dataDir } = await playing();
  await server.exit(1, 'TypeError: no such thing\n    at tick');
  expect(watcher.crashed).toHaveBeenCalledExactlyOnceWith(
    expect.stringContaining('TypeError: no such thing'),
  );
  expect(readFileSync(join(dataDir, 'logs', 'last-crash.log'), 'utf8')).toContain('at tick');
  await page.closeWorld();
  void page.openWorld({ name: 'Home', modSet: 'current' }, watcher);
  await settle();
  expect(processes[1].heard).toEqual(['open Home']);
});

test('a crash is still reported when the page noticed it first and asked to close', async () => {
  const { page, server, watcher } = await playing();
  const closed = expect(page.closeWorld()).rejects.toThrow('exit status 9');
  await server.exit(9);
  await closed;
  expect(watcher.crashed).toHaveBeenCalledOnce();
});

test('a last save that fails is told to the player, who stays in the game', async () => {
  const { page, server, exits } = await playing();
  const quit = expect(page.quit()).rejects.toThrow('The disk is full.');
  await settle();
  server.send('failed', { reason: 'The disk is full.' });
  await server.exit(1);
  await quit;
  expect(exits).toEqual([]);
});

test('a server that hangs is killed after the time-out', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const { page } = await playing();
  const closed = expect(page.closeWorld()).rejects.toThrow('hung');
  await settle();
  vi.advanceTimersByTime(STOP_TIMEOUT_MS);
  await closed;
});

test('a reload saves the world, which opens again only once it is free', async () => {
  const { unload, loadPage, server, processes, watcher } = await playing();
  unload();
  await settle();
  expect(server.heard).toContain('stop');
  void (await loadPage()).page.openWorld({ name: 'Home', modSet: 'current' }, watcher);
  await settle();
  expect(processes).toHaveLength(1);
  await server.exit(0);
  expect(processes).toHaveLength(2);
});

test('an opening that waits for the previous world can be cancelled too', async () => {
  const { page, server, processes, watcher } = await playing();
  const opened = expect(page.openWorld({ name: 'Other', modSet: 'current' }, watcher)).rejects.toThrow(
    'cancelled',
  );
  const closed = page.closeWorld();
  await server.exit(0);
  await Promise.all([opened, closed]);
  expect(processes).toHaveLength(1);
});

test('a second window takes over, and the first is told', async () => {
  const { page, loadPage, server } = await playing();
  const lost = vi.fn();
  page.onLost(lost);
  await loadPage();
  await settle();
  expect(lost).toHaveBeenCalledOnce();
  expect(server.heard).toContain('stop');
  await expect(page.listWorlds()).rejects.toThrow('no longer connected');
});

test('the program ends only after the world is saved, however often it is asked', async () => {
  const { launcher, server, exits, watcher } = await playing();
  launcher.quitRequested();
  launcher.quitRequested();
  await settle();
  expect(exits).toEqual([]);
  await server.exit(0);
  expect(exits).toEqual([0]);
  expect(watcher.crashed).not.toHaveBeenCalled();
});

test.each([false, true])(
  'a failed save on the way out is shown once (window gone first: %s)',
  async (isGone) => {
    const { launcher, server, exits, errors, unload } = await playing();
    if (isGone) unload();
    await settle();
    launcher.quitRequested();
    server.send('failed', { reason: 'The disk is full.' });
    await server.exit(1);
    expect(errors).toEqual(['The disk is full.']);
    expect(exits).toEqual([1]);
  },
);
