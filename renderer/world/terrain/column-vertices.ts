import { BLENDED } from '../meshing/block-model.ts';
import {
  BUCKET_COUNT,
  type ChunkMesh,
  POSITION_MARGIN,
  POSITION_SCALE,
  QUAD_WORDS,
  VERTEX_WORDS,
  passOfBucket,
} from '../meshing/vertex-format.ts';
import type { ChunkMeshes } from './mesh-scheduler.ts';

const NO_MESH: ChunkMesh = { vertices: new Uint32Array(0), quadCounts: [] };

/** All the chunks of a column in one array, by bucket, so that a pass takes one draw call. */
export class ColumnVertices {
  vertices = new Uint32Array(0);
  /** The first quad of each bucket, then the total. */
  readonly bucketStarts = new Int32Array(BUCKET_COUNT + 1);
  /** By chunk y: the lowest and highest vertex, in blocks. */
  readonly #bottoms: number[] = [];
  readonly #tops: number[] = [];
  /** By chunk y, then bucket: a view into `vertices`. */
  readonly #parts: Uint32Array[][] = [];

  get bottom(): number {
    return Math.min(...this.#bottoms);
  }

  get top(): number {
    return Math.max(...this.#tops);
  }

  replace(meshes: ChunkMeshes): void {
    for (const [y, mesh] of meshes) {
      while (mesh && this.#parts.length < y) this.#adopt(this.#parts.length, NO_MESH);
      if (mesh || y < this.#parts.length) this.#adopt(y, mesh ?? NO_MESH);
    }
    this.vertices = new Uint32Array(this.#parts.flat().reduce((sum, { length }) => sum + length, 0));
    let at = 0;
    for (let bucket = 0; bucket < BUCKET_COUNT; bucket++) {
      for (let step = 0; step < this.#parts.length; step++) {
        // Seen from above, what is higher is nearer: first if it hides things, last if it blends.
        const parts = this.#parts[passOfBucket(bucket) === BLENDED ? step : this.#parts.length - 1 - step];
        this.vertices.set(parts[bucket], at);
        parts[bucket] = this.vertices.subarray(at, (at += parts[bucket].length));
      }
      this.bucketStarts[bucket + 1] = at / QUAD_WORDS;
    }
  }

  #adopt(y: number, { vertices, quadCounts }: ChunkMesh): void {
    this.#parts[y] = [];
    for (let bucket = 0, at = 0; bucket < BUCKET_COUNT; bucket++)
      this.#parts[y][bucket] = vertices.subarray(at, (at += (quadCounts[bucket] ?? 0) * QUAD_WORDS));
    let [lowest, highest] = [Infinity, -Infinity];
    for (let at = 0; at < vertices.length; at += VERTEX_WORDS) {
      lowest = Math.min(lowest, vertices[at] >>> 16);
      highest = Math.max(highest, vertices[at] >>> 16);
    }
    this.#bottoms[y] = y * 32 + lowest / POSITION_SCALE - POSITION_MARGIN;
    this.#tops[y] = y * 32 + highest / POSITION_SCALE - POSITION_MARGIN;
  }
}
