import type { VNode } from 'preact';
import { useServices } from '../services.ts';
import type { Failure } from '../state/world-session.ts';
import { t } from '../text.ts';
import { Button } from '../widgets/button.tsx';
import { Panel, Problem } from '../widgets/panel.tsx';

export function FailureScreen({ failure: { world, kind, reason } }: { failure: Failure }): VNode {
  const { session } = useServices();
  const back = (): void => session.showMenus('worlds');
  return (
    <Panel
      title={t(`failure.${kind}`)}
      onEscape={back}
      buttons={
        <>
          <Button onClick={back}>{t('failure.back')}</Button>
          <Button look="ember" onClick={() => void session.open(world)}>
            {t(kind === 'not-opened' ? 'common.try-again' : 'failure.reopen')}
          </Button>
        </>
      }
    >
      <Problem>{reason}</Problem>
      {kind !== 'not-opened' && <p class="prose">{t('failure.advice', { name: world })}</p>}
    </Panel>
  );
}
