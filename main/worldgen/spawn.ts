import { CHUNK_AREA, CHUNK_SHIFT, CHUNK_SIZE, WORLD_HEIGHT } from '../../shared/voxel/coordinates.ts';
import type { ColumnDraft } from './column-draft.ts';
import type { Tree } from './features/woodland.ts';
import { ELEVATION, type Landscape, SAMPLE_SIZE } from './land/landscape.ts';
import { FOREST, SITE_SIZE, SLOPE, TEMPERATURE } from './land/site.ts';
import type { Surface } from './land/surface.ts';
import { ease, lengthOf } from './math/curves.ts';
import { FERTILE, FIRM, type TerrainPlan } from './terrain-plan.ts';

export interface SpawnWorld {
  plan: TerrainPlan;
  landscape: Landscape;
  surfaceOf(columnX: number, columnZ: number): Surface;
  generate(columnX: number, columnZ: number): ColumnDraft;
  treesAround(columnX: number, columnZ: number): Tree[];
}

interface Spot {
  x: number;
  y: number;
  z: number;
}

// Distances in columns.
const SEARCH_RADIUS = 18;
const VIEW_RADIUS = 4;
const ROW = 2 * (SEARCH_RADIUS + VIEW_RADIUS) + 1;
const BEARINGS = [1, -1, ROW, -ROW, ROW + 1, ROW - 1, 1 - ROW, -1 - ROW];
const COLUMNS_TRIED = 40;
// Distances in blocks.
const CLEARING = 4;
const TREE_HEIGHT = 13;
const TREE_DISTANCE = 22;

/** Ranks the columns near the origin by one sample each, then looks closely at the best. */
export function findSpawn(world: SpawnWorld): Spot {
  const columns = rankColumns(world).slice(0, COLUMNS_TRIED);
  for (const { x, z } of columns) {
    const spot = pleasantSpotIn(world, x, z);
    if (spot) return spot;
  }
  // A mod's world may have no meadows at all.
  return highestSpotIn(world, columns[0].x, columns[0].z);
}

function rankColumns({ landscape, plan }: SpawnWorld): { x: number; z: number; score: number }[] {
  const edge = SEARCH_RADIUS + VIEW_RADIUS;
  const samples = new Float32Array(ROW * ROW * SAMPLE_SIZE);
  const offsetOf = (x: number, z: number): number => (x + edge + (z + edge) * ROW) * SAMPLE_SIZE;
  for (let z = -edge; z <= edge; z++) {
    for (let x = -edge; x <= edge; x++) {
      landscape.sample((x + 0.5) * CHUNK_SIZE, (z + 0.5) * CHUNK_SIZE, samples, offsetOf(x, z));
    }
  }

  const scoreOf = (x: number, z: number): number => {
    const here = offsetOf(x, z);
    const elevation = samples[here + ELEVATION];
    if (elevation < 2) return elevation - 100;
    const chill = Math.abs(samples[here + TEMPERATURE] - plan.climate.homeland.temperature);
    const hardship = 4 * ease(3, 12, chill) + 6 * samples[here + FOREST];
    return vistaFrom(samples, here) - hardship - lengthOf(x, z) / SEARCH_RADIUS;
  };

  const columns = [];
  for (let z = -SEARCH_RADIUS; z <= SEARCH_RADIUS; z++) {
    for (let x = -SEARCH_RADIUS; x <= SEARCH_RADIUS; x++) columns.push({ x, z, score: scoreOf(x, z) });
  }
  return columns.sort((a, b) => b.score - a.score);
}

/** Looks out in eight directions, and rewards open ground with some water, woods and heights in sight. */
function vistaFrom(samples: Float32Array, here: number): number {
  const eye = samples[here + ELEVATION] + 2;
  let [openness, water, woods, peak, steepness] = [0, 0, 0, 0, 0];
  for (const step of BEARINGS) {
    let horizon = -Infinity;
    for (let distance = 1; distance <= VIEW_RADIUS; distance++) {
      const there = here + distance * step * SAMPLE_SIZE;
      const elevation = samples[there + ELEVATION];
      const forest = elevation > 0 ? samples[there + FOREST] : 0;
      const rise = Math.max(0, elevation) + TREE_HEIGHT * forest - eye;
      if (distance === 1) steepness = Math.max(steepness, Math.abs(elevation - eye + 2));
      if (rise / distance < horizon) continue;
      horizon = rise / distance;
      if (forest < 0.3) openness++;
      if (elevation < -1) water++;
      if (distance > 2) peak = Math.max(peak, rise);
      woods += forest;
    }
  }
  const sights = 2.5 * ease(0, 5, water) + 2 * ease(20, 70, peak) + 1.5 * ease(0.5, 4, woods);
  return sights + 2.5 * ease(6, 22, openness) - 4 * ease(7, 20, steepness) - 2 * ease(9, 18, water);
}

function pleasantSpotIn(world: SpawnWorld, columnX: number, columnZ: number): Spot | undefined {
  const trees = world.treesAround(columnX, columnZ).filter((tree) => !tree.isShrub);
  if (trees.length < 3) return undefined;
  const surface = world.surfaceOf(columnX, columnZ);
  const draft = world.generate(columnX, columnZ);
  // Anything else on top is a deposit, such as bare clay.
  const soils = new Set(world.plan.soil.soils.flatMap(({ top }) => top ?? []));
  let best: Spot | undefined;
  let bestScore = -Infinity;
  for (let dz = CLEARING; dz < CHUNK_SIZE - CLEARING; dz++) {
    for (let dx = CLEARING; dx < CHUNK_SIZE - CLEARING; dx++) {
      const cell = dx + dz * CHUNK_SIZE;
      const y = surface.ground[cell] + 1;
      const feet = cell + y * CHUNK_AREA;
      if (!draft.isFreeGround(feet) || !draft.has(feet - CHUNK_AREA, FERTILE)) continue;
      if (!soils.has(draft.solid[feet - CHUNK_AREA])) continue;
      if (surface.sites[cell * SITE_SIZE + SLOPE] > 0.35 || !isClearing(draft, surface, cell)) continue;
      const [x, z] = [surface.x + dx, surface.z + dz];
      const nearestTree = Math.min(...trees.map((tree) => lengthOf(tree.x - x, tree.z - z)));
      const score = y + Math.min(nearestTree, 16) / 2;
      if (nearestTree > TREE_DISTANCE || score <= bestScore) continue;
      bestScore = score;
      best = { x: x + 0.5, y, z: z + 0.5 };
    }
  }
  return best;
}

function isClearing(draft: ColumnDraft, { ground, water }: Surface, middle: number): boolean {
  for (let dz = -CLEARING; dz <= CLEARING; dz++) {
    for (let dx = -CLEARING; dx <= CLEARING; dx++) {
      const cell = middle + dx + dz * CHUNK_SIZE;
      if (draft.canopy[cell] !== 0 || water[cell] !== 0 || Math.abs(ground[cell] - ground[middle]) > 2)
        return false;
      if (!draft.has(cell + ground[cell] * CHUNK_AREA, FIRM)) return false;
    }
  }
  return true;
}

function highestSpotIn(world: SpawnWorld, columnX: number, columnZ: number): Spot {
  const draft = world.generate(columnX, columnZ);
  let index = (WORLD_HEIGHT - 1) * CHUNK_AREA - 1;
  while (index > 0 && !draft.has(index, FIRM) && draft.liquid[index] === 0) index--;
  return {
    x: columnX * CHUNK_SIZE + (index % CHUNK_SIZE) + 0.5,
    y: Math.floor(index / CHUNK_AREA) + 1,
    z: columnZ * CHUNK_SIZE + ((index % CHUNK_AREA) >> CHUNK_SHIFT) + 0.5,
  };
}
