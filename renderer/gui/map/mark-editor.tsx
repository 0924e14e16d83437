import type { VNode } from 'preact';
import { MAP_LIMITS, WAYPOINT_SYMBOLS, type Waypoint } from '../../../shared/protocol/map.ts';
import { useGame } from '../services.ts';
import { t } from '../text.ts';
import { Button } from '../widgets/button.tsx';
import { TextField } from '../widgets/fields.tsx';
import { useAutofocus } from '../widgets/hooks.ts';
import type { Mark } from './marks.ts';
import { SYMBOLS, type SymbolName } from './symbols.ts';

export function MarkSymbol({ name }: { name: SymbolName }): VNode {
  return (
    <svg class="map-symbol" viewBox="-10 -10 20 20" aria-hidden="true">
      <path d={SYMBOLS[name].path} fill={SYMBOLS[name].color} />
    </svg>
  );
}

/** Changes count at once. The name of a mark that `isNew` is ready to be typed over. */
export function MarkEditor({ mark, isNew, onDone }: { mark: Mark; isNew: boolean; onDone(): void }): VNode {
  const { map } = useGame();
  const editor = useAutofocus<HTMLDivElement>();
  const { id } = mark;
  const change = (changes: Partial<Waypoint>): void =>
    map.setWaypoints(
      map.waypoints.peek().map((each, index) => (index === id ? { ...each, ...changes } : each)),
    );

  function remove(): void {
    if (id === 'death') map.forgetDeathPlace();
    else map.setWaypoints(map.waypoints.peek().toSpliced(id, 1));
    onDone();
  }

  return (
    <div ref={editor} class="mark-editor">
      {id !== 'death' && (
        <>
          <TextField
            label={t('map.name')}
            value={mark.name}
            maxLength={MAP_LIMITS.nameLength}
            autofocus={isNew || undefined}
            onInput={(name) => change({ name: name.slice(0, MAP_LIMITS.nameLength) })}
          />
          <div class="mark-symbols" role="group" aria-label={t('map.symbol')}>
            {WAYPOINT_SYMBOLS.map((symbol) => (
              <button
                key={symbol}
                type="button"
                aria-label={t(`map.symbol-${symbol}`)}
                aria-pressed={symbol === mark.symbol}
                onClick={() => change({ symbol })}
              >
                <MarkSymbol name={symbol} />
              </button>
            ))}
          </div>
        </>
      )}
      <div class="toolbar">
        <span class="aside">{t('map.place', { x: mark.x, z: mark.z })}</span>
        <Button look="danger" onClick={remove}>
          {t('map.remove')}
        </Button>
      </div>
    </div>
  );
}
