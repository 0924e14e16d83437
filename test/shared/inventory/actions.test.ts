import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadContent } from '../../../main/mods/load-content.ts';
import { applyAction } from '../../../shared/inventory/actions.ts';
import { emptyPlayerSlots, emptySlots, WORN_PLACES } from '../../../shared/inventory/slots.ts';
import { canWearAt, fitBackpack } from '../../../shared/inventory/worn.ts';

const { registry } = await loadContent();

const BAG = WORN_PLACES.indexOf('bag');
const item = (path, count = 1) => ({ kind: 'item', code: `game:${path}`, count });
const log = (count) => ({ kind: 'block', code: 'game:log-placed-oak-ud', count });
const tools = (count) => Array.from({ length: count }, () => item('pickaxe-flint'));
const at = (inventory, index = 0) => ({ inventory, index });
const click = (slot, button = 'left') => ({ type: 'click', slot, button });

function slotsWith(contents, containerSize = 0) {
  const slots = { ...emptyPlayerSlots(), container: emptySlots(containerSize) };
  for (const [name, stacks] of Object.entries(contents)) Object.assign(slots[name], stacks);
  return slots;
}

function play(start, ...actions) {
  const outcome = { ...start, dropped: [] };
  for (const action of actions) {
    const { slots, dropped } = applyAction(registry, outcome, action, { creative: false });
    Object.assign(outcome, slots).dropped.push(...dropped);
  }
  return outcome;
}

test('random clicks conserve items, never overfill a slot, and keep the backpack as large as the worn bags allow', () => {
  // A log makes four planks, and two planks four sticks: count all three in sticks.
  const IN_STICKS = { 'game:log-placed-oak-ud': 8, 'game:plank-oak': 2, 'game:stick': 1 };
  const BAG_SLOTS = { 'game:basket': 3, 'game:backpack': 10 };
  const totals = (slots) => {
    const sums = {};
    for (const { code, count } of Object.values(slots).flat().filter(Boolean)) {
      const key = code in IN_STICKS ? 'wood' : code;
      sums[key] = (sums[key] ?? 0) + count * (IN_STICKS[code] ?? 1);
    }
    return sums;
  };
  const slot = fc.oneof(
    fc.record({
      inventory: fc.constantFrom('hotbar', 'backpack', 'container', 'cursor', 'output'),
      index: fc.nat(4),
    }),
    fc.record({ inventory: fc.constant('worn'), index: fc.constantFrom(0, 3, BAG, BAG + 1, BAG + 9) }),
    fc.record({ inventory: fc.constant('backpack'), index: fc.integer({ min: 28, max: 40 }) }),
    // One cell of the grid only, with the cell below it, so that the only recipes are the two above.
    fc.record({ inventory: fc.constant('grid'), index: fc.constantFrom(0, 3, 9) }),
  );
  const button = fc.constantFrom('left', 'right');
  const action = fc.oneof(
    { weight: 6, arbitrary: fc.record({ type: fc.constant('click'), slot, button }) },
    { weight: 2, arbitrary: fc.record({ type: fc.constant('quickMove'), slot }) },
    fc.record({ type: fc.constant('swapWithHotbar'), slot, hotbarIndex: fc.nat(4) }),
    fc.record({ type: fc.constant('spread'), slots: fc.array(slot), button }),
    fc.record({ type: fc.constant('drop'), slot, all: fc.boolean() }),
    fc.record({ type: fc.constant('conjure'), slot, stack: fc.constantFrom(null, item('bone', 5)) }),
    fc.constantFrom({ type: 'gather' }, { type: 'close' }),
  );
  const property = fc.property(fc.array(action, { maxLength: 80, size: 'max' }), (actions) => {
    let slots = slotsWith(
      {
        hotbar: [
          log(9),
          item('plank-oak', 20),
          item('bone', 7),
          item('pickaxe-flint'),
          item('gone-with-its-mod', 1),
        ],
        backpack: [
          item('bone', 30),
          item('plank-oak', 3),
          item('basket'),
          item('clothes-head-fur-hat'),
          ...tools(31),
          item('bone', 2),
          item('basket'),
        ],
        worn: { [BAG]: item('backpack') },
        grid: [log(5)],
        container: [item('bone', 11), log(2)],
      },
      3,
    );
    fitBackpack(registry, slots);
    const before = totals(slots);
    const outside = [];
    for (const next of actions) {
      const { dropped, ...after } = play(slots, next);
      outside.push(...dropped, ...(next.type === 'close' ? slots.container : []));
      slots = after;
      const stacks = Object.values(slots).flat().filter(Boolean);
      expect(
        stacks.filter((stack) => stack.count < 1 || stack.count > registry.typeOf(stack).maxStackSize),
      ).toEqual([]);
      const { worn, backpack } = slots;
      expect(backpack.length).toBe(worn.reduce((sum, stack) => sum + (BAG_SLOTS[stack?.code] ?? 0), 30));
      expect(worn.filter((stack, index) => stack && !canWearAt(registry, index, stack))).toEqual([]);
    }
    expect(totals({ ...slots, outside })).toEqual(before);
  });
  fc.assert(property, { numRuns: 300 });
});

test('a right click picks up half, and puts down one', () => {
  const after = play(
    slotsWith({ hotbar: [item('flint', 7)] }),
    click(at('hotbar'), 'right'),
    click(at('grid', 4), 'right'),
  );
  expect([after.hotbar[0].count, after.cursor[0].count, after.grid[4].count]).toEqual([3, 3, 1]);
});

test('a drag shares the stack evenly among the slots that can take it, and keeps the rest', () => {
  const start = slotsWith({ cursor: [item('flint', 11)], grid: [null, item('stick')] });
  const after = play(start, {
    type: 'spread',
    button: 'left',
    slots: [0, 1, 2, 2, 3].map((index) => at('grid', index)),
  });
  expect(after.grid.slice(0, 4)).toEqual([
    item('flint', 3),
    item('stick'),
    item('flint', 3),
    item('flint', 3),
  ]);
  expect(after.cursor).toEqual([item('flint', 2)]);
});

test('shift-click fills an open chest, and leaves what does not fit', () => {
  const full = registry.item('game:flint').maxStackSize;
  const start = slotsWith({ hotbar: [item('flint', 10)], container: [item('flint', full - 4)] }, 1);
  const after = play(start, { type: 'quickMove', slot: at('hotbar') });
  expect([after.hotbar[0], after.container[0]]).toEqual([item('flint', 6), item('flint', full)]);
});

test('shift-click on the output crafts all that it can', () => {
  const after = play(slotsWith({ grid: [log(3)] }), { type: 'quickMove', slot: at('output') });
  expect([after.hotbar[0], after.grid[0]]).toEqual([item('plank-oak', 12), null]);
});

test('a craft whose output has no room uses nothing up', () => {
  const start = slotsWith({ grid: [log(1)], cursor: [item('flint')] });
  expect(play(start, click(at('output')))).toMatchObject(start);
});

test('closing returns the grid and the cursor, and drops what has no room', () => {
  const start = slotsWith({
    hotbar: tools(10),
    backpack: tools(29),
    cursor: [item('flint', 2)],
    grid: [log(1)],
  });
  const after = play(start, { type: 'close' });
  expect([after.backpack[29], after.dropped]).toEqual([item('flint', 2), [log(1)]]);
});

test('shift-click puts a bag on; taken off, its things move to free slots, and the rest is dropped', () => {
  const wearing = play(slotsWith({ hotbar: [item('basket')] }), { type: 'quickMove', slot: at('hotbar') });
  expect([wearing.worn[BAG], wearing.backpack.length]).toEqual([item('basket'), 33]);
  const full = {
    ...wearing,
    hotbar: tools(10),
    backpack: [null, ...tools(29), item('flint', 2), null, log(3)],
  };
  const after = play(full, click(at('worn', BAG)));
  expect([after.backpack.length, after.backpack[0], after.dropped]).toEqual([30, item('flint', 2), [log(3)]]);
});

test('a worn slot takes only what belongs there', () => {
  const start = slotsWith({ cursor: [item('clothes-head-fur-hat')] });
  expect(play(start, click(at('worn', WORN_PLACES.indexOf('foot'))))).toMatchObject(start);
  expect(play(start, click(at('worn', WORN_PLACES.indexOf('head')))).cursor).toEqual([null]);
});

test('a worn bag whose mod is absent keeps its slots', () => {
  const start = slotsWith({ worn: { [BAG]: item('gone-with-its-mod') }, backpack: tools(36) });
  expect(play(start, { type: 'close' })).toMatchObject({ backpack: tools(36), dropped: [] });
});

test('only creative players conjure, and only what exists', () => {
  const conjure = (stack, creative) =>
    applyAction(registry, slotsWith({}), { type: 'conjure', slot: at('cursor'), stack }, { creative }).slots
      .cursor[0];
  expect(conjure(item('flint'), false)).toBeNull();
  expect(conjure(item('no-such-thing'), true)).toBeNull();
  expect(conjure(item('pickaxe-flint', 50), true)).toEqual(item('pickaxe-flint'));
});
