import type { Triple } from '../../../shared/content/looks.ts';
import {
  CROWN_TIERS,
  FAR_BORDER,
  FAR_CELLS,
  FAR_ROW,
  type FarTile,
  SAMPLE,
  TREE,
  cellSizeOf,
  tileSizeOf,
} from '../../../shared/voxel/far-tiles.ts';
import { varietyAt } from '../meshing/variety.ts';
import { climateColor } from '../textures/color-maps.ts';
import type { FacePaint, Paint } from './paints.ts';

export const CORNERS = FAR_CELLS + 1;

/**
 * Four bytes each, which `shaders/horizon.ts` reads. Those in MORPHING are followed by what the next
 * level draws at that place.
 */
export const MORPHING = ['shape', 'top', 'side', 'water'] as const;
export const GROUND_ATTRIBUTES = [
  ...MORPHING,
  ...MORPHING.map((name) => `${name}Coarse`),
  ...['place', 'groundTint', 'leafTint', 'seasons'],
];
export const TREE_ATTRIBUTES = ['root', 'crown', 'widths', 'leafTint', 'bark', 'seasons'];
export const QUAD_CORNERS = 4;
/** A slope is stored as 128 plus this much for each block of rise over one of run. */
export const SLOPE_SCALE = 40;

const GROUND_BYTES = 4 * GROUND_ATTRIBUTES.length;
const MORPHING_BYTES = 4 * MORPHING.length;
const SLOPES = 2;
/** In blocks: one giant's height would raise a whole cell into a spike. */
const HIGHEST_CANOPY = 20;
const WHITE: Triple = [1, 1, 1];
const [SHALLOW, DEEP] = [
  [0.95, 1.15, 1.05],
  [0.36, 0.58, 0.8],
];

const sampleAt = (x: number, z: number): number =>
  (x + FAR_BORDER + (z + FAR_BORDER) * FAR_ROW) * SAMPLE.size;
const greyOf = ([red, green, blue]: Triple): number => (red + green + blue) / 3;

/** The y of the ground or the water at the corner nearest to a point of the tile. */
export function heightIn({ level, samples }: FarTile, x: number, z: number): number {
  const cell = cellSizeOf(level);
  return samples[sampleAt(Math.round(x / cell), Math.round(z / cell)) + SAMPLE.y];
}

/** Writes attributes one after another, in a tile's climate. */
class Writer {
  readonly bytes: Uint8ClampedArray;
  at = 0;
  readonly #samples: Uint8Array;
  readonly #tint: Triple = [1, 1, 1];

  constructor(length: number, samples: Uint8Array) {
    this.bytes = new Uint8ClampedArray(length);
    this.#samples = samples;
  }

  put(x: number, y: number, z: number, w: number): void {
    this.bytes[this.at++] = x;
    this.bytes[this.at++] = y;
    this.bytes[this.at++] = z;
    this.bytes[this.at++] = w;
  }

  putColor(color: Triple, w: number): void {
    this.put(255 * color[0], 255 * color[1], 255 * color[2], w);
  }

  putTinted({ plain, tinted }: FacePaint, tint: Triple, w: number): void {
    for (let channel = 0; channel < 3; channel++)
      this.bytes[this.at++] = 255 * (plain[channel] + tinted[channel] * tint[channel]);
    this.bytes[this.at++] = w;
  }

  /** Leaves without a colour map carry their whole colour as a tint. */
  putLeaves(paint: Paint, sample: number): void {
    if (paint.colorMap) this.putColor(this.tintOf(paint, sample), 255 * greyOf(paint.side.tinted));
    else this.putColor(paint.side.plain, 255);
  }

  /** Good until the next call. */
  tintOf({ colorMap }: Paint, sample: number): Triple {
    if (!colorMap) return WHITE;
    const samples = this.#samples;
    const color = climateColor(
      colorMap,
      samples[sample + SAMPLE.temperature],
      samples[sample + SAMPLE.rainfall],
    );
    for (let channel = 0; channel < 3; channel++)
      this.#tint[channel] = ((color >> (16 - 8 * channel)) & 255) / 255;
    return this.#tint;
  }
}

function slopeAt(samples: Uint8Array, sample: number, stride: number, run: number): number {
  return (
    128 + (SLOPE_SCALE * (samples[sample + stride + SAMPLE.y] - samples[sample - stride + SAMPLE.y])) / run
  );
}

export function groundVertices(tile: FarTile, paints: Paint[]): Uint8Array {
  const { samples, level } = tile;
  const out = new Writer(CORNERS * CORNERS * GROUND_BYTES, samples);
  const [cell, size, down] = [cellSizeOf(level), tileSizeOf(level), FAR_ROW * SAMPLE.size];
  for (let corner = 0; corner < CORNERS * CORNERS; corner++) {
    const x = corner % CORNERS;
    const z = Math.floor(corner / CORNERS);
    const sample = sampleAt(x, z);
    const ground = paints[samples[sample + SAMPLE.block]];
    const leaves = paints[samples[sample + SAMPLE.leaves]];
    const forest = samples[sample + SAMPLE.forest];
    const depth = samples[sample + SAMPLE.waterDepth];

    out.put(
      samples[sample + SAMPLE.y],
      (Math.min(samples[sample + SAMPLE.treeHeight], HIGHEST_CANOPY) * forest) / 255,
      slopeAt(samples, sample, SAMPLE.size, 2 * cell),
      slopeAt(samples, sample, down, 2 * cell),
    );
    out.putColor(ground.top.plain, 255 * greyOf(ground.top.tinted));
    out.putTinted(ground.side, out.tintOf(ground, sample), forest);
    putWater(out, paints[0], ground, sample, depth);

    const coarse = out.at;
    out.bytes.copyWithin(coarse, coarse - MORPHING_BYTES, coarse);
    out.bytes[coarse + SLOPES] = slopeAt(samples, sample, 2 * SAMPLE.size, 4 * cell);
    out.bytes[coarse + SLOPES + 1] = slopeAt(samples, sample, 2 * down, 4 * cell);
    out.at += MORPHING_BYTES;

    out.put(x, z, 0, 0);
    out.putColor(out.tintOf(ground, sample), ground.colorMap ? 255 : 0);
    if (forest > 0) out.putLeaves(leaves, sample);
    else out.put(0, 0, 0, 0);
    const variety = varietyAt(tile.x * size + x * cell, tile.z * size + z * cell);
    out.put(samples[sample + SAMPLE.temperature], variety, ground.seasonBits >> 16, leaves.seasonBits >> 16);
  }
  coarsen(out.bytes);
  return new Uint8Array(out.bytes.buffer);
}

/** Water over its bed, as `shaders/water.ts` blends them. Dry land holds the colour of its shallows. */
function putWater(out: Writer, water: Paint, bed: Paint, sample: number, depth: number): void {
  const tint = out.tintOf(water, sample);
  const deep = 1 - Math.exp(-0.28 * Math.max(depth, 1));
  const opacity = 0.36 + 0.64 * deep;
  for (let channel = 0; channel < 3; channel++) {
    const own = water.top.plain[channel] + water.top.tinted[channel] * tint[channel];
    const body = own * (SHALLOW[channel] + (DEEP[channel] - SHALLOW[channel]) * deep);
    out.bytes[out.at++] = 255 * (body * opacity + 0.7 * bed.top.plain[channel] * (1 - opacity));
  }
  out.bytes[out.at++] = depth > 0 ? 255 : 0;
}

const PLACE = 4 * GROUND_ATTRIBUTES.indexOf('place');
const TINTS = [
  { at: 4 * GROUND_ATTRIBUTES.indexOf('groundTint'), season: GROUND_BYTES - 2 },
  { at: 4 * GROUND_ATTRIBUTES.indexOf('leafTint'), season: GROUND_BYTES - 1 },
];

/** A corner that the next level lacks lies halfway along one of that level's edges. */
function coarsen(bytes: Uint8ClampedArray): void {
  for (let corner = 0; corner < CORNERS * CORNERS; corner++) {
    const own = corner * GROUND_BYTES;
    const step = ((bytes[own + PLACE] & 1) + (bytes[own + PLACE + 1] & 1) * CORNERS) * GROUND_BYTES;
    if (step === 0) continue;
    // Heights must be exact, or the levels would part by a crack.
    bytes[own + PLACE + 2] = (bytes[own - step] + bytes[own + step]) & 1;
    for (let at = own + MORPHING_BYTES; at < own + 2 * MORPHING_BYTES; at++)
      bytes[at] = (bytes[at - step] + bytes[at + step]) >> 1;
    for (const { at, season } of TINTS) {
      if (bytes[own + at + 3] > 0) continue;
      const lender = bytes[own - step + at + 3] > 0 ? own - step : own + step;
      bytes.copyWithin(own + at, lender + at, lender + at + 4);
      bytes[own + season] = bytes[lender + season];
    }
  }
}

/** One quad for each tree. */
export function treeVertices(tile: FarTile, paints: Paint[]): Uint8Array {
  const { trees, samples, level } = tile;
  const out = new Writer((trees.length / TREE.size) * QUAD_CORNERS * 4 * TREE_ATTRIBUTES.length, samples);
  const [cell, size] = [cellSizeOf(level), tileSizeOf(level)];
  for (let at = 0; at < trees.length; at += TREE.size) {
    const [x, z, widths] = [trees[at + TREE.x], trees[at + TREE.z], at + TREE.widths];
    const sample = sampleAt(Math.round(x / cell), Math.round(z / cell));
    const leaves = paints[trees[at + TREE.leaves]];
    const widest = Math.max(...trees.subarray(widths, widths + CROWN_TIERS));
    const variety = varietyAt(tile.x * size + x, tile.z * size + z);
    for (let corner = 0; corner < QUAD_CORNERS; corner++) {
      out.put(x, trees[at + TREE.y], z, corner);
      out.put(trees[at + TREE.bottom], trees[at + TREE.top], widest, 0);
      out.put(trees[widths], trees[widths + 1], trees[widths + 2], trees[widths + 3]);
      out.putLeaves(leaves, sample);
      out.putTinted(paints[trees[at + TREE.log]].side, WHITE, 0);
      out.put(samples[sample + SAMPLE.temperature], variety, 0, leaves.seasonBits >> 16);
    }
  }
  return new Uint8Array(out.bytes.buffer);
}
