import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { worldFileCalls } from '../../shared/protocol/calls/world-file-calls.ts';
import { freePath } from '../mods/free-path.ts';
import type { LauncherParts } from './mods/launcher-parts.ts';
import type { CallHandlers } from './page-link.ts';
import { supportReport } from './support-report.ts';
import { Upload } from './upload.ts';

export function worldFileHandlers({
  worlds,
  worldsStopped,
  dataDir,
  library,
}: LauncherParts): Pick<CallHandlers, keyof typeof worldFileCalls> {
  const upload = new Upload(() => freePath(join(dataDir, 'saves'), 'incoming.part'));
  return {
    listBackups: ({ name }) => worldsStopped().then(() => worlds.backups.of(name)),
    backUpWorld: ({ name }) => worldsStopped().then(async () => void (await worlds.backUp(name))),
    restoreWorld: ({ name, file }) => worldsStopped().then(() => worlds.restore(name, file)),
    repairWorld: ({ name }) => worldsStopped().then(() => worlds.repair(name).name),
    exportWorld: ({ name }) => worldsStopped().then(() => worlds.export(name)),
    async importWorld(piece) {
      const path = upload.receive(piece);
      if (path === undefined) return null;
      return worlds.import(path, piece.fileName).finally(() => rmSync(path));
    },
    writeReport: async ({ reason }) => supportReport(reason, dataDir, await library.list().catch(() => [])),
  };
}
