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
import { OPEN_AIR, aged } from './ageing.ts';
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
  return withMeal(content, pot, days === undefined ? meal : aged(content, meal, days, OPEN_AIR));
}

const text = (key: string): Widget => ({ kind: 'text', text: key });

/** The meals that could still come of what is in the pot, each with what it takes. */
function suggestions({ content, contents }: VesselContext): Widget[] {
  const takes = (recipe: CookingRecipe, stack: Stack): boolean =>
    recipe.ingredients.some((part) => validStackFor(part, liquidIn(content, stack) ?? stack));
  const possible = content.recipes.cooking.filter(
    (recipe) => !recipe.cooksInto && contents.every((stack) => takes(recipe, stack)),
  );
  if (possible.length === 0) return [text('game:pot-no-meal')];
  const simplestFirst = ['porridge', 'vegetablestew', 'soup', 'meatystew', 'scrambledeggs', 'jam'];
  const known = simplestFirst.filter((code) => possible.some((recipe) => recipe.code === code));
  return known.length > 0
    ? known.slice(0, 3).map((code) => text(`game:pot-needs-${code}`))
    : [text('game:pot-needs-more')];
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

  explain(context) {
    const match = matchIn(context);
    if (!match) return suggestions(context);
    const picture: Widget = { kind: 'stack', stack: cookedIn(context.content, context.vessel, match) };
    return [
      {
        kind: 'row',
        widgets: [
          text('game:pot-makes'),
          picture,
          text(recipeName(match.recipe.code)),
          text(`× ${match.servings}`),
        ],
      },
    ];
  },
};
