import './settings.css';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { SOUND_CATEGORIES } from '../../../shared/api/sound.ts';
import { DEFAULT_MOD_DATABASE, webAddress } from '../../../shared/protocol/settings.ts';
import { useServices } from '../services.ts';
import { t } from '../text.ts';
import { Button } from '../widgets/button.tsx';
import { Slider, TextField } from '../widgets/fields.tsx';
import { Panel, Problem } from '../widgets/panel.tsx';
import { Switch } from '../widgets/switch.tsx';
import { Tabs, named } from '../widgets/tabs.tsx';
import { AccessSettings } from './access-settings.tsx';
import { GraphicsSettings } from './graphics-settings.tsx';
import { KeySettings } from './key-settings.tsx';
import { PlayerNameField } from './player-name-field.tsx';
import { ViewSwitches } from './view-switches.tsx';

const TABS = ['general', 'graphics', 'sound', 'keys', 'access'] as const;

const percent = (value: number): string => t('settings.percent', { value: Math.round(value * 100) });

export function SettingsScreen({ onDone }: { onDone(): void }): VNode {
  const { settings } = useServices();
  const [tab, setTab] = useState<(typeof TABS)[number]>(TABS[0]);
  const hasChangedKeys = Object.keys(settings.value.keys).length > 0;
  return (
    <Panel
      title={t('settings.title')}
      size="wide"
      onEscape={onDone}
      header={
        <>
          <Tabs
            label={t('settings.title')}
            tabs={named(TABS, (id) => t(`settings.${id}`))}
            selected={tab}
            onSelect={setTab}
          />
          <Problem>{settings.saveProblem.value}</Problem>
        </>
      }
      buttons={
        <>
          {tab === 'keys' && (
            <Button disabled={!hasChangedKeys} onClick={() => settings.change({ keys: {} })}>
              {t('keys.reset-all')}
            </Button>
          )}
          <Button look="ember" onClick={onDone}>
            {t('common.done')}
          </Button>
        </>
      }
    >
      {tab === 'general' && <GeneralSettings />}
      {tab === 'graphics' && <GraphicsSettings />}
      {tab === 'sound' && <SoundSettings />}
      {tab === 'keys' && <KeySettings />}
      {tab === 'access' && <AccessSettings />}
    </Panel>
  );
}

function GeneralSettings(): VNode {
  const { settings, session } = useServices();
  const { fieldOfView, sensitivity, guiScale, showsChecklists } = settings.value;
  // The scale waits for the handle to be let go, or the slider would move under the mouse.
  const [draggedScale, setDraggedScale] = useState(guiScale);

  return (
    <div class="general-settings">
      <PlayerNameField />
      {session.stage.value.name === 'playing' && <p class="field-note">{t('settings.name-note')}</p>}
      <Slider
        label={t('settings.field-of-view')}
        value={fieldOfView}
        range={{ min: 40, max: 110, step: 1 }}
        format={(value) => t('settings.degrees', { value })}
        onInput={(value) => settings.change({ fieldOfView: value })}
      />

      <Slider
        label={t('settings.sensitivity')}
        value={sensitivity}
        range={{ min: 0.1, max: 4, step: 0.05 }}
        format={percent}
        onInput={(value) => settings.change({ sensitivity: value })}
      />
      <Slider
        label={t('settings.gui-scale')}
        value={draggedScale}
        range={{ min: 0.75, max: 1.5, step: 0.05 }}
        format={percent}
        onInput={setDraggedScale}
        onChange={(value) => settings.change({ guiScale: value })}
      />
      <div class="toolbar">
        <Switch
          label={t('settings.checklists')}
          isOn={showsChecklists}
          onChange={(isOn) => settings.change({ showsChecklists: isOn })}
        />
        {t('settings.checklists')}
      </div>
      <ViewSwitches />
      <ModDatabaseSetting />
    </div>
  );
}

function ModDatabaseSetting(): VNode {
  const { settings } = useServices();
  const [typed, setTyped] = useState(settings.value.modDatabase);
  const addressIn = (text: string): string | undefined =>
    webAddress.safeParse(text.trim() || DEFAULT_MOD_DATABASE).data;

  function change(text: string): void {
    setTyped(text);
    const modDatabase = addressIn(text);
    if (modDatabase) settings.change({ modDatabase });
  }

  return (
    <>
      <TextField
        label={t('settings.mod-database')}
        value={typed}
        placeholder={DEFAULT_MOD_DATABASE}
        maxLength={300}
        onInput={change}
      />
      <p class="field-note">
        {addressIn(typed)
          ? t('settings.mod-database-note')
          : t('settings.mod-database-invalid', { address: settings.value.modDatabase })}
      </p>
    </>
  );
}

function SoundSettings(): VNode {
  const { settings } = useServices();
  const { volume, volumes } = settings.value;
  const slider = (label: string, value: number, onInput: (value: number) => void): VNode => (
    <Slider
      key={label}
      label={label}
      value={value}
      range={{ min: 0, max: 1, step: 0.05 }}
      format={percent}
      onInput={onInput}
    />
  );
  return (
    <div class="general-settings">
      {slider(t('settings.volume'), volume, (value) => settings.change({ volume: value }))}
      {SOUND_CATEGORIES.map((category) =>
        slider(t(`settings.${category}`), volumes[category] ?? 1, (value) =>
          settings.change({ volumes: { ...volumes, [category]: value } }),
        ),
      )}
    </div>
  );
}
