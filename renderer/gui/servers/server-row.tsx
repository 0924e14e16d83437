import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { t } from '../text.ts';
import { type Entry, factsOf, isForeign, isFull, obstacleOf } from './server-entries.ts';
import { Icon, pingText, playersText, summaryOf } from './server-marks.tsx';
import type { ServersStore } from './servers-store.ts';

/** A row that only scrolls past is not asked. */
const SETTLE_MS = 150;
const PING_MS = { good: 80, fair: 200 };

interface RowProps {
  store: ServersStore;
  entry: Entry;
  onJoin(entry: Entry): void;
}

export function ServerRow({ store, entry, onJoin }: RowProps): VNode {
  const { address } = entry;
  const isOurs = !isForeign(entry);
  useEffect(() => {
    if (!isOurs) return;
    let stop = (): void => clearTimeout(timer);
    const timer = setTimeout(() => (stop = store.prober.watch(address)), SETTLE_MS);
    return () => stop();
  }, [address, isOurs]);

  const probe = store.prober.of(address);
  const [facts, obstacle, pingMs] = [factsOf(entry, probe), obstacleOf(entry, probe), probe.answer?.pingMs];
  const name = facts?.name ?? entry.name;
  const isFavourite = store.isFavourite(address);
  return (
    <div
      class="browse-row server-row"
      aria-current={store.selectedAddress.value === address}
      data-obstacle={obstacle}
    >
      <button
        type="button"
        class="server-star"
        aria-label={t('servers.favourite')}
        title={t(isFavourite ? 'servers.unfavourite' : 'servers.add-favourite')}
        aria-pressed={isFavourite}
        disabled={!isOurs && !isFavourite}
        onClick={() => store.setFavourite({ address, name }, !isFavourite)}
      >
        <Icon name="star" />
      </button>
      <button
        type="button"
        class="server-pick"
        aria-label={name}
        onClick={() => (store.selectedAddress.value = address)}
        onDblClick={() => onJoin(entry)}
      >
        <span class="browse-row-name">
          <strong>{name}</strong>
          {facts?.hasPassword && <Icon name="password" label={t('servers.password')} />}
          {facts?.whitelisted && <Icon name="whitelist" label={t('servers.whitelist')} />}
        </span>
        <span class={facts && isFull(facts) ? 'caution' : ''} title={t('servers.sort.players')}>
          {facts && playersText(facts)}
        </span>
        <small class="browse-row-summary">{facts ? summaryOf(facts) : name !== address && address}</small>
        {obstacle ? (
          <small class="server-obstacle">{t(`servers.mark.${obstacle}`)}</small>
        ) : pingMs === undefined ? (
          <small>…</small>
        ) : (
          <small data-ping={pingMs < PING_MS.good ? 'good' : pingMs < PING_MS.fair ? 'fair' : 'poor'}>
            {pingText(pingMs)}
          </small>
        )}
      </button>
    </div>
  );
}
