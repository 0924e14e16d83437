import './checklists.css';
import type { ComponentChildren, VNode } from 'preact';
import type { ChecklistStep } from '../../../shared/api/handbook.ts';
import { useGame, useServices } from '../services.ts';
import { t } from '../text.ts';
import { Link, MarkedUp } from '../widgets/marked-up.tsx';

/** On the HUD: the step that was last done, the open one, and the one after it. */
export function Checklists({ children }: { children: ComponentChildren }): VNode | null {
  const { checklists, lang } = useGame().handbook.value;
  if (!useServices().settings.value.showsChecklists) return null;
  return (
    <div class="checklists">
      {checklists.value.map(({ title, steps }, index) => {
        const open = steps.findIndex(({ isDone }) => !isDone);
        const done = steps.filter(({ isDone }) => isDone).length;
        return (
          open >= 0 && (
            <aside key={index} class="plate" aria-label={lang.translate(title)}>
              <h2>
                {lang.translate(title)} <small>{t('checklist.count', { done, all: steps.length })}</small>
              </h2>
              <ChecklistSteps steps={steps.slice(Math.max(0, open - 1), open + 2)} />
              <footer>
                <MarkedUp text={t('checklist.more')} />
              </footer>
            </aside>
          )
        );
      })}
      {children}
    </div>
  );
}

export function ChecklistSteps({ steps }: { steps: readonly ChecklistStep[] }): VNode {
  const { lang } = useGame().content;
  const open = steps.find(({ isDone }) => !isDone);
  return (
    <ol class="checklist">
      {steps.map((step, index) => (
        <li key={index} data-done={step.isDone} aria-current={step === open && 'step'}>
          <Link href={`handbook://${step.page ?? ''}`}>
            <MarkedUp text={lang.translate(step.text)} />
          </Link>
          {step === open && step.detail && (
            <p>
              <MarkedUp text={lang.translate(step.detail)} />
            </p>
          )}
        </li>
      ))}
    </ol>
  );
}
