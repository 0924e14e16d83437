import type { Signal } from '@preact/signals';
import { createContext } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Stack } from '../../../shared/content/values.ts';
import type { SlotAddress } from '../../../shared/protocol/inventory-action.ts';
import type { Game } from '../../game/game.ts';
import { useProvided } from '../services.ts';
import type { Press, SlotGestures } from './slot-gestures.ts';

/** What the mouse is over. */
export type Hovered =
  | { kind: 'slot'; slot: SlotAddress }
  | { kind: 'catalogue'; stack: Stack }
  | { kind: 'picture'; stack: Stack; note?: string }
  | { kind: 'control'; title: string; note: string };

export interface Pointing {
  gestures: SlotGestures;
  hovered: Signal<Hovered | null>;
}

export const PointingContext = createContext<Pointing | null>(null);
export const CURSOR: SlotAddress = { inventory: 'cursor', index: 0 };

export function stackUnder(game: Game, over: Hovered | null): Stack | null {
  if (!over || over.kind === 'control') return null;
  if (over.kind !== 'slot') return over.stack;
  const { inventory, index } = over.slot;
  return inventory === 'output' ? game.craftingOutput.value : game.slots.value[inventory][index];
}

export function usePointing(): Pointing {
  return useProvided(PointingContext);
}

/** Handlers that make an element the hovered thing, for as long as it exists and has the mouse or the focus. */
export function useHover(
  thing: Hovered,
): Record<'onMouseOver' | 'onMouseOut' | 'onFocus' | 'onBlur', (event: Event) => void> {
  const { hovered } = usePointing();
  const claim = useRef<Hovered | null>(null);
  const leave = (): void => {
    if (hovered.peek() === claim.current) hovered.value = null;
  };
  useLayoutEffect(() => leave, []);
  // An element may come to stand for something else under a resting mouse.
  useLayoutEffect(() => {
    if (claim.current && hovered.peek() === claim.current) hovered.value = claim.current = thing;
  });
  const enter = (event: Event): void => {
    event.stopPropagation();
    hovered.value = claim.current = thing;
  };
  return { onMouseOver: enter, onMouseOut: leave, onFocus: enter, onBlur: leave };
}

/** Handlers that report a press of either button, or of Enter or Space on the focused element, where Ctrl makes it the right one. */
export function pressHandlers(
  onPress: (press: Press) => void,
  onKeyboardRelease?: () => void,
): { onMouseDown(event: MouseEvent): void; onClick(event: MouseEvent): void } {
  return {
    onMouseDown(event) {
      if (event.button !== 0 && event.button !== 2) return;
      // Neither this button nor a search box keeps the focus, so keys work over slots.
      event.preventDefault();
      if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
      onPress({
        button: event.button === 0 ? 'left' : 'right',
        shift: event.shiftKey,
        isDouble: event.detail === 2,
      });
    },
    onClick(event) {
      if (event.detail > 0) return;
      onPress({ button: event.ctrlKey ? 'right' : 'left', shift: event.shiftKey, isDouble: false });
      onKeyboardRelease?.();
    },
  };
}
