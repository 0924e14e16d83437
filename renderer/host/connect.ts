import { ELECTRON_SCHEME } from '../../shared/protocol/launcher-ports.ts';
import type { Launcher } from './launcher.ts';
import { linkLauncher } from './launcher-link.ts';
import { portChannels, socketChannel } from './shell-channels.ts';

/** Connects the page to the launcher of whichever shell it runs in. Call it once. */
export function connectToLauncher(): Promise<Launcher> {
  const isElectron = location.protocol === `${ELECTRON_SCHEME}:`;
  return linkLauncher({
    claimChannel: isElectron ? portChannels() : socketChannel,
    // A browser closes only a window that it opened for the game; elsewhere the page stays, and hears `onLost`.
    closeWindow: () => isElectron || window.close(),
  });
}
