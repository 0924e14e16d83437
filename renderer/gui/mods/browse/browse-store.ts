import { signal } from '@preact/signals';
import type { ModUpdate, OfferedMod } from '../../../../shared/protocol/calls/mod-database-calls.ts';
import type { Launcher } from '../../../host/launcher.ts';
import { searchable } from '../../search.ts';
import { DownloadQueue } from './download-queue.ts';
import { Lookup } from '../../widgets/lookup.ts';

const FRESH_MS = 10 * 60_000;
const KEPT_PICTURES = 200;

export type Entry = OfferedMod & { searchName: string; searchText: string };

export const ORDERS = {
  downloads: (a, b) => b.downloads - a.downloads,
  trend: (a, b) => b.trend - a.trend,
  released: (a, b) => Number(b.released > a.released) - Number(b.released < a.released),
  name: (a, b) => a.searchName.localeCompare(b.searchName),
} satisfies Record<string, (a: Entry, b: Entry) => number>;

let current: BrowseStore | undefined;

/** It outlasts the tab, so that a download goes on and the player comes back to what they left. */
export function browseStoreFor(launcher: Launcher, address: string): BrowseStore {
  if (current?.address !== address) current = new BrowseStore(launcher, address, current?.downloads);
  return current;
}

export class BrowseStore {
  readonly address: string;
  readonly downloads: DownloadQueue;
  readonly catalogue: Lookup<Entry[]>;
  readonly updates: Lookup<ModUpdate[]>;
  readonly query = signal('');
  readonly order = signal<keyof typeof ORDERS>('downloads');
  readonly shown = signal<Entry | 'updates' | undefined>(undefined);
  readonly #launcher: Launcher;
  readonly #pictures = new Map<string, Promise<Uint8Array>>();
  #listedAt = -Infinity;

  constructor(launcher: Launcher, address: string, downloads = new DownloadQueue(launcher)) {
    this.#launcher = launcher;
    this.address = address;
    this.downloads = downloads;
    this.updates = new Lookup(() => launcher.call('findModUpdates', null));
    this.catalogue = new Lookup(async () => {
      const mods = await launcher.call('browseMods', null);
      this.#listedAt = Date.now();
      return mods.map((mod) => ({
        ...mod,
        searchName: searchable(mod.name),
        searchText: searchable([mod.name, mod.author, mod.summary, ...mod.ids, ...mod.tags].join(' ')),
      }));
    });
  }

  get host(): string {
    return new URL(this.address).host;
  }

  opened(): void {
    if (Date.now() - this.#listedAt > FRESH_MS) this.catalogue.ask();
  }

  checkForUpdates(): void {
    this.shown.value = 'updates';
    this.updates.ask();
    if (!this.catalogue.state.value.answer) this.catalogue.ask();
  }

  picture(address: string): Promise<Uint8Array> {
    const pictures = this.#pictures;
    const picture = pictures.get(address) ?? this.#launcher.call('databasePicture', { address });
    picture.catch(() => pictures.delete(address));
    pictures.set(address, picture);
    const [oldest] = pictures.keys();
    if (pictures.size > KEPT_PICTURES) pictures.delete(oldest);
    return picture;
  }
}
