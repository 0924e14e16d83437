import type { GridIngredient, GridRecipe } from '../../../shared/content/grid-recipe.ts';
import { isPattern } from '../../../shared/content/pattern.ts';
import { choicesFor, satisfies } from '../../../shared/content/recipes/ingredient.ts';
import type { Registry } from '../../../shared/content/registry.ts';
import type { Stack } from '../../../shared/content/values.ts';
import { GRID_SIZE } from '../../../shared/inventory/slots.ts';
import { stackOf } from '../../../shared/inventory/stacks.ts';
import type { ClientContent } from '../../game/client-content.ts';
import { matcherFor, searchable } from '../search.ts';
import { nameOfStack } from './slot-attributes.ts';

export interface RecipeOffer {
  recipe: GridRecipe;
  /** For each cell, the player's stack that would fill it; null where it is empty or cannot be filled. */
  supplies: (Stack | null)[];
  /** The share of its ingredients that the player has; 1 means craftable. */
  readiness: number;
}

/** Recipes that differ only in their wood, rock or metal share a family. */
function familyOf({ modId, name, cells, output }: GridRecipe): string {
  return [modId, name, output.code.split('-')[0], cells.flatMap((cell) => cell?.key ?? []).sort()].join();
}

/** Of recipes that differ only in layout, such as mirror images, the first. */
function withoutTwins(recipes: GridRecipe[]): GridRecipe[] {
  const twins = Map.groupBy(recipes, ({ output, cells }) =>
    JSON.stringify([output, cells.flatMap((cell) => (cell ? `${cell.count} ${cell.code}` : [])).sort()]),
  );
  return [...twins.values()].map(([first]) => first);
}

/** What a newcomer needs first: the lowest tier of tools, then things of few parts, and better tools last. */
function beginnersFirst(registry: Registry, recipes: GridRecipe[]): GridRecipe[] {
  function rank({ cells, output }: GridRecipe): number {
    const { tool, toolTier } = registry.typeOf(output);
    if (!tool) return cells.filter(Boolean).length;
    return toolTier <= 1 ? 0 : GRID_SIZE + toolTier;
  }
  return recipes.toSorted((a, b) => rank(a) - rank(b));
}

/** The cells of a recipe with their indices: exact ones first, since a pattern can make do with what they leave. */
export function cellsByNeed({ cells }: GridRecipe): [number, GridIngredient][] {
  return cells
    .flatMap<[number, GridIngredient]>((cell, index) => (cell ? [[index, cell]] : []))
    .sort(([, a], [, b]) => Number(isPattern(a.code)) - Number(isPattern(b.code)));
}

function offerOf(registry: Registry, recipe: GridRecipe, owned: readonly Stack[]): RecipeOffer {
  const left = owned.map(({ count }) => count);
  const supplies = recipe.cells.map<Stack | null>(() => null);
  const cells = cellsByNeed(recipe);
  for (const [index, cell] of cells) {
    const source = owned.findIndex((stack, at) => left[at] >= cell.count && satisfies(registry, cell, stack));
    if (source < 0) continue;
    left[source] -= cell.count;
    supplies[index] = owned[source];
  }
  return { recipe, supplies, readiness: supplies.filter(Boolean).length / cells.length };
}

/** The grid recipes, ranked for one player. */
export class RecipeBook {
  readonly #content: ClientContent;
  readonly #entries: { recipe: GridRecipe; family: string; text: string }[];
  readonly #examples = new WeakMap<GridIngredient, Stack>();

  constructor(content: ClientContent) {
    this.#content = content;
    const listed = content.registry.data.gridRecipes.filter(({ showInCreatedBy }) => showInCreatedBy);
    this.#entries = beginnersFirst(content.registry, withoutTwins(listed)).map((recipe) => ({
      recipe,
      family: familyOf(recipe),
      text: searchable(`${nameOfStack(content, recipe.output)} ${recipe.output.code}`),
    }));
  }

  /**
   * The most nearly craftable first. Without a query, a family shows only what can be crafted or else
   * its nearest member, so that twelve kinds of plank do not bury the rest.
   */
  offers(owned: readonly Stack[], query: string): RecipeOffer[] {
    const matches = matcherFor(query);
    const ranked = this.#entries
      .filter(({ text }) => matches(text))
      .map(({ recipe, family }) => ({ family, ...offerOf(this.#content.registry, recipe, owned) }))
      .sort((a, b) => b.readiness - a.readiness);
    if (query.trim()) return ranked;

    const shown = new Set<string>();
    return ranked.filter(({ family, readiness }) => {
      const isFirst = !shown.has(family);
      shown.add(family);
      return isFirst || readiness === 1;
    });
  }

  /** A stack to picture an ingredient with. */
  exampleOf(ingredient: GridIngredient): Stack {
    const { kind, code, count, attributes } = ingredient;
    if (!isPattern(code) && !ingredient.liquid) return { kind, code, count, attributes };
    let example = this.#examples.get(ingredient);
    if (!example) {
      const { registry } = this.#content;
      const types = kind === 'block' ? registry.blocks : registry.items;
      example =
        (ingredient.liquid && choicesFor(registry, ingredient).at(0)) ??
        stackOf(types.find((type) => satisfies(registry, ingredient, stackOf(type))) ?? ingredient, count);
      this.#examples.set(ingredient, example);
    }
    return example;
  }
}
