import { GridIndex } from './recipes/grid-index.ts';
import { type Claim, claimSlots } from './recipes/grid-layout.ts';
import { type Ingredient, drained, durabilityLeft } from './recipes/ingredient.ts';
import type { Registry } from './registry.ts';
import type { Code, JsonObject, Stack } from './values.ts';

export interface GridIngredient extends Ingredient {
  /** Its letter in the recipe's pattern. */
  key: string;
}

/** One way to craft, after named wildcards have been expanded. */
export interface GridRecipe {
  name: string;
  modId: string;
  width: number;
  height: number;
  /** Row-major; null is an empty cell. */
  cells: (GridIngredient | null)[];
  shapeless: boolean;
  output: Stack;
  averageDurability: boolean;
  /** Keys of the ingredients whose stack attributes the output takes. */
  attributesFrom: string[];
  requiresTrait?: string;
  /** A state query, which takes in the station. */
  condition?: string;
  conditionHint?: string;
  /** A block's code or pattern. */
  station?: Code;
  recipeGroup: number;
  showInCreatedBy: boolean;
  attributes?: JsonObject;
}

export interface Craft {
  recipe: GridRecipe;
  output: Stack;
  /** The grid once the output has been taken. */
  gridAfter: (Stack | null)[];
  /** For the player, such as an emptied bucket. */
  returned: Stack[];
}

type Grid = readonly (Stack | null)[];

const WEIGHT_WITHOUT_DURABILITY = 1 / 8;
const indexes = new WeakMap<readonly GridRecipe[], GridIndex>();

function withAttributes({ attributes: _replaced, ...stack }: Stack, attributes: JsonObject): Stack {
  return Object.keys(attributes).length > 0 ? { ...stack, attributes } : stack;
}

function wear(
  registry: Registry,
  tool: Stack,
  { durabilityCost = 0, neverBreaks }: Ingredient,
): Stack | null {
  const full = registry.typeOf(tool).durability;
  if (durabilityCost === 0 || full === 0) return tool;
  const left = durabilityLeft(registry, tool) - durabilityCost;
  const { durability: _before, ...others } = tool.attributes ?? {};
  if (left > 0 || neverBreaks)
    return withAttributes(tool, left < full ? { ...others, durability: left } : others);
  return tool.count > 1 ? withAttributes({ ...tool, count: tool.count - 1 }, others) : null;
}

function useUp(registry: Registry, grid: Grid, claims: Claim[]): Pick<Craft, 'gridAfter' | 'returned'> {
  const after = [...grid];
  const returned: Stack[] = [];
  for (const { ingredient, slots } of claims) {
    let owed = ingredient.count;
    if (ingredient.returnedStack && ingredient.durabilityCost === undefined && !ingredient.liquid)
      returned.push(ingredient.returnedStack);
    for (const slot of slots) {
      const stack = after[slot];
      if (!stack || owed <= 0) continue;
      const container = drained(registry, ingredient, { ...stack, count: 1 });
      if (container) {
        // Only one of a stack is drained, and it then no longer stacks with the rest.
        after[slot] = stack.count > 1 ? { ...stack, count: stack.count - 1 } : container;
        if (stack.count > 1) returned.push(container);
      } else if (ingredient.durabilityCost !== undefined) after[slot] = wear(registry, stack, ingredient);
      else after[slot] = stack.count > owed ? { ...stack, count: stack.count - owed } : null;
      owed -= stack.count;
    }
  }
  return { gridAfter: after, returned };
}

/** How much of their durability the inputs have left, from 0 to 1. */
function meanCondition(registry: Registry, grid: Grid, claims: Claim[]): number {
  const consumed = claims.filter(({ ingredient }) => ingredient.durabilityCost === undefined);
  let [sum, weights] = [0, 0];
  for (const slot of new Set(consumed.flatMap(({ slots }) => slots))) {
    const stack = grid[slot];
    if (!stack) continue;
    const full = registry.typeOf(stack).durability;
    sum += full > 0 ? durabilityLeft(registry, stack) / full : WEIGHT_WITHOUT_DURABILITY;
    weights += full > 0 ? 1 : WEIGHT_WITHOUT_DURABILITY;
  }
  return weights > 0 ? sum / weights : 1;
}

function makeOutput(registry: Registry, recipe: GridRecipe, grid: Grid, claims: Claim[]): Stack {
  let attributes: JsonObject = {};
  for (const key of recipe.attributesFrom) {
    const claim = claims.find(({ ingredient }) => ingredient.key === key);
    if (claim) attributes = { ...attributes, ...grid[claim.slots[0]]?.attributes };
  }
  const full = registry.typeOf(recipe.output).durability;
  const condition = recipe.averageDurability && full > 0 ? meanCondition(registry, grid, claims) : 1;
  if (condition < 1) attributes.durability = Math.max(1, Math.round(full * condition));
  return withAttributes(recipe.output, { ...attributes, ...recipe.output.attributes });
}

/** What a 3×3 grid, given row by row, would craft, if not by a recipe whose condition is unmet. */
export function matchGrid(registry: Registry, grid: Grid, unmet: readonly string[] = []): Craft | null {
  const recipes = registry.data.gridRecipes;
  const index = indexes.get(recipes) ?? new GridIndex(recipes);
  indexes.set(recipes, index);
  for (const recipe of index.candidatesFor(grid)) {
    if (recipe.condition && unmet.includes(recipe.condition)) continue;
    const claims = claimSlots(registry, recipe, grid);
    if (!claims) continue;
    return {
      recipe,
      output: makeOutput(registry, recipe, grid, claims),
      ...useUp(registry, grid, claims),
    };
  }
  return null;
}
