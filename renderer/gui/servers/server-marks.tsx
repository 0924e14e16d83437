import type { VNode } from 'preact';
import type { ServerFacts } from '../../../shared/protocol/calls/server-list-calls.ts';
import { t, tIfKnown } from '../text.ts';

/** Outlines on a grid of 16 by 16. */
const ICONS = {
  star: 'M8 1.5l2 4.4 4.7.5-3.5 3.2 1 4.7L8 11.9l-4.2 2.4 1-4.7L1.3 6.4 6 5.9z',
  password: 'M3.5 7h9v7h-9zM5.5 7V4.5a2.5 2.5 0 015 0V7M8 9.5v2',
  whitelist: 'M3 1.8h10v12.4H3zM5.5 5h5M5.5 8h5M5.5 11h3',
};

export function Icon({ name, label }: { name: keyof typeof ICONS; label?: string }): VNode {
  return (
    <svg class="server-icon" viewBox="0 0 16 16" role="img" aria-hidden={!label}>
      {label && <title>{label}</title>}
      <path d={ICONS[name]} />
    </svg>
  );
}

export function playersText({ players, maxPlayers }: ServerFacts): string {
  return `${players ?? '?'} / ${maxPlayers || '?'}`;
}

export function pingText(pingMs: number): string {
  return t('servers.ping', { ms: Math.ceil(pingMs) });
}

export function summaryOf({ isWildstead, version, playstyle, modCount }: ServerFacts): string {
  return [
    tIfKnown(`playstyle.${playstyle}`) ?? playstyle,
    t(isWildstead ? 'servers.version' : 'servers.foreign-version', { version }),
    modCount > 0 && t(modCount === 1 ? 'servers.one-mod' : 'servers.mod-count', { count: modCount }),
  ]
    .filter(Boolean)
    .join(' · ');
}
