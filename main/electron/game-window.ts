import { BrowserWindow, Menu, session } from 'electron';
import { join } from 'node:path';
import { RENDERER_DIR } from '../install-paths.ts';

const PERMISSIONS = new Set(['pointerLock', 'keyboardLock', 'fullscreen', 'clipboard-sanitized-write']);

/** A window whose page has no Node, cannot leave its address and gets only the permissions of a game. */
export function createGameWindow(address: string): BrowserWindow {
  // The default menu binds Ctrl+W and Ctrl+R. On macOS, quitting and pasting work only through a menu.
  const isMac = process.platform === 'darwin';
  Menu.setApplicationMenu(isMac ? Menu.buildFromTemplate([{ role: 'appMenu' }, { role: 'editMenu' }]) : null);
  session.defaultSession.setPermissionCheckHandler((_page, permission) => PERMISSIONS.has(permission));
  session.defaultSession.setPermissionRequestHandler((_page, permission, answer) => {
    answer(PERMISSIONS.has(permission));
  });

  const window = new BrowserWindow({
    title: 'Wildstead',
    icon: join(RENDERER_DIR, 'icon.png'),
    width: 1280,
    height: 720,
    minWidth: 800,
    minHeight: 500,
    useContentSize: true,
    backgroundColor: '#14110d',
    webPreferences: {
      preload: join(RENDERER_DIR, '..', 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      // The spell checker would download its dictionaries.
      spellcheck: false,
    },
  });

  const { webContents } = window;
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  webContents.on('will-navigate', (event) => {
    if (event.url !== address) event.preventDefault();
  });
  webContents.on('before-input-event', (event, { type, code, isAutoRepeat }) => {
    if (type !== 'keyDown' || code !== 'F11' || isAutoRepeat) return;
    event.preventDefault();
    window.setFullScreen(!window.isFullScreen());
  });
  return window;
}
