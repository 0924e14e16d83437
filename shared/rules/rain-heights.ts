import type { BlockType } from '../content/types.ts';
import type { Column } from '../voxel/column.ts';
import { CHUNK_SHIFT, CHUNK_SIZE, cellIndex } from '../voxel/coordinates.ts';
import type { VoxelWorld } from '../voxel/voxel-world.ts';

const NOTHING = -1;
const UNKNOWN = -2;

function stopsRain(block: BlockType): boolean {
  if (block.rainPermeable) return false;
  return block.collisionBoxes.length > 0 || block.liquidLevel > 0 || block.material === 'leaves';
}

/** The highest block that stops rain, for each x and z. Each is found when first asked for, and kept. */
export class RainHeights {
  readonly #voxels: VoxelWorld;
  #stops: boolean[] = [];
  /** Index = x + z * 32. */
  #heights = new WeakMap<Column, Int16Array>();

  constructor(voxels: VoxelWorld, blocks: readonly BlockType[]) {
    this.#voxels = voxels;
    this.useBlocks(blocks);
  }

  useBlocks(blocks: readonly BlockType[]): void {
    this.#stops = blocks.map(stopsRain);
    this.#heights = new WeakMap();
  }

  at(x: number, z: number): number {
    const column = this.#voxels.column(x >> CHUNK_SHIFT, z >> CHUNK_SHIFT);
    if (!column) return NOTHING;
    let heights = this.#heights.get(column);
    if (!heights) this.#heights.set(column, (heights = new Int16Array(CHUNK_SIZE ** 2).fill(UNKNOWN)));
    const index = cellIndex(x, 0, z);
    if (heights[index] === UNKNOWN) heights[index] = this.#search(column, x, z);
    return heights[index];
  }

  forget(column: Column): void {
    this.#heights.delete(column);
  }

  blockChanged(x: number, y: number, z: number): void {
    const column = this.#voxels.column(x >> CHUNK_SHIFT, z >> CHUNK_SHIFT);
    const heights = column && this.#heights.get(column);
    const index = cellIndex(x, 0, z);
    if (heights && y >= heights[index]) heights[index] = UNKNOWN;
  }

  #search({ chunks }: Column, x: number, z: number): number {
    const stops = this.#stops;
    for (let chunk = chunks.length - 1; chunk >= 0; chunk--) {
      const { solid, liquid } = chunks[chunk];
      const lowest = solid.isUniform && liquid.isUniform ? CHUNK_SIZE - 1 : 0;
      for (let y = CHUNK_SIZE - 1; y >= lowest; y--) {
        const cell = cellIndex(x, y, z);
        if (stops[solid.get(cell)] || stops[liquid.get(cell)]) return chunk * CHUNK_SIZE + y;
      }
    }
    return NOTHING;
  }
}
