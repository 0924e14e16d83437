import type { VNode } from 'preact';
import { useGame } from '../services.ts';
import { t } from '../text.ts';

export function PlayerList(): VNode {
  const players = useGame().players.value;
  return (
    <section class="player-list plate" aria-label={t('players.title')}>
      <h2>{t('players.count', { count: players.length })}</h2>
      <ul>
        {players.map(({ name, role }) => (
          <li key={name}>
            {name} <small>{role}</small>
          </li>
        ))}
      </ul>
    </section>
  );
}
