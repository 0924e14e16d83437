import type { VNode } from 'preact';
import { t } from '../../text.ts';
import { Button } from '../../widgets/button.tsx';
import type { DownloadQueue } from './download-queue.ts';

/** The download under way, or what came of the last ones. */
export function DownloadStatus({ downloads }: { downloads: DownloadQueue }): VNode | null {
  const [waiting, outcomes] = [downloads.waiting.value, downloads.outcomes.value];
  if (waiting.length > 0) {
    const { text, fraction } = downloads.progress.value;
    const percent = fraction === undefined ? undefined : Math.floor(fraction * 100);
    return (
      <div class="browse-status">
        <div
          class="browse-progress"
          role="progressbar"
          aria-label={t('browse.download')}
          aria-valuenow={percent}
          style={{ '--filled': `${percent ?? 0}%` }}
        >
          {text}
        </div>
        {waiting.length > 1 && <small>{t('browse.more-waiting', { count: waiting.length - 1 })}</small>}
        <Button look="quiet" onClick={() => downloads.cancel()}>
          {t('common.cancel')}
        </Button>
      </div>
    );
  }
  if (outcomes.length === 0) return null;

  const failed = outcomes.filter(({ kind }) => kind === 'failed');
  const hasCaution = outcomes.some(({ kind }) => kind !== 'done');
  return (
    <div class="browse-status">
      <div class="notice" role="status" data-caution={hasCaution}>
        {[...new Set([...failed, ...outcomes])].map(({ wanted, text }) => (
          <p key={wanted.release}>{text}</p>
        ))}
      </div>
      {failed.length > 0 && (
        <Button look="quiet" onClick={() => downloads.add(failed.map(({ wanted }) => wanted))}>
          {t('common.try-again')}
        </Button>
      )}
      <Button look="quiet" onClick={() => (downloads.outcomes.value = [])}>
        {t('browse.dismiss')}
      </Button>
    </div>
  );
}
