import '../widgets/browse-layout.css';
import './servers.css';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { SavedServer } from '../../../shared/protocol/settings.ts';
import { useServices } from '../services.ts';
import { remoteServer } from '../state/remote-server.ts';
import { t } from '../text.ts';
import { Button } from '../widgets/button.tsx';
import { Panel } from '../widgets/panel.tsx';
import { Tabs } from '../widgets/tabs.tsx';
import { NoServers } from './no-servers.tsx';
import { PlayerStrip } from './player-strip.tsx';
import { ServerBrowser } from './server-browser.tsx';
import { DirectConnect, ServerLists } from './server-dialogs.tsx';
import { type Entry, factsOf, obstacleOf } from './server-entries.ts';
import { serversStoreFor, TABS } from './servers-store.ts';

export function ServersScreen({ onBack }: { onBack(): void }): VNode {
  const { launcher, settings, session } = useServices();
  const store = serversStoreFor(launcher, settings);
  // Before the first drawing, so that the last visit's list does not flash by.
  useMemo(() => store.refresh(), []);
  const [dialog, setDialog] = useState<'direct' | 'lists' | undefined>(undefined);
  const closeDialog = (): void => setDialog(undefined);

  function join(server: SavedServer): void {
    void session.open(remoteServer(server.address, server.name, () => store.noteJoined(server)));
  }

  /** One that did not answer may be up by now. */
  function canJoin(entry: Entry): boolean {
    const obstacle = obstacleOf(entry, store.prober.of(entry.address));
    return obstacle === undefined || obstacle === 'unreachable';
  }

  function joinEntry(entry: Entry): void {
    if (canJoin(entry)) join(factsOf(entry, store.prober.of(entry.address)) ?? entry);
  }

  const [selected, newer] = [store.selected.value, store.newerVersion.value];
  return (
    <>
      <div class="screen" inert={dialog !== undefined}>
        <Panel
          title={t('servers.title')}
          size="huge"
          onEscape={dialog ? undefined : onBack}
          header={
            <>
              <div class="server-tabs">
                <Button look="quiet" onClick={() => setDialog('lists')}>
                  {t('servers.lists-ask')}
                </Button>
                <Tabs
                  label={t('servers.title')}
                  tabs={TABS.map((id) => ({ id, name: t(`servers.tab.${id}`) }))}
                  selected={store.tab.value}
                  onSelect={(tab) => (store.tab.value = tab)}
                />
                <Button look="quiet" onClick={() => store.refresh()}>
                  {t('servers.refresh')}
                </Button>
              </div>
              {newer && (
                <p class="notice" role="status">
                  {t('servers.newer', { newer, ours: launcher.version })}
                </p>
              )}
            </>
          }
          buttons={
            <>
              <Button autofocus onClick={onBack}>
                {t('common.back')}
              </Button>
              <Button onClick={() => setDialog('direct')}>{t('servers.direct-ask')}</Button>
              <Button
                look="ember"
                disabled={!selected || !canJoin(selected)}
                onClick={() => selected && joinEntry(selected)}
              >
                {t('servers.join')}
              </Button>
            </>
          }
        >
          {store.inTab.value.length > 0 ? (
            <ServerBrowser store={store} onJoin={joinEntry} />
          ) : (
            <NoServers store={store} onLists={() => setDialog('lists')} />
          )}
          <PlayerStrip store={store} />
        </Panel>
      </div>
      {dialog && (
        <div class="screen veil">
          {dialog === 'direct' && <DirectConnect store={store} onDone={closeDialog} onJoin={join} />}
          {dialog === 'lists' && <ServerLists store={store} onDone={closeDialog} />}
        </div>
      )}
    </>
  );
}
