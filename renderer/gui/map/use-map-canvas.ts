import type { RefObject } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { useGame } from '../services.ts';
import { type MapView, drawMap } from './draw-map.ts';

/** Keeps a canvas showing the map. It looks for changes at most every `intervalMs`, and draws only after one. */
export function useMapCanvas(viewOf: () => MapView, intervalMs: number): RefObject<HTMLCanvasElement | null> {
  const { map } = useGame();
  const canvas = useRef<HTMLCanvasElement | null>(null);
  const latest = useRef(viewOf);
  latest.current = viewOf;
  useEffect(() => {
    // In software, which keeps it out of the way of the world's frames.
    const context = canvas.current?.getContext('2d', { willReadFrequently: true });
    if (!context) return;
    const element = context.canvas;
    let [request, lastMs, rem, shown] = [0, 0, 0, ''];
    const sizes = new ResizeObserver(([{ contentRect }]) => {
      element.width = Math.round(contentRect.width * devicePixelRatio);
      element.height = Math.round(contentRect.height * devicePixelRatio);
      rem = parseFloat(getComputedStyle(document.documentElement).fontSize) * devicePixelRatio;
      shown = '';
    });
    const refresh = (nowMs: number): void => {
      request = requestAnimationFrame(refresh);
      if (nowMs - lastMs < intervalMs || rem === 0 || element.height === 0) return;
      lastMs = nowMs;
      const view = latest.current();
      const now = JSON.stringify([view, map.revision]);
      if (now !== shown) drawMap(context, map, view, rem);
      shown = now;
      element.ariaBusy = String(map.isLoading);
    };
    sizes.observe(element);
    request = requestAnimationFrame(refresh);
    return () => {
      cancelAnimationFrame(request);
      sizes.disconnect();
    };
  }, [map, intervalMs]);
  return canvas;
}
