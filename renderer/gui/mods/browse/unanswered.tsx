import type { VNode } from 'preact';
import { t } from '../../text.ts';
import { Button } from '../../widgets/button.tsx';
import type { Question } from './question.ts';

/** Stands in for an answer that is on its way, or did not come. Being offline is nobody's fault, so nothing is red. */
export function Unanswered({ question, host }: { question: Question<unknown>; host: string }): VNode {
  const { problem } = question.state.value;
  return (
    <div class="browse-message" role="status">
      {problem === undefined ? (
        <p>{t('browse.asking', { host })}</p>
      ) : (
        <>
          <h2>{t('browse.unavailable')}</h2>
          <p>{problem}</p>
          <p>{t('browse.unavailable-note')}</p>
          <Button onClick={() => question.ask()}>{t('common.try-again')}</Button>
        </>
      )}
    </div>
  );
}
