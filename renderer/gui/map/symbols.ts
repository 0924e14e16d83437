import type { Waypoint } from '../../../shared/protocol/map.ts';

export type SymbolName = Waypoint['symbol'] | 'death' | 'own' | 'other';

const ARROW = 'M0 -8L6.5 7L0 3.5L-6.5 7Z';

/** Outlines within 8 units of the origin. Each has a shape of its own, so none is told by its colour alone. */
export const SYMBOLS: Record<SymbolName, { path: string; color: string }> = {
  flag: { path: 'M-5 8V-8H-3L7 -3.5L-3 1V8Z', color: '#f0644a' },
  home: { path: 'M0 -8L8 0H5.5V7H1.8V2H-1.8V7H-5.5V0H-8Z', color: '#f5c15e' },
  ore: { path: 'M-4 -6H4L8 -1.5L0 7.5L-8 -1.5Z', color: '#6fd6dc' },
  cave: { path: 'M-8 7L-6 -2L-1 -7L5 -4L8 7H3.2V2A3.2 3.2 0 0 0 -3.2 2V7Z', color: '#c9bfb2' },
  plant: { path: 'M-1 8V2Q-8 2 -8 -5Q-2 -5 -0.5 -1Q0 -8 8 -8Q8 0 1 1V8Z', color: '#b4ec6a' },
  star: {
    path: 'M0 -8L2.3 -2.7L8 -2.2L3.7 1.7L5 7.4L0 4.4L-5 7.4L-3.7 1.7L-8 -2.2L-2.3 -2.7Z',
    color: '#e9a2f2',
  },
  death: {
    path: 'M-4 8V4Q-7.5 2.5 -7.5 -1.5A7.5 6.5 0 0 1 7.5 -1.5Q7.5 2.5 4 4V8ZM-5 -1a2 2 0 1 0 4 0a2 2 0 1 0 -4 0M1 -1a2 2 0 1 0 4 0a2 2 0 1 0 -4 0',
    color: '#ffffff',
  },
  own: { path: ARROW, color: '#fff6e0' },
  other: { path: ARROW, color: '#62aed0' },
};
