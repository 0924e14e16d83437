import type { VNode } from 'preact';
import type { Release } from '../../../../shared/protocol/calls/mod-database-calls.ts';
import { t } from '../../text.ts';
import { Button } from '../../widgets/button.tsx';
import type { DownloadQueue, Wanted } from './download-queue.ts';

interface DownloadButtonProps {
  downloads: DownloadQueue;
  wanted: Wanted;
  look: 'ember' | 'quiet';
  label?: string;
  children: string;
}

export function DownloadButton({ downloads, wanted, look, label, children }: DownloadButtonProps): VNode {
  const place = downloads.placeOf(wanted.release);
  return (
    <Button look={look} label={label} disabled={place >= 0} onClick={() => downloads.add([wanted])}>
      {place < 0 ? children : t(place === 0 ? 'browse.downloading' : 'browse.waiting')}
    </Button>
  );
}

export function ReleaseFacts({ release }: { release: Release }): VNode {
  const { released, gameVersions, caveat } = release;
  const versions = [...new Set([gameVersions[0], gameVersions.at(-1)])].join(' to ');
  const facts = [released.slice(0, 10), versions && t('browse.for-game', { versions })];
  return (
    <small class="browse-facts">
      {caveat !== 'none' && <em>{t(`browse.caveat.${caveat}`)} </em>}
      {facts.filter(Boolean).join(' · ')}
    </small>
  );
}
