import './click-hints.css';
import type { VNode } from 'preact';
import { useGame } from '../services.ts';
import { t } from '../text.ts';
import { KeyCap } from '../widgets/key-cap.tsx';
import { MarkedUp } from '../widgets/marked-up.tsx';
import { StackView } from '../widgets/stack-view.tsx';
import { useTurn } from '../widgets/use-turn.ts';
import type { Stack } from '../../../shared/content/values.ts';

const MOST_SHOWN = 5;

/** What each click would do, above the hotbar. */
export function ClickHints(): VNode | null {
  const { hints, content } = useGame();
  if (hints.value.length === 0) return null;
  return (
    <ul class="click-hints" aria-label={t('hud.hints')}>
      {hints.value
        .slice(0, MOST_SHOWN)
        .map(({ button, text, sneak, sprint, hold, with: choices = [] }, index) => (
          <li key={index}>
            <span class="click-hint-keys">
              {choices.length > 0 && <InHand choices={choices} />}
              {sneak && <KeyCap action="sneak" />}
              {sneak && '+'}
              {sprint && <KeyCap action="sprint" />}
              {sprint && '+'}
              {hold && <small>{t('hud.hold')}</small>}
              <KeyCap action={button} />
            </span>
            <span>
              <MarkedUp text={content.lang.translate(text)} />
            </span>
          </li>
        ))}
    </ul>
  );
}

function InHand({ choices }: { choices: readonly Stack[] }): VNode {
  const { content } = useGame();
  const stack = useTurn(choices);
  return (
    <>
      <small>{content.lang.nameOf(stack)}</small>
      <span class="slot">
        <StackView stack={stack} />
      </span>
    </>
  );
}
