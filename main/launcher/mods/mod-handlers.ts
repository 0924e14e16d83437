import { mkdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { idFromName } from '../../../shared/content/mods/mod-info.ts';
import type { modCalls } from '../../../shared/protocol/calls/mod-calls.ts';
import { writeSkeleton } from '../../mods/authoring/skeleton.ts';
import { findMods } from '../../mods/find-mods.ts';
import { safeFileName } from '../../mods/free-path.ts';
import { ModProfiles } from '../../mods/mod-profiles.ts';
import { UserError } from '../../user-error.ts';
import type { CallHandlers } from '../page-link.ts';
import { FolderWatch } from './folder-watch.ts';
import type { LauncherParts } from './launcher-parts.ts';
import { ModUpload } from './mod-upload.ts';

export function modHandlers({
  library,
  shell,
  dataDir,
}: LauncherParts): Pick<CallHandlers, keyof typeof modCalls> {
  const upload = new ModUpload(library);
  const profiles = new ModProfiles(dataDir, library);
  let watch: FolderWatch | undefined;
  library.clearIncoming();

  return {
    listMods() {
      mkdirSync(library.folder, { recursive: true });
      watch?.close();
      watch = new FolderWatch([library.folder, ...findMods(library.folder).filter(isFolder)]);
      return library.list();
    },
    awaitModsChange: () => watch?.changed,
    modIcon: async ({ key }) => (await library.iconOf(key)) ?? null,
    switchMods: (changes) => library.switches.set(changes),
    uploadMod: (piece) => upload.receive(piece),
    uninstallMod: ({ key }) => library.uninstall(key),

    async openModFolder({ key }) {
      const mod = key === undefined ? library.folder : library.pathOf(key);
      // Never a file, which the system might run.
      const path = isFolder(mod) ? mod : dirname(mod);
      return { path, isShown: await shell.showFolder(path) };
    },

    async newMod({ name, withCode }) {
      const folder = safeFileName(name);
      const namesake = (await library.list()).find(({ id }) => id === idFromName(folder.normalize('NFD')));
      if (namesake) throw new UserError(`${namesake.name} has that mod id already. Choose another name.`);
      const id = writeSkeleton(join(library.folder, folder), withCode);
      library.switches.set({ [id]: true });
      if (withCode) library.switches.trust([id]);
      return { key: `mods/${folder}` };
    },

    listProfiles: () => profiles.list(),
    saveProfile: ({ name }) => profiles.save(name),
    applyProfile: ({ name }) => profiles.apply(name),
    deleteProfile: ({ name }) => profiles.delete(name),
    exportProfile: ({ name }) => profiles.export(name),
    importProfile: ({ fileName, contents }) => ({ name: profiles.import(fileName, contents) }),
  };
}

function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}
