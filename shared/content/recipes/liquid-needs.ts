import type { GridRecipe } from '../grid-recipe.ts';
import { liquidCapacity, memberAt } from '../liquids.ts';
import { matchesCode } from '../pattern.ts';
import type { CollectibleType } from '../types.ts';
import type { Json } from '../values.ts';
import type { Ingredient } from './ingredient.ts';

/** Reads `{ requiresContent, requiresLitres }`. */
export function liquidNeedOf(written: Json | undefined): Ingredient['liquid'] {
  const code = memberAt(written, 'requirescontent', 'code');
  if (typeof code !== 'string') return undefined;
  return {
    code: (code.includes(':') ? code : `game:${code}`).toLowerCase(),
    litres: Number(memberAt(written, 'requireslitres')) || 0,
  };
}

/** What a recipe's `liquidContainerProps` asks for is asked of each container among its ingredients. */
export function withLiquidNeeds(recipes: GridRecipe[], types: readonly CollectibleType[]): GridRecipe[] {
  const containers = types.filter(liquidCapacity);
  return recipes.map((recipe) => {
    const liquid = liquidNeedOf(memberAt(recipe.attributes, 'liquidcontainerprops'));
    if (!liquid) return recipe;
    const cells = recipe.cells.map((cell) =>
      cell && containers.some(({ kind, code }) => kind === cell.kind && matchesCode(cell.code, code))
        ? { liquid, ...cell }
        : cell,
    );
    return { ...recipe, cells };
  });
}
