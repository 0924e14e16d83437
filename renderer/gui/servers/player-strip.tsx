import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { PlayerNameField } from '../menus/player-name-field.tsx';
import { useRequest } from '../menus/use-request.ts';
import { useServices } from '../services.ts';
import { messageOf, t } from '../text.ts';
import { Button } from '../widgets/button.tsx';
import { Problem } from '../widgets/panel.tsx';
import type { ServersStore } from './servers-store.ts';

/** Who the player is to servers: the name that others see, and the id that hosts whitelist. */
export function PlayerStrip({ store }: { store: ServersStore }): VNode {
  const { launcher, settings } = useServices();
  const name = settings.value.playerName;
  const all = store.lists.value;
  const answering = all.filter(({ lookup }) => lookup.state.value.problem === undefined);
  const serverLists = (answering.length > 0 ? answering : all).map(({ list }) => list);
  const [uid, setUid] = useState('');
  const [notice, setNotice] = useState('');
  const { isBusy, problem, run } = useRequest();
  useEffect(() => run(async () => setUid(await launcher.call('playerUid', null))), []);
  useEffect(() => setNotice(''), [name]);

  async function copy(): Promise<void> {
    await navigator.clipboard.writeText(uid).catch(() => {
      throw new Error(t('servers.not-copied'));
    });
    setNotice(t('servers.copied'));
  }

  async function claim(): Promise<void> {
    setNotice('');
    const claims = await Promise.allSettled(
      serverLists.map((list) => launcher.call('claimName', { list, name })),
    );
    const hosts = serverLists
      .filter((_, index) => claims[index].status === 'fulfilled')
      .map((list) => new URL(list).host);
    if (hosts.length > 0) setNotice(t('servers.claimed', { name, hosts: hosts.join(', ') }));
    const refusals = claims.flatMap((one) => (one.status === 'rejected' ? messageOf(one.reason) : []));
    if (refusals.length > 0) throw new Error(refusals.join('\n'));
  }

  return (
    <>
      {notice && (
        <p class="notice" role="status">
          {notice}
        </p>
      )}
      <Problem>{problem || settings.saveProblem.value}</Problem>
      <div class="toolbar player-strip">
        <PlayerNameField />
        <span title={t('servers.claim-note')}>
          <Button look="quiet" disabled={isBusy || serverLists.length === 0} onClick={() => run(claim)}>
            {t('servers.claim')}
          </Button>
        </span>
        <span class="field-label">{t('servers.uid')}</span>
        <code title={t('servers.uid-note')}>{uid}</code>
        <Button look="quiet" disabled={!uid} onClick={() => run(copy)}>
          {t('servers.copy')}
        </Button>
      </div>
    </>
  );
}
