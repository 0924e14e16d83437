import type { DataType } from '../api/data.ts';
import type { Content } from '../api/world.ts';
import { matchBarrel } from '../content/recipes/barrel-kind.ts';
import { choicesFor, satisfies } from '../content/recipes/ingredient.ts';
import { AIR, type Registry } from '../content/registry.ts';
import { frozen } from '../modding/plain-data.ts';

const suffixOf = (states: readonly string[]): string => states.map((state) => state && `-${state}`).join('');

/** The registry as mods see it. It follows a reload. */
export function contentView(current: () => Registry): Content {
  return Object.freeze<Content>({
    get air() {
      return current().blocks[AIR];
    },
    get blocks() {
      return current().blocks;
    },
    get items() {
      return current().items;
    },
    get creatures() {
      return frozen(current().data.creatures ?? []);
    },
    get recipes() {
      const { gridRecipes: grid, otherRecipes } = current().data;
      return {
        knapping: [],
        clayforming: [],
        smithing: [],
        barrel: [],
        alloy: [],
        cooking: [],
        ...otherRecipes,
        grid,
      };
    },
    satisfies: (ingredient, stack) => satisfies(current(), ingredient, stack),
    choicesFor: (ingredient) => choicesFor(current(), ingredient),
    matchBarrel: (recipe, inputs) => matchBarrel(current(), recipe, inputs),
    entriesOf: <Entry>({ name }: DataType<Entry>) =>
      frozen(current().data.entries?.find(([folder]) => folder === name.toLowerCase())?.[1] ?? []) as Entry[],
    block: (code) => current().block(code),
    item: (code) => current().item(code),
    creature: (code) => frozen(current().creature(code)),
    hasCreature: (code) => current().creature(code) !== undefined,
    typeOf(stack) {
      const type = current().typeOf(stack);
      return type.isPlaceholder ? frozen(type) : type;
    },
    variantOf({ code, variant }, states) {
      const stem = code.slice(0, code.length - suffixOf(Object.values(variant)).length);
      const wanted = Object.entries(variant).map(([group, state]) => states[group] ?? state);
      return current().block(stem + suffixOf(wanted));
    },
  });
}
