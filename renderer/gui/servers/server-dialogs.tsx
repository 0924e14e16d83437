import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { DEFAULT_PORT } from '../../../shared/protocol/server-status.ts';
import { DEFAULT_SERVER_LIST, type SavedServer, webAddress } from '../../../shared/protocol/settings.ts';
import { useRequest } from '../menus/use-request.ts';
import { useServices } from '../services.ts';
import { t } from '../text.ts';
import { Button } from '../widgets/button.tsx';
import { TextField } from '../widgets/fields.tsx';
import { Panel, Problem } from '../widgets/panel.tsx';
import { isForeign } from './server-entries.ts';
import type { ServersStore } from './servers-store.ts';

const MAX_ADDRESS_LENGTH = 300;

interface DialogProps {
  store: ServersStore;
  onDone(): void;
}

export function DirectConnect({
  store,
  onDone,
  onJoin,
}: DialogProps & { onJoin(server: SavedServer): void }): VNode {
  const { launcher } = useServices();
  const { problem, run } = useRequest();
  const typed = store.directAddress.value;
  const isEmpty = typed.trim() === '';

  function withServer(work: (server: SavedServer) => void): void {
    run(async () => {
      const address = await launcher.call('readServerAddress', { address: typed });
      const listed = store.listed.value.get(address);
      if (listed && isForeign(listed)) throw new Error(t('servers.why.foreign'));
      work(listed ?? { address, name: address });
    });
  }

  function keep(server: SavedServer): void {
    store.setFavourite(server, true);
    store.tab.value = 'favourites';
    store.selectedAddress.value = server.address;
    onDone();
  }

  return (
    <Panel
      title={t('servers.direct')}
      onEscape={onDone}
      onSubmit={() => withServer(onJoin)}
      buttons={
        <>
          <Button onClick={onDone}>{t('common.cancel')}</Button>
          <Button disabled={isEmpty} onClick={() => withServer(keep)}>
            {t('servers.add-favourite')}
          </Button>
          <Button look="ember" disabled={isEmpty}>
            {t('servers.join')}
          </Button>
        </>
      }
    >
      <TextField
        label={t('servers.address')}
        value={typed}
        placeholder={`192.168.1.5:${DEFAULT_PORT}`}
        maxLength={MAX_ADDRESS_LENGTH}
        autofocus
        onInput={(text) => (store.directAddress.value = text)}
      />
      <p class="aside">{t('servers.direct-note', { port: DEFAULT_PORT })}</p>
      <Problem>{problem}</Problem>
    </Panel>
  );
}

export function ServerLists({ store, onDone }: DialogProps): VNode {
  const { settings } = useServices();
  const lists = settings.value.serverLists;
  const [typed, setTyped] = useState('');
  const [problem, setProblem] = useState('');

  function change(serverLists: string[]): void {
    settings.change({ serverLists: [...new Set(serverLists)] });
    store.refresh();
  }

  /** False if what is typed cannot be used. */
  function addTyped(): boolean {
    const text = typed.trim();
    const list = webAddress.safeParse(text).data;
    const isWrong = text !== '' && !list;
    setProblem(isWrong ? t('servers.list-invalid', { text, example: DEFAULT_SERVER_LIST }) : '');
    if (list) change([...lists, list]);
    if (!isWrong) setTyped('');
    return !isWrong;
  }

  return (
    <Panel
      title={t('servers.lists')}
      onEscape={onDone}
      onSubmit={addTyped}
      buttons={
        <Button look="ember" onClick={() => addTyped() && onDone()}>
          {t('common.done')}
        </Button>
      }
    >
      <p class="aside">{t('servers.lists-note', { address: DEFAULT_SERVER_LIST })}</p>
      {lists.map((list) => (
        <div key={list} class="toolbar server-list-address">
          <span>{list}</span>
          <Button
            look="quiet"
            label={t('servers.remove-list', { list })}
            onClick={() => change(lists.filter((other) => other !== list))}
          >
            {t('servers.remove')}
          </Button>
        </div>
      ))}
      <div class="toolbar">
        <TextField
          label={t('servers.address')}
          value={typed}
          placeholder="https://"
          maxLength={MAX_ADDRESS_LENGTH}
          autofocus
          onInput={setTyped}
        />
        <Button disabled={typed.trim() === ''}>{t('servers.add')}</Button>
      </div>
      <Problem>{problem}</Problem>
    </Panel>
  );
}
