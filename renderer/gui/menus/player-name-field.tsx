import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { playerName } from '../../../shared/protocol/player-name.ts';
import { useServices } from '../services.ts';
import { t } from '../text.ts';
import { TextField } from '../widgets/fields.tsx';

/** While what is typed is no name, the last one stays in force. */
export function PlayerNameField(): VNode {
  const { settings } = useServices();
  const [typed, setTyped] = useState(settings.value.playerName);

  function change(text: string): void {
    setTyped(text);
    const name = playerName.safeParse(text).data;
    if (name) settings.change({ playerName: name });
  }

  return (
    <TextField
      label={t('settings.name')}
      value={typed}
      placeholder={settings.value.playerName}
      maxLength={32}
      onInput={change}
    />
  );
}
