import './loading-screen.css';
import type { VNode } from 'preact';
import { t } from '../text.ts';
import { Button } from '../widgets/button.tsx';
import { Panel } from '../widgets/panel.tsx';

interface LoadingScreenProps {
  title: string;
  step: string;
  /** Absent while the length of the work is unknown. */
  fraction?: number;
  onCancel?(): void;
}

export function LoadingScreen({ title, step, fraction, onCancel }: LoadingScreenProps): VNode {
  const percent = fraction === undefined ? undefined : Math.round(fraction * 100);
  return (
    <Panel
      title={title}
      onEscape={onCancel}
      buttons={onCancel && <Button onClick={onCancel}>{t('common.cancel')}</Button>}
    >
      <p class="prose" role="status">
        {step}
      </p>
      <div class="progress" role="progressbar" aria-label={step} aria-valuenow={percent}>
        <div style={{ width: percent === undefined ? undefined : `${percent}%` }} />
      </div>
    </Panel>
  );
}
