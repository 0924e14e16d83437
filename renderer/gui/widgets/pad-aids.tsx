import './pad-aids.css';
import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { type PadButton, usesGamepad } from '../../input/gamepad.ts';
import { announceEdit, tapKey, typedInto } from '../../input/pad-menus.ts';
import { type TextKey, t } from '../text.ts';
import { Button } from './button.tsx';
import { useAutofocus } from './hooks.ts';

const LEGEND: [PadButton[], TextKey, isForSlots?: boolean][] = [
  [['a'], 'pad.choose'],
  [['b'], 'common.back'],
  [['lb', 'rb'], 'pad.tabs'],
  [['x'], 'pad.split', true],
  [['y'], 'pad.move', true],
  [['rs'], 'action.drop', true],
  [['view'], 'action.handbook', true],
];

/** What a player with only a gamepad needs over the menus: its buttons' meanings, and a keyboard. */
export function PadAids(): VNode | null {
  const input = typedInto.value;
  if (!usesGamepad.value) return null;
  return (
    <>
      <ul class="pad-legend">
        {LEGEND.map(([buttons, meaning, isForSlots]) => (
          <li key={meaning} data-for-slots={isForSlots}>
            {buttons.map((button) => (
              <kbd key={button}>{t(`pad.button.${button}`)}</kbd>
            ))}
            {t(meaning)}
          </li>
        ))}
      </ul>
      {input && <ScreenKeyboard input={input} />}
    </>
  );
}

function ScreenKeyboard({ input }: { input: HTMLInputElement }): VNode {
  const [text, setText] = useState(input.value);
  const [isCapital, setIsCapital] = useState(false);
  const keyboard = useAutofocus<HTMLElement>();
  useLayoutEffect(
    () => () => {
      typedInto.value = null;
      input.focus();
    },
    [],
  );

  function write(next: string): void {
    if (input.maxLength >= 0 && next.length > input.maxLength) return;
    setText((input.value = next));
    announceEdit(input);
  }

  function finish(): void {
    typedInto.value = null;
    // The chat sends its line on Enter. No form is submitted by a key that was never pressed.
    tapKey(input, 'Enter');
  }

  const cased = (letter: string): string => (isCapital && letter !== 'ß' ? letter.toUpperCase() : letter);
  return (
    <section ref={keyboard} class="screen-keyboard leather" role="dialog" aria-label={t('pad.keyboard')}>
      <output class="text-input">{input.type === 'password' ? '•'.repeat(text.length) : text}</output>
      {t('pad.keyboard-rows')
        .split(' ')
        .map((row, rowIndex) => (
          <div key={row}>
            {[...row].map((letter, index) => (
              <Button
                key={letter}
                autofocus={(rowIndex === 1 && index === 0) || undefined}
                onClick={() => write(text + cased(letter))}
              >
                {cased(letter)}
              </Button>
            ))}
          </div>
        ))}
      <div>
        <Button pressed={isCapital} onClick={() => setIsCapital(!isCapital)}>
          {t('pad.capitals')}
        </Button>
        <Button onClick={() => write(`${text} `)}>{t('key.Space')}</Button>
        <Button onClick={() => write(text.slice(0, -1))}>{t('pad.erase')}</Button>
        <Button look="ember" onClick={finish}>
          {t('common.done')}
        </Button>
      </div>
    </section>
  );
}
