import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { type Action, ACTIONS, codeOf, conflictsOf, DEFAULT_BINDINGS, rebind } from '../../input/bindings.ts';
import { useServices } from '../services.ts';
import { t } from '../text.ts';
import { Button } from '../widgets/button.tsx';
import { useWindowEvent } from '../widgets/hooks.ts';

export function KeySettings(): VNode {
  const { settings, keyLabels } = useServices();
  const [waiting, setWaiting] = useState<Action | null>(null);
  const bind = (action: Action, code: string): void =>
    settings.change({ keys: rebind(settings.value.keys, action, code) });

  function row(action: Action): VNode {
    const code = settings.bindings[action];
    const name = t(`action.${action}`);
    const conflicts = conflictsOf(settings.bindings, action).map((other) => t(`action.${other}`));
    return (
      <li key={action} data-action={action} data-conflict={conflicts.length > 0}>
        <span class="key-action">
          {name}
          {conflicts.length > 0 && <small>{t('keys.conflict', { actions: conflicts.join(', ') })}</small>}
        </span>
        {code !== DEFAULT_BINDINGS[action] && (
          <Button
            look="quiet"
            label={t('keys.reset-one', { action: name })}
            onClick={() => bind(action, DEFAULT_BINDINGS[action])}
          >
            {t('keys.reset')}
          </Button>
        )}
        <Button
          look={waiting === action ? 'ember' : 'wood'}
          label={t('keys.binding', { action: name, key: keyLabels.of(code) })}
          onClick={() => setWaiting(action)}
        >
          {waiting === action ? t('keys.waiting') : keyLabels.of(code)}
        </Button>
      </li>
    );
  }

  return (
    <>
      <p class="key-advice" role="status">
        {waiting ? t('keys.waiting-advice', { action: t(`action.${waiting}`) }) : t('keys.advice')}
      </p>
      <ul class="key-list">{ACTIONS.map(row)}</ul>
      {waiting && <KeyCatcher onCaught={(code) => bind(waiting, code)} onDone={() => setWaiting(null)} />}
    </>
  );
}

/** Takes the next key or mouse button, and keeps both its press and its release from the page. */
function KeyCatcher({ onCaught, onDone }: { onCaught(code: string): void; onDone(): void }): VNode {
  const [caught, setCaught] = useState('');

  function press(event: KeyboardEvent | MouseEvent): void {
    event.preventDefault();
    event.stopImmediatePropagation();
    if (!caught && !('repeat' in event && event.repeat)) setCaught(codeOf(event));
  }

  function release(event: KeyboardEvent | MouseEvent): void {
    event.preventDefault();
    event.stopImmediatePropagation();
    if (!caught) return;
    if (caught !== 'Escape') onCaught(caught);
    onDone();
  }

  useWindowEvent('keydown', press, true);
  useWindowEvent('mousedown', press, true);
  useWindowEvent('keyup', release, true);
  useWindowEvent('mouseup', release, true);
  return <div class="screen key-catcher" />;
}
