import { AIR } from '../../shared/content/registry.ts';
import { CHUNK_AREA, WORLD_HEIGHT } from '../../shared/voxel/coordinates.ts';
import type { GeneratedColumn } from './terrain-generator.ts';
import { FIRM } from './terrain-plan.ts';

/** Stands for "no such place" where a block's index is expected. */
export const NOWHERE = -1;

/** The column being generated. A cell is x + z * 32; a block's index is cell + y * 1024. */
export class ColumnDraft implements GeneratedColumn {
  readonly solid = new Uint32Array(CHUNK_AREA * WORLD_HEIGHT);
  readonly liquid = new Uint32Array(CHUNK_AREA * WORLD_HEIGHT);
  readonly decor = new Map<number, number>();
  /** By cell: the y of the highest block that a tree has put there, or 0. */
  readonly canopy = new Uint8Array(CHUNK_AREA);
  /** By cell: the lowest and highest y that caves have taken. The lowest is the greater where there are none. */
  readonly caveBottom = new Uint8Array(CHUNK_AREA);
  readonly caveTop = new Uint8Array(CHUNK_AREA);
  /** By cell: the loose block that a deposit below wants on the ground. */
  readonly oreSigns = new Uint32Array(CHUNK_AREA);
  readonly #traits: Uint8Array;

  constructor(traits: Uint8Array) {
    this.#traits = traits;
  }

  clear(): void {
    this.solid.fill(AIR);
    this.liquid.fill(AIR);
    this.decor.clear();
    this.canopy.fill(0);
    this.caveBottom.fill(WORLD_HEIGHT - 1);
    this.caveTop.fill(0);
    this.oreSigns.fill(AIR);
  }

  has(index: number, trait: number): boolean {
    return (this.#traits[this.solid[index]] & trait) !== 0;
  }

  isEmpty(index: number): boolean {
    return this.solid[index] === AIR && this.liquid[index] === AIR;
  }

  /** Whether something could be put here, in the dry, with firm ground under it. */
  isFreeGround(index: number): boolean {
    return this.isEmpty(index) && this.has(index - CHUNK_AREA, FIRM);
  }
}
