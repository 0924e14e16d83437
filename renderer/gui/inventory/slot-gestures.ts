import { computed, type ReadonlySignal, signal } from '@preact/signals';
import { applyAction } from '../../../shared/inventory/actions.ts';
import type { OpenSlots } from '../../../shared/inventory/slots.ts';
import type { InventoryAction, SlotAddress } from '../../../shared/protocol/inventory-action.ts';
import type { Game } from '../../game/game.ts';
import { slotId } from './slot-attributes.ts';

type Spread = Extract<InventoryAction, { type: 'spread' }>;
type Inventories = Pick<Game, 'slots' | 'act' | 'content'>;

export interface Press {
  button: 'left' | 'right';
  shift: boolean;
  /** The second press of a double click. */
  isDouble: boolean;
}

const MAX_SPREAD_SLOTS = 256;

/** Turns presses, strokes and releases over slots into inventory actions. */
export class SlotGestures {
  /** The slots to draw: during a drag, as they would be if it ended now. */
  readonly shown: ReadonlySignal<OpenSlots>;
  readonly #game: Inventories;
  readonly #drag = signal<Spread | null>(null);
  /** The slot that the last press picked a stack up from. */
  #pickedFrom = '';

  constructor(game: Inventories) {
    this.#game = game;
    this.shown = computed(() => {
      const drag = this.#drag.value;
      const slots = game.slots.value;
      if (!drag || drag.slots.length < 2) return slots;
      return applyAction(game.content.registry, slots, drag, { creative: false }).slots;
    });
  }

  isInDrag(slot: SlotAddress): boolean {
    return this.#drag.value?.slots.some((other) => slotId(other) === slotId(slot)) ?? false;
  }

  press(slot: SlotAddress, { button, shift, isDouble }: Press): void {
    const gathers = isDouble && button === 'left' && this.#pickedFrom === slotId(slot);
    this.#pickedFrom = '';
    if (this.#drag.peek()) {
      // The other button calls a drag off.
      this.#drag.value = null;
    } else if (shift) {
      this.#game.act({ type: 'quickMove', slot });
    } else if (slot.inventory === 'output') {
      this.#game.act({ type: 'click', slot, button });
    } else if (!this.#game.slots.peek().cursor[0]) {
      this.#game.act({ type: 'click', slot, button });
      this.#pickedFrom = slotId(slot);
    } else if (gathers) {
      this.#game.act({ type: 'gather' });
    } else {
      this.#drag.value = { type: 'spread', slots: [slot], button };
    }
  }

  enter(slot: SlotAddress): void {
    const drag = this.#drag.peek();
    if (!drag || slot.inventory === 'output' || drag.slots.length >= MAX_SPREAD_SLOTS) return;
    if (!this.isInDrag(slot)) this.#drag.value = { ...drag, slots: [...drag.slots, slot] };
  }

  release(): void {
    const drag = this.#drag.peek();
    if (!drag) return;
    this.#drag.value = null;
    const { slots, button } = drag;
    this.#game.act(slots.length > 1 ? drag : { type: 'click', slot: slots[0], button });
  }
}
