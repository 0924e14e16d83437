import type { VNode } from 'preact';
import { FailureScreen } from './menus/failure-screen.tsx';
import { LoadingScreen } from './menus/loading-screen.tsx';
import { MainMenus } from './menus/main-menus.tsx';
import { QuestionScreen } from './menus/question-screen.tsx';
import { PlayScreen } from './play-screen.tsx';
import { type Services, ServicesContext } from './services.ts';
import type { Stage } from './state/world-session.ts';
import { t } from './text.ts';
import { Backdrop } from './widgets/backdrop.tsx';
import { PadAids } from './widgets/pad-aids.tsx';

function menuFor(stage: Exclude<Stage, { name: 'playing' }>, cancel: () => void): VNode {
  switch (stage.name) {
    case 'menus':
      return <MainMenus firstPage={stage.page} />;
    case 'loading':
      return (
        <LoadingScreen title={stage.world} step={stage.step} fraction={stage.fraction} onCancel={cancel} />
      );
    case 'asking':
      return <QuestionScreen world={stage.world} question={stage.question} onCancel={cancel} />;
    case 'closing':
      return (
        <LoadingScreen title={stage.world} step={t(stage.isRemote ? 'loading.leaving' : 'loading.saving')} />
      );
    case 'failed':
      return <FailureScreen failure={stage} />;
  }
}

export function App({ services }: { services: Services }): VNode {
  const { session } = services;
  const stage = session.stage.value;
  return (
    <ServicesContext.Provider value={services}>
      {stage.name === 'playing' ? (
        <PlayScreen game={stage.game} mode={stage.mode} world={stage.world} />
      ) : (
        <Backdrop>{menuFor(stage, () => void session.close(session.listPage))}</Backdrop>
      )}
      <PadAids />
    </ServicesContext.Provider>
  );
}
