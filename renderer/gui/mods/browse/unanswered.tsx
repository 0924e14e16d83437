import type { VNode } from 'preact';
import { t } from '../../text.ts';
import { Button } from '../../widgets/button.tsx';
import type { Lookup } from '../../widgets/lookup.ts';

/** Stands in for an answer that is on its way, or did not come. Being offline is nobody's fault, so nothing is red. */
export function Unanswered({ lookup, host }: { lookup: Lookup<unknown>; host: string }): VNode {
  const { problem } = lookup.state.value;
  return (
    <div class="browse-message" role="status">
      {problem === undefined ? (
        <p>{t('browse.asking', { host })}</p>
      ) : (
        <>
          <h2>{t('browse.unavailable')}</h2>
          <p>{problem}</p>
          <p>{t('browse.unavailable-note')}</p>
          <Button onClick={() => lookup.ask()}>{t('common.try-again')}</Button>
        </>
      )}
    </div>
  );
}
