import { type Properties, fieldsOf } from '../../shared/api/properties.ts';
import { BlockFinder } from '../../main/worldgen/loading/block-schemas.ts';
import { depositSchema } from '../../main/worldgen/loading/deposit-schema.ts';
import { dimensionSchema } from '../../main/worldgen/loading/dimension-schema.ts';
import { caveSchema, geologySchema, soilSchema } from '../../main/worldgen/loading/ground-schemas.ts';
import { climateSchema, shapeSchema as terrainSchema } from '../../main/worldgen/loading/land-schemas.ts';
import { patchSchema as blockPatchSchema } from '../../main/worldgen/loading/patch-schema.ts';
import { treeFormSchema, woodlandSchema } from '../../main/worldgen/loading/tree-schemas.ts';
import { blockSchema } from '../../shared/content/definitions/block-schema.ts';
import { itemSchema } from '../../shared/content/definitions/collectible-schema.ts';
import { shapeSchema } from '../../shared/content/definitions/shape-schema.ts';
import { variantFields } from '../../shared/content/definitions/variants.ts';
import { worldPropertySchema } from '../../shared/content/definitions/world-properties.ts';
import { patchSchema } from '../../shared/content/load/patches.ts';
import { modInfoSchema } from '../../shared/content/mods/mod-info.ts';
import { worldConfigSchema } from '../../shared/content/mods/world-config.ts';
import { alloyKind } from '../../shared/content/recipes/alloy-kind.ts';
import { barrelKind } from '../../shared/content/recipes/barrel-kind.ts';
import { cookingKind } from '../../shared/content/recipes/cooking-kind.ts';
import { gridKind } from '../../shared/content/recipes/grid-kind.ts';
import { voxelKind } from '../../shared/content/recipes/voxel-kind.ts';
import { Registry } from '../../shared/content/registry.ts';
import type { Field, TypeInfo } from '../../shared/content/schema/index.ts';
import { categorySchema, pageSchema } from '../../shared/handbook/page-files.ts';

export type FieldTable = Readonly<Record<string, Field<unknown, never>>>;

export interface Format {
  /** Its schema is `schemas/<name>.json`. */
  name: string;
  /** The files that it describes, as a glob. */
  files: string;
  type: TypeInfo;
  /** Any key may have a ByType form, and any value a placeholder. */
  hasVariants?: boolean;
}

/** The objects that a value may be, or be made of. */
export function objectsIn(type: TypeInfo): FieldTable[] {
  if (type.kind === 'object') return [type.fields];
  if (type.kind === 'recursive') return objectsIn(type.resolve());
  if (type.kind === 'either') return type.options.flatMap(objectsIn);
  return 'of' in type ? objectsIn(type.of) : [];
}

export const BLOCK_FIELDS: FieldTable = { ...variantFields, ...objectsIn(blockSchema.type)[0] };
export const ITEM_FIELDS: FieldTable = { ...variantFields, ...objectsIn(itemSchema.type)[0] };

const listOf = (of: TypeInfo): TypeInfo => ({ kind: 'list', of });
const oneOrMany = (type: TypeInfo): TypeInfo => ({ kind: 'either', options: [type, listOf(type)] });
const asset = (name: string, path: string, type: TypeInfo): Format => ({
  name,
  files: `**/assets/*/${path}.json`,
  type,
});
const recipes = (kind: string, type: TypeInfo): Format =>
  asset(`recipe-${kind}`, `recipes/${kind}/**/*`, oneOrMany(type));
const worldgen = (name: string, path: string, type: TypeInfo): Format =>
  asset(`worldgen-${name}`, `worldgen/${path}`, type);

// Only the schemas' declarations are read here, so they need no blocks to look up.
const blocks = new BlockFinder(
  new Registry({ blocks: [], items: [], gridRecipes: [], colorMaps: [], creativeStacks: [] }),
);

export const FORMATS: Format[] = [
  { name: 'modinfo', files: '**/modinfo.json', type: modInfoSchema.type },
  { name: 'worldconfig', files: '**/worldconfig.json', type: worldConfigSchema.type },
  { ...asset('block', 'blocktypes/**/*', { kind: 'object', fields: BLOCK_FIELDS }), hasVariants: true },
  { ...asset('item', 'itemtypes/**/*', { kind: 'object', fields: ITEM_FIELDS }), hasVariants: true },
  asset('shape', 'shapes/**/*', shapeSchema.type),
  asset('patch', 'patches/**/*', listOf(patchSchema.type)),
  asset('world-property', 'worldproperties/**/*', worldPropertySchema.type),
  asset('handbook-page', 'config/handbook/**/*', oneOrMany(pageSchema.type)),
  asset('handbook-category', 'config/handbookcategories/**/*', oneOrMany(categorySchema.type)),
  recipes('grid', gridKind.schema.type),
  ...['knapping', 'clayforming', 'smithing'].map((kind) => recipes(kind, voxelKind(1, 'z').schema.type)),
  recipes('barrel', barrelKind.schema.type),
  recipes('alloy', alloyKind.schema.type),
  recipes('cooking', cookingKind.schema.type),
  asset('dimension', 'config/dimensions/**/*', oneOrMany(dimensionSchema(blocks).type)),
  worldgen('block-patches', 'blockpatches/**/*', oneOrMany(blockPatchSchema(blocks, []).type)),
  worldgen('deposits', 'deposits/**/*', oneOrMany(depositSchema(blocks, []).type)),
  worldgen('tree', 'treegen/**/*', treeFormSchema(blocks).type),
  worldgen('woodland', 'treengenproperties', woodlandSchema(new Map(), 0).type),
  worldgen('terrain', 'terrain', terrainSchema.type),
  worldgen('climate', 'climate', climateSchema.type),
  worldgen('geology', 'geology', geologySchema(blocks).type),
  worldgen('soils', 'soils', soilSchema(blocks, []).type),
  worldgen('caves', 'caves', caveSchema(blocks).type),
];

/** Of the data types that code has registered. */
export function formatsOf(dataTypes: ReadonlyMap<string, Properties>): Format[] {
  return Array.from(dataTypes, ([name, fields]) =>
    asset(name, `config/${name}/**/*`, oneOrMany({ kind: 'object', fields: fieldsOf(fields) })),
  );
}
