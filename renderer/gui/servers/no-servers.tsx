import type { VNode } from 'preact';
import { DEFAULT_SERVER_LIST } from '../../../shared/protocol/settings.ts';
import { t } from '../text.ts';
import { Button } from '../widgets/button.tsx';
import type { ServersStore } from './servers-store.ts';

/** Stands in for a tab with nothing in it, and says how to fill it. */
export function NoServers({ store, onLists }: { store: ServersStore; onLists(): void }): VNode {
  const tab = store.tab.value;
  const lists = store.lists.value.map(({ lookup, ...names }) => ({ ...names, ...lookup.state.value }));
  const open = lists.filter(({ answer, problem }) => !answer && problem === undefined);
  if (tab !== 'listed' || open.length > 0)
    return (
      <div class="browse-message" role="status">
        <p>{tab === 'listed' ? t('browse.asking', { host: open[0].host }) : t(`servers.none.${tab}`)}</p>
      </div>
    );

  const isSilent = lists.length > 0 && lists.every(({ answer }) => !answer);
  return (
    <div class="browse-message no-servers" role="status">
      <h2>{t(isSilent ? 'servers.no-answer' : 'servers.none.listed')}</h2>
      {lists.map(({ list, host, problem }) => (
        <p key={list}>
          {problem === undefined
            ? t('servers.list-empty', { host })
            : list === DEFAULT_SERVER_LIST
              ? t('servers.no-own-list', { host })
              : problem}
        </p>
      ))}
      <dl>
        <dt>{t('servers.how.friend')}</dt>
        <dd>{t('servers.how.friend-note')}</dd>
        <dt>{t('servers.how.add')}</dt>
        <dd>{t('servers.how.add-note')}</dd>
        <dt>{t('servers.how.run')}</dt>
        <dd>
          {t('servers.how.run-note')} <code>wildstead masterserver</code>
        </dd>
      </dl>
      <Button onClick={onLists}>{t('servers.add-list')}</Button>
    </div>
  );
}
