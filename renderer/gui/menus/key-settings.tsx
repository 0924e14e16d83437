import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { ACTIONS, codeOf, DEFAULT_BINDINGS, rebind } from '../../input/bindings.ts';
import type { HotkeyEntry } from '../../mods/mod-input.ts';
import { useServices } from '../services.ts';
import { t } from '../text.ts';
import { Button } from '../widgets/button.tsx';
import { useWindowEvent } from '../widgets/hooks.ts';

export function KeySettings(): VNode {
  const { settings, keyLabels, session } = useServices();
  const [waiting, setWaiting] = useState<HotkeyEntry | null>(null);
  const stage = session.stage.value;
  const entries: HotkeyEntry[] = [
    ...ACTIONS.map((action) => ({
      action,
      name: t(`action.${action}`),
      defaultCode: DEFAULT_BINDINGS[action],
    })),
    ...(stage.name === 'playing' ? stage.game.modInput.hotkeys.value : []),
  ];
  const boundTo = ({ action, defaultCode }: HotkeyEntry): string =>
    settings.value.keys[action] ?? defaultCode;
  const bind = ({ action, defaultCode }: HotkeyEntry, code: string): void =>
    settings.change({ keys: rebind(settings.value.keys, action, code, defaultCode) });

  function row(entry: HotkeyEntry): VNode {
    const { action, name, defaultCode } = entry;
    const code = boundTo(entry);
    const isWaiting = waiting?.action === action;
    const conflicts = entries
      .filter((other) => other !== entry && boundTo(other) === code)
      .map((other) => other.name);
    return (
      <li key={action} data-action={action} data-conflict={conflicts.length > 0}>
        <span class="key-action">
          {name}
          {conflicts.length > 0 && <small>{t('keys.conflict', { actions: conflicts.join(', ') })}</small>}
        </span>
        {code !== defaultCode && (
          <Button
            look="quiet"
            label={t('keys.reset-one', { action: name })}
            onClick={() => bind(entry, defaultCode)}
          >
            {t('keys.reset')}
          </Button>
        )}
        <Button
          look={isWaiting ? 'ember' : 'wood'}
          label={t('keys.binding', { action: name, key: keyLabels.of(code) })}
          onClick={() => setWaiting(entry)}
        >
          {isWaiting ? t('keys.waiting') : keyLabels.of(code)}
        </Button>
      </li>
    );
  }

  return (
    <>
      <p class="key-advice" role="status">
        {waiting ? t('keys.waiting-advice', { action: waiting.name }) : t('keys.advice')}
      </p>
      <ul class="key-list">{entries.map(row)}</ul>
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
