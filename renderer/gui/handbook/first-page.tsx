import type { VNode } from 'preact';
import { ChecklistSteps } from '../hud/checklists.tsx';
import { useGame } from '../services.ts';
import { t } from '../text.ts';
import { MarkedUp } from '../widgets/marked-up.tsx';

export function FirstPage(): VNode {
  const { checklists, lang } = useGame().handbook.value;
  return (
    <>
      <header>
        <h2>{t('handbook.welcome')}</h2>
      </header>
      <p>
        <MarkedUp text={t('handbook.how')} />
      </p>
      {checklists.value.map(({ title, steps }, index) => (
        <section key={index}>
          <h3>{lang.translate(title)}</h3>
          <ChecklistSteps steps={steps} />
        </section>
      ))}
    </>
  );
}
