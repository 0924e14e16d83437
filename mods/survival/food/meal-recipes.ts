import {
  type Content,
  type CookingRecipe,
  type JsonObject,
  type Stack,
  liquidIn,
  matchesPattern,
  portionsIn,
  portionsPerLitre,
  withCount,
  withLiquid,
} from 'wildstead/api';
import type { Dish } from './meal.ts';
import type { Helping } from './nutrition.ts';

/** What cooking in a pot adds to a thing that gives no figure of its own for that. */
const MEAL_FACTOR = 1.5;
const FULL_SECONDS_PER_SATIETY = 0.2;

export type Part = CookingRecipe['ingredients'][number];

export interface Match {
  recipe: CookingRecipe;
  servings: number;
  dish: Dish;
  /** What is left of the stacks, containers included. */
  leftovers: Stack[];
}

export function validStackFor(
  part: Part,
  { kind, code }: Pick<Stack, 'kind' | 'code'>,
): Part['validStacks'][number] | undefined {
  return part.validStacks.find((valid) => valid.kind === kind && matchesPattern(valid.code, code));
}

export function amountPerServing(content: Content, part: Part, food: Stack): number {
  const type = content.typeOf(food);
  const amount =
    portionsPerLitre(type) > 0 ? portionsIn(type, part.portionSizeLitres) : validStackFor(part, food)?.count;
  return Math.max(1, amount ?? 1);
}

/** Each goes to the first part that takes it and is not yet full, unless that would leave another part short. */
function assign(parts: readonly Part[], foods: readonly Stack[], chosen: Part[] = []): Part[] | undefined {
  const filled = (part: Part): number => chosen.filter((each) => each === part).length;
  if (chosen.length === foods.length)
    return parts.every((part) => filled(part) >= part.minQuantity) ? chosen : undefined;
  for (const part of parts) {
    const fits = filled(part) < part.maxQuantity && validStackFor(part, foods[chosen.length]);
    const all = fits && assign(parts, foods, [...chosen, part]);
    if (all) return all;
  }
  return undefined;
}

function helpingOf(content: Content, part: Part, food: Stack): Helping | undefined {
  const type = content.typeOf(food);
  const cooked = validStackFor(part, food)?.cookedStack ?? type.combustibleProps?.smeltedStack;
  const liquid = Object(type.attributes.waterTightContainerProps) as JsonObject;
  const inMeal = type.attributes.nutritionPropsWhenInMeal ?? liquid.nutritionPropsPerLitreWhenInMeal;
  const written =
    inMeal ??
    liquid.nutritionPropsPerLitre ??
    (cooked && content.typeOf(cooked).nutritionProps) ??
    type.nutritionProps;
  if (!written) return undefined;
  const entries = Object.entries(written).map(([key, value]) => [
    key.toLowerCase(),
    String(value).toLowerCase(),
  ]);
  const {
    foodcategory = 'unknown',
    satiety,
    health,
  } = Object.fromEntries(entries) as Partial<Record<string, string>>;
  const amount = amountPerServing(content, part, food) / (portionsPerLitre(type) || 1);
  return {
    foodCategory: foodcategory as Helping['foodCategory'],
    satiety: (Number(satiety) || 0) * amount * (inMeal ? 1 : MEAL_FACTOR),
    health: (Number(health) || 0) * amount,
  };
}

function byCategory(helpings: readonly Helping[]): Helping[] {
  return [...Map.groupBy(helpings, ({ foodCategory }) => foodCategory)].map(([foodCategory, alike]) => {
    const satiety = alike.reduce((sum, each) => sum + each.satiety, 0);
    const health = alike.reduce((sum, each) => sum + (each.health ?? 0), 0);
    return {
      foodCategory,
      satiety,
      health,
      saturationLossDelay: Math.round(satiety * FULL_SECONDS_PER_SATIETY),
    };
  });
}

/** What these would cook into. A container of liquid stands for that liquid; the scarcest thing sets the servings. */
export function matchMeal(
  content: Content,
  stacks: readonly Stack[],
  maxServings: number,
  recipes = content.recipes.cooking,
): Match | undefined {
  const liquids = stacks.map((stack) => liquidIn(content, stack));
  const foods = stacks.map((stack, index) => liquids[index] ?? stack);
  for (const recipe of foods.length > 0 ? recipes : []) {
    const parts = assign(recipe.ingredients, foods);
    if (!parts) continue;
    const amounts = foods.map((food, index) => amountPerServing(content, parts[index], food));
    const servings = Math.min(
      maxServings,
      ...foods.map(({ count }, index) => Math.floor(count / amounts[index])),
    );
    if (servings < 1) continue;
    const leftovers = stacks.flatMap((stack, index) => {
      const rest = withCount(foods[index], foods[index].count - servings * amounts[index]);
      if (!liquids[index]) return rest ?? [];
      return [withLiquid({ ...stack, count: 1 }, rest), withCount(stack, stack.count - 1) ?? []].flat();
    });
    const dish = {
      recipe: recipe.code,
      ingredients: foods.map(({ kind, code }) => ({ kind, code })),
      helpings: byCategory(foods.flatMap((food, index) => helpingOf(content, parts[index], food) ?? [])),
    };
    return { recipe, servings, dish, leftovers };
  }
  return undefined;
}
