import type { BlockType } from '../../../shared/content/types.ts';
import type { Vec3 } from '../../../shared/content/values.ts';
import type { Chunk } from '../../../shared/voxel/chunk.ts';
import {
  CHUNK_SHIFT,
  CHUNK_VOLUME,
  type Position,
  columnsBetween,
  positionInColumn,
} from '../../../shared/voxel/coordinates.ts';
import type { VoxelWorld } from '../../../shared/voxel/voxel-world.ts';

/** In blocks. */
export const PARTICLE_RANGE = 24;
const SEARCH_AGAIN_AFTER = 4;
const MAX_EMITTERS = 256;

/** A block that gives off particles, and the middle of its top. */
export interface Emitter extends Vec3 {
  block: BlockType;
}

function emitterAt(block: BlockType, { x, y, z }: Vec3): Emitter {
  const box = block.collisionBoxes.at(0) ?? block.selectionBoxes.at(0);
  if (!box) return { block, x: x + 0.5, y: y + 1, z: z + 0.5 };
  return { block, x: x + (box.x1 + box.x2) / 2, y: y + box.y2, z: z + (box.z1 + box.z2) / 2 };
}

/** Finds the blocks near the eye that give off particles. It searches only after a change or a few steps. */
export class Emitters {
  readonly #world: VoxelWorld;
  readonly #blocks: readonly BlockType[];
  readonly #cellsByChunk = new WeakMap<Chunk, number[]>();
  #searchedFrom: Position | undefined;
  #nearest: Emitter[] = [];

  constructor(world: VoxelWorld, blocks: readonly BlockType[]) {
    this.#world = world;
    this.#blocks = blocks;
  }

  chunkChanged(x: number, y: number, z: number): void {
    const chunk = this.#world.column(x, z)?.chunks[y];
    if (chunk) this.#cellsByChunk.delete(chunk);
    this.#searchedFrom = undefined;
  }

  near(eye: Position): readonly Emitter[] {
    const from = this.#searchedFrom;
    const distanceTo = ({ x, y, z }: Vec3): number => Math.hypot(x - eye.x, y - eye.y, z - eye.z);
    if (from && distanceTo(from) < SEARCH_AGAIN_AFTER) return this.#nearest;
    this.#searchedFrom = { ...eye };
    this.#nearest = [...this.#around(eye)]
      .filter((emitter) => distanceTo(emitter) < PARTICLE_RANGE)
      .sort((a, b) => distanceTo(a) - distanceTo(b))
      .slice(0, MAX_EMITTERS);
    return this.#nearest;
  }

  *#around(eye: Position): Generator<Emitter> {
    for (const place of columnsBetween(eye, eye, PARTICLE_RANGE)) {
      const chunks = this.#world.column(place.x, place.z)?.chunks;
      for (
        let y = (eye.y - PARTICLE_RANGE) >> CHUNK_SHIFT;
        y <= (eye.y + PARTICLE_RANGE) >> CHUNK_SHIFT;
        y++
      ) {
        const chunk = chunks?.[y];
        if (!chunk) continue;
        for (const cell of this.#cellsOf(chunk)) {
          const block = this.#blocks[chunk.solid.get(cell) || chunk.liquid.get(cell)];
          yield emitterAt(block, positionInColumn(place, cell + y * CHUNK_VOLUME));
        }
      }
    }
  }

  #cellsOf(chunk: Chunk): number[] {
    let cells = this.#cellsByChunk.get(chunk);
    if (cells) return cells;
    this.#cellsByChunk.set(chunk, (cells = []));
    const { solid, liquid } = chunk;
    const ids = [...solid.palette, ...liquid.palette].filter(
      (id) => this.#blocks[id].particleProperties?.length,
    );
    for (let cell = 0; ids.length > 0 && cell < CHUNK_VOLUME; cell++)
      if (ids.includes(solid.get(cell) || liquid.get(cell))) cells.push(cell);
    return cells;
  }
}
