import { CHUNK_SIZE } from '../../../shared/voxel/coordinates.ts';
import { FOREST, RAIN, SHRUB, SITE_SIZE, suits, TEMPERATURE } from '../land/site.ts';
import type { Soils } from '../land/soils.ts';
import type { Surface, Surfaces } from '../land/surface.ts';
import { clamp, mix } from '../math/curves.ts';
import { GridMemo } from '../math/grid-memo.ts';
import { Noise } from '../math/noise.ts';
import { deriveSeed, Dice, hash, pickWeighted } from '../math/random.ts';
import type { Species, TreeExtras, WoodlandPlan } from '../terrain-plan.ts';
import type { Caves } from './caves.ts';
import { growTree, LOG_UPRIGHT, type TreeModel } from './tree-model.ts';

// Growing a tree costs far more than copying one, so each species has a stock of models in a range
// of sizes. Turned and mirrored, they give 192 different trees.
const SIZES = 8;
const MODELS_PER_SIZE = 3;
const GROVE_SCALE = 130;
/** The share of places in open country that hold a lone tree. */
const LONE_TREES = 0.018;

export interface Tree {
  /** The root, just above the ground, in world coordinates. */
  x: number;
  y: number;
  z: number;
  model: TreeModel;
  /** Block ids by part. */
  blocks: readonly number[];
  /** Bit 0 mirrors x, bit 1 mirrors z, bit 2 swaps them. */
  orientation: number;
  isShrub: boolean;
  extras: TreeExtras | undefined;
  hasVines: boolean;
  hasMoss: boolean;
}

interface Stock {
  species: Species;
  seed: number;
  groves: Noise;
  models: (TreeModel | undefined)[];
}

interface Storey {
  seed: number;
  /** Places for a plant along each side of a column. */
  side: number;
  /** The share of those places that the densest growth fills. */
  filled: number;
  isShrub: boolean;
  stocks: Stock[];
  weights: Float64Array;
}

function storeyOf(list: Species[], perColumn: number, isShrub: boolean, seed: number): Storey {
  const side = clamp(Math.ceil(Math.sqrt(perColumn)), 1, CHUNK_SIZE / 2);
  const stocks = list.map((species) => ({
    species,
    seed: deriveSeed(seed, `tree ${species.key}`),
    groves: new Noise(seed, `groves ${species.key}`, GROVE_SCALE),
    models: Array.from({ length: SIZES * MODELS_PER_SIZE }, () => undefined),
  }));
  const weights = new Float64Array(list.length);
  return {
    seed: hash(seed, Number(isShrub), 0),
    side,
    filled: perColumn / (side * side),
    isShrub,
    stocks,
    weights,
  };
}

/** 1 in the middle of a species' range of temperature and rain, 0 at its edge. */
function thriving({ conditions }: Species, sites: Float32Array, cell: number): number {
  let result = 1;
  for (const { factor, min, max } of conditions) {
    if ((factor !== TEMPERATURE && factor !== RAIN) || !Number.isFinite(max - min) || max === min) continue;
    const value = sites[cell * SITE_SIZE + factor];
    result = Math.min(result, (2 * Math.min(value - min, max - value)) / (max - min));
  }
  return result;
}

/** Decides where trees and shrubs stand, and which. */
export class Woodland {
  readonly #plan: WoodlandPlan;
  readonly #storeys: Storey[];
  readonly #surfaces: Surfaces;
  readonly #soils: Soils;
  readonly #caves: Caves;
  readonly #dice = new Dice();
  readonly #columns = new GridMemo(16, (x, z) => this.#plant(x, z));

  constructor(plan: WoodlandPlan, surfaces: Surfaces, soils: Soils, caves: Caves, seed: number) {
    this.#plan = plan;
    this.#surfaces = surfaces;
    this.#soils = soils;
    this.#caves = caves;
    this.#storeys = [
      storeyOf(plan.trees, plan.treesPerColumn, false, deriveSeed(seed, 'trees')),
      storeyOf(plan.shrubs, plan.shrubsPerColumn, true, deriveSeed(seed, 'shrubs')),
    ];
  }

  get treesPerColumn(): number {
    return this.#plan.treesPerColumn;
  }

  rootedIn(columnX: number, columnZ: number): Tree[] {
    return this.#columns.get(columnX, columnZ);
  }

  /** One that could stand on a spot from `Surfaces.spotAt`. */
  typicalTree(spot: Surface): Tree | undefined {
    const [trees] = this.#storeys;
    this.#dice.restart(hash(trees.seed, spot.x, spot.z));
    return this.#soils.bearsTrees(spot, 0) ? this.#grow(trees, spot, 0, 0) : undefined;
  }

  /** Those rooted in this column and the eight around it: all that can reach into it. */
  treesAround(columnX: number, columnZ: number): Tree[] {
    const trees: Tree[] = [];
    for (let z = columnZ - 1; z <= columnZ + 1; z++) {
      for (let x = columnX - 1; x <= columnX + 1; x++) trees.push(...this.#columns.get(x, z));
    }
    return trees;
  }

  #plant(columnX: number, columnZ: number): Tree[] {
    const surface = this.#surfaces.of(columnX, columnZ);
    const dice = this.#dice;
    const trees: Tree[] = [];
    for (const storey of this.#storeys) {
      const { side } = storey;
      for (let place = 0; place < side * side; place++) {
        dice.restart(hash(hash(storey.seed, columnX, columnZ), place, 0));
        // One plant to a square, kept off its edges, leaves room to walk between trunks.
        const dx = Math.floor((((place % side) + dice.between(0.12, 0.88)) * CHUNK_SIZE) / side);
        const dz = Math.floor(((Math.floor(place / side) + dice.between(0.12, 0.88)) * CHUNK_SIZE) / side);
        const tree = this.#sow(storey, surface, dx, dz);
        if (tree) trees.push(tree);
      }
    }
    return trees;
  }

  #sow(storey: Storey, surface: Surface, dx: number, dz: number): Tree | undefined {
    const { isShrub } = storey;
    const { sites } = surface;
    const dice = this.#dice;
    const cell = dx + dz * CHUNK_SIZE;
    const lushness = sites[cell * SITE_SIZE + (isShrub ? SHRUB : FOREST)];
    const density = isShrub ? lushness * lushness : Math.max(LONE_TREES, lushness);
    if (dice.roll() >= density * storey.filled || !this.#soils.bearsTrees(surface, cell)) return undefined;
    return this.#caves.undermines(surface, cell, 2) ? undefined : this.#grow(storey, surface, dx, dz);
  }

  #grow({ stocks, weights, isShrub }: Storey, surface: Surface, dx: number, dz: number): Tree | undefined {
    const { sites } = surface;
    const dice = this.#dice;
    const cell = dx + dz * CHUNK_SIZE;

    const x = surface.x + dx;
    const z = surface.z + dz;
    for (let i = 0; i < stocks.length; i++) {
      const { species, groves } = stocks[i];
      const favour = suits(species.conditions, sites, cell) ? Math.max(0.15, 1 + 1.3 * groves.at(x, z)) : 0;
      weights[i] = species.weight * favour * favour * favour;
    }
    const chosen = pickWeighted(weights, dice.roll());
    if (chosen < 0) return undefined;
    const stock = stocks[chosen];
    const model = this.#modelOf(stock, thriving(stock.species, sites, cell));
    const { blocks, extras } = stock.species.form;
    // The segments of a wide trunk fit together only one way round.
    const orientation = blocks.length > LOG_UPRIGHT + 1 ? 0 : dice.below(8);
    const hasVines = suits(this.#plan.vineClimate, sites, cell);
    const hasMoss = suits(this.#plan.mossClimate, sites, cell);
    const y = surface.ground[cell] + 1;
    return { x, y, z, model, blocks, orientation, isShrub, extras, hasVines, hasMoss };
  }

  #modelOf({ species, models, seed }: Stock, vigour: number): TreeModel {
    const { form, minSize, maxSize, suitabilitySizeBonus } = species;
    const range = maxSize + suitabilitySizeBonus - minSize;
    const growth = this.#dice.between(0, maxSize - minSize) + vigour * suitabilitySizeBonus;
    const size = range > 0 ? clamp(Math.floor((growth / range) * SIZES), 0, SIZES - 1) : 0;
    const number = size * MODELS_PER_SIZE + this.#dice.below(MODELS_PER_SIZE);
    const grownSize = mix(minSize, minSize + range, (size + 0.5) / SIZES);
    return (models[number] ??= growTree(form, grownSize, hash(seed, number, 0)));
  }
}
