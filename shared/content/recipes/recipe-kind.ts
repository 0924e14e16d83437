import type { Place } from '../json/nodes.ts';
import type { Schema } from '../schema/index.ts';
import type { RecipeContext } from './expand.ts';

export interface RecipeSource {
  /** The asset's name, for a recipe with no name of its own. */
  file: string;
  modId: string;
  place: Place;
}

/** One folder of `recipes/`. */
export interface RecipeKind<Written, Recipe> {
  schema: Schema<Written, RecipeContext>;
  /** None when the recipe is dropped; the reason must then have been reported. */
  build(written: Written, source: RecipeSource, context: RecipeContext): Recipe[];
}

export function recipeKind<Written, Recipe>(
  schema: Schema<Written, RecipeContext>,
  build: RecipeKind<Written, Recipe>['build'],
): RecipeKind<Written, Recipe> {
  return { schema, build };
}

export function dropRecipe({ report }: RecipeContext, place: Place, reason: string, remedy: string): never[] {
  report(place, {
    severity: 'error',
    code: 'invalid-recipe',
    problem: `The recipe is dropped: ${reason}.`,
    remedy,
  });
  return [];
}
