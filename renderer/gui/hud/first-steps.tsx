import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Action } from '../../input/bindings.ts';
import { useGame } from '../services.ts';
import { t, type TextKey } from '../text.ts';
import { KeyCap } from '../widgets/key-cap.tsx';

/** Shown for a while to a player who arrives with an empty hotbar. */
export function FirstSteps(): VNode | null {
  const { slots, status } = useGame();
  const [isShown, setShown] = useState(() => slots.peek().hotbar.every((stack) => !stack));
  if (!isShown) return null;

  const isCreative = status.value.gameMode === 'creative';
  const steps: [Action[], TextKey][] = [
    [['forward', 'left', 'back', 'right'], 'hint.walk'],
    [['jump'], isCreative ? 'hint.fly' : 'hint.jump'],
    [['attack'], 'hint.mine'],
    [['use'], 'hint.place'],
    [['inventory'], isCreative ? 'hint.creative-inventory' : 'hint.inventory'],
  ];
  return (
    <aside class="first-steps plate" aria-label={t('hint.title')} onAnimationEnd={() => setShown(false)}>
      <h2>{t('hint.title')}</h2>
      <dl>
        {steps.map(([actions, text]) => (
          <div key={text}>
            <dt>
              {actions.map((action) => (
                <KeyCap key={action} action={action} />
              ))}
            </dt>
            <dd>{t(text)}</dd>
          </div>
        ))}
        <div>
          <dt>
            <kbd>{t('key.Escape')}</kbd>
          </dt>
          <dd>{t('hint.pause')}</dd>
        </div>
      </dl>
    </aside>
  );
}
