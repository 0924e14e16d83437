import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { WorldListing } from '../../../shared/protocol/world-listing.ts';
import { language, t } from '../text.ts';
import { Button } from '../widgets/button.tsx';

interface WorldCardProps {
  world: WorldListing;
  disabled: boolean;
  onPlay(): void;
  onRename(): void;
  onMods(): void;
  onDuplicate(): void;
  onBackups(): void;
  onDelete(): void;
}

const dates = (): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat(language.value.locale, { dateStyle: 'medium', timeStyle: 'short' });

function sizeText(bytes: number): string {
  return bytes < 1e6
    ? t('worlds.kilobytes', { size: Math.ceil(bytes / 1e3) })
    : t('worlds.megabytes', { size: Math.round(bytes / 1e5) / 10 });
}

export function fileFacts(timeMs: number, bytes: number): string {
  return t('worlds.file', { date: dates().format(timeMs), size: sizeText(bytes) });
}

export function WorldCard({
  world,
  disabled,
  onPlay,
  onRename,
  onDuplicate,
  onBackups,
  onMods,
  onDelete,
}: WorldCardProps): VNode {
  const { name, details, problem } = world;
  const action = (
    verb: 'play' | 'rename' | 'duplicate' | 'backups' | 'mods' | 'delete',
    onClick: () => void,
  ): VNode => (
    <Button
      look={verb === 'play' ? 'ember' : 'quiet'}
      label={t('worlds.action', { action: t(`worlds.${verb}`), name })}
      disabled={disabled}
      onClick={onClick}
    >
      {t(`worlds.${verb}`)}
    </Button>
  );

  return (
    <li class="world-card" aria-label={name} data-broken={problem !== undefined}>
      <div class="world-thumbnail">
        {details?.thumbnailJpeg && <Thumbnail jpeg={details.thumbnailJpeg} />}
      </div>
      <div class="world-text">
        <h2>{name}</h2>
        {details && (
          <p class="world-facts">
            {t('worlds.details', {
              playstyle: t(`playstyle.${details.playstyle}`),
              day: details.day,
              seed: details.seed,
            })}
          </p>
        )}
        {problem && <p class="world-problem">{problem}</p>}
        <p class="world-facts">{fileFacts(world.lastPlayed, world.sizeBytes)}</p>
        <div class="world-actions">
          {!problem && action('rename', onRename)}
          {!problem && action('duplicate', onDuplicate)}
          {details && details.mods.length + details.formerMods.length > 0 && action('mods', onMods)}
          {action('backups', onBackups)}
          {action('delete', onDelete)}
        </div>
      </div>
      {!problem && action('play', onPlay)}
    </li>
  );
}

function Thumbnail({ jpeg }: { jpeg: Uint8Array }): VNode {
  const canvas = useRef<HTMLCanvasElement | null>(null);
  useEffect(() => {
    createImageBitmap(new Blob([jpeg.slice()])).then(
      (picture) => {
        if (!canvas.current) return;
        canvas.current.width = picture.width;
        canvas.current.height = picture.height;
        canvas.current.getContext('2d', { willReadFrequently: true })?.drawImage(picture, 0, 0);
      },
      // A damaged picture leaves the stand-in showing.
      () => undefined,
    );
  }, [jpeg]);
  return <canvas ref={canvas} role="img" aria-label={t('worlds.thumbnail')} />;
}
