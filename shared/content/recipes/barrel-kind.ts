import { portionsIn, portionsPerLitre } from '../liquids.ts';
import type { Registry } from '../registry.ts';
import { field, list, number, object, optional, required, text } from '../schema/index.ts';
import type { Stack } from '../values.ts';
import { expandRecipe } from './expand.ts';
import { expandingFields, ingredientSchema, outputSchema } from './ingredient-schema.ts';
import { type Ingredient, satisfies } from './ingredient.ts';
import { dropRecipe, recipeKind } from './recipe-kind.ts';

export interface BarrelIngredient extends Ingredient {
  litres?: number;
  consumeQuantity?: number;
  consumeLitres?: number;
}

export interface BarrelRecipe {
  code: string;
  modId: string;
  /** A state query. */
  condition?: string;
  sealHours: number;
  ingredients: BarrelIngredient[];
  output: Stack;
  outputLitres?: number;
}

const schema = object({
  ...expandingFields,
  code: optional(text, "What the recipe is called. Default: the file's name."),
  sealHours: field(number, 0, 'Hours that the barrel stays sealed; 0 mixes at once.'),
  ingredients: required(list(ingredientSchema), 'What goes in.'),
  output: required(outputSchema, 'What comes out.'),
});

export const barrelKind = recipeKind(schema, (written, { file, modId, place }, context): BarrelRecipe[] => {
  if (written.ingredients.length === 0)
    return dropRecipe(context, place, 'it has no ingredients', 'Add one.');
  return expandRecipe(written, place, context).map(({ ingredients, output }) => ({
    code: written.code ?? file,
    modId,
    ...(written.condition && { condition: written.condition }),
    sealHours: written.sealHours,
    ingredients: ingredients.map((ingredient, i) => {
      const { litres, consumeQuantity, consumeLitres } = written.ingredients[i].value;
      return { ...ingredient, litres, consumeQuantity, consumeLitres };
    }),
    output,
    outputLitres: written.output.litres,
  }));
});

/** A liquid is counted in portions; undefined for anything else. */
function portions(registry: Registry, stack: Stack, litres: number | undefined): number | undefined {
  const type = registry.typeOf(stack);
  return litres !== undefined && portionsPerLitre(type) > 0 ? portionsIn(type, litres) : undefined;
}

/** What these contents of a barrel turn into, and what is left of each. */
export function matchBarrel(
  registry: Registry,
  recipe: BarrelRecipe,
  inputs: readonly Stack[],
): { output: Stack; left: Stack[] } | null {
  if (inputs.length !== recipe.ingredients.length) return null;
  const unclaimed = [...inputs];
  const uses = [];
  for (const ingredient of recipe.ingredients) {
    const index = unclaimed.findIndex((input) => satisfies(registry, ingredient, input));
    if (index < 0) return null;
    const [stack] = unclaimed.splice(index, 1);
    const needed = portions(registry, stack, ingredient.litres ?? ingredient.count) ?? ingredient.count;
    uses.push({
      stack,
      needed,
      consumed: portions(registry, stack, ingredient.consumeLitres) ?? ingredient.consumeQuantity,
    });
  }
  const exact = uses
    .filter(({ consumed }) => consumed === undefined)
    .map(({ stack, needed }) => stack.count / needed);
  const times = exact[0] ?? Math.floor(Math.min(...uses.map(({ stack, needed }) => stack.count / needed)));
  if (!Number.isInteger(times) || times < 1 || exact.some((other) => other !== times)) return null;
  if (uses.some(({ stack, needed }) => stack.count < needed * times)) return null;
  const made = portions(registry, recipe.output, recipe.outputLitres) ?? recipe.output.count;
  return {
    output: { ...recipe.output, count: made * times },
    left: uses
      .map(({ stack, needed, consumed = needed }) => ({ ...stack, count: stack.count - consumed * times }))
      .filter(({ count }) => count > 0),
  };
}
