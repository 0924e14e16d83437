import { matchGrid } from '../content/grid-recipe.ts';
import type { Registry } from '../content/registry.ts';
import type { Stack } from '../content/values.ts';
import type { InventoryAction, SlotAddress } from '../protocol/inventory-action.ts';
import type { OpenSlots, Slots } from './slots.ts';
import { addToInventories, addToSlot, canMerge, takeFromSlot, withCount } from './stacks.ts';
import { canWearAt, fitBackpack } from './worn.ts';

export interface ActionOutcome {
  slots: OpenSlots;
  /** What leaves the inventory, to be thrown into the world. */
  dropped: Stack[];
}

type FinishCraft = (output: Stack, grid: Slots) => Stack;

export interface ActionRules {
  creative: boolean;
  /** Nothing may be put in the container. */
  takeOnly?: boolean;
  /** Recipes with one of these conditions cannot be made. */
  unmet?: readonly string[];
  /** Lets behaviours adjust what a recipe gives. */
  finishCraft?: FinishCraft;
}

/** A recipe that keeps all its ingredients could otherwise be crafted for ever. */
const MAX_CRAFTS_AT_ONCE = 64;

/** What an action does, as one whole step; the server and the client's prediction both call this. */
export function applyAction(
  registry: Registry,
  slots: OpenSlots,
  action: InventoryAction,
  { creative, takeOnly, unmet = [], finishCraft = (output) => output }: ActionRules,
): ActionOutcome {
  const move = new Move(registry, slots, finishCraft, unmet);
  if (action.type !== 'conjure' || creative) move.apply(action);
  const hasGained = (stack: Stack | null, index: number): boolean => {
    const before = slots.container[index];
    return stack !== null && !(before && canMerge(before, stack) && stack.count <= before.count);
  };
  if (takeOnly && move.slots.container.some(hasGained)) return { slots, dropped: [] };
  const isMisplaced = (stack: Stack | null, index: number): boolean =>
    stack !== null && stack !== slots.worn[index] && !canWearAt(registry, index, stack);
  if (move.slots.worn.some(isMisplaced)) return { slots, dropped: [] };
  return { slots: move.slots, dropped: [...move.dropped, ...fitBackpack(registry, move.slots)] };
}

export function copySlots({ hotbar, backpack, worn, grid, cursor, container }: OpenSlots): OpenSlots {
  return {
    hotbar: [...hotbar],
    backpack: [...backpack],
    worn: [...worn],
    grid: [...grid],
    cursor: [...cursor],
    container: [...container],
  };
}

class Move {
  slots: OpenSlots;
  readonly dropped: Stack[] = [];
  readonly #registry: Registry;
  readonly #finishCraft: FinishCraft;

  readonly #unmet: readonly string[];

  constructor(registry: Registry, slots: OpenSlots, finishCraft: FinishCraft, unmet: readonly string[]) {
    this.#unmet = unmet;
    this.#finishCraft = finishCraft;
    this.#registry = registry;
    this.slots = copySlots(slots);
  }

  apply(action: InventoryAction): void {
    if (action.type === 'gather') return this.#gather();
    if (action.type === 'close') return this.#close();
    if (action.type === 'spread') return this.#spread(action.slots, action.button);
    if (action.slot.inventory === 'output') return this.#takeOutput(action);

    const { inventory, index } = action.slot;
    const slots = this.slots[inventory];
    if (index >= slots.length) return;
    switch (action.type) {
      case 'click':
        return inventory === 'cursor' ? undefined : this.#click(slots, index, action.button);
      case 'quickMove':
        if (this.#putOn(inventory, index)) return;
        slots[index] &&= addToInventories(this.#registry, this.#quickMoveTargets(inventory), slots[index]);
        return;
      case 'swapWithHotbar':
        return swap(slots, index, this.slots.hotbar, action.hotbarIndex);
      case 'drop':
        return this.#drop(takeFromSlot(slots, index, action.all ? Infinity : 1));
      case 'conjure':
        slots[index] = action.stack && this.#conjured(action.stack);
    }
  }

  #click(slots: Slots, index: number, button: 'left' | 'right'): void {
    const { cursor } = this.slots;
    const [held, present] = [cursor[0], slots[index]];
    if (!held) {
      const count = present?.count ?? 0;
      cursor[0] = takeFromSlot(slots, index, button === 'left' ? count : Math.ceil(count / 2));
    } else if (present && !canMerge(held, present)) {
      swap(slots, index, cursor, 0);
    } else {
      const takesAll = button === 'left' && slots !== this.slots.worn;
      cursor[0] = addToSlot(this.#registry, slots, index, held, takesAll ? Infinity : 1);
    }
  }

  /** False unless it is carried, has a free place on the body, and no container is open. */
  #putOn(from: keyof OpenSlots, index: number): boolean {
    const { worn, container, [from]: slots } = this.slots;
    const stack = slots[index];
    if (!stack || container.length > 0 || (from !== 'hotbar' && from !== 'backpack')) return false;
    const one = { ...stack, count: 1 };
    const place = worn.findIndex((present, at) => !present && canWearAt(this.#registry, at, one));
    if (place >= 0) worn[place] = takeFromSlot(slots, index, 1);
    return place >= 0;
  }

  #quickMoveTargets(from: keyof OpenSlots): Slots[] {
    const { hotbar, backpack, container } = this.slots;
    if (from !== 'hotbar' && from !== 'backpack') return [hotbar, backpack];
    if (container.length > 0) return [container];
    return [from === 'hotbar' ? backpack : hotbar];
  }

  #spread(addresses: readonly SlotAddress[], button: 'left' | 'right'): void {
    const { cursor } = this.slots;
    const held = cursor[0];
    if (!held) return;
    const targets = new Map<string, [Slots, number]>();
    for (const { inventory, index } of addresses) {
      if (inventory === 'output' || inventory === 'cursor' || inventory === 'worn') continue;
      const slots = this.slots[inventory];
      const fits = index < slots.length && canMerge(held, slots[index] ?? held);
      if (fits) targets.set(`${inventory}:${index}`, [slots, index]);
    }
    const share = button === 'left' ? Math.max(1, Math.floor(held.count / targets.size)) : 1;
    for (const [slots, index] of targets.values()) {
      cursor[0] &&= addToSlot(this.#registry, slots, index, cursor[0], share);
    }
  }

  #gather(): void {
    const { cursor, container, grid, backpack, hotbar } = this.slots;
    if (!cursor[0]) return;
    for (const slots of [container, grid, backpack, hotbar]) {
      slots.forEach((stack, index) => {
        if (stack) slots[index] = addToSlot(this.#registry, cursor, 0, stack);
      });
    }
  }

  #close(): void {
    for (const slots of [this.slots.cursor, this.slots.grid]) {
      slots.forEach((_, index) => this.#stowOrDrop(takeFromSlot(slots, index, Infinity)));
    }
    this.slots.container = [];
  }

  #takeOutput(action: InventoryAction): void {
    const registry = this.#registry;
    switch (action.type) {
      case 'click':
        this.#craft((output, { cursor }) => addToSlot(registry, cursor, 0, output));
        return;
      case 'swapWithHotbar':
        this.#craft((output, { hotbar }) => addToSlot(registry, hotbar, action.hotbarIndex, output));
        return;
      case 'drop':
        this.#craft((output) => (this.#drop(output), null));
        return;
      case 'quickMove': {
        // Once an ingredient runs out, the rest of the grid may spell something that was not asked for.
        const wanted = matchGrid(registry, this.slots.grid, this.#unmet)?.output.code;
        const stow = (output: Stack, { hotbar, backpack }: OpenSlots): Stack | null =>
          output.code === wanted ? addToInventories(registry, [hotbar, backpack], output) : output;
        for (let crafts = 0; crafts < MAX_CRAFTS_AT_ONCE && this.#craft(stow);) crafts++;
      }
    }
  }

  /** Crafts once, unless `deliver` has some of the output left over. */
  #craft(deliver: (output: Stack, slots: OpenSlots) => Stack | null): boolean {
    const craft = matchGrid(this.#registry, this.slots.grid, this.#unmet);
    const trial = copySlots(this.slots);
    if (!craft || deliver(this.#finishCraft(craft.output, this.slots.grid), trial)) return false;
    this.slots = { ...trial, grid: craft.gridAfter };
    for (const stack of craft.returned) this.#stowOrDrop(stack);
    return true;
  }

  #conjured(stack: Stack): Stack | null {
    const type = this.#registry.typeOf(stack);
    return type.isPlaceholder ? null : withCount(stack, Math.min(stack.count, type.maxStackSize));
  }

  #stowOrDrop(stack: Stack | null): void {
    this.#drop(stack && addToInventories(this.#registry, [this.slots.hotbar, this.slots.backpack], stack));
  }

  #drop(stack: Stack | null): void {
    if (stack) this.dropped.push(stack);
  }
}

function swap(first: Slots, firstIndex: number, second: Slots, secondIndex: number): void {
  [first[firstIndex], second[secondIndex]] = [second[secondIndex], first[firstIndex]];
}
