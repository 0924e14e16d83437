import type { Code } from '../content/values.ts';
import type { Properties, PropertyValues } from './properties.ts';

/** An item, or a block if it says so. An ingredient's code may hold a `*`. */
export type RecipeStack = Code | { code: Code; kind?: 'block' | 'item'; count?: number };

export interface ShapedRecipe {
  /** Up to three rows of up to three keys. A space or `_` is an empty cell. */
  pattern: string[];
  ingredients: Record<string, RecipeStack>;
  output: RecipeStack;
}

export interface ShapelessRecipe {
  ingredients: RecipeStack[];
  output: RecipeStack;
}

export interface SmeltingRecipe {
  input: RecipeStack;
  output: RecipeStack;
  /** The default is 10. */
  seconds?: number;
  /** In °C. The default is 600. */
  temperature?: number;
}

/** A new kind of recipe. The mod that defines it decides where and how it is made. */
export interface RecipeType<Recipe> {
  /** Its folder in `recipes`. */
  readonly name: string;
  readonly fields: Properties;
  /** Never set: it carries the type. */
  readonly recipe?: Recipe;
}

export function defineRecipeType<Fields extends Properties>(
  name: string,
  fields: Fields,
): RecipeType<PropertyValues<Fields>> {
  return { name, fields };
}
