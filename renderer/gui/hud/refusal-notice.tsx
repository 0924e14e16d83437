import './refusal-notice.css';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { useGame } from '../services.ts';
import { t } from '../text.ts';

const SHOWN_MS = 2500;

/** Says for a moment why a click placed nothing. */
export function RefusalNotice(): VNode | null {
  const { refusal, content } = useGame();
  const latest = refusal.value;
  const [expired, setExpired] = useState(latest);
  useEffect(() => {
    const timer = setTimeout(() => setExpired(latest), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [latest]);
  if (!latest || latest === expired) return null;
  const name = content.nameOf(latest.stack);
  return (
    <p class="refusal-notice plate" aria-live="polite">
      {t(latest.obstacle === 'player' ? 'hud.in-the-way' : 'hud.cannot-place', { name })}
    </p>
  );
}
