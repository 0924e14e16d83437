import { type FSWatcher, statSync, watch } from 'node:fs';
import { isLitter } from '../../../shared/content/mods/mod-files.ts';

/** An editor saves in several steps. */
const QUIET_MS = 80;
const EDITOR_LITTER = /(~|\.swp|\.tmp)$|(^|\/)node_modules(\/|$)/;

/** Calls back after files in these folders have changed. Paths that are no folders are passed over. Returns its own end. */
export function watchFolders(paths: readonly string[], onChange: () => unknown): () => void {
  let timer: NodeJS.Timeout | undefined;
  const changed = (_event: string, file: string | null): void => {
    const path = file?.replaceAll('\\', '/') ?? '';
    if (isLitter(path) || EDITOR_LITTER.test(path)) return;
    clearTimeout(timer);
    timer = setTimeout(onChange, QUIET_MS).unref();
  };
  const watchers = paths.flatMap((path): FSWatcher[] => {
    try {
      // A folder that is deleted ends its watch with an error.
      return statSync(path).isDirectory()
        ? [watch(path, { recursive: true, persistent: false }, changed).on('error', () => {})]
        : [];
    } catch {
      // The system has run out of watches. /reload still works.
      return [];
    }
  });
  // The timer is left to run, so that a save made during a reload is not missed.
  return () => watchers.forEach((watcher) => watcher.close());
}
