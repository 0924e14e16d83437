import type { VNode } from 'preact';
import { useGame, useServices } from '../services.ts';
import { t } from '../text.ts';
import { Button } from '../widgets/button.tsx';
import { Panel } from '../widgets/panel.tsx';

/** Nothing here takes the focus, or a jump at the moment of death would press it. */
export function DeathScreen(): VNode {
  const game = useGame();
  const { session } = useServices();
  return (
    <div class="screen veil bloody">
      <Panel title={t('death.title')} size="narrow">
        <p class="prose">{game.content.lang.translate(game.status.value.deathMessage ?? '')}</p>
        <p class="prose aside">{t('death.marked')}</p>
        <nav class="button-stack">
          <Button look="ember" onClick={() => game.respawn()}>
            {t('death.respawn')}
          </Button>
          <Button onClick={() => void session.close('title')}>{t('pause.quit')}</Button>
        </nav>
      </Panel>
    </div>
  );
}
