import type { ModLibrary } from '../../mods/mod-library.ts';
import type { WorldFiles } from '../../savegame/world-files.ts';
import type { Shell } from '../../shell/shell.ts';
import type { SettingsFile } from '../settings-file.ts';

/** What the handlers of the page's calls work with. */
export interface LauncherParts {
  shell: Shell;
  dataDir: string;
  settings: SettingsFile;
  worlds: WorldFiles;
  library: ModLibrary;
  /** Resolves once the worlds that were asked to stop have let go of their files. */
  worldsStopped(): Promise<unknown>;
}
