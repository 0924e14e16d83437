import type { VNode } from 'preact';
import { compareVersions } from '../../../../shared/content/mods/versions.ts';
import type { InstalledMod } from '../../../../shared/protocol/calls/mod-calls.ts';
import type { ModUpdate } from '../../../../shared/protocol/calls/mod-database-calls.ts';
import { t } from '../../text.ts';
import { Button } from '../../widgets/button.tsx';
import type { BrowseStore } from './browse-store.ts';
import type { Wanted } from './download-queue.ts';
import { ProseView } from '../../widgets/prose-view.tsx';
import { DownloadButton } from './release-parts.tsx';
import { Unanswered } from './unanswered.tsx';

const wantedOf = ({ mod, name, release }: ModUpdate): Wanted => ({
  mod,
  name: `${name} ${release.version}`,
  release: release.number,
});

export function UpdatesPage({
  store,
  installed,
}: {
  store: BrowseStore;
  installed: readonly InstalledMod[];
}): VNode {
  const { downloads } = store;
  const updates = store.updates.state.value.answer;
  if (!updates) return <Unanswered lookup={store.updates} host={store.host} />;
  if (updates.length === 0) {
    return (
      <div class="browse-message" role="status">
        <h2>{t('browse.up-to-date')}</h2>
      </div>
    );
  }

  const isDone = ({ release }: ModUpdate): boolean =>
    installed.some(({ id, version }) => id === release.id && compareVersions(version, release.version) >= 0);
  const open = updates.filter((update) => !isDone(update) && downloads.placeOf(update.release.number) < 0);
  return (
    <section class="browse-pane" aria-label={t('browse.updates')}>
      <header>
        <div class="mod-text">
          <h2>{t('browse.updates')}</h2>
          <small>{t('browse.old-kept')}</small>
        </div>
        <Button look="ember" disabled={open.length === 0} onClick={() => downloads.add(open.map(wantedOf))}>
          {t('browse.update-all')}
        </Button>
      </header>
      <ul class="browse-releases browse-scroll">
        {updates.map((update) => (
          <li key={update.release.id}>
            <header>
              <strong>{update.name}</strong>
              <small class="browse-facts">
                {update.installedVersion} → {update.release.version}
              </small>
              {isDone(update) ? (
                <strong class="browse-good">{t('browse.updated')}</strong>
              ) : (
                <DownloadButton
                  downloads={downloads}
                  wanted={wantedOf(update)}
                  look="quiet"
                  label={t('browse.update-one', { name: update.name })}
                >
                  {t('browse.update')}
                </DownloadButton>
              )}
            </header>
            <ProseView parts={update.release.changelog} />
          </li>
        ))}
      </ul>
    </section>
  );
}
