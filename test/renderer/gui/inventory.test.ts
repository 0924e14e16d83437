import { signal } from '@preact/signals';
import { expect, test } from 'vitest';
import { loadContent } from '../../../main/mods/load-content.ts';
import { Catalogue } from '../../../renderer/gui/inventory/catalogue.ts';
import { layOutRecipe } from '../../../renderer/gui/inventory/lay-out-recipe.ts';
import { putBack } from '../../../renderer/gui/inventory/put-back.ts';
import { RecipeBook } from '../../../renderer/gui/inventory/recipe-book.ts';
import { SlotGestures } from '../../../renderer/gui/inventory/slot-gestures.ts';
import { matchGrid } from '../../../shared/content/grid-recipe.ts';
import { Lang } from '../../../shared/content/lang.ts';
import type { Stack } from '../../../shared/content/values.ts';
import { applyAction } from '../../../shared/inventory/actions.ts';
import { emptyPlayerSlots, type OpenSlots } from '../../../shared/inventory/slots.ts';
import type { InventoryAction } from '../../../shared/protocol/inventory-action.ts';

const { registry } = await loadContent();
const lang = new Lang({ 'game:item-rope': 'Corde tressée' });
const content = {
  registry,
  lang,
  nameOf: (stack) => lang.nameOf(stack),
  assets: { has: () => false, read: async () => undefined },
};
const book = new RecipeBook(content);

const item = (code: string, count: number): Stack => ({ kind: 'item', code: `game:${code}`, count });
const backpack = (index: number) => ({ inventory: 'backpack', index }) as const;
const counts = (slots: (Stack | null)[]) => slots.flatMap((stack) => stack?.count ?? []);
const recipeFor = (code: string) =>
  registry.data.gridRecipes.find(({ output }) => output.code === `game:${code}`)!;

function playerWith(...stacks: Stack[]) {
  const slots = signal<OpenSlots>({ ...emptyPlayerSlots(), container: [] });
  slots.value.backpack.splice(0, stacks.length, ...stacks);
  const act = (action: InventoryAction) => {
    slots.value = applyAction(registry, slots.value, action, { creative: false }).slots;
  };
  return { slots, act, content };
}

test('a drag changes nothing until it ends, and the other button calls it off', () => {
  const player = playerWith(item('stick', 9));
  const gestures = new SlotGestures(player);
  const left = { button: 'left', shift: false, isDouble: false } as const;
  gestures.press(backpack(0), left);
  gestures.release();

  gestures.press(backpack(1), left);
  for (const index of [2, 1, 2]) gestures.enter(backpack(index));
  expect(counts(gestures.shown.value.backpack)).toEqual([4, 4]);
  expect(counts(player.slots.value.backpack)).toEqual([]);

  gestures.press(backpack(2), { ...left, button: 'right' });
  gestures.release();
  expect(counts(gestures.shown.value.cursor)).toEqual([9]);
});

test('every recipe of the base game can be laid out from the ingredients that the list pictures', () => {
  expect(registry.data.gridRecipes.length).toBeGreaterThan(0);
  for (const recipe of registry.data.gridRecipes) {
    const player = playerWith(...recipe.cells.flatMap((cell) => (cell ? book.exampleOf(cell) : [])));
    layOutRecipe(registry, player.slots.value, recipe).forEach(player.act);
    expect(matchGrid(registry, player.slots.value.grid)?.output.code).toBe(recipe.output.code);
  }
});

test('a second click lays out a second set, one too many does nothing, and another recipe starts afresh', () => {
  const player = playerWith(item('knifeblade-flint', 3), item('axehead-flint', 1), item('stick', 2));
  const click = (code: string) =>
    layOutRecipe(registry, player.slots.value, recipeFor(code)).forEach(player.act);
  for (let clicks = 0; clicks < 3; clicks++) click('knife-generic-flint');
  expect(counts(player.slots.value.grid)).toEqual([2, 2]);

  click('axe-felling-flint');
  expect(matchGrid(registry, player.slots.value.grid)?.output.code).toBe('game:axe-felling-flint');
});

test('a tool goes back to its place in the hotbar, though what it made has taken that place', () => {
  const player = playerWith({ kind: 'block', code: 'game:log-placed-oak-ud', count: 1 });
  const hotbar = player.slots.value.hotbar.map((_, at) => item(at === 3 ? 'axe-felling-flint' : 'flint', 1));
  player.slots.value = { ...player.slots.value, hotbar };
  layOutRecipe(registry, player.slots.value, recipeFor('firewood')).forEach(player.act);
  player.act({ type: 'quickMove', slot: { inventory: 'output', index: 0 } });
  expect(player.slots.value.hotbar[3].code).toBe('game:firewood');

  putBack(hotbar, player.slots.value).forEach(player.act);
  player.act({ type: 'close' });
  expect(player.slots.value.hotbar[3].code).toBe('game:axe-felling-flint');
  expect(player.slots.value.backpack[0].code).toBe('game:firewood');
});

test('the list starts with what can be made, and shows one of each family until it is searched', () => {
  const outputs = (owned: Stack[], query = '') =>
    book.offers(owned, query).map(({ recipe }) => recipe.output.code);
  expect(outputs([])[0]).toMatch(/-flint$/);
  expect(book.offers([item('knifeblade-flint', 1), item('stick', 1)], '')[0].readiness).toBe(1);

  const planks = (codes: string[]) => new Set(codes.filter((code) => code.startsWith('game:planks-'))).size;
  expect(planks(outputs([]))).toBe(1);
  expect(planks(outputs([], 'planks'))).toBeGreaterThan(10);
});

test.each(['TRESSEE corde', 'game:rope'])('the creative search for "%s" finds the rope', (query) => {
  expect(new Catalogue(content).search(query)).toEqual([item('rope', 1)]);
});
