import './title-screen.css';
import type { VNode } from 'preact';
import { useServices } from '../services.ts';
import type { MenuPage } from '../state/world-session.ts';
import { t } from '../text.ts';
import { Button } from '../widgets/button.tsx';
import { useAutofocus } from '../widgets/hooks.ts';
import { Panel, Problem } from '../widgets/panel.tsx';
import { useRequest } from './use-request.ts';

export function TitleScreen({ onOpen }: { onOpen(page: MenuPage): void }): VNode {
  const { settings } = useServices();
  const problems = settings.problems.value;
  if (problems.length === 0) return <TitleMenu onOpen={onOpen} />;

  const dismiss = (): void => void (settings.problems.value = []);
  return (
    <Panel
      title={t('settings.problems')}
      onEscape={dismiss}
      buttons={
        <Button look="ember" autofocus onClick={dismiss}>
          {t('common.continue')}
        </Button>
      }
    >
      {problems.map((problem) => (
        <Problem key={problem}>{problem}</Problem>
      ))}
    </Panel>
  );
}

function TitleMenu({ onOpen }: { onOpen(page: MenuPage): void }): VNode {
  const { launcher } = useServices();
  const { problem, run } = useRequest();
  return (
    <div class="title-screen" ref={useAutofocus<HTMLDivElement>()}>
      <h1>{t('title.name')}</h1>
      <p class="tagline">{t('title.tagline')}</p>
      <nav class="button-stack">
        <Button look="ember" autofocus onClick={() => onOpen('worlds')}>
          {t('title.play')}
        </Button>
        <Button onClick={() => onOpen('servers')}>{t('servers.title')}</Button>
        <Button onClick={() => onOpen('mods')}>{t('mods.title')}</Button>
        <Button onClick={() => onOpen('settings')}>{t('settings.title')}</Button>
        <Button onClick={() => run(() => launcher.quit())}>{t('title.quit')}</Button>
      </nav>
      <Problem>{problem}</Problem>
      <p class="version">{t('title.version', { version: launcher.version })}</p>
    </div>
  );
}
