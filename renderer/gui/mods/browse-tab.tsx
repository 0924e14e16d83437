import '../widgets/browse-layout.css';
import './browse/browse.css';
import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { InstalledMod } from '../../../shared/protocol/calls/mod-calls.ts';
import { useServices } from '../services.ts';
import { language, t } from '../text.ts';
import { Button } from '../widgets/button.tsx';
import { Choices } from '../widgets/choices.tsx';
import { SearchField } from '../widgets/fields.tsx';
import { browseStoreFor, ORDERS } from './browse/browse-store.ts';
import { CatalogueList } from './browse/catalogue-list.tsx';
import { DownloadStatus } from './browse/download-status.tsx';
import { OfferedModPage } from './browse/mod-page.tsx';
import { Unanswered } from './browse/unanswered.tsx';
import { UpdatesPage } from './browse/updates-page.tsx';

export function BrowseTab(props: { installed: readonly InstalledMod[] }): VNode {
  const { launcher, settings } = useServices();
  const store = browseStoreFor(launcher, settings.value.modDatabase);
  useLayoutEffect(() => store.opened(), [store]);

  const installed = props.installed.filter(
    ({ source, status }) => source !== 'example' && status !== 'broken',
  );
  const entries = store.catalogue.state.value.answer;
  const shown = store.shown.value;
  // While the database is silent, one message says so.
  const showsUpdates = shown === 'updates' && (entries ?? store.updates.state.value.answer) !== undefined;
  return (
    <>
      <div class="toolbar">
        <SearchField
          label={
            entries
              ? t('browse.search-count', { count: entries.length.toLocaleString(language.value.locale) })
              : t('browse.search')
          }
          value={store.query.value}
          onInput={(query) => (store.query.value = query)}
        />
        <Choices
          label={t('browse.sort')}
          choices={Object.keys(ORDERS) as (keyof typeof ORDERS)[]}
          nameOf={(order) => t(`browse.sort.${order}`)}
          isPressed={(order) => order === store.order.value}
          onPress={(order) => (store.order.value = order)}
        />
        <Button look="quiet" onClick={() => store.checkForUpdates()}>
          {t('browse.check')}
        </Button>
      </div>
      <div class="browse">
        {entries ? (
          <CatalogueList {...{ store, entries, installed }} />
        ) : (
          <Unanswered lookup={store.catalogue} host={store.host} />
        )}
        {showsUpdates && <UpdatesPage store={store} installed={installed} />}
        {typeof shown === 'object' && (
          <OfferedModPage key={shown.number} store={store} mod={shown} installed={installed} />
        )}
        {entries && !shown && (
          <div class="browse-message">
            <h2>{t('browse.pick')}</h2>
            <p>{t('browse.pick-note', { host: store.host })}</p>
          </div>
        )}
      </div>
      <DownloadStatus downloads={store.downloads} />
    </>
  );
}
