import type { GridRecipe } from '../grid-recipe.ts';
import { isPattern, matchesCode } from '../pattern.ts';
import type { Code, Stack } from '../values.ts';

/** Files each recipe under its rarest ingredient, so that a grid is only tried against a handful. */
export class GridIndex {
  readonly #recipes: readonly GridRecipe[];
  readonly #byCode = new Map<Code, number[]>();
  /** Recipes made of patterns alone. */
  readonly #byPattern = new Map<Code, number[]>();

  constructor(recipes: readonly GridRecipe[]) {
    this.#recipes = recipes;
    const codesOf = recipes.map(({ cells }) => cells.flatMap((cell) => (cell ? [cell.code] : [])));
    const uses = new Map<Code, number>();
    for (const code of codesOf.flat()) uses.set(code, (uses.get(code) ?? 0) + 1);

    for (const [index, codes] of codesOf.entries()) {
      const exact = codes.filter((code) => !isPattern(code));
      const [shelf, choices] = exact.length > 0 ? [this.#byCode, exact] : [this.#byPattern, codes];
      const [rarest] = choices.sort((a, b) => (uses.get(a) ?? 0) - (uses.get(b) ?? 0));
      if (rarest !== undefined && !shelf.get(rarest)?.push(index)) shelf.set(rarest, [index]);
    }
  }

  /** Shaped recipes first, as they are the more particular; otherwise in load order. */
  candidatesFor(grid: readonly (Stack | null)[]): GridRecipe[] {
    const codes = [...new Set(grid.flatMap((stack) => (stack ? [stack.code] : [])))];
    const shelves = codes.map((code) => this.#byCode.get(code) ?? []);
    for (const [pattern, indices] of this.#byPattern) {
      if (codes.some((code) => matchesCode(pattern, code))) shelves.push(indices);
    }
    return shelves
      .flat()
      .sort((a, b) => Number(this.#recipes[a].shapeless) - Number(this.#recipes[b].shapeless) || a - b)
      .map((index) => this.#recipes[index]);
  }
}
