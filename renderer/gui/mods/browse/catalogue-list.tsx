import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { InstalledMod } from '../../../../shared/protocol/calls/mod-calls.ts';
import { matcherFor } from '../../search.ts';
import { language, t } from '../../text.ts';
import { VirtualList } from '../../widgets/virtual-list.tsx';
import { type BrowseStore, type Entry, ORDERS } from './browse-store.ts';
import { Logo } from './database-picture.tsx';

const compact = (): Intl.NumberFormat =>
  new Intl.NumberFormat(language.value.locale, { notation: 'compact' });

interface CatalogueListProps {
  store: BrowseStore;
  entries: readonly Entry[];
  installed: readonly InstalledMod[];
}

export function CatalogueList({ store, entries, installed }: CatalogueListProps): VNode {
  const [query, order, shown] = [store.query.value, store.order.value, store.shown.value];
  const sorted = useMemo(() => entries.toSorted(ORDERS[order]), [entries, order]);
  const found = useMemo(() => {
    const matches = matcherFor(query);
    const all = sorted.filter(({ searchText }) => matches(searchText));
    // Those that have the words in their name come first.
    return all.sort((a, b) => Number(matches(b.searchName)) - Number(matches(a.searchName)));
  }, [sorted, query]);
  const installedIds = new Set(installed.map(({ id }) => id));

  const row = (mod: Entry): VNode => (
    <button
      key={mod.number}
      type="button"
      class="mod-summary browse-row"
      aria-label={mod.name}
      aria-current={typeof shown === 'object' && shown.number === mod.number}
      onClick={() => (store.shown.value = mod)}
    >
      <Logo store={store} mod={mod} />
      <span class="mod-text">
        <span class="browse-row-name">
          <strong>{mod.name}</strong>
          {mod.ids.some((id) => installedIds.has(id)) ? (
            <small class="browse-good">{t('browse.installed')}</small>
          ) : (
            <small>{t('browse.downloads', { count: compact().format(mod.downloads) })}</small>
          )}
        </span>
        <span class="browse-row-summary">{mod.summary}</span>
      </span>
    </button>
  );
  return (
    <VirtualList
      label={t('browse.list')}
      items={found}
      columns={1}
      rowRem={4.25}
      topic={`${order} ${query}`}
      emptyText={t('mods.none-match')}
      renderItem={row}
    />
  );
}
