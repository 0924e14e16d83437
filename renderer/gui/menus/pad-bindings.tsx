import type { VNode } from 'preact';
import { ACTIONS } from '../../input/bindings.ts';
import { PAD_BINDINGS } from '../../input/gamepad.ts';
import { t } from '../text.ts';

/** What the buttons of a gamepad do in play. */
export function PadBindings(): VNode {
  const rows = [
    [t('pad.look'), t('pad.right-stick')],
    [t('hud.hotbar'), `${t('pad.button.lb')} ${t('pad.button.rb')}`],
    [t('pad.pause'), t('pad.button.menu')],
    ...ACTIONS.flatMap((action) => {
      const button = PAD_BINDINGS[action];
      return button ? [[t(`action.${action}`), t(`pad.button.${button}`)]] : [];
    }),
  ];
  return (
    <>
      <h2>{t('pad.title')}</h2>
      <ul class="key-list pad-bindings" tabIndex={0} aria-label={t('pad.title')}>
        {rows.map(([name, button]) => (
          <li key={name}>
            <span class="key-action">{name}</span>
            <kbd>{button}</kbd>
          </li>
        ))}
      </ul>
    </>
  );
}
