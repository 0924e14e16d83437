import type { VNode } from 'preact';
import { t } from '../text.ts';
import { KeyCap } from './key-cap.tsx';

/** Reminds the player that what is pointed at has a page. */
export function HandbookKey(): VNode {
  return (
    <small class="handbook-key">
      <KeyCap action="handbook" /> {t('handbook.title')}
    </small>
  );
}
