import type { VNode } from 'preact';
import { CodeNotice, ModDifference } from '../mods/world-mods.tsx';
import type { Question } from '../state/destination.ts';
import { t } from '../text.ts';
import { Button } from '../widgets/button.tsx';
import { Panel } from '../widgets/panel.tsx';

interface QuestionProps {
  world: string;
  question: Question;
  onCancel(): void;
}

/** What must be settled before a world opens. */
export function QuestionScreen({ world, question, onCancel }: QuestionProps): VNode {
  const panel = (title: string, body: VNode, answers: VNode): VNode => (
    <Panel
      key={question.topic}
      title={title}
      size="broad"
      onEscape={onCancel}
      buttons={
        <>
          <Button onClick={onCancel}>{t('common.cancel')}</Button>
          {answers}
        </>
      }
    >
      {body}
    </Panel>
  );

  switch (question.topic) {
    case 'modsDiffer':
      return panel(
        t('differ.title'),
        <ModDifference world={world} changes={question.facts} />,
        <>
          <Button autofocus onClick={() => question.answer('own')}>
            {t('differ.own')}
          </Button>
          <Button look="ember" onClick={() => question.answer('current')}>
            {t('differ.current')}
          </Button>
        </>,
      );
    case 'runCode':
      return panel(
        t('code.title'),
        <CodeNotice mods={question.facts} />,
        <Button look="ember" onClick={() => question.answer(true)}>
          {t('code.run')}
        </Button>,
      );
  }
}
