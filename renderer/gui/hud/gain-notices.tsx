import './gain-notices.css';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { PlayMode } from '../../input/play-mode.ts';
import { useGame } from '../services.ts';
import { t } from '../text.ts';
import { StackView } from '../widgets/stack-view.tsx';
import { type Gain, gainsBetween, withGains } from './gains.ts';

const MOST_SHOWN = 5;

/** Names what has just been picked up. Each line goes when it has faded. */
export function GainNotices({ mode }: { mode: PlayMode }): VNode {
  const game = useGame();
  const [gains, setGains] = useState<Gain[]>([]);
  useEffect(() => {
    let before = game.slots.peek();
    return game.slots.subscribe((after) => {
      const isNews = mode.focus.peek() === 'world' && game.status.peek().gameMode === 'survival';
      const fresh = isNews ? gainsBetween(before, after) : [];
      before = after;
      if (fresh.length > 0) setGains((shown) => withGains(shown, fresh).slice(-MOST_SHOWN));
    });
  }, [game, mode]);
  return (
    <ul class="gain-notices">
      {gains.map((gain) => (
        <li
          key={`${gain.stack.code} ${gain.stack.count}`}
          class="plate"
          onAnimationEnd={() => setGains((shown) => shown.filter((other) => other !== gain))}
        >
          <span class="slot">
            <StackView stack={{ ...gain.stack, count: 1 }} />
          </span>
          {t('hud.gain', { count: gain.stack.count, name: game.content.nameOf(gain.stack) })}
          {gain.isInBackpack && <small>{t('hud.gain-in-backpack')}</small>}
        </li>
      ))}
    </ul>
  );
}
