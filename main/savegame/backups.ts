import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Backup } from '../../shared/protocol/calls/world-file-calls.ts';
import { copyDatabase } from './database.ts';

/** Of each kind but `manual`, only so many are kept. `replaced` is what a world was before a restore. */
export type BackupKind = Backup['kind'];

const ENDING = /^ (\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d)-(\d{3}Z)(?: (scheduled|automatic|replaced))?\.db$/;

/** The files in `<data>/backups`, each named by its world, its time and its kind. */
export class Backups {
  readonly #folder: string;

  constructor(dataDir: string) {
    this.#folder = join(dataDir, 'backups');
  }

  /** Newest first. */
  of(world: string): Backup[] {
    const files = existsSync(this.#folder)
      ? readdirSync(this.#folder).filter((file) => file.startsWith(world))
      : [];
    return files
      .flatMap((file): Backup[] => {
        const found = ENDING.exec(file.slice(world.length));
        if (!found) return [];
        const [, hour, minute, second, rest, kind = 'manual'] = found;
        const madeAt = Date.parse(`${hour}:${minute}:${second}.${rest}`);
        return [{ file, madeAt, kind: kind as BackupKind, sizeBytes: statSync(this.pathOf(file)).size }];
      })
      .sort((a, b) => b.madeAt - a.madeAt);
  }

  pathOf(file: string): string {
    return join(this.#folder, file);
  }

  newPath(world: string, kind: BackupKind): string {
    mkdirSync(this.#folder, { recursive: true });
    const time = new Date().toISOString().replace(/[:.]/g, '-');
    return this.pathOf(`${world} ${time}${kind === 'manual' ? '' : ` ${kind}`}.db`);
  }

  /** Works while the world is being played. Older ones go only once the new one is whole. */
  async make(world: string, file: string, kind: BackupKind, kept = Infinity): Promise<string> {
    const path = this.newPath(world, kind);
    await copyDatabase(file, path);
    this.keep(world, kind, kept);
    return path;
  }

  keep(world: string, kind: BackupKind, count: number): void {
    const series = this.of(world).filter((backup) => backup.kind === kind);
    for (const { file } of series.slice(count)) rmSync(this.pathOf(file));
  }

  rename(world: string, newName: string): void {
    for (const { file } of this.of(world)) {
      const target = this.pathOf(newName + file.slice(world.length));
      if (!existsSync(target)) renameSync(this.pathOf(file), target);
    }
  }
}
