import './subtitle-lines.css';
import type { VNode } from 'preact';
import { subtitleKey } from '../../audio/subtitles.ts';
import { useGame } from '../services.ts';
import { t } from '../text.ts';

const MOST_SHOWN = 4;

export function SubtitleLines(): VNode | null {
  const { subtitles, content } = useGame();
  // Sounds that read the same share a line.
  const sides = new Map(
    subtitles.value.map(({ sound, side }) => [
      content.lang.find(subtitleKey(sound)) ?? t('subtitles.unnamed'),
      side,
    ]),
  );
  if (sides.size === 0) return null;
  return (
    <ul class="subtitles" aria-label={t('subtitles.title')}>
      {[...sides].slice(-MOST_SHOWN).map(([text, side]) => (
        <li key={text} data-side={side}>
          {text}
        </li>
      ))}
    </ul>
  );
}
