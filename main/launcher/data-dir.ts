import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';

/** Where the platform wants a program to keep its player's files. */
export function defaultDataDir(): string {
  const { APPDATA, XDG_DATA_HOME } = process.env;
  switch (process.platform) {
    case 'win32':
      return join(APPDATA || join(homedir(), 'AppData', 'Roaming'), 'Wildstead');
    case 'darwin':
      return join(homedir(), 'Library', 'Application Support', 'Wildstead');
    default: {
      const isUsable = XDG_DATA_HOME && isAbsolute(XDG_DATA_HOME);
      return join(isUsable ? XDG_DATA_HOME : join(homedir(), '.local', 'share'), 'wildstead');
    }
  }
}
