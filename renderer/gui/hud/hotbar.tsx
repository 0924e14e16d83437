import type { VNode } from 'preact';
import { HOTBAR_ACTIONS } from '../../input/bindings.ts';
import { slotAttributes } from '../inventory/slot-attributes.ts';
import { useGame, useServices } from '../services.ts';
import { t } from '../text.ts';
import { StackView } from '../widgets/stack-view.tsx';

export function Hotbar(): VNode {
  const { slots, selectedSlot, content } = useGame();
  const { settings, keyLabels } = useServices();
  return (
    <ol class="hotbar" aria-label={t('hud.hotbar')}>
      {slots.value.hotbar.map((stack, index) => (
        <li
          key={index}
          class="slot"
          aria-current={index === selectedSlot.value}
          {...slotAttributes(content, { inventory: 'hotbar', index }, stack)}
        >
          <StackView stack={stack} />
          <span class="slot-key">{keyLabels.of(settings.bindings[HOTBAR_ACTIONS[index]])}</span>
        </li>
      ))}
    </ol>
  );
}

/** Its key makes it a new element, which fades afresh, whenever the hand holds something else. */
export function SelectedName(): VNode {
  const { slots, selectedSlot, content } = useGame();
  const stack = slots.value.hotbar[selectedSlot.value];
  return (
    <p key={`${selectedSlot.value} ${stack?.code}`} class="selected-name">
      {stack && content.nameOf(stack)}
    </p>
  );
}
