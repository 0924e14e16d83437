import { makeStack, stackFields } from '../definitions/value-schemas.ts';
import { field, list, number, object, required } from '../schema/index.ts';
import type { Stack } from '../values.ts';
import { expandingFields } from './ingredient-schema.ts';
import { dropRecipe, recipeKind } from './recipe-kind.ts';

export interface AlloyRecipe {
  modId: string;
  /** A state query. */
  condition?: string;
  /** Each share of the melt must lie in its inclusive range. */
  ingredients: (Pick<Stack, 'kind' | 'code'> & { minRatio: number; maxRatio: number })[];
  output: Stack;
}

const SHARE_PRECISION = 1e-4;

const schema = object({
  enabled: expandingFields.enabled,
  condition: expandingFields.condition,
  ingredients: required(
    list(
      object({
        ...stackFields,
        minRatio: field(number, 0, 'Its least share, 0-1.'),
        maxRatio: field(number, 0, 'Its greatest share, 0-1.'),
      }),
    ),
    'The metals, as what their ores smelt into.',
  ),
  output: required(object(stackFields), 'The alloy.'),
});

export const alloyKind = recipeKind(
  schema,
  ({ ingredients, output, condition }, { modId, place }, context): AlloyRecipe[] => {
    const { catalog, report } = context;
    const unknown = [...ingredients, output].filter(({ type, code }) => !catalog.has(type, code.value));
    for (const { type, code } of unknown)
      report(code.place, catalog.missing(type, code.value, code.place, 'the recipe is dropped'));
    const total = (key: 'minRatio' | 'maxRatio'): number =>
      ingredients.reduce((sum, ingredient) => sum + ingredient[key], 0);
    if (
      total('minRatio') > 1 + SHARE_PRECISION ||
      total('maxRatio') < 1 - SHARE_PRECISION ||
      ingredients.some(({ minRatio, maxRatio }) => minRatio > maxRatio)
    ) {
      return dropRecipe(
        context,
        place,
        'no mix has shares within these ranges',
        'The least shares must add up to 1 or less, and the greatest to 1 or more.',
      );
    }
    if (unknown.length > 0) return [];
    return [
      {
        modId,
        ...(condition && { condition }),
        ingredients: ingredients.map(({ type, code, minRatio, maxRatio }) => ({
          kind: type,
          code: code.value,
          minRatio,
          maxRatio,
        })),
        output: makeStack(output.type, output.code.value, output.stackSize, output.attributes),
      },
    ];
  },
);
