import { pathOf } from '../codes.ts';
import type { GridRecipe } from '../grid-recipe.ts';
import { ListNode, ObjectNode, type Place, type Placed } from '../json/nodes.ts';
import { LIMITS } from '../limits.ts';
import type { AssetIndex } from '../load/asset-index.ts';
import type { Catalog } from '../load/catalog.ts';
import { Tally } from '../load/tally.ts';
import { boolean, type Fault } from '../schema/index.ts';
import { didYouMean } from '../suggest.ts';
import { alloyKind, type AlloyRecipe } from './alloy-kind.ts';
import { barrelKind, type BarrelRecipe } from './barrel-kind.ts';
import { cookingKind, type CookingRecipe } from './cooking-kind.ts';
import type { RecipeContext } from './expand.ts';
import { gridKind } from './grid-kind.ts';
import type { RecipeKind } from './recipe-kind.ts';
import { voxelKind, type VoxelRecipe } from './voxel-kind.ts';

/** Each is a folder of `recipes/`. */
export interface Recipes {
  grid: GridRecipe[];
  knapping: VoxelRecipe[];
  clayforming: VoxelRecipe[];
  smithing: VoxelRecipe[];
  barrel: BarrelRecipe[];
  alloy: AlloyRecipe[];
  cooking: CookingRecipe[];
}

function isDisabled({ node, place }: Placed, context: RecipeContext): boolean {
  const index = node instanceof ObjectNode ? node.indexIgnoringCase('enabled') : -1;
  return (
    node instanceof ObjectNode &&
    index >= 0 &&
    boolean.bind(node.values[index], place, { ...context, report() {} }) === false
  );
}

function reportUnknownFolders(assets: AssetIndex, folders: string[]): void {
  for (const name of assets.listJson('recipes/')) {
    const folder = pathOf(name).split('/')[1];
    const asset = assets.get(name);
    if (!asset || folders.includes(folder)) continue;
    const file = asset.file.path.replace(/(\/recipes\/[^/]+).*/i, '$1');
    const remedy = didYouMean(folder, folders) ?? `Recipes go in one of the folders ${folders.join(', ')}.`;
    const problem = `Nothing reads recipes/${folder}.`;
    assets.reporter.reportOn(
      { mod: asset.mod, file },
      { severity: 'warning', code: 'unknown-recipe-kind', problem, remedy },
    );
  }
}

export function loadRecipes(
  assets: AssetIndex,
  catalog: Catalog,
  onMod: (mod: string) => void,
  readByCode: Iterable<string> = [],
): { recipes: Recipes; tally: Tally } {
  const { reporter } = assets;
  const tally = new Tally();
  const room = { left: LIMITS.expandedRecipes };

  function loadOne<Written, Recipe>(
    kind: RecipeKind<Written, Recipe>,
    file: string,
    written: Placed,
  ): Recipe[] {
    const modId = reporter.modAt(written.place);
    let isSound = true;
    const report = (place: Place, fault: Fault): void => {
      // With a default in place of a bad value, it would be some other recipe.
      if (fault.severity === 'error' && fault.code !== 'unknown-code') isSound = false;
      reporter.report(place, fault);
    };
    const context = { ...assets.contextFor(file), catalog, room, report };
    if (written.node === null || isDisabled(written, context)) return [];
    onMod(modId);
    const bound = kind.schema.bind(written.node, written.place, context);
    const made = bound && isSound ? kind.build(bound, { file, modId, place: written.place }, context) : [];
    tally.count(modId, made.length > 0);
    return made;
  }

  function load<Written, Recipe>(folder: keyof Recipes, kind: RecipeKind<Written, Recipe>): Recipe[] {
    return assets.listJson(`recipes/${folder}/`).flatMap((file) => {
      const root = assets.read(file);
      if (!(root?.node instanceof ListNode)) return root ? loadOne(kind, file, root) : [];
      const { values, places } = root.node;
      return values.flatMap((node, i) => loadOne(kind, file, { node, place: places[i] }));
    });
  }

  const recipes: Recipes = {
    grid: load('grid', gridKind),
    knapping: load('knapping', voxelKind(1, 'z')),
    clayforming: load('clayforming', voxelKind(16, 'z')),
    smithing: load('smithing', voxelKind(6, 'x')),
    barrel: load('barrel', barrelKind),
    alloy: load('alloy', alloyKind),
    cooking: load('cooking', cookingKind),
  };
  reportUnknownFolders(assets, [...Object.keys(recipes), ...readByCode]);
  return { recipes, tally };
}
