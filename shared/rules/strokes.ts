import type { Click, Stroke } from '../api/block-behavior.ts';
import type { BoundBehavior } from './behavior-registry.ts';
import type { LoadedWorld } from './loaded-world.ts';
import { TICKS_PER_SECOND } from './time.ts';

export type StrokeButton = 'attack' | 'use';

export interface StrokeOutcome {
  behavior: BoundBehavior;
  stroke: Stroke;
  /** Until the next. */
  ticks: number;
}

/** The fine work that a button would do; the server and the client's prediction both call this. */
export function decideStroke(
  { behaviors, reader: world }: LoadedWorld,
  click: Click,
  button: StrokeButton,
): StrokeOutcome | undefined {
  const held = click.held ? behaviors.of(world.content.typeOf(click.held)) : [];
  for (const behavior of [...behaviors.of(world.blockAt(click.clicked)), ...held]) {
    const stroke = behavior.hooks.resolveStroke?.({
      ...click,
      world,
      button,
      properties: behavior.properties,
    });
    if (stroke)
      return { behavior, stroke, ticks: Math.max(1, Math.round(stroke.seconds * TICKS_PER_SECOND)) };
  }
  return undefined;
}
