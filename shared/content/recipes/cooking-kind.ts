import type { RecipeContext } from './expand.ts';
import { makeStack, stack, stackFields, transition } from '../definitions/value-schemas.ts';
import type { Transition } from '../material-values.ts';
import { isPattern } from '../pattern.ts';
import {
  boolean,
  field,
  integer,
  list,
  mapped,
  number,
  object,
  optional,
  reference,
  required,
  text,
} from '../schema/index.ts';
import type { Code, Stack } from '../values.ts';
import { expandingFields } from './ingredient-schema.ts';
import { dropRecipe, recipeKind } from './recipe-kind.ts';

const validStack = mapped(
  object({
    ...stackFields,
    shapeElement: optional(text, "The part of the meal's shape that shows it."),
    textureMapping: optional(list(text), 'A texture code of that shape, and the one that replaces it.'),
    cookedStack: optional(stack, 'What it counts as once cooked.'),
  }),
  ({ type, code, stackSize, attributes, ...rest }, _place, { catalog, report }: RecipeContext) => {
    const exists = isPattern(code.value)
      ? catalog.matching(type, code.value).length > 0
      : catalog.has(type, code.value);
    if (exists) return { ...makeStack(type, code.value, stackSize, attributes), ...rest };
    return void report(
      code.place,
      catalog.missing(type, code.value, code.place, 'it cannot go in this meal'),
    );
  },
);

const schema = object({
  enabled: expandingFields.enabled,
  condition: expandingFields.condition,
  code: required(text, 'What the meal is called.'),
  shape: optional(
    mapped(object({ base: required(reference, 'A path in shapes/.') }), ({ base }) => base),
    'The model of the meal.',
  ),
  perishableProps: optional(transition, 'How it spoils.'),
  cooksInto: optional(stack, 'What it makes, if not a meal.'),
  isFood: field(boolean, false, 'Whether what it cooks into is eaten.'),
  ingredients: required(
    list(
      object({
        code: field(text, '', 'What this part of the meal is called.'),
        minQuantity: field(integer, 0, 'The fewest slots of the pot that it fills.'),
        maxQuantity: field(integer, 0, 'The most.'),
        portionSizeLitres: field(number, 0, 'Litres in a serving, for a liquid.'),
        typeName: optional(text, 'What the handbook calls it.'),
        validStacks: field(list(validStack), [], 'What can be used; codes may hold *.'),
      }),
    ),
    'The parts of the meal.',
  ),
});

export interface CookingRecipe {
  code: string;
  modId: string;
  /** A state query. */
  condition?: string;
  shape?: Code;
  perishableProps?: Transition;
  /** What it makes, if not a meal. */
  cooksInto?: Stack;
  isFood: boolean;
  ingredients: {
    code: string;
    /** In slots of the pot. */
    minQuantity: number;
    maxQuantity: number;
    portionSizeLitres: number;
    typeName?: string;
    /** Their codes may hold `*`. */
    validStacks: (Stack & { shapeElement?: string; textureMapping?: string[]; cookedStack?: Stack })[];
  }[];
}

export const cookingKind = recipeKind(
  schema,
  ({ enabled: _enabled, ...recipe }, { modId, place }, context): CookingRecipe[] => {
    const backwards = recipe.ingredients.find(({ minQuantity, maxQuantity }) => minQuantity > maxQuantity);
    if (backwards)
      return dropRecipe(
        context,
        place,
        `"${backwards.code}" has a minQuantity above its maxQuantity`,
        'Swap them.',
      );
    const unfillable = recipe.ingredients.find(
      ({ minQuantity, validStacks }) => minQuantity > 0 && validStacks.length === 0,
    );
    if (!unfillable) return [{ ...recipe, modId }];
    const problem = `The recipe is dropped: nothing that exists can be its "${unfillable.code}".`;
    context.report(place, {
      severity: 'warning',
      code: 'invalid-recipe',
      problem,
      remedy: 'Add to its "validStacks".',
    });
    return [];
  },
);
