import type { VNode } from 'preact';
import { useServices } from '../services.ts';
import { LANGUAGES, language, t } from '../text.ts';
import { Choices } from '../widgets/choices.tsx';
import { Switch } from '../widgets/switch.tsx';
import { PadBindings } from './pad-bindings.tsx';

function nameOf(code: string): string {
  const { name, texts, isModelTranslated } = LANGUAGES.find((known) => known.code === code) ?? LANGUAGES[0];
  // The mark is for those who read that language.
  return isModelTranslated ? `${name} (${texts['settings.model-translated']})` : name;
}

/** The language, and what makes the game easier to follow. */
export function AccessSettings(): VNode {
  const { settings, session } = useServices();
  const toggle = (setting: 'showsSubtitles' | 'reducesMotion', label: string): VNode => (
    <div class="toolbar">
      <Switch
        label={label}
        isOn={settings.value[setting]}
        onChange={(isOn) => settings.change({ [setting]: isOn })}
      />
      {label}
    </div>
  );
  return (
    <div class="general-settings">
      <div class="field">
        <span class="field-label">{t('settings.language')}</span>
        <Choices
          label={t('settings.language')}
          choices={LANGUAGES.map(({ code }) => code)}
          nameOf={nameOf}
          isPressed={(code) => code === language.value.code}
          onPress={(code) => settings.change({ language: code })}
        />
      </div>
      {session.stage.value.name === 'playing' && <p class="field-note">{t('settings.language-note')}</p>}
      {toggle('showsSubtitles', t('settings.subtitles'))}
      {toggle('reducesMotion', t('settings.reduce-motion'))}
      <p class="access-advice">{t('settings.keyboard-advice')}</p>
      <PadBindings />
    </div>
  );
}
