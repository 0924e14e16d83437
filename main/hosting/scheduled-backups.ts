import { messageOf } from '../../shared/errors.ts';
import type { WorldFiles } from '../savegame/world-files.ts';
import type { WorldServer } from '../server/world-server.ts';
import type { ServerConfig } from './server-config.ts';

export interface BackupSchedule {
  /** Somebody came or went. */
  notePlay(): void;
  stop(): Promise<void>;
}

export function scheduleBackups(
  server: WorldServer,
  files: WorldFiles,
  world: string,
  { backupMinutes, backupsKept }: ServerConfig,
): BackupSchedule {
  let hasBeenPlayed = false;
  let underWay = Promise.resolve();

  async function backUp(): Promise<void> {
    if (!hasBeenPlayed && server.players.sessions().length === 0) return;
    hasBeenPlayed = false;
    try {
      server.log(`Backed up to ${await files.backUp(world, backupsKept)}`);
    } catch (error) {
      const problem = `The scheduled backup failed: ${messageOf(error)}. Check that the disk has room.`;
      server.log(problem);
      server.players.tellOperators(problem);
    }
  }

  const timer =
    backupMinutes > 0
      ? setInterval(() => (underWay = underWay.then(backUp)), backupMinutes * 60_000)
      : undefined;
  return {
    notePlay: () => void (hasBeenPlayed = true),
    stop() {
      clearInterval(timer);
      return underWay;
    },
  };
}
