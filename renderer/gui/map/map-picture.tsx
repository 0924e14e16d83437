import type { Signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import type { MapPlace } from '../../../shared/protocol/map.ts';
import { useGame } from '../services.ts';
import { t } from '../text.ts';
import { withinWorld } from './draw-map.ts';
import { type Mark, blocksBetween } from './marks.ts';
import { useMapCanvas } from './use-map-canvas.ts';

/** In blocks from top to bottom. */
export const SPAN = { least: 64, most: 2048 };
/** As shares of the picture's height. */
const [DRAG_SLACK, MARK_REACH, KEY_STEP] = [0.01, 0.03, 0.1];
const ZOOM_PER_WHEEL_PIXEL = 0.003;
const STEPS: Partial<Record<string, [x: number, z: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export interface Viewport {
  center: MapPlace;
  span: number;
}

/** `fixed` stays where it is in the picture. */
export function zoomed({ center, span }: Viewport, factor: number, fixed = center): Viewport {
  const next = Math.max(SPAN.least, Math.min(SPAN.most, span * factor));
  const share = 1 - next / span;
  return moved({ center, span: next }, (fixed.x - center.x) * share, (fixed.z - center.z) * share);
}

function moved({ center, span }: Viewport, x: number, z: number): Viewport {
  return { center: { ...center, x: withinWorld(center.x + x), z: withinWorld(center.z + z) }, span };
}

interface MapPictureProps {
  viewport: Signal<Viewport>;
  marks: readonly Mark[];
  selected: Mark['id'] | undefined;
  onPick(place: MapPlace, mark: Mark | undefined): void;
}

/** The large map, which is dragged, zoomed and clicked on. */
export function MapPicture({ viewport, marks, selected, onPick }: MapPictureProps): VNode {
  const game = useGame();
  const canvas = useMapCanvas(
    () => ({ ...game.whereabouts(), ...viewport.peek(), marks, selected, isRound: false }),
    0,
  );
  const drag = useRef<{ grabbed: MapPlace; hasMoved: boolean } | null>(null);

  function placeUnder({ clientX, clientY, currentTarget }: MouseEvent): MapPlace {
    const { left, top, width, height } = (currentTarget as HTMLElement).getBoundingClientRect();
    const scale = viewport.peek().span / height;
    return moved(viewport.peek(), (clientX - left - width / 2) * scale, (clientY - top - height / 2) * scale)
      .center;
  }

  function follow(event: PointerEvent): void {
    if (!drag.current) return;
    const [{ grabbed }, place] = [drag.current, placeUnder(event)];
    drag.current.hasMoved ||= blocksBetween(grabbed, place) > viewport.peek().span * DRAG_SLACK;
    if (drag.current.hasMoved)
      viewport.value = moved(viewport.peek(), grabbed.x - place.x, grabbed.z - place.z);
  }

  function letGo(): void {
    const held = drag.current;
    drag.current = null;
    if (!held || held.hasMoved) return;
    const away = (mark: Mark): number => blocksBetween(mark, held.grabbed);
    const near = marks.filter((mark) => away(mark) < viewport.peek().span * MARK_REACH);
    onPick(held.grabbed, near.sort((a, b) => away(a) - away(b)).at(0));
  }

  return (
    <canvas
      ref={canvas}
      role="application"
      tabIndex={0}
      data-autofocus
      aria-label={t('map.picture')}
      onPointerDown={(event) => {
        if (event.button !== 0) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        drag.current = { grabbed: placeUnder(event), hasMoved: false };
      }}
      onPointerMove={follow}
      onPointerUp={letGo}
      onWheel={(event) => {
        event.preventDefault();
        viewport.value = zoomed(
          viewport.peek(),
          Math.exp(event.deltaY * ZOOM_PER_WHEEL_PIXEL),
          placeUnder(event),
        );
      }}
      onKeyDown={(event) => {
        const [step, length] = [STEPS[event.key], viewport.peek().span * KEY_STEP];
        if (!step) return;
        event.preventDefault();
        event.stopPropagation();
        viewport.value = moved(viewport.peek(), step[0] * length, step[1] * length);
      }}
    />
  );
}
