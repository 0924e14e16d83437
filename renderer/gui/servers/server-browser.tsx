import type { VNode } from 'preact';
import { DEFAULT_SERVER_LIST } from '../../../shared/protocol/settings.ts';
import { language, t } from '../text.ts';
import { Choices } from '../widgets/choices.tsx';
import { SearchField } from '../widgets/fields.tsx';
import { VirtualList } from '../widgets/virtual-list.tsx';
import { type Entry, type Filter, FILTERS, ORDERS } from './server-entries.ts';
import { ServerPane } from './server-pane.tsx';
import { ServerRow } from './server-row.tsx';
import type { ServersStore } from './servers-store.ts';

/** One tab's servers, the ways to narrow them down, and the pane about the one that is picked. */
export function ServerBrowser({ store, onJoin }: { store: ServersStore; onJoin(entry: Entry): void }): VNode {
  const [tab, query, order, filters] = [
    store.tab.value,
    store.query.value,
    store.order.value,
    store.filters.value,
  ];
  const [count, selected] = [store.inTab.value.length, store.selected.value];
  // Most players run no list of their own, and need not be told so.
  const problems = store.lists.value
    .filter(({ list }) => list !== DEFAULT_SERVER_LIST)
    .flatMap(({ lookup }) => lookup.state.value.problem ?? []);
  return (
    <>
      <div class="toolbar server-toolbar">
        <SearchField
          label={
            count === 1
              ? t('servers.search')
              : t('servers.search-count', { count: count.toLocaleString(language.value.locale) })
          }
          value={query}
          onInput={(text) => (store.query.value = text)}
        />
        <Choices
          label={t('mods.filter')}
          choices={Object.keys(FILTERS) as Filter[]}
          nameOf={(filter) => t(`servers.filter.${filter}`)}
          isPressed={(filter) => filters.includes(filter)}
          onPress={(filter) => store.toggleFilter(filter)}
        />
        {tab !== 'recent' && (
          <>
            <span class="aside">{t('browse.sort')}</span>
            <Choices
              label={t('browse.sort')}
              choices={ORDERS}
              nameOf={(one) => t(`servers.sort.${one}`)}
              isPressed={(one) => one === order}
              onPress={(one) => (store.order.value = one)}
            />
          </>
        )}
      </div>
      {tab === 'listed' && problems.length > 0 && (
        <p class="notice" role="status" data-caution>
          {t('servers.some-missing', { problems: problems.join(' ') })}
        </p>
      )}
      <div class="browse servers">
        <VirtualList
          label={t(`servers.tab.${tab}`)}
          items={store.shown.value}
          columns={1}
          rowRem={3.5}
          topic={[tab, order, query, ...filters].join(' ')}
          emptyText={t('servers.none-match')}
          renderItem={(entry) => <ServerRow key={entry.address} {...{ store, entry, onJoin }} />}
        />
        {selected ? (
          <ServerPane key={`${selected.address} ${!selected.facts}`} store={store} entry={selected} />
        ) : (
          <div class="browse-message">
            <h2>{t('servers.pick')}</h2>
            <p>{t('servers.pick-note')}</p>
          </div>
        )}
      </div>
    </>
  );
}
