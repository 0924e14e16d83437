import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { PlayMode } from '../../input/play-mode.ts';
import { ModsScreen } from '../mods/mods-screen.tsx';
import { useServices } from '../services.ts';
import { t } from '../text.ts';
import { Button } from '../widgets/button.tsx';
import { Panel } from '../widgets/panel.tsx';
import { OpenToFriends } from './open-to-friends.tsx';
import { SettingsScreen } from './settings-screen.tsx';

const NO_FILES: readonly File[] = [];

/** Also greets the player, when a world has loaded and the mouse cannot be locked without a click. */
export function PauseMenu({ mode, world }: { mode: PlayMode; world: string }): VNode {
  const { session } = useServices();
  const [page, setPage] = useState<'settings' | 'mods' | 'friends' | undefined>(undefined);
  const isGreeting = mode.focus.value === 'ready';
  const { isRemote } = session.destination;
  const resuming = mode.resuming.value;
  const resume = (): void => void mode.resume();

  function open(chosen: typeof page): void {
    // Calls off a Resume that is waiting out the cooldown.
    mode.open(isGreeting ? 'ready' : 'pause');
    setPage(chosen);
  }

  return (
    <div class="screen veil">
      {page === 'settings' && <SettingsScreen onDone={() => setPage(undefined)} />}
      {page === 'mods' && <ModsScreen dropped={NO_FILES} onBack={() => setPage(undefined)} />}
      {page === 'friends' && <OpenToFriends onDone={() => setPage(undefined)} />}
      {!page && (
        <Panel
          title={isGreeting || session.isShared ? world : t('pause.title')}
          size="narrow"
          onEscape={resume}
        >
          <nav class="button-stack">
            <Button look="ember" autofocus onClick={resume}>
              {t(resuming === 'waiting' ? 'pause.resuming' : isGreeting ? 'pause.enter' : 'pause.resume')}
            </Button>
            <Button onClick={() => open('settings')}>{t('settings.title')}</Button>
            {!isRemote && <Button onClick={() => open('mods')}>{t('mods.title')}</Button>}
            {!isRemote && <Button onClick={() => open('friends')}>{t('friends.title')}</Button>}
            <Button onClick={() => void session.close('title')}>
              {t(isRemote ? 'pause.disconnect' : 'pause.quit')}
            </Button>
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
