import { AIR } from '../../shared/content/registry.ts';
import { COLDEST, HOTTEST } from '../../shared/voxel/column.ts';
import { CHUNK_SIZE } from '../../shared/voxel/coordinates.ts';
import {
  FAR_BORDER,
  FAR_ROW,
  type FarPlace,
  type FarTile,
  SAMPLE,
  TREE_LEVEL,
  cellSizeOf,
  tileSizeOf,
} from '../../shared/voxel/far-tiles.ts';
import { crownOf } from './features/crown.ts';
import { LEAF, LOG_UPRIGHT } from './features/tree-model.ts';
import type { Woodland } from './features/woodland.ts';
import type { Geology } from './land/geology.ts';
import { FOREST, RAIN, TEMPERATURE } from './land/site.ts';
import type { Soils } from './land/soils.ts';
import type { Surfaces } from './land/surface.ts';
import { clamp } from './math/curves.ts';

const PALETTE_SIZE = 256;

interface Land {
  water: number;
  surfaces: Surfaces;
  geology: Geology;
  soils: Soils;
  woodland: Woodland;
}

/** What a tile of land looks like from afar, without generating its blocks. */
export function surveyFarTile(land: Land, place: FarPlace): FarTile {
  const palette = [land.water];
  const named = (block: number): number => {
    if (!palette.includes(block) && palette.length < PALETTE_SIZE) palette.push(block);
    return Math.max(0, palette.indexOf(block));
  };
  const trees = place.level === TREE_LEVEL ? listTrees(land, place, named) : new Uint8Array(0);
  return { ...place, samples: sampleGround(land, place, named), trees, palette };
}

function sampleGround(
  { surfaces, geology, soils, woodland }: Land,
  { level, x: tileX, z: tileZ }: FarPlace,
  named: (block: number) => number,
): Uint8Array {
  const samples = new Uint8Array(FAR_ROW * FAR_ROW * SAMPLE.size);
  const [step, size] = [cellSizeOf(level), tileSizeOf(level)];
  for (let index = 0, at = 0; at < samples.length; index++, at += SAMPLE.size) {
    const x = tileX * size + ((index % FAR_ROW) - FAR_BORDER) * step;
    const z = tileZ * size + (Math.floor(index / FAR_ROW) - FAR_BORDER) * step;
    const spot = surfaces.spotAt(x, z);
    const { sites, ground, water } = spot;
    const ice = water[0] === 0 ? AIR : soils.iceOn(spot, 0);
    const top = ice || soils.seenFromAfar(spot, geology.sedimentUnder(x, z));
    samples[at + SAMPLE.y] = Math.max(ground[0], water[0]);
    samples[at + SAMPLE.waterDepth] = ice === AIR ? Math.max(0, water[0] - ground[0]) : 0;
    samples[at + SAMPLE.block] = named(top || geology.blockAt(x, ground[0], z));
    samples[at + SAMPLE.temperature] =
      255 * clamp((sites[TEMPERATURE] - COLDEST) / (HOTTEST - COLDEST), 0, 1);
    samples[at + SAMPLE.rainfall] = 255 * sites[RAIN];

    const tree = sites[FOREST] > 0 ? woodland.typicalTree(spot) : undefined;
    const crown = tree && crownOf(tree.model);
    if (!tree || !crown) continue;
    const width = Math.max(...crown.widths);
    const overlap = (sites[FOREST] * woodland.treesPerColumn * width * width) / CHUNK_SIZE ** 2;
    samples[at + SAMPLE.leaves] = named(tree.blocks[LEAF]);
    samples[at + SAMPLE.treeHeight] = crown.top;
    samples[at + SAMPLE.forest] = 255 * (1 - Math.exp(-overlap));
  }
  return samples;
}

function listTrees(
  { woodland }: Land,
  { level, x, z }: FarPlace,
  named: (block: number) => number,
): Uint8Array {
  const size = tileSizeOf(level);
  const side = size / CHUNK_SIZE;
  const bytes: number[] = [];
  for (let column = 0; column < side * side; column++) {
    for (const tree of woodland.rootedIn(x * side + (column % side), z * side + Math.floor(column / side))) {
      const crown = tree.isShrub ? undefined : crownOf(tree.model);
      if (!crown) continue;
      bytes.push(tree.x - x * size, tree.y, tree.z - z * size);
      bytes.push(named(tree.blocks[LEAF]), named(tree.blocks[LOG_UPRIGHT]));
      bytes.push(crown.bottom, crown.top, ...crown.widths);
    }
  }
  return Uint8Array.from(bytes);
}
