import {
  type Content,
  type CookingRecipe,
  type Stack,
  type Widget,
  liquidIn,
  portionsPerLitre,
  withLiquid,
} from 'wildstead/api';
import type { Vessel, VesselContext } from '../fire/vessels.ts';
import { MILD_AIR, aged } from './ageing.ts';
import { type Match, matchMeal, validStackFor } from './meal-recipes.ts';
import { portionsOf, recipeName, servingCapacity, withMeal } from './meal.ts';

const BOILING_CELSIUS = 100;
const SECONDS = { atLeast: 10, perServing: 4 };

/** Liquid in the pot itself is an ingredient too. What the meal does not need of it boils away. */
function matchIn({ content, vessel, contents }: VesselContext): Match | undefined {
  const own = liquidIn(content, vessel);
  const match = matchMeal(content, own ? [own, ...contents] : contents, servingCapacity(content, vessel));
  return match && { ...match, leftovers: match.leftovers.filter(({ code }) => code !== own?.code) };
}

export function cookedIn(
  content: Content,
  pot: Stack,
  { recipe, dish, servings }: Match,
  days?: number,
): Stack {
  const made = recipe.cooksInto && { ...recipe.cooksInto, count: recipe.cooksInto.count * servings };
  if (made) return portionsPerLitre(content.typeOf(made)) > 0 ? withLiquid(pot, made) : made;
  const meal = portionsOf(dish, servings);
  return withMeal(content, pot, days === undefined ? meal : aged(content, meal, days, MILD_AIR));
}

const text = (key: string): Widget => ({ kind: 'text', text: key });

const SIMPLEST_FIRST = ['porridge', 'vegetablestew', 'soup', 'meatystew', 'scrambledeggs', 'jam'];

/** What the simplest meal takes that could still come of the pot's contents. */
function suggestion({ content, contents }: VesselContext): string {
  if (contents.length === 0) return 'game:pot-empty';
  const takesAll = (parts: CookingRecipe['ingredients']): boolean =>
    contents.every((stack) => parts.some((part) => validStackFor(part, liquidIn(content, stack) ?? stack)));
  const possible = content.recipes.cooking.filter(({ ingredients }) => takesAll(ingredients));
  if (possible.length === 0) return 'game:pot-no-meal';
  // Meat begins a stew, though a soup takes it as an extra.
  const begun = possible.filter(({ ingredients }) =>
    takesAll(ingredients.filter(({ minQuantity }) => minQuantity > 0)),
  );
  const likely = begun.length > 0 ? begun : possible;
  return `game:pot-needs-${SIMPLEST_FIRST.find((code) => likely.some((recipe) => recipe.code === code)) ?? 'more'}`;
}

export const cookingPot: Vessel = {
  matches: ({ attributes }) =>
    attributes.mealState !== undefined && attributes.cookingContainerSlots !== undefined,

  plan(context) {
    const { content, vessel, days } = context;
    const match = matchIn(context);
    if (!match) return undefined;
    const result = cookedIn(content, vessel, match, days);
    const isPotFree = result.code === match.recipe.cooksInto?.code;
    return {
      celsius: BOILING_CELSIUS,
      seconds: SECONDS.atLeast + SECONDS.perServing * match.servings,
      result: () => result,
      leftovers: isPotFree ? [...match.leftovers, withLiquid(vessel, null)] : match.leftovers,
    };
  },

  // Always one row with a picture, so that the slots do not move under the mouse.
  explain(context) {
    const { content, vessel } = context;
    const match = matchIn(context);
    const stack = match ? cookedIn(content, vessel, match) : vessel;
    const words = match ? [recipeName(match.recipe.code), `× ${match.servings}`] : [suggestion(context)];
    return [{ kind: 'row', widgets: [{ kind: 'stack', stack }, ...words.map(text)] }];
  },
};
