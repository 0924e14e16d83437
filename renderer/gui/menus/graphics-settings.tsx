import type { VNode } from 'preact';
import {
  FAR_DISTANCE,
  FRAME_LIMIT,
  GRAPHICS_PRESETS,
  VIEW_DISTANCE,
} from '../../../shared/protocol/settings.ts';
import { settingsOfPreset } from '../../world/graphics.ts';
import { useServices } from '../services.ts';
import { t } from '../text.ts';
import { Slider } from '../widgets/fields.tsx';

export function GraphicsSettings(): VNode {
  const { settings } = useServices();
  const { graphics, viewDistance, farDistance, frameLimit } = settings.value;
  return (
    <div class="general-settings">
      <div class="playstyles" role="radiogroup" aria-label={t('settings.graphics')}>
        {GRAPHICS_PRESETS.map((preset) => (
          <label key={preset} class="playstyle">
            <input
              type="radio"
              name="graphics"
              aria-label={t(`graphics.${preset}`)}
              checked={graphics === preset}
              onChange={() => settings.change(settingsOfPreset(preset))}
            />
            <h2>{t(`graphics.${preset}`)}</h2>
            <p>{t(`graphics.${preset}.description`)}</p>
          </label>
        ))}
      </div>
      <Slider
        label={t('settings.view-distance')}
        value={viewDistance}
        range={{ ...VIEW_DISTANCE, step: 16 }}
        format={(value) => t('settings.blocks', { value })}
        onInput={(value) => settings.change({ viewDistance: value })}
      />
      <Slider
        label={t('settings.far-distance')}
        value={farDistance}
        range={{ ...FAR_DISTANCE, step: 512 }}
        format={(value) => (value > 0 ? t('settings.blocks', { value }) : t('settings.no-horizon'))}
        onInput={(value) => settings.change({ farDistance: value })}
      />
      <Slider
        label={t('settings.frame-limit')}
        value={frameLimit}
        range={{ ...FRAME_LIMIT, step: 10 }}
        format={(value) => (value < FRAME_LIMIT.max ? `${value}` : t('settings.no-limit'))}
        onInput={(value) => settings.change({ frameLimit: value })}
      />
    </div>
  );
}
