import { AIR } from '../../shared/content/registry.ts';
import { type Schema, field, list, object, oneOrMany } from '../../shared/content/schema/index.ts';
import type { Content } from '../mods/load-content.ts';
import { BlockFinder, traitsOf } from './loading/block-schemas.ts';
import { depositSchema } from './loading/deposit-schema.ts';
import { DIMENSION_FOLDER, dimensionSchema } from './loading/dimension-schema.ts';
import { caveSchema, geologySchema, plainGeology, rockName, soilSchema } from './loading/ground-schemas.ts';
import { climateSchema, shapeSchema } from './loading/land-schemas.ts';
import { patchSchema } from './loading/patch-schema.ts';
import { NO_WOODLAND, TREE_FOLDER, treeFormSchema, woodlandSchema } from './loading/tree-schemas.ts';
import { WorldgenFiles } from './loading/worldgen-files.ts';
import { FIRM, type TerrainPlan } from './terrain-plan.ts';

export type { TerrainPlan };

/** Saved with each world. It rises whenever the same files and seed would give other terrain. */
export const GENERATOR_VERSION = 1;

/** Reads the worldgen files of every mod. Their faults are added to `content.diagnostics`. */
export function buildTerrainPlan({ registry, assetIndex }: Content): TerrainPlan {
  const files = new WorldgenFiles(assetIndex);
  const read = <T>(name: string, schema: Schema<T>): T | undefined =>
    files.readSettings(`game:worldgen/${name}.json`, schema);
  const keyed = <T>(name: string, entries: T[] = []): (T & { key: string })[] =>
    entries.map((entry, index) => ({ ...entry, key: `${name} ${index}` }));
  const readAll = <T>(folder: string, schema: Schema<T>): (T & { key: string })[] =>
    files.namesIn(folder).flatMap((name) => keyed(name, files.read(name, oneOrMany(schema))));

  const blocks = new BlockFinder(registry);
  const traits = Uint8Array.from(registry.blocks, traitsOf);
  const shape = read('terrain', shapeSchema) ?? shapeSchema.defaults;
  const anyStone = registry.blocks.find(({ id, material }) => material === 'stone' && traits[id] === FIRM);
  const geology = read('geology', geologySchema(blocks)) ?? plainGeology(anyStone?.id ?? AIR);
  const rockNames = geology.rocks.map((id) => rockName(registry.blocks[id]));

  const soil = soilSchema(blocks, rockNames);
  const caves = caveSchema(blocks);
  const patch = patchSchema(blocks, rockNames);
  const patchList = object({ patches: field(list(patch), [], 'Where older mods append their patches.') });
  const treeForm = treeFormSchema(blocks);
  const forms = new Map(files.namesIn(TREE_FOLDER).map((name) => [name, files.read(name, treeForm)]));
  const woodland = read('treengenproperties', woodlandSchema(forms, shape.seaLevel));

  const dimensions = readAll(DIMENSION_FOLDER, dimensionSchema(blocks));

  return {
    traits,
    shape,
    geology,
    climate: read('climate', climateSchema) ?? climateSchema.defaults,
    soil: read('soils', soil) ?? soil.defaults,
    caves: read('caves', caves) ?? caves.defaults,
    deposits: readAll('worldgen/deposits/', depositSchema(blocks, rockNames)),
    patches: [
      ...readAll('worldgen/blockpatches/', patch),
      ...keyed('list', read('blockpatches', patchList)?.patches),
    ],
    woodland: woodland ?? NO_WOODLAND,
    treeForms: forms,
    // A later file replaces an earlier one of the same code.
    dimensions: [...new Map(dimensions.map((each) => [each.settings.code, each])).values()],
  };
}
