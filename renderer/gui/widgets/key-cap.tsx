import type { VNode } from 'preact';
import type { Action } from '../../input/bindings.ts';
import { PAD_BINDINGS, usesGamepad } from '../../input/gamepad.ts';
import { useServices } from '../services.ts';
import { t } from '../text.ts';

/** The key that an action is bound to, as the player's keyboard labels it, or its button on the gamepad in use. */
export function KeyCap({ action }: { action: Action }): VNode {
  const { settings, keyLabels } = useServices();
  const button = usesGamepad.value && PAD_BINDINGS[action];
  return <kbd>{button ? t(`pad.button.${button}`) : keyLabels.of(settings.bindings[action])}</kbd>;
}
