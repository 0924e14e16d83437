import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { CodeNotice, ModDifference } from '../mods/world-mods.tsx';
import type { Question } from '../state/destination.ts';
import { t } from '../text.ts';
import { Button } from '../widgets/button.tsx';
import { TextField } from '../widgets/fields.tsx';
import { Panel, Problem } from '../widgets/panel.tsx';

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
    case 'password':
      return (
        <PasswordQuestion
          world={world}
          reason={question.facts}
          onAnswer={question.answer}
          onCancel={onCancel}
        />
      );
    case 'certificateChanged':
      return panel(
        t('certificate.title'),
        <>
          <Problem>{t('certificate.warning', { world })}</Problem>
          <p class="aside">{t('certificate.was', question.facts)}</p>
          <p class="aside">{t('certificate.now', question.facts)}</p>
        </>,
        <Button look="danger" onClick={() => question.answer(true)}>
          {t('certificate.trust')}
        </Button>,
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

function PasswordQuestion(props: {
  world: string;
  reason: string;
  onAnswer(password: string): void;
  onCancel(): void;
}): VNode {
  const [password, setPassword] = useState('');
  return (
    <Panel
      title={props.world}
      onEscape={props.onCancel}
      onSubmit={() => props.onAnswer(password)}
      buttons={
        <>
          <Button onClick={props.onCancel}>{t('common.cancel')}</Button>
          <Button look="ember" disabled={!password}>
            {t('common.continue')}
          </Button>
        </>
      }
    >
      <p class="prose" role="status">
        {props.reason}
      </p>
      <TextField
        label={t('friends.password')}
        value={password}
        maxLength={200}
        isSecret
        autofocus
        onInput={setPassword}
      />
    </Panel>
  );
}
