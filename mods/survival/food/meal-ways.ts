import { type Content, type CookingRecipe, type Stack, type Way, stackOf } from 'wildstead/api';
import { cookedIn, cookingPot } from './cooking-pot.ts';
import { type Part, amountPerServing, matchMeal } from './meal-recipes.ts';
import { mealIn, recipeName } from './meal.ts';
import { serve } from './serving.ts';

function choicesFor(content: Content, part: Part): Stack[] {
  return part.validStacks
    .flatMap(({ kind, code }) => content.choicesFor({ kind, code, count: 1 }))
    .map((stack) => ({ ...stack, count: amountPerServing(content, part, stack) }));
}

/** The least that a recipe takes. */
function cookingWay(content: Content, recipe: CookingRecipe, pot: Stack): Way[] {
  const inputs = recipe.ingredients.flatMap((part) =>
    new Array<Stack[]>(part.minQuantity).fill(choicesFor(content, part)),
  );
  const match = matchMeal(
    content,
    inputs.flatMap((choices) => choices.slice(0, 1)),
    1,
    [recipe],
  );
  if (!match) return [];
  const firepits = ['cold', 'lit']
    .flatMap((state) => content.block(`game:firepit-${state}`) ?? [])
    .map((block) => stackOf(block));
  return [
    {
      method: 'game:pot-method',
      inputs: recipe.cooksInto ? inputs : [[pot], ...inputs],
      tools: recipe.cooksInto ? [firepits, [pot]] : [firepits],
      outputs: [recipe.cooksInto ?? cookedIn(content, pot, match)],
      note: [
        'game:pot-note',
        recipe.cooksInto ?? recipeName(recipe.code),
        `game:pot-extras-${recipe.code}|game:pot-extras-other`,
      ],
    },
  ];
}

export function mealWays(content: Content): Way[] {
  const pots = content.blocks.filter(cookingPot.matches).map((block) => stackOf(block));
  const cooking = content.recipes.cooking.flatMap((recipe) =>
    pots.flatMap((pot) => cookingWay(content, recipe, pot)),
  );
  const cooked = cooking.flatMap(({ outputs }) => outputs).filter(({ attributes }) => mealIn(attributes));
  const fullPots = [...new Map(cooked.map((pot) => [pot.code, pot])).values()];
  const serving = content.blocks.flatMap((block): Way[] => {
    const served =
      fullPots.length > 0 && block.attributes.mealState && serve(content, fullPots[0], stackOf(block));
    if (!served) return [];
    return [
      {
        method: 'game:meal-serving-method',
        inputs: [[stackOf(block)]],
        tools: [fullPots],
        outputs: [served.to],
        note: 'game:meal-serving-note',
      },
    ];
  });
  return [...cooking, ...serving];
}
