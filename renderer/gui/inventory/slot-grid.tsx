import type { VNode } from 'preact';
import type { Stack } from '../../../shared/content/values.ts';
import type { OpenSlots } from '../../../shared/inventory/slots.ts';
import type { SlotAddress } from '../../../shared/protocol/inventory-action.ts';
import { useGame } from '../services.ts';
import { StackView } from '../widgets/stack-view.tsx';
import { pressHandlers, useHover, usePointing } from './pointing.ts';
import { slotAttributes } from './slot-attributes.ts';

export function Slot({ slot, stack }: { slot: SlotAddress; stack: Stack | null }): VNode {
  const { content } = useGame();
  const { gestures } = usePointing();
  return (
    <button
      type="button"
      class="slot"
      data-dragged={gestures.isInDrag(slot)}
      {...slotAttributes(content, slot, stack)}
      {...useHover({ kind: 'slot', slot })}
      {...pressHandlers(
        (press) => gestures.press(slot, press),
        () => gestures.release(),
      )}
      onMouseEnter={() => gestures.enter(slot)}
    >
      <StackView stack={stack} />
    </button>
  );
}

interface SlotGridProps {
  inventory: keyof OpenSlots;
  columns: number;
  /** Some of its slots, in place of all. */
  first?: number;
  count?: number;
}

export function SlotGrid({ inventory, columns, first = 0, count = Infinity }: SlotGridProps): VNode {
  const stacks = usePointing().gestures.shown.value[inventory].slice(first, first + count);
  return (
    <div class="slot-grid" data-inventory={inventory} style={{ '--columns': `${columns}` }}>
      {stacks.map((stack, index) => (
        <Slot key={index} slot={{ inventory, index: first + index }} stack={stack} />
      ))}
    </div>
  );
}
