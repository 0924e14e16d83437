import './map.css';
import type { VNode } from 'preact';
import { useGame } from '../services.ts';
import { t } from '../text.ts';
import { KeyCap } from '../widgets/key-cap.tsx';
import { marksIn } from './marks.ts';
import { useMapCanvas } from './use-map-canvas.ts';

/** In blocks. */
const SPAN = 128;
const INTERVAL_MS = 30;

export function Minimap(): VNode {
  const game = useGame();
  const canvas = useMapCanvas(() => {
    const { own, others } = game.whereabouts();
    return { own, others, center: own, span: SPAN, marks: marksIn(game.map, own.dimension), isRound: true };
  }, INTERVAL_MS);
  return (
    <div class="minimap">
      <canvas ref={canvas} role="img" aria-label={t('map.minimap')} />
      <span class="map-north">{t('map.north')}</span>
      <KeyCap action="map" />
    </div>
  );
}
