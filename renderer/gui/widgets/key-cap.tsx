import type { VNode } from 'preact';
import type { Action } from '../../input/bindings.ts';
import { useServices } from '../services.ts';

/** The key that an action is bound to, as the player's keyboard labels it. */
export function KeyCap({ action }: { action: Action }): VNode {
  const { settings, keyLabels } = useServices();
  return <kbd>{keyLabels.of(settings.bindings[action])}</kbd>;
}
