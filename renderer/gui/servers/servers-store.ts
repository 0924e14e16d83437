import { computed, signal } from '@preact/signals';
import type { SavedServer } from '../../../shared/protocol/settings.ts';
import type { Launcher } from '../../host/launcher.ts';
import { matcherFor } from '../search.ts';
import type { SettingsStore } from '../state/settings-store.ts';
import { Lookup } from '../widgets/lookup.ts';
import { Prober } from './prober.ts';
import {
  type Entry,
  entryOf,
  factsOf,
  type Filter,
  FILTERS,
  obstacleOf,
  type Order,
  sortEntries,
} from './server-entries.ts';

const MAX_RECENT = 20;

export const TABS = ['listed', 'favourites', 'recent'] as const;

let current: ServersStore | undefined;

/** It outlasts the screen, so that the player comes back from a server to what they left. */
export function serversStoreFor(launcher: Launcher, settings: SettingsStore): ServersStore {
  return (current ??= new ServersStore(launcher, settings));
}

export class ServersStore {
  readonly tab = signal<(typeof TABS)[number]>('listed');
  readonly query = signal('');
  readonly order = signal<Order>('players');
  readonly filters = signal<readonly Filter[]>([]);
  readonly selectedAddress = signal<string | undefined>(undefined);
  /** As typed, so that a failed join need not be typed again. */
  readonly directAddress = signal('');
  readonly newerVersion = signal<string | undefined>(undefined);
  /** Each list answers by itself, so that a slow one holds up nothing. */
  readonly lists = signal<{ list: string; host: string; lookup: Lookup<Entry[]> }[]>([]);
  readonly prober: Prober;
  readonly #launcher: Pick<Launcher, 'call'>;
  readonly #settings: SettingsStore;

  /** By address. Where lists overlap, the first has the say. */
  readonly listed = computed(() => {
    const entries = new Map<string, Entry>();
    for (const { lookup } of this.lists.value)
      for (const entry of lookup.state.value.answer ?? [])
        if (!entries.has(entry.address)) entries.set(entry.address, entry);
    return entries;
  });

  readonly inTab = computed(() => {
    const [tab, listed] = [this.tab.value, this.listed.value];
    if (tab === 'listed') return [...listed.values()];
    const saved = this.#settings.value[tab === 'recent' ? 'recentServers' : 'favouriteServers'];
    return saved.map((server) => listed.get(server.address) ?? entryOf(server));
  });

  readonly #sorted = computed(() => {
    const [entries, order] = [this.inTab.value, this.order.value];
    if (this.tab.value === 'recent') return entries;
    return sortEntries(entries, order, order === 'ping' ? this.prober.results.value : undefined);
  });

  readonly shown = computed(() => {
    const matches = matcherFor(this.query.value);
    const passes = (entry: Entry, filter: Filter): boolean => {
      const probe = this.prober.of(entry.address);
      return FILTERS[filter](factsOf(entry, probe), obstacleOf(entry, probe));
    };
    const filters = this.filters.value;
    return this.#sorted.value.filter(
      (entry) => matches(entry.searchText) && filters.every((filter) => passes(entry, filter)),
    );
  });

  readonly selected = computed(() => {
    const wanted = this.selectedAddress.value;
    return this.inTab.value.find(({ address }) => address === wanted);
  });

  constructor(launcher: Pick<Launcher, 'call'>, settings: SettingsStore) {
    this.#launcher = launcher;
    this.#settings = settings;
    this.prober = new Prober((address) => launcher.call('probeServer', { address }));
  }

  refresh(): void {
    this.prober.forget();
    this.lists.value = [...new Set(this.#settings.value.serverLists)].map((list) => {
      const lookup = new Lookup(() => this.#fetch(list));
      lookup.ask();
      return { list, host: new URL(list).host, lookup };
    });
  }

  toggleFilter(filter: Filter): void {
    const filters = this.filters.value;
    this.filters.value = filters.includes(filter)
      ? filters.filter((one) => one !== filter)
      : [...filters, filter];
  }

  isFavourite(address: string): boolean {
    return this.#settings.value.favouriteServers.some((server) => server.address === address);
  }

  setFavourite({ address, name }: SavedServer, isFavourite: boolean): void {
    const others = without(this.#settings.value.favouriteServers, address);
    this.#settings.change({ favouriteServers: isFavourite ? [...others, { address, name }] : others });
  }

  noteJoined({ address, name }: SavedServer): void {
    const others = without(this.#settings.value.recentServers, address);
    this.#settings.change({ recentServers: [{ address, name }, ...others].slice(0, MAX_RECENT) });
  }

  forgetRecent(address: string): void {
    this.#settings.change({ recentServers: without(this.#settings.value.recentServers, address) });
  }

  async #fetch(list: string): Promise<Entry[]> {
    const servers = await this.#launcher.call('listServers', { list });
    this.#launcher.call('newerVersion', { list }).then(
      (version) => (this.newerVersion.value ??= version ?? undefined),
      // A list need not know of versions.
      () => {},
    );
    return servers.map((facts) => entryOf(facts, facts));
  }
}

function without(servers: readonly SavedServer[], address: string): SavedServer[] {
  return servers.filter((server) => server.address !== address);
}
