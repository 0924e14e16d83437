import type { ReadonlySignal } from '@preact/signals';
import { addressOf } from '../../../shared/handbook/shelves.ts';
import type { InventoryAction } from '../../../shared/protocol/inventory-action.ts';
import { type Action, actionsOn, codeOf, HOTBAR_ACTIONS } from '../../input/bindings.ts';
import type { PlayMode } from '../../input/play-mode.ts';
import { useGame, useServices } from '../services.ts';
import { useWindowEvent } from '../widgets/hooks.ts';
import { fullStack } from './catalogue.ts';
import { type Hovered, stackUnder } from './pointing.ts';

/** The keys that work in the inventory: its own to close it, and handbook, hotbar and drop keys over a slot. */
export function useSlotKeys(hovered: ReadonlySignal<Hovered | null>, mode: PlayMode): void {
  const game = useGame();
  const { settings } = useServices();

  function outcomeOf(action: Action, withCtrl: boolean): InventoryAction | undefined {
    const over = hovered.peek();
    const hotbarIndex = HOTBAR_ACTIONS.indexOf(action);
    if (over?.kind === 'slot' && action === 'drop') return { type: 'drop', slot: over.slot, all: withCtrl };
    if (hotbarIndex < 0) return undefined;
    if (over?.kind === 'slot') return { type: 'swapWithHotbar', slot: over.slot, hotbarIndex };
    if (over?.kind !== 'catalogue') return undefined;
    const stack = fullStack(game.content.registry, over.stack);
    return { type: 'conjure', slot: { inventory: 'hotbar', index: hotbarIndex }, stack };
  }

  function openHandbook(): void {
    const stack = stackUnder(game, hovered.peek());
    mode.openHandbook(stack ? addressOf(stack) : undefined, game.dialog.peek() === null);
  }

  function onPress(event: KeyboardEvent | MouseEvent): void {
    const code = codeOf(event);
    // Typing belongs to a search box, and the two main buttons to the slots.
    if (event.target instanceof HTMLInputElement || code === 'Mouse0' || code === 'Mouse2') return;
    for (const action of actionsOn(settings.bindings, code)) {
      if ('repeat' in event && event.repeat && action !== 'drop') continue;
      const outcome = outcomeOf(action, event.ctrlKey);
      if (outcome) game.act(outcome);
      else if (action === 'inventory') void mode.play();
      else if (action === 'handbook') openHandbook();
      else continue;
      event.preventDefault();
    }
  }

  useWindowEvent('keydown', onPress);
  useWindowEvent('mousedown', onPress);
}
