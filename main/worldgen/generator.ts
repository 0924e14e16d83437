import { CLIMATE_ROW, CLIMATE_STEP, COLDEST, HOTTEST, type ClimateGrid } from '../../shared/voxel/column.ts';
import { CHUNK_SIZE } from '../../shared/voxel/coordinates.ts';
import { ColumnDraft } from './column-draft.ts';
import { surveyFarTile } from './far-survey.ts';
import { Caves } from './features/caves.ts';
import { Deposits } from './features/deposits.ts';
import { dressTree } from './features/dress-tree.ts';
import { Patches } from './features/patches.ts';
import { stampTree } from './features/stamp-tree.ts';
import { Woodland } from './features/woodland.ts';
import { Geology } from './land/geology.ts';
import { ELEVATION, Landscape, SAMPLE_SIZE } from './land/landscape.ts';
import { RAIN, TEMPERATURE } from './land/site.ts';
import { Soils } from './land/soils.ts';
import { Surfaces } from './land/surface.ts';
import { clamp } from './math/curves.ts';
import { deriveSeed } from './math/random.ts';
import { findSpawn } from './spawn.ts';
import type { TerrainGenerator } from './terrain-generator.ts';
import type { TerrainPlan } from './terrain-plan.ts';

/**
 * A column is made in one go and writes only to itself. Whatever crosses a border (caves, deposits,
 * trees, patches) is planned from seeds and bare surfaces alone, so each side arrives at the same plan.
 */
export function createGenerator(plan: TerrainPlan, seedText: string): TerrainGenerator {
  const seed = deriveSeed(1, seedText);
  const landscape = new Landscape(plan.shape, plan.climate, seed);
  const surfaces = new Surfaces(plan.shape, landscape, seed);
  const geology = new Geology(plan.geology, seed);
  const soils = new Soils(plan.soil, plan.traits, seed);
  const deposits = new Deposits(plan.deposits, geology, plan.shape.seaLevel, seed);
  const caves = new Caves(plan, landscape, seed);
  const woodland = new Woodland(plan.woodland, surfaces, soils, caves, seed);
  const patches = new Patches(plan, surfaces, seed);
  const draft = new ColumnDraft(plan.traits);

  function generate(columnX: number, columnZ: number): ColumnDraft {
    const surface = surfaces.of(columnX, columnZ);
    draft.clear();
    geology.fill(draft, surface);
    soils.lay(draft, surface, geology);
    deposits.lay(draft, surface);
    caves.carve(draft, surface, geology);
    const trees = woodland.treesAround(columnX, columnZ);
    for (const tree of trees) stampTree(draft, surface, tree);
    for (const tree of trees) dressTree(draft, surface, tree);
    deposits.showSigns(draft, surface);
    patches.place(draft, surface, geology);
    soils.cover(draft, surface);
    return draft;
  }

  return {
    generate,
    climate: (columnX, columnZ) =>
      climateOf(landscape, plan.shape.seaLevel, columnX * CHUNK_SIZE, columnZ * CHUNK_SIZE),
    farTile: (place) => surveyFarTile({ water: plan.soil.water, surfaces, geology, soils, woodland }, place),
    findSpawn: () =>
      findSpawn({
        plan,
        landscape,
        generate,
        surfaceOf: (x, z) => surfaces.of(x, z),
        treesAround: (x, z) => woodland.treesAround(x, z),
      }),
  };
}

function climateOf(landscape: Landscape, seaLevel: number, x: number, z: number): ClimateGrid {
  const temperature = new Uint8Array(CLIMATE_ROW * CLIMATE_ROW);
  const rainfall = new Uint8Array(CLIMATE_ROW * CLIMATE_ROW);
  const surface = new Uint8Array(CLIMATE_ROW * CLIMATE_ROW);
  const sample = new Float32Array(SAMPLE_SIZE);
  for (let i = 0; i < temperature.length; i++) {
    landscape.sample(
      x + (i % CLIMATE_ROW) * CLIMATE_STEP,
      z + Math.floor(i / CLIMATE_ROW) * CLIMATE_STEP,
      sample,
      0,
    );
    temperature[i] = Math.round(255 * clamp((sample[TEMPERATURE] - COLDEST) / (HOTTEST - COLDEST), 0, 1));
    rainfall[i] = Math.round(255 * sample[RAIN]);
    surface[i] = clamp(seaLevel + sample[ELEVATION], seaLevel, 255);
  }
  return { temperature, rainfall, surface };
}
