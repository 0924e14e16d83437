import './world-settings.css';
import type { VNode } from 'preact';
import type { SettingValue } from '../../../shared/api/calendar.ts';
import type { ChosenSettings, DeclaredSetting } from '../../../shared/protocol/world-settings.ts';
import { t, tIfKnown } from '../text.ts';
import { Slider } from '../widgets/fields.tsx';
import { Switch } from '../widgets/switch.tsx';

const FINE_STEPS = 100;

interface ControlProps {
  setting: DeclaredSetting;
  value: SettingValue;
  onChange(value: SettingValue): void;
}

function Control({ setting, value, onChange }: ControlProps): VNode {
  const { name, dataType, choices, min, max } = setting;
  if (dataType === 'bool') return <Switch label={name} isOn={value === true} onChange={onChange} />;
  if (choices.length > 0) {
    return (
      <select
        class="text-input"
        aria-label={name}
        value={String(value)}
        onChange={(event) => onChange(event.currentTarget.value)}
      >
        {choices.map((choice) => (
          <option key={choice.value} value={choice.value}>
            {choice.name}
          </option>
        ))}
      </select>
    );
  }
  if (dataType.endsWith('range') && min !== undefined && max !== undefined) {
    const step = dataType === 'intrange' ? 1 : (max - min) / FINE_STEPS;
    return (
      <Slider
        label={name}
        value={Number(value)}
        range={{ min, max, step }}
        format={String}
        onInput={onChange}
      />
    );
  }
  return (
    <input
      class="text-input"
      type="text"
      aria-label={name}
      defaultValue={String(value)}
      maxLength={200}
      spellcheck={false}
      onInput={(event) => onChange(event.currentTarget.value)}
    />
  );
}

/** No world's lang files are loaded yet, so the base game's settings have their text among the interface's. */
function translated(setting: DeclaredSetting): DeclaredSetting {
  const key = `world-setting.${setting.code}`;
  return {
    ...setting,
    name: tIfKnown(key) ?? setting.name,
    description: tIfKnown(`${key}.description`) ?? setting.description,
  };
}

interface WorldSettingsProps {
  declared: readonly DeclaredSetting[];
  values: ChosenSettings;
  onChange(code: string, value: SettingValue): void;
}

/** Whatever the base game and the mods have declared. */
export function WorldSettings({ declared, values, onChange }: WorldSettingsProps): VNode {
  return (
    <div class="world-settings" role="group" aria-label={t('create.settings')}>
      {declared
        .filter(({ onCustomizeScreen }) => onCustomizeScreen)
        .map(translated)
        .map((setting) => (
          <div key={setting.code} class="world-setting">
            <span class="field-label">{setting.name}</span>
            <Control
              setting={setting}
              value={values[setting.code]}
              onChange={(value) => onChange(setting.code, value)}
            />
            <p>{setting.description}</p>
          </div>
        ))}
    </div>
  );
}
