import type { Phrase } from '../api/guidance.ts';
import type { Widget } from '../api/widgets.ts';
import type { Stack } from '../content/values.ts';
import { stack } from '../protocol/inventory-action.ts';
import { z } from '../protocol/zod.ts';
import { check } from './checks.ts';
import { phrase } from './guidance-checks.ts';

/** A widget as plain data. A button is known by its place among the buttons. */
export type WidgetView =
  | { kind: 'text'; text: Phrase }
  | { kind: 'bar'; value: number; label?: string }
  | { kind: 'stack'; stack: Stack }
  | { kind: 'row'; widgets: WidgetView[] }
  | { kind: 'button'; label: string; selected?: boolean; disabled?: boolean; index: number }
  | {
      kind: 'choice';
      stack: Stack;
      badge?: Phrase;
      note?: Phrase;
      label: string;
      disabled?: boolean;
      index: number;
    }
  | { kind: 'slots'; columns: number; first?: number; count?: number };

export interface WidgetButton {
  label: string;
  disabled?: boolean;
  onClick(): void;
}

const text = z.string().max(4000);
const count = z.int().min(0).max(1024);
const onClick = z.custom<() => void>((value) => typeof value === 'function', 'Expected a function');
const widgets: z.ZodType<Widget[]> = z
  .array(
    z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('text'), text: z.union([text, phrase.options[1]]) }),
      z.object({ kind: z.literal('bar'), value: z.number(), label: text.optional() }),
      z.object({ kind: z.literal('stack'), stack }),
      z.object({ kind: z.literal('row'), widgets: z.lazy(() => widgets) }),
      z.object({
        kind: z.literal('button'),
        label: text,
        selected: z.boolean().optional(),
        disabled: z.boolean().optional(),
        onClick,
      }),
      z.object({
        kind: z.literal('choice'),
        stack,
        badge: phrase.optional(),
        note: phrase.optional(),
        disabled: z.boolean().optional(),
        onClick,
      }),
      z.object({
        kind: z.literal('slots'),
        columns: z.int().min(1).max(10),
        first: count.optional(),
        count: count.optional(),
      }),
    ]),
  )
  .max(256);

/** Checks what a mod wants shown, and takes the buttons' callbacks out of it. */
export function viewWidgets(wanted: Widget[]): { views: WidgetView[]; buttons: WidgetButton[] } {
  const buttons: WidgetButton[] = [];
  const view = (widget: Widget): WidgetView => {
    if (widget.kind === 'row') return { kind: 'row', widgets: widget.widgets.map(view) };
    if (widget.kind === 'choice') {
      const { onClick: _kept, ...shown } = widget;
      const label = widget.stack.code;
      return { ...shown, label, index: buttons.push({ ...widget, label }) - 1 };
    }
    if (widget.kind !== 'button') return widget;
    return {
      kind: 'button',
      label: widget.label,
      selected: widget.selected,
      disabled: widget.disabled,
      index: buttons.push(widget) - 1,
    };
  };
  return { views: check('a list of widgets', widgets, wanted).map(view), buttons };
}
