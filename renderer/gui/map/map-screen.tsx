import './map.css';
import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { MAP_LIMITS, type MapPlace } from '../../../shared/protocol/map.ts';
import { actionsOn, codeOf } from '../../input/bindings.ts';
import type { PlayMode } from '../../input/play-mode.ts';
import { useGame, useServices } from '../services.ts';
import { t } from '../text.ts';
import { Button } from '../widgets/button.tsx';
import { useWindowEvent } from '../widgets/hooks.ts';
import { Panel } from '../widgets/panel.tsx';
import { MapPicture, type Viewport, zoomed } from './map-picture.tsx';
import { MarkEditor, MarkSymbol } from './mark-editor.tsx';
import { type Mark, marksIn, wayTo } from './marks.ts';

/** In blocks. */
const FIRST_SPAN = 384;

export function MapScreen({ mode }: { mode: PlayMode }): VNode {
  const game = useGame();
  const { settings } = useServices();
  const { own } = game.whereabouts();
  const viewport = useSignal<Viewport>({ center: own, span: FIRST_SPAN });
  const [choice, setChoice] = useState<{ id: Mark['id']; isNew: boolean }>();
  const frame = useRef<HTMLDivElement>(null);
  const marks = marksIn(game.map, own.dimension);
  const selected = marks.find(({ id }) => id === choice?.id);
  const isFull = game.map.waypoints.value.length >= MAP_LIMITS.waypoints;
  const close = (): void => void mode.play();
  const centerOn = (center: MapPlace): void => void (viewport.value = { ...viewport.peek(), center });
  const zoom = (factor: number): void => void (viewport.value = zoomed(viewport.peek(), factor));

  function add({ x, z }: MapPlace): void {
    if (isFull) return;
    const waypoints = game.map.waypoints.peek();
    const name = t('map.new-name', { number: waypoints.length + 1 });
    const place = { x: Math.floor(x), z: Math.floor(z), dimension: own.dimension };
    game.map.setWaypoints([...waypoints, { ...place, name, symbol: 'flag' }]);
    setChoice({ id: waypoints.length, isNew: true });
  }

  function pick(place: MapPlace, mark: Mark | undefined): void {
    if (mark) setChoice({ id: mark.id, isNew: false });
    else if (selected) setChoice(undefined);
    else add(place);
  }

  function endEditing(): void {
    setChoice(undefined);
    frame.current?.querySelector('canvas')?.focus();
  }

  function onPress(event: KeyboardEvent | MouseEvent): void {
    const isTyped = 'code' in event && (event.repeat || event.target instanceof HTMLInputElement);
    if (!isTyped && codeOf(event) !== 'Mouse0' && actionsOn(settings.bindings, codeOf(event)).includes('map'))
      close();
  }
  useWindowEvent('keydown', onPress);
  useWindowEvent('mousedown', onPress);

  return (
    <div class="screen veil">
      <Panel title={t('map.title')} size="huge" onEscape={close} onSubmit={endEditing}>
        <div class="world-map">
          <div ref={frame} class="map-frame">
            <MapPicture viewport={viewport} marks={marks} selected={selected?.id} onPick={pick} />
            <span class="map-north">{t('map.north')}</span>
            <span class="map-place plate">
              {t('map.place', { x: Math.floor(own.x), z: Math.floor(own.z) })}
            </span>
            <span class="map-loading plate">{t('map.loading')}</span>
            <div class="map-tools">
              <Button onClick={() => centerOn(game.whereabouts().own)}>{t('map.find-me')}</Button>
              <Button label={t('map.zoom-out')} onClick={() => zoom(2)}>
                −
              </Button>
              <Button label={t('map.zoom-in')} onClick={() => zoom(0.5)}>
                +
              </Button>
            </div>
          </div>
          <div class="map-side">
            <h2>{t('map.waypoints')}</h2>
            <div class="mark-list">
              {marks.length === 0 && <p class="aside">{t('map.no-waypoints')}</p>}
              {marks.map((mark) => (
                <button
                  key={mark.id}
                  type="button"
                  aria-pressed={mark === selected}
                  onClick={() => {
                    setChoice({ id: mark.id, isNew: false });
                    centerOn(mark);
                  }}
                >
                  <MarkSymbol name={mark.symbol} />
                  <span>{mark.name}</span>
                  <small>{wayTo(mark, own)}</small>
                </button>
              ))}
            </div>
            {selected ? (
              <MarkEditor
                key={selected.id}
                mark={selected}
                isNew={choice?.isNew ?? false}
                onDone={endEditing}
              />
            ) : (
              <p class="aside">{isFull ? t('map.full', { most: MAP_LIMITS.waypoints }) : t('map.advice')}</p>
            )}
            <div class="map-buttons">
              <Button disabled={isFull} onClick={() => add(viewport.peek().center)}>
                {t('map.add')}
              </Button>
              <Button look="ember" onClick={close}>
                {t('common.done')}
              </Button>
            </div>
          </div>
        </div>
      </Panel>
    </div>
  );
}
