const MIB = 1024 * 1024;

/** Past one of these, the mod, file or type is refused at once. */
export const LIMITS = {
  modBytes: 2048 * MIB,
  modFiles: 200_000,
  jsonBytes: 64 * MIB,
  jsonDepth: 200,
  /** For each mod, by `copy`, `move` and patches to several files. */
  valuesCopiedByPatches: 500_000,
  inheritanceDepth: 200,
  textureSide: 8192,
  variantsOfAType: 100_000,
  /** For blocks, items and entities each. */
  types: 500_000,
  wildcardsOfAnIngredient: 5,
  expansionsOfARecipe: 100_000,
  expandedRecipes: 1_000_000,
} as const;

export const formatCount = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');
