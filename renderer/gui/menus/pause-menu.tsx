import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { PlayMode } from '../../input/play-mode.ts';
import { useServices } from '../services.ts';
import { t } from '../text.ts';
import { Button } from '../widgets/button.tsx';
import { Panel } from '../widgets/panel.tsx';
import { SettingsScreen } from './settings-screen.tsx';

/** Also greets the player, when a world has loaded and the mouse cannot be locked without a click. */
export function PauseMenu({ mode, world }: { mode: PlayMode; world: string }): VNode {
  const { session } = useServices();
  const [inSettings, setInSettings] = useState(false);
  const isGreeting = mode.focus.value === 'ready';
  const resuming = mode.resuming.value;
  const resume = (): void => void mode.resume();

  function openSettings(): void {
    // Calls off a Resume that is waiting out the cooldown.
    mode.open(isGreeting ? 'ready' : 'pause');
    setInSettings(true);
  }

  return (
    <div class="screen veil">
      {inSettings ? (
        <SettingsScreen onDone={() => setInSettings(false)} />
      ) : (
        <Panel title={isGreeting ? world : t('pause.title')} size="narrow" onEscape={resume}>
          <nav class="button-stack">
            <Button look="ember" autofocus onClick={resume}>
              {t(resuming === 'waiting' ? 'pause.resuming' : isGreeting ? 'pause.enter' : 'pause.resume')}
            </Button>
            <Button onClick={openSettings}>{t('settings.title')}</Button>
            <Button onClick={() => void session.close('title')}>{t('pause.quit')}</Button>
          </nav>
          {resuming === 'refused' && (
            <p class="prose" role="status">
              {t('pause.refused')}
            </p>
          )}
        </Panel>
      )}
    </div>
  );
}
