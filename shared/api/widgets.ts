import type { Stack } from '../content/values.ts';
import type { Position } from '../voxel/coordinates.ts';
import type { Phrase } from './guidance.ts';

/** A piece of a dialog or of the HUD. Any text may be a lang key with its domain, and may hold lang markup. */
export type Widget =
  | { kind: 'text'; text: Phrase }
  /** `value` runs from 0 to 1. */
  | { kind: 'bar'; value: number; label?: string }
  /** A picture of a stack. */
  | { kind: 'stack'; stack: Stack }
  | { kind: 'row'; widgets: Widget[] }
  /** In a dialog only. With `selected`, true or false, it is drawn as a tab. */
  | { kind: 'button'; label: string; selected?: boolean; disabled?: boolean; onClick(): void }
  /** In a dialog only: a button that shows a stack with its name, under a `badge` and over a `note`. A row of them makes a grid. */
  | { kind: 'choice'; stack: Stack; badge?: Phrase; note?: Phrase; disabled?: boolean; onClick(): void }
  /** In a dialog only: some slots of its container, or all of them. */
  | { kind: 'slots'; columns: number; first?: number; count?: number };

export interface Dialog {
  title: string;
  /** A block whose slots it shows, above the player's own. It closes when that block goes or is out of reach. */
  container?: Position;
  /** Things can be taken out of it, and not put in. */
  takeOnly?: boolean;
  /** Asked each tick, so what it shows follows the world. */
  widgets(): Widget[];
  onClose?(): void;
}

export const HUD_ANCHORS = [
  'top-left',
  'top',
  'top-right',
  'left',
  'right',
  'bottom-left',
  'bottom',
  'bottom-right',
] as const;

export interface HudElement {
  anchor: (typeof HUD_ANCHORS)[number];
  /** Asked each tick. With none, nothing shows. */
  widgets(): Widget[];
}
