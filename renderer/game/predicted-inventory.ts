import { type Signal, computed, signal } from '@preact/signals';
import { matchGrid } from '../../shared/content/grid-recipe.ts';
import type { Stack } from '../../shared/content/values.ts';
import { applyAction, copySlots } from '../../shared/inventory/actions.ts';
import { takeFromSlot } from '../../shared/inventory/stacks.ts';
import type { InventoryState } from '../../shared/protocol/game-messages.ts';
import type { InventoryAction } from '../../shared/protocol/inventory-action.ts';
import type { LoadedWorld } from '../../shared/rules/loaded-world.ts';
import { finishCraft } from '../../shared/rules/stack-rules.ts';

type Change = (state: InventoryState) => InventoryState;

/** The player's slots as the server last gave them, plus the moves that it has yet to confirm. */
export class PredictedInventory {
  readonly state: Signal<InventoryState>;
  readonly selectedSlot: Signal<number>;
  readonly slots = computed(() => this.state.value.slots);
  readonly craftingOutput = computed(() => {
    const { grid } = this.slots.value;
    const craft = matchGrid(this.#world.registry, grid, this.state.value.unmet);
    return craft && finishCraft(this.#world, craft.output, grid);
  });
  readonly #world: LoadedWorld;
  #confirmed: InventoryState;
  #unconfirmed: { sequence: number; change: Change }[] = [];

  constructor(world: LoadedWorld, state: InventoryState, selectedSlot: number) {
    this.#world = world;
    this.#confirmed = state;
    this.state = signal(state);
    this.selectedSlot = signal(selectedSlot);
  }

  get held(): Stack | null {
    return this.slots.peek().hotbar[this.selectedSlot.peek()];
  }

  predictAction(sequence: number, action: InventoryAction, creative: boolean): void {
    this.#predict(sequence, ({ slots, dialog, unmet }) => ({
      unmet,
      slots: applyAction(this.#world.registry, slots, action, {
        creative,
        takeOnly: dialog?.takeOnly,
        unmet,
        finishCraft: (output, grid) => finishCraft(this.#world, output, grid),
      }).slots,
      dialog: action.type === 'close' ? null : dialog,
    }));
  }

  predictPlacing(sequence: number): void {
    const index = this.selectedSlot.peek();
    this.#predict(sequence, (state) => {
      const slots = copySlots(state.slots);
      takeFromSlot(slots.hotbar, index, 1);
      return { ...state, slots };
    });
  }

  reconcile(sequence: number, confirmed: InventoryState | undefined): void {
    const remaining = this.#unconfirmed.filter((pending) => pending.sequence > sequence);
    if (!confirmed && remaining.length === this.#unconfirmed.length) return;
    this.#confirmed = confirmed ?? this.#confirmed;
    this.#unconfirmed = remaining;
    this.state.value = remaining.reduce((state, { change }) => change(state), this.#confirmed);
  }

  #predict(sequence: number, change: Change): void {
    this.#unconfirmed.push({ sequence, change });
    this.state.value = change(this.state.peek());
  }
}
