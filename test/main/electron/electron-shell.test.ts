import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { fromWorldProcess, toWorldProcess } from '../../../main/server/control-messages.ts';
import { Endpoint } from '../../../shared/protocol/endpoint.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { settle } from '../launcher/stand-in-shell.ts';
import { electronStandIn, windowStandIn } from './electron-stand-in.ts';

// The real main process, preload script, page link and parent link, around a stand-in for Electron.

const WAIT = { timeout: 60_000 };
const realArguments = process.argv;

afterEach(() => {
  process.argv = realArguments;
  Reflect.deleteProperty(process, 'parentPort');
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

async function startElectron({ isFirst = true } = {}) {
  const standIn = electronStandIn();
  const dataDir = scratchFolder();
  standIn.electron.app.requestSingleInstanceLock.mockReturnValue(isFirst);
  vi.resetModules();
  vi.doMock('electron', () => standIn.electron);
  // The test runner's own signals and output are not the launcher's to take.
  for (const emitter of [process, process.stdout, process.stderr]) vi.spyOn(emitter, 'on').mockReturnThis();
  process.argv = ['electron', '.', '--no-sandbox', `--data=${dataDir}`];
  // This would never resolve if the module waited for `ready` at its top level.
  await import('../../../main/electron/main.ts');
  standIn.becomeReady();
  await settle();
  return { ...standIn, dataDir };
}

async function playWorld() {
  const standIn = await startElectron();
  vi.stubGlobal('window', windowStandIn());
  vi.stubGlobal('location', new URL('wildstead://game/'));
  await import('../../../main/electron/preload.ts');
  const page = await (await import('../../../renderer/host/connect.ts')).connectToLauncher();
  const watcher = { progress: vi.fn(), crashed: vi.fn() };
  const opened = page.openWorld({ name: 'Home', modSet: 'current' }, watcher);
  await settle();

  const [child] = standIn.children;
  Object.assign(process, { parentPort: child.parentPort });
  const link = (await import('../../../main/shell/parent-link.ts')).connectToLauncher();
  const control = new Endpoint(link.control, fromWorldProcess, toWorldProcess);
  const stop = vi.fn();
  control.listen({ handlers: { open: () => control.send('ready', null), stop }, failed() {}, closed() {} });
  return { ...standIn, child, link, stop, watcher, channel: await opened };
}

test('it starts in the order Electron demands, with a sandboxed page on its own scheme', async () => {
  const { electron, windows, dataDir } = await startElectron();
  expect(electron.dialog.showErrorBox).not.toHaveBeenCalled();
  expect(electron.app.setPath).toHaveBeenCalledWith('userData', join(dataDir, 'electron'));
  expect(electron.protocol.registerSchemesAsPrivileged).toHaveBeenCalledExactlyOnceWith([
    { scheme: 'wildstead', privileges: expect.objectContaining({ standard: true, secure: true }) },
  ]);
  expect(electron.protocol.handle).toHaveBeenCalledBefore(windows[0].loadURL);
  expect(windows[0].loadURL).toHaveBeenCalledWith('wildstead://game/');
  expect(windows[0].options.webPreferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
  });
});

test('the page may lock the pointer, but neither use the camera nor leave', async () => {
  const { electron, windows } = await startElectron();
  const [[decide]] = electron.session.defaultSession.setPermissionRequestHandler.mock.calls;
  const answers: boolean[] = [];
  for (const permission of ['pointerLock', 'media']) decide(null, permission, (is) => answers.push(is));
  expect(answers).toEqual([true, false]);

  const navigation = { url: 'https://other.example/', preventDefault: vi.fn() };
  windows[0].webContents.emit('will-navigate', navigation);
  expect(navigation.preventDefault).toHaveBeenCalled();
});

test('a second start with the same data folder leaves the first to it', async () => {
  const { electron, windows } = await startElectron({ isFirst: false });
  expect(windows).toEqual([]);
  expect(electron.app.exit).toHaveBeenCalledWith(0);
});

test('the page and the world get the two ends of one port', async () => {
  const { link, channel } = await playWorld();
  const heard: unknown[] = [];
  link.onPlayerChannel((player) =>
    player.listen({ message: (bytes) => player.send(bytes), closed: () => heard.push('closed') }),
  );
  channel.listen({ message: (bytes) => heard.push([...bytes]), closed() {} });
  channel.send(Uint8Array.of(4, 2));
  await settle();
  channel.close();
  await settle();
  expect(heard).toEqual([[4, 2], 'closed']);
});

test.each([
  ['app', 'before-quit'],
  ['window', 'close'],
  ['window', 'query-session-end'],
])('on %s "%s" it holds on until the world has saved', async (source, name) => {
  const { electron, windows, child, stop } = await playWorld();
  const event = { preventDefault: vi.fn() };
  (source === 'app' ? electron.app : windows[0]).emit(name, event);
  await settle();
  expect(event.preventDefault).toHaveBeenCalled();
  expect(stop).toHaveBeenCalledOnce();
  expect(electron.app.exit).not.toHaveBeenCalled();
  child.emit('exit', 0);
  await expect.poll(() => electron.app.exit.mock.calls, WAIT).toEqual([[0]]);
});

test('the page hears when the utility process dies', async () => {
  const { child, watcher } = await playWorld();
  child.emit('exit', 9);
  await expect.poll(() => watcher.crashed.mock.calls, WAIT).toEqual([[expect.stringContaining('status 9')]]);
});
