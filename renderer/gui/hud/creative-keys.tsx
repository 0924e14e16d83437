import type { VNode } from 'preact';
import { useGame } from '../services.ts';
import { t } from '../text.ts';
import { MarkedUp } from '../widgets/marked-up.tsx';

const LINES = ['catalogue', 'build', 'pick', 'fly', 'height', 'handbook'] as const;

/** Shows on entering creative mode, and fades after a minute. */
export function CreativeKeys(): VNode | null {
  if (useGame().status.value.gameMode !== 'creative') return null;
  return (
    <aside class="plate creative-keys" aria-label={t('creative.title')}>
      <h2>{t('creative.title')}</h2>
      {LINES.map((line) => (
        <p key={line}>
          <MarkedUp text={t(`creative.keys.${line}`)} />
        </p>
      ))}
    </aside>
  );
}
