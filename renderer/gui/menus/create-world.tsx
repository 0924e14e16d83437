import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { settingsFor } from '../../../shared/content/mods/setting-values.ts';
import { type GameMode, gameMode } from '../../../shared/protocol/world-listing.ts';
import type { ChosenSettings, DeclaredSetting } from '../../../shared/protocol/world-settings.ts';
import { useServices } from '../services.ts';
import { localWorld } from '../state/destination.ts';
import { t } from '../text.ts';
import { Button } from '../widgets/button.tsx';
import { TextField } from '../widgets/fields.tsx';
import { Panel, Problem } from '../widgets/panel.tsx';
import { useRequest } from './use-request.ts';
import { WorldNameField } from './world-dialogs.tsx';
import { WorldSettings } from './world-settings.tsx';

function freeName(taken: string[]): string {
  const names = new Set(taken.map((name) => name.toLowerCase()));
  const base = t('create.default-name');
  let name = base;
  for (let number = 2; names.has(name.toLowerCase()); number++) name = `${base} ${number}`;
  return name;
}

export function CreateWorld({ taken, onCancel }: { taken: string[]; onCancel(): void }): VNode {
  const { launcher, session } = useServices();
  const [name, setName] = useState(() => freeName(taken));
  const [seed, setSeed] = useState('');
  const [playstyle, setPlaystyle] = useState<GameMode>('survival');
  const [declared, setDeclared] = useState<DeclaredSetting[]>([]);
  const [settings, setSettings] = useState<ChosenSettings>({});
  const { isBusy, problem, run } = useRequest();
  const listing = useRequest();
  useEffect(
    () => void listing.run(async () => setDeclared(await launcher.call('listWorldSettings', null))),
    [],
  );

  async function create(): Promise<void> {
    await launcher.createWorld({ name: name.trim(), seed: seed.trim(), playstyle, settings });
    void session.open(localWorld(name.trim()));
  }

  return (
    <Panel
      title={t('worlds.new')}
      size="broad"
      onEscape={onCancel}
      onSubmit={() => run(create)}
      header={<Problem>{problem || listing.problem}</Problem>}
      buttons={
        <>
          <Button onClick={onCancel}>{t('common.cancel')}</Button>
          <Button look="ember" disabled={isBusy || !name.trim()}>
            {t('create.submit')}
          </Button>
        </>
      }
    >
      <WorldNameField value={name} onInput={setName} />
      <TextField
        label={t('create.seed')}
        value={seed}
        onInput={setSeed}
        maxLength={200}
        placeholder={t('create.seed-hint')}
      />
      <div class="playstyles" role="radiogroup" aria-label={t('create.playstyle')}>
        {gameMode.options.map((option) => (
          <label key={option} class="playstyle">
            <input
              type="radio"
              name="playstyle"
              aria-label={t(`playstyle.${option}`)}
              checked={playstyle === option}
              onChange={() => setPlaystyle(option)}
            />
            <h2>{t(`playstyle.${option}`)}</h2>
            <p>{t(`playstyle.${option}.description`)}</p>
          </label>
        ))}
      </div>
      <WorldSettings
        declared={declared}
        values={settingsFor(declared, playstyle, settings)}
        onChange={(code, value) => setSettings({ ...settings, [code]: value })}
      />
    </Panel>
  );
}
