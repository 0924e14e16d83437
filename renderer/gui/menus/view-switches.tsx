import type { VNode } from 'preact';
import { useServices } from '../services.ts';
import { t } from '../text.ts';
import { Switch } from '../widgets/switch.tsx';

const SWITCHES = [
  ['showsMinimap', 'settings.minimap'],
  ['bobsView', 'settings.view-bob'],
] as const;

export function ViewSwitches(): VNode {
  const { settings } = useServices();
  return (
    <>
      {SWITCHES.map(([name, label]) => (
        <div key={name} class="toolbar">
          <Switch
            label={t(label)}
            isOn={settings.value[name]}
            onChange={(isOn) => settings.change({ [name]: isOn })}
          />
          {t(label)}
        </div>
      ))}
    </>
  );
}
