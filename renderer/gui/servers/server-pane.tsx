import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useMemo } from 'preact/hooks';
import type { ServerDetails } from '../../../shared/protocol/calls/server-list-calls.ts';
import { useServices } from '../services.ts';
import { t } from '../text.ts';
import { Button } from '../widgets/button.tsx';
import { Lookup } from '../widgets/lookup.ts';
import { ProseView } from '../widgets/prose-view.tsx';
import { type Entry, factsOf, isForeign, isFull, obstacleOf } from './server-entries.ts';
import { Icon, pingText, playersText, summaryOf } from './server-marks.tsx';
import type { ServersStore } from './servers-store.ts';

function useAnswer<Answer>(work: () => Promise<Answer>): Answer | undefined {
  const lookup = useMemo(() => new Lookup(work), []);
  useLayoutEffect(() => lookup.ask(), []);
  return lookup.state.value.answer;
}

export function ServerPane({ store, entry }: { store: ServersStore; entry: Entry }): VNode {
  const { launcher } = useServices();
  const { address } = entry;
  const isOurs = !isForeign(entry);
  useEffect(() => (isOurs ? store.prober.watch(address, true) : undefined), [isOurs]);
  const listed = useAnswer(() => launcher.call('listedServerDetails', { address }));

  const probe = store.prober.of(address);
  const [facts, obstacle] = [factsOf(entry, probe), obstacleOf(entry, probe)];
  const details = probe.answer?.details ?? listed;
  const name = facts?.name ?? entry.name;
  const state = [
    name !== address && address,
    facts && t('servers.players', { players: playersText(facts) }),
    probe.answer && pingText(probe.answer.pingMs),
  ];
  return (
    <section class="browse-pane server-pane" aria-label={name}>
      <header>
        <h2>{name}</h2>
        {store.tab.value === 'recent' && (
          <Button look="quiet" onClick={() => store.forgetRecent(address)}>
            {t('servers.forget')}
          </Button>
        )}
      </header>
      <div class="browse-scroll">
        <small>
          <p>{state.filter(Boolean).join(' · ')}</p>
          {facts && <p>{summaryOf(facts)}</p>}
        </small>
        {obstacle && (
          <p class="notice" role="status" data-caution>
            {obstacle === 'unreachable'
              ? probe.problem
              : t(`servers.why.${obstacle}`, { theirs: facts?.version ?? '', ours: launcher.version })}
          </p>
        )}
        {!obstacle && facts && isFull(facts) && <p class="caution">{t('servers.full')}</p>}
        {facts?.hasPassword && (
          <p>
            <Icon name="password" /> {t('servers.password')}
          </p>
        )}
        {facts?.whitelisted && (
          <p>
            <Icon name="whitelist" /> {t(isOurs ? 'servers.whitelist-note' : 'servers.whitelist')}
          </p>
        )}
        {details && details.description.length > 0 && <ProseView parts={details.description} />}
        {details && details.mods.length > 0 && <ServerMods mods={details.mods} isOurs={isOurs} />}
      </div>
    </section>
  );
}

function ServerMods({ mods, isOurs }: { mods: ServerDetails['mods']; isOurs: boolean }): VNode {
  const { launcher } = useServices();
  const installed = useAnswer(async () => (isOurs ? launcher.call('listMods', null) : undefined));

  function comparison({ id, version }: (typeof mods)[number]): string {
    const versions = installed?.filter((own) => own.id === id).map((own) => own.version);
    if (!versions) return '';
    if (versions.includes(version)) return t('browse.installed');
    return versions.length > 0
      ? t('servers.you-have', { version: versions.join(', ') })
      : t('servers.not-installed');
  }

  return (
    <div class="server-mods">
      <h3>{t('mods.title')}</h3>
      {isOurs && <small>{t('servers.mods-note')}</small>}
      <table class="facts">
        <tbody>
          {mods.map((mod, index) => (
            <tr key={index}>
              <td>
                {mod.name} <small>{mod.version}</small>
              </td>
              <td>
                <small>{comparison(mod)}</small>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
