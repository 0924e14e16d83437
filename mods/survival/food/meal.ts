import type { Code, CollectibleKind, Content, JsonObject, Phrase, Stack } from 'wildstead/api';
import type { Helping } from './nutrition.ts';

// A pot, bowl or crock keeps a stack in its attribute `meal`: portions, one for each serving, or the rot
// that they became. So a meal ages as any other stack does.

const PORTION = 'game:mealportion';
const MAX_NAMED = 4;

export interface Dish {
  recipe: string;
  /** One for each slot of the pot. They have no count, which keeps them from ageing by themselves. */
  ingredients: { kind: CollectibleKind; code: Code }[];
  /** Of one serving. */
  helpings: Helping[];
}

export function portionsOf(dish: Dish, servings: number): Stack {
  return { kind: 'item', code: PORTION, count: servings, attributes: dish as unknown as JsonObject };
}

export function dishOf(meal: Stack | undefined): Dish | undefined {
  return meal?.code === PORTION && meal.attributes?.recipe ? (meal.attributes as unknown as Dish) : undefined;
}

export function mealIn(attributes: Readonly<JsonObject> | undefined): Stack | undefined {
  return (attributes?.meal ?? undefined) as Stack | undefined;
}

export function servingCapacity(content: Content, holder: Stack): number {
  return Number(content.typeOf(holder).attributes.servingCapacity) || 0;
}

/** One of the holder, unsealed, as the variant that it is with or without a meal. */
export function withMeal(content: Content, holder: Stack, meal: Stack | null): Stack {
  const state = content.typeOf(holder).attributes[meal ? 'mealState' : 'emptyState'];
  const code = typeof state === 'string' ? holder.code.replace(/[^-]+$/, state) : holder.code;
  return {
    kind: holder.kind,
    code,
    count: 1,
    ...(meal && { attributes: { meal: meal as unknown as JsonObject } }),
  };
}

export function recipeName(recipe: string): string {
  return `game:meal-${recipe}|game:meal-other`;
}

/** Such as "Porridge with spelt and blueberries". */
export function nameOfMeal(meal: Stack): Phrase {
  const dish = dishOf(meal);
  if (!dish) return 'game:meal-rotten';
  const names = dish.ingredients
    .filter(({ code }) => code !== 'game:waterportion')
    .map(({ kind, code }) =>
      ['recipeingredient-', ''].map((prefix) => code.replace(':', `:${prefix}${kind}-`)).join('|'),
    );
  const distinct = [...new Set(names)].slice(0, MAX_NAMED);
  return [`game:meal-with-${distinct.length}`, recipeName(dish.recipe), ...distinct];
}
