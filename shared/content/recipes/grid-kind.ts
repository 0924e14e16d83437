import type { GridRecipe } from '../grid-recipe.ts';
import {
  boolean,
  field,
  integer,
  jsonObject,
  list,
  located,
  object,
  optional,
  record,
  reference,
  required,
  text,
} from '../schema/index.ts';
import { expandRecipe } from './expand.ts';
import { GRID_SIZE } from './grid-layout.ts';
import { expandingFields, ingredientSchema, outputSchema } from './ingredient-schema.ts';
import { dropRecipe, recipeKind } from './recipe-kind.ts';

const schema = object({
  ...expandingFields,
  ingredientPattern: required(
    located(text),
    'One letter for each cell, row by row; _ is empty, and commas are ignored.',
  ),
  width: field(integer, GRID_SIZE, 'Cells in a row.'),
  height: field(integer, GRID_SIZE, 'Rows.'),
  ingredients: required(record(ingredientSchema), 'Letter to ingredient.'),
  output: required(outputSchema, 'What it makes.'),
  shapeless: field(boolean, false, 'True lets the ingredients lie anywhere.'),
  attributes: optional(
    jsonObject,
    'Free data for code. liquidContainerProps asks for a liquid in its containers.',
  ),
  requiresTrait: optional(text, 'A trait that the player must have.'),
  station: optional(
    located(reference),
    'A block that must be within four blocks of the player. It may hold *.',
  ),
  mustBeLearned: field(boolean, false, 'The player must have read a note that teaches its output.'),
  conditionHint: optional(text, 'Tells players when it can be made: a lang key with its domain, or text.'),
  recipeGroup: field(integer, 0, 'Recipes of one group are shown together.'),
  showInCreatedBy: field(boolean, true, 'False hides it from the handbook.'),
  averageDurability: field(boolean, true, 'The output is as worn as its inputs.'),
  copyAttributesFrom: optional(text, 'The letter of an ingredient whose attributes the output takes.'),
  mergeAttributesFrom: field(list(text), [], 'Several such letters.'),
});

export const gridKind = recipeKind(schema, (written, { file, modId, place }, context): GridRecipe[] => {
  const { width, height, shapeless, ingredientPattern: pattern } = written;
  const rows = pattern.value.trim().split(/ +/);
  // Published mods have it, copied from pages that show tabs as spaces.
  const isSpacedRows = height > 1 && rows.length === height && rows.every((row) => row.length === width);
  if (isSpacedRows) {
    const problem =
      'The rows of this pattern are separated by spaces, which Vintage Story 1.22 reads as cells.';
    context.report(pattern.place, {
      severity: 'warning',
      code: 'spaced-rows',
      problem,
      remedy: 'Separate them with commas.',
    });
  }
  const letters = [...(isSpacedRows ? rows.join('') : pattern.value).replace(/[,\t\r\n]/g, '')].map(
    (letter) => (letter === '_' || letter === ' ' ? null : letter),
  );
  const used = letters.filter((letter) => letter !== null);
  if (width < 1 || height < 1 || letters.length !== width * height) {
    const reason = `its pattern has ${letters.length} cells, but width ${width} × height ${height} is ${width * height}`;
    const isSpaced = pattern.value.replace(/[,\s]/g, '').length === width * height;
    const remedy = isSpaced
      ? 'Separate rows with commas: a space is an empty cell.'
      : 'Correct the size or the pattern.';
    return dropRecipe(context, pattern.place, reason, remedy);
  }
  if (used.length === 0)
    return dropRecipe(
      context,
      pattern.place,
      'its pattern is empty',
      'Put the letter of an ingredient in it.',
    );
  if (!shapeless && Math.max(width, height) > GRID_SIZE) {
    return dropRecipe(
      context,
      pattern.place,
      `${width}×${height} does not fit the crafting grid`,
      'Use at most 3×3.',
    );
  }
  const stranger = used.find((letter) => !Object.hasOwn(written.ingredients, letter));
  if (stranger) {
    const remedy = `Add it to "ingredients", which has ${Object.keys(written.ingredients).join(', ') || 'none'}; case counts.`;
    return dropRecipe(context, pattern.place, `no ingredient has the letter "${stranger}"`, remedy);
  }

  const keys = Object.keys(written.ingredients).filter(
    (key) => used.includes(key) || written.ingredients[key].value.name,
  );
  const { station, mustBeLearned } = written;
  if (station && context.catalog.matching('block', station.value).length === 0) {
    const missing = context.catalog.missing('block', station.value, station.place, 'the recipe is dropped');
    context.report(station.place, missing);
    return [];
  }
  const hint = written.conditionHint ?? (mustBeLearned ? 'game:way-learned' : undefined);
  const { averageDurability, recipeGroup, showInCreatedBy, requiresTrait, attributes } = written;
  const common = {
    ...{
      name: written.name ?? file,
      modId,
      width,
      height,
      shapeless,
      averageDurability,
      recipeGroup,
      showInCreatedBy,
    },
    attributesFrom: [
      ...written.mergeAttributesFrom,
      ...(written.copyAttributesFrom ? [written.copyAttributesFrom] : []),
    ],
    ...(requiresTrait && { requiresTrait }),
    ...(attributes && { attributes }),
    ...(station && { station: station.value }),
    ...(hint && { conditionHint: hint }),
  };
  const expandable = { ...written, ingredients: keys.map((key) => written.ingredients[key]) };
  return expandRecipe(expandable, place, context).map(({ ingredients, output }) => {
    const keyed = ingredients.map((ingredient, i) => ({ ...ingredient, key: keys[i] }));
    const cells = letters.map((letter) => (letter === null ? null : keyed[keys.indexOf(letter)]));
    const condition = [
      ...(mustBeLearned ? [`PLAYER_HAS_CRAFTING_RECIPE Current ${output.code}`] : []),
      ...(station ? [`NEAR_BLOCK ${station.value}`] : []),
      ...(written.condition ? [written.condition] : []),
    ].join(', ');
    return {
      ...common,
      ...(condition && { condition }),
      cells,
      output: output.count < 1 ? { ...output, count: 1 } : output,
    };
  });
});
