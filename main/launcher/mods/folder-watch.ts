import { type FSWatcher, watch } from 'node:fs';

/** A file is copied in several steps. */
const QUIET_MS = 150;

/** Notices the first change in some folders, without their subfolders. */
export class FolderWatch {
  readonly #change = Promise.withResolvers<undefined>();
  readonly #watchers: FSWatcher[];
  #timer: NodeJS.Timeout | undefined;

  constructor(folders: readonly string[]) {
    const noticed = (): void => {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#change.resolve(undefined), QUIET_MS).unref();
    };
    this.#watchers = folders.flatMap((folder) => {
      try {
        return [watch(folder, { persistent: false }, noticed).on('error', noticed)];
      } catch {
        // It is gone, or the system has run out of watches. The list is still read whenever it is opened.
        return [];
      }
    });
  }

  /** Never resolves once the watch is closed. */
  get changed(): Promise<undefined> {
    return this.#change.promise;
  }

  close(): void {
    clearTimeout(this.#timer);
    for (const watcher of this.#watchers) watcher.close();
  }
}
