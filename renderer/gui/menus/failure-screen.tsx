import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { findRunaway } from '../../../shared/modding/runaway.ts';
import { useServices } from '../services.ts';
import { localWorld } from '../state/destination.ts';
import type { Failure } from '../state/world-session.ts';
import { messageOf, t } from '../text.ts';
import { Button } from '../widgets/button.tsx';
import { Panel, Problem } from '../widgets/panel.tsx';
import { CopyReport } from './copy-report.tsx';

export function FailureScreen({ failure: { world, kind, reason } }: { failure: Failure }): VNode {
  const { session, launcher } = useServices();
  const [problem, setProblem] = useState('');
  const { destination } = session;
  const { isRemote } = destination;
  const runaway = isRemote ? undefined : findRunaway(reason);
  const remoteTitle = kind === 'not-opened' ? 'failure.not-joined' : 'failure.left-server';
  const reopenWithout = (modId: string): void =>
    void launcher.call('switchMods', { [modId]: false }).then(
      () => session.open(localWorld(world, { without: modId })),
      (error) => setProblem(messageOf(error)),
    );
  const back = (): void => session.showMenus(session.listPage);
  return (
    <Panel
      title={t(isRemote ? remoteTitle : `failure.${runaway ? 'runaway' : kind}`)}
      onEscape={back}
      buttons={
        <>
          <Button onClick={back}>{t(isRemote ? 'common.back' : 'failure.back')}</Button>
          <CopyReport reason={reason} />
          {runaway && (
            <Button look="ember" onClick={() => reopenWithout(runaway.modId)}>
              {t('failure.disable', { mod: runaway.modId })}
            </Button>
          )}
          <Button
            look={runaway ? 'wood' : 'ember'}
            onClick={() => void session.open(isRemote ? destination : localWorld(world))}
          >
            {t(isRemote || kind === 'not-opened' ? 'common.try-again' : 'failure.reopen')}
          </Button>
        </>
      }
    >
      <Problem>{problem || reason}</Problem>
      {!isRemote && kind !== 'not-opened' && <p class="prose">{t('failure.advice', { name: world })}</p>}
    </Panel>
  );
}
