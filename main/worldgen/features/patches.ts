import { roundRandomly, sample } from '../../../shared/content/nat-float.ts';
import { AIR } from '../../../shared/content/registry.ts';
import { CHUNK_AREA, CHUNK_MASK, CHUNK_SHIFT, CHUNK_SIZE } from '../../../shared/voxel/coordinates.ts';
import { type ColumnDraft, NOWHERE } from '../column-draft.ts';
import type { Geology } from '../land/geology.ts';
import { suits } from '../land/site.ts';
import type { Surface, Surfaces } from '../land/surface.ts';
import { GridMemo } from '../math/grid-memo.ts';
import { deriveSeed, Dice, hash } from '../math/random.ts';
import type { Patch, TerrainPlan } from '../terrain-plan.ts';
import { finderFor, hangsInCave } from './patch-placement.ts';

const MAX_STACK = 32;

/** Scatters plants and loose things in clusters, which may spill into the eight columns around. */
export class Patches {
  readonly #patches: Patch[];
  readonly #seeds: number[];
  readonly #surfaces: Surfaces;
  readonly #dice = new Dice();
  readonly #stack = new Uint32Array(MAX_STACK);
  /** For each column, the points of the patches centred in it: patch, x, z (from its corner), seed. */
  readonly #points = new GridMemo(16, (x, z) => this.#scatter(x, z));

  constructor({ patches }: TerrainPlan, surfaces: Surfaces, seed: number) {
    this.#patches = patches;
    this.#surfaces = surfaces;
    this.#seeds = patches.map(({ key }) => deriveSeed(seed, `patch ${key}`));
  }

  place(draft: ColumnDraft, surface: Surface, geology: Geology): void {
    for (let dz = -1; dz <= 1; dz++) {
      for (let dx = -1; dx <= 1; dx++) {
        const points = this.#points.get((surface.x >> CHUNK_SHIFT) + dx, (surface.z >> CHUNK_SHIFT) + dz);
        for (let at = 0; at < points.length; at += 4) {
          const x = points[at + 1] + dx * CHUNK_SIZE;
          const z = points[at + 2] + dz * CHUNK_SIZE;
          if ((x | z) >>> 0 > CHUNK_MASK) continue;
          this.#dice.restart(points[at + 3]);
          this.#placeOne(draft, surface, geology, this.#patches[points[at]], x + z * CHUNK_SIZE);
        }
      }
    }
  }

  #scatter(columnX: number, columnZ: number): Int32Array {
    const { sites } = this.#surfaces.of(columnX, columnZ);
    const dice = this.#dice;
    const points: number[] = [];
    this.#patches.forEach((patch, number) => {
      const seed = hash(this.#seeds[number], columnX, columnZ);
      dice.restart(seed);
      for (let tries = roundRandomly(patch.chance, dice.roll); tries > 0; tries--) {
        const centre = dice.below(CHUNK_AREA);
        if (!suits(patch.conditions, sites, centre)) continue;
        for (let left = roundRandomly(sample(patch.quantity, dice.roll), dice.roll); left > 0; left--) {
          const x = (centre & CHUNK_MASK) + Math.round(sample(patch.offsetX, dice.roll));
          const z = (centre >> CHUNK_SHIFT) + Math.round(sample(patch.offsetZ, dice.roll));
          points.push(number, x, z, hash(seed, tries, left));
        }
      }
    });
    return Int32Array.from(points);
  }

  #placeOne(draft: ColumnDraft, surface: Surface, geology: Geology, patch: Patch, cell: number): void {
    const roll = this.#dice.roll();
    const choice = this.#dice.below(patch.blocks.length);
    const habitat = patch.habitats[choice];
    const index = finderFor(patch, habitat, draft, surface, cell)(draft, surface, cell, roll);
    if (index === NOWHERE) return;
    const step = hangsInCave(patch, habitat) ? -CHUNK_AREA : CHUNK_AREA;
    const support = patch.placement === 'replacesurface' ? index : index - step;
    const supportY = support >> (2 * CHUNK_SHIFT);
    const rock = geology.rockAt(cell, supportY);
    const block = patch.blocks[choice][rock];
    if (block === AIR || (patch.onBlocks && !patch.onBlocks.has(draft.solid[support]))) return;

    const isOnLand = surface.water[cell] === 0 && supportY === surface.ground[cell];
    if (isOnLand && habitat.needsFertileGround && !patch.onBlocks && !draft.has(support, patch.soil)) return;
    this.#build(draft, index, step, this.#planStack(patch, block, rock));
  }

  /** Returns its height. */
  #planStack(patch: Patch, first: number, rock: number): number {
    const { roll } = this.#dice;
    let height = 0;
    this.#stack[height++] = first;
    for (let i = 0; i < patch.stack.length; i++) {
      const { block, count } = patch.stack[i];
      if (block[rock] === AIR) continue;
      for (let left = roundRandomly(sample(count, roll), roll); left > 0 && height < MAX_STACK; left--) {
        this.#stack[height++] = block[rock];
      }
    }
    return height;
  }

  /** A stack stays in the water or air that it starts in. One cut short still ends in its last block. */
  #build({ solid, liquid }: ColumnDraft, index: number, step: number, height: number): void {
    let room = 1;
    while (
      room < height &&
      solid[index + room * step] === AIR &&
      liquid[index + room * step] === liquid[index]
    )
      room++;
    for (let i = 0; i < room; i++) solid[index + i * step] = this.#stack[i === room - 1 ? height - 1 : i];
  }
}
