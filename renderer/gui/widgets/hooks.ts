import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** Listens on the window while the component is shown; `listener` may change between renders. */
export function useWindowEvent<Type extends keyof WindowEventMap>(
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
  capture = false,
): void {
  const latest = useRef(listener);
  latest.current = listener;
  useLayoutEffect(() => {
    const forward = (event: WindowEventMap[Type]): void => latest.current(event);
    window.addEventListener(type, forward, capture);
    return () => window.removeEventListener(type, forward, capture);
  }, [type, capture]);
}

/**
 * Fires when Esc comes up, not down: a browser ends a pointer lock on either, so one requested in
 * between would be lost at once. The press that opened the screen does not count.
 */
export function useEscape(onEscape: (() => void) | undefined): void {
  const isDown = useRef(false);
  useWindowEvent('keydown', (event) => {
    if (event.code === 'Escape' && !event.repeat && !event.isComposing) isDown.current = true;
  });
  useWindowEvent('keyup', (event) => {
    if (event.code !== 'Escape' || !isDown.current) return;
    isDown.current = false;
    onEscape?.();
  });
}

/** Moves the focus to the element marked `data-autofocus`; `autofocus` itself works only once in a page. */
export function useAutofocus<Container extends HTMLElement>(): RefObject<Container | null> {
  const container = useRef<Container | null>(null);
  useLayoutEffect(() => {
    const first = container.current?.querySelector<HTMLElement>('[data-autofocus]');
    first?.focus();
    if (first instanceof HTMLInputElement) first.select();
  }, []);
  return container;
}
