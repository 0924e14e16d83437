import type { GridIngredient, GridRecipe } from '../grid-recipe.ts';
import { isPattern } from '../pattern.ts';
import type { Registry } from '../registry.ts';
import type { Stack } from '../values.ts';
import { includesJson, satisfies } from './ingredient.ts';

export const GRID_SIZE = 3;

type Grid = readonly (Stack | null)[];

/** One cell of a recipe, and the grid slots that it is taken from. */
export interface Claim {
  ingredient: GridIngredient;
  slots: number[];
}

function claimAt(
  registry: Registry,
  recipe: GridRecipe,
  grid: Grid,
  left: number,
  top: number,
): Claim[] | undefined {
  const claims: Claim[] = [];
  for (let slot = 0; slot < GRID_SIZE * GRID_SIZE; slot++) {
    const [x, y] = [(slot % GRID_SIZE) - left, Math.floor(slot / GRID_SIZE) - top];
    const isInside = x >= 0 && x < recipe.width && y >= 0 && y < recipe.height;
    const ingredient = isInside ? recipe.cells[x + y * recipe.width] : null;
    const stack = grid[slot];
    if (!ingredient && !stack) continue;
    if (!ingredient || !stack || stack.count < ingredient.count || !satisfies(registry, ingredient, stack))
      return undefined;
    claims.push({ ingredient, slots: [slot] });
  }
  return claims;
}

function claimShaped(registry: Registry, recipe: GridRecipe, grid: Grid): Claim[] | undefined {
  for (let top = 0; top + recipe.height <= GRID_SIZE; top++) {
    for (let left = 0; left + recipe.width <= GRID_SIZE; left++) {
      const claims = claimAt(registry, recipe, grid, left, top);
      if (claims) return claims;
    }
  }
  return undefined;
}

type Thing = Omit<Stack, 'count'>;

function isSameThing(a: Thing, b: Thing): boolean {
  const [first, second] = [a.attributes ?? {}, b.attributes ?? {}];
  return a.kind === b.kind && a.code === b.code && includesJson(first, second) && includesJson(second, first);
}

interface Pool {
  stack: Stack;
  slots: number[];
}

function poolEqualStacks(grid: Grid): Pool[] {
  const pools: Pool[] = [];
  for (const [slot, stack] of grid.entries()) {
    if (!stack) continue;
    const pool = pools.find((other) => isSameThing(other.stack, stack));
    if (pool) pool.stack = { ...stack, count: pool.stack.count + stack.count };
    if (!pool?.slots.push(slot)) pools.push({ stack, slots: [slot] });
  }
  return pools;
}

/** Equal exact ingredients share a pool; each tool and pattern needs one to itself. */
function groupIngredients({ cells }: GridRecipe): GridIngredient[][] {
  const isExact = (cell: GridIngredient): boolean =>
    !isPattern(cell.code) && cell.durabilityCost === undefined;
  const groups: GridIngredient[][] = [];
  for (const cell of cells) {
    if (!cell) continue;
    const group = groups.find(([other]) => isExact(cell) && isExact(other) && isSameThing(cell, other));
    if (!group?.push(cell)) groups.push([cell]);
  }
  return groups;
}

function claimShapeless(registry: Registry, recipe: GridRecipe, grid: Grid): Claim[] | undefined {
  const pools = poolEqualStacks(grid);
  const groups = groupIngredients(recipe);
  if (pools.length !== groups.length) return undefined;

  const fitting = groups.map((group) => {
    const needed = group.reduce((sum, { count }) => sum + count, 0);
    const ingredient = { ...group[0], skipVariants: undefined };
    return pools.filter(({ stack }) => stack.count >= needed && satisfies(registry, ingredient, stack));
  });
  // A group that finds its pools taken asks their holders to move, so the order in the grid never matters.
  const holders = new Map<Pool, number>();
  const seat = (group: number, tried: Set<Pool>): boolean =>
    fitting[group].some((pool) => {
      if (tried.has(pool)) return false;
      const holder = holders.get(pool);
      tried.add(pool);
      if (holder !== undefined && !seat(holder, tried)) return false;
      holders.set(pool, group);
      return true;
    });
  if (!groups.every((_, group) => seat(group, new Set()))) return undefined;
  return [...holders].flatMap(([{ slots }, group]) =>
    groups[group].map((ingredient) => ({ ingredient, slots })),
  );
}

/** Where each ingredient lies in the grid; undefined unless the grid holds this recipe and nothing else. */
export function claimSlots(registry: Registry, recipe: GridRecipe, grid: Grid): Claim[] | undefined {
  return (recipe.shapeless ? claimShapeless : claimShaped)(registry, recipe, grid);
}
