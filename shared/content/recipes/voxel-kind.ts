import type { Triple } from '../looks.ts';
import { list, located, object, required, text } from '../schema/index.ts';
import type { Stack } from '../values.ts';
import { expandRecipe } from './expand.ts';
import { expandingFields, ingredientSchema, outputSchema } from './ingredient-schema.ts';
import type { Ingredient } from './ingredient.ts';
import { dropRecipe, type RecipeKind, recipeKind } from './recipe-kind.ts';

/** Knapping, clay forming or smithing: a workpiece is brought to a shape. */
export interface VoxelRecipe {
  name: string;
  modId: string;
  /** A state query. */
  condition?: string;
  ingredient: Ingredient;
  /** x, y, z of each voxel of the finished piece, within 16×16×16. */
  voxels: Triple[];
  output: Stack;
}

const SIDE = 16;

const schema = object(
  {
    ...expandingFields,
    ingredient: required(ingredientSchema, 'The raw material.'),
    pattern: required(located(list(list(text))), 'Layers, bottom first, of rows; _ and space are empty.'),
    output: required(outputSchema, 'What it makes.'),
  },
  ['code'],
);

export function voxelKind(
  mostLayers: number,
  rowsRunAlong: 'x' | 'z',
): RecipeKind<typeof schema.defaults, VoxelRecipe> {
  return recipeKind(schema, (written, { file, modId, place }, context) => {
    const { value: layers, place: patternPlace } = written.pattern;
    const [rows, columns] = [layers[0]?.length ?? 0, layers[0]?.[0]?.length ?? 0];
    if (layers.length > mostLayers || rows > SIDE || columns > SIDE) {
      const reason = `its pattern has ${layers.length} layers of ${rows}×${columns}`;
      return dropRecipe(context, patternPlace, reason, `Use at most ${mostLayers} of ${SIDE}×${SIDE}.`);
    }
    // The first row sets the size. Less is a fault, while the surplus of a longer row is never read.
    if (
      layers.some((layer) => layer.length < rows || layer.slice(0, rows).some((row) => row.length < columns))
    ) {
      return dropRecipe(
        context,
        patternPlace,
        'its rows or layers differ in size',
        `Make every layer ${rows} rows of ${columns}, filling with _.`,
      );
    }
    const [firstRow, firstColumn] = [Math.floor((SIDE - rows) / 2), Math.floor((SIDE - columns) / 2)];
    const voxels: Triple[] = [];
    for (const [y, layer] of layers.entries()) {
      for (let row = 0; row < rows; row++) {
        for (let column = 0; column < columns; column++) {
          if ('_ '.includes(layer[row][column])) continue;
          voxels.push(
            rowsRunAlong === 'z'
              ? [firstRow + row, y, firstColumn + column]
              : [firstColumn + column, y, firstRow + row],
          );
        }
      }
    }
    if (voxels.length === 0)
      return dropRecipe(context, patternPlace, 'its pattern is empty', 'Mark voxels with #.');
    return expandRecipe({ ...written, ingredients: [written.ingredient] }, place, context).map(
      ({ ingredients: [ingredient], output }) => ({
        name: written.name ?? file,
        modId,
        ingredient,
        voxels,
        output,
        ...(written.condition && { condition: written.condition }),
      }),
    );
  });
}
