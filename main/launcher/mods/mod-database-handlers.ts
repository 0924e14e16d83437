import type { modDatabaseCalls } from '../../../shared/protocol/calls/mod-database-calls.ts';
import { findUpdates } from '../../mods/database/find-updates.ts';
import { ModDatabase } from '../../mods/database/mod-database.ts';
import { ModDownload } from '../../mods/database/mod-download.ts';
import type { Caller, CallHandlers } from '../page-link.ts';
import type { LauncherParts } from './launcher-parts.ts';

const PROGRESS_INTERVAL_MS = 80;

export function modDatabaseHandlers({
  library,
  settings,
}: LauncherParts): Pick<CallHandlers, keyof typeof modDatabaseCalls> {
  let client: ModDatabase | undefined;
  let downloads = new AbortController();

  function database(): ModDatabase {
    const address = settings.load().settings.modDatabase;
    if (client?.address !== address) client = new ModDatabase(address);
    return client;
  }

  return {
    browseMods: () => database().list(),
    modPage: ({ mod }) => database().page(mod),
    databasePicture: ({ address }) => database().picture(address),
    findModUpdates: async () => findUpdates(database(), await library.list()),

    async downloadMod({ mod, release }, caller) {
      const { signal } = downloads;
      const download = new ModDownload({
        database: database(),
        library,
        signal,
        onProgress: progressTo(caller),
      });
      try {
        return await download.run(mod, release);
      } catch (error) {
        if (signal.aborted) return null;
        throw error;
      }
    },

    cancelDownloads() {
      downloads.abort();
      downloads = new AbortController();
    },
  };
}

/** A fast download has thousands of pieces a second. The first of each file is always told. */
function progressTo({ page, serial }: Caller): (text: string, fraction?: number) => void {
  let last = { step: '', time: 0 };
  return (text, fraction) => {
    const now = { step: text.replace(/: [^:]*$/, ':'), time: performance.now() };
    if (now.step === last.step && now.time - last.time < PROGRESS_INTERVAL_MS) return;
    last = now;
    page.send('callProgress', { serial, text, fraction });
  };
}
