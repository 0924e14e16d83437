import {
  Box3,
  BufferAttribute,
  BufferGeometry,
  type Frustum,
  Group,
  InterleavedBuffer,
  InterleavedBufferAttribute,
  type Material,
  Mesh,
  Sphere,
  Vector3,
} from 'three';
import { CHUNK_SHIFT, CHUNK_SIZE, type Position } from '../../../shared/voxel/coordinates.ts';
import {
  FAR_CELLS,
  type FarTile,
  SAMPLE,
  TREE,
  cellSizeOf,
  tileSizeOf,
} from '../../../shared/voxel/far-tiles.ts';
import type { Paint } from './paints.ts';
import {
  CORNERS,
  GROUND_ATTRIBUTES,
  QUAD_CORNERS,
  TREE_ATTRIBUTES,
  groundVertices,
  treeVertices,
} from './tile-vertices.ts';

export const ALL_QUARTERS = 0b1111;
/** In blocks: how far trees may reach over a tile's sides and its highest ground. */
const [OVERHANG, TALLEST_TREE] = [16, 48];
const INDICES_PER_QUAD = 6;
const IS_SUNK = 4 * GROUND_ATTRIBUTES.indexOf('place') + 3;

/** Whether the near terrain draws that column. */
export type Coverage = (columnX: number, columnZ: number) => boolean;

const bounds = new Box3();

/** A mesh whose quads are listed anew when others take over some of them. */
class Quads {
  readonly mesh: Mesh;
  readonly vertices: InterleavedBuffer;
  readonly #indices: BufferAttribute;
  #count = 0;

  constructor(bytes: Uint8Array, names: readonly string[], quadCount: number, material: Material) {
    const geometry = new BufferGeometry();
    this.vertices = new InterleavedBuffer(bytes, 4 * names.length);
    names.forEach((name, index) =>
      geometry.setAttribute(name, new InterleavedBufferAttribute(this.vertices, 4, 4 * index, true)),
    );
    this.#indices = new BufferAttribute(new Uint32Array(quadCount * INDICES_PER_QUAD), 1);
    // Only its centre is used, to sort the tiles.
    geometry.setIndex(this.#indices).boundingSphere = new Sphere(new Vector3(), 0);
    this.mesh = new Mesh(geometry, material);
    this.mesh.frustumCulled = this.mesh.matrixAutoUpdate = this.mesh.matrixWorldAutoUpdate = false;
  }

  /** Split from the first corner to the third. */
  add(first: number, second: number, third: number, fourth: number): void {
    this.#indices.setXYZ(this.#count, first, second, third).setXYZ(this.#count + 3, first, third, fourth);
    this.#count += INDICES_PER_QUAD;
  }

  /** Draws those added since the last call. */
  show(): void {
    this.mesh.geometry.setDrawRange(0, this.#count);
    this.mesh.visible = this.#count > 0;
    this.#indices.needsUpdate = true;
    this.#count = 0;
  }
}

/** One far tile in the scene: its ground, and any trees. */
export class TileMesh {
  readonly tile: FarTile;
  readonly object = new Group();
  readonly #ground: Quads;
  readonly #trees: Quads;
  #bottom = Infinity;
  #top = 0;
  #quarters = -1;
  #coverageVersion = -1;

  constructor(tile: FarTile, paints: Paint[], ground: Material, trees: Material) {
    this.tile = tile;
    this.#ground = new Quads(groundVertices(tile, paints), GROUND_ATTRIBUTES, FAR_CELLS ** 2, ground);
    this.#trees = new Quads(
      treeVertices(tile, paints),
      TREE_ATTRIBUTES,
      tile.trees.length / TREE.size,
      trees,
    );
    this.object.add(this.#ground.mesh, this.#trees.mesh);
    for (let at = SAMPLE.y; at < tile.samples.length; at += SAMPLE.size) {
      this.#bottom = Math.min(this.#bottom, tile.samples[at] - OVERHANG);
      this.#top = Math.max(this.#top, tile.samples[at] + TALLEST_TREE);
    }
  }

  /** Moves it so that the eye is at the origin, and says whether it is in view. */
  place(eye: Position, frustum: Frustum): boolean {
    const size = tileSizeOf(this.tile.level);
    const west = this.tile.x * size - eye.x;
    const north = this.tile.z * size - eye.z;
    bounds.min.set(west - OVERHANG, this.#bottom - eye.y, north - OVERHANG);
    bounds.max.set(west + size + OVERHANG, this.#top - eye.y, north + size + OVERHANG);
    this.#ground.mesh.matrixWorld.makeTranslation(west, -eye.y, north);
    this.#trees.mesh.matrixWorld.copy(this.#ground.mesh.matrixWorld);
    return frustum.intersectsBox(bounds);
  }

  /**
   * Draws the ground of these quarters (a bit each, west to east and then north to south), but nothing
   * where the near terrain is. `coverageVersion` changes whenever that does, and is 0 out of its reach.
   */
  trim(quarters: number, isCovered: Coverage, coverageVersion: number): void {
    if (quarters === this.#quarters && coverageVersion === this.#coverageVersion) return;
    this.#quarters = quarters;
    this.#coverageVersion = coverageVersion;
    const size = tileSizeOf(this.tile.level);
    const [west, north] = [this.tile.x * size, this.tile.z * size];
    const covers = (x: number, z: number): boolean =>
      coverageVersion > 0 && isCovered((west + x) >> CHUNK_SHIFT, (north + z) >> CHUNK_SHIFT);
    this.#trimGround(quarters, covers);
    const { trees } = this.tile;
    for (let at = 0, first = 0; at < trees.length; at += TREE.size, first += QUAD_CORNERS)
      if (!covers(trees[at + TREE.x], trees[at + TREE.z]))
        this.#trees.add(first, first + 1, first + 3, first + 2);
    this.#trees.show();
  }

  freeGpuMemory(): void {
    this.#ground.mesh.geometry.dispose();
    this.#trees.mesh.geometry.dispose();
  }

  /** The ground dives under the near terrain's rim, which leaves no gap whichever of the two is higher. */
  #trimGround(quarters: number, covers: (x: number, z: number) => boolean): void {
    const cell = cellSizeOf(this.tile.level);
    const { vertices } = this.#ground;
    const isSunk = (corner: number): number => vertices.array[corner * vertices.stride + IS_SUNK];
    for (let corner = 0; corner < CORNERS * CORNERS; corner++) {
      const x = (corner % CORNERS) * cell;
      const z = Math.floor(corner / CORNERS) * cell;
      const isOnRim = x % CHUNK_SIZE === 0 || z % CHUNK_SIZE === 0;
      const isInside =
        covers(x, z) && (!isOnRim || (covers(x - 1, z) && covers(x, z - 1) && covers(x - 1, z - 1)));
      if (isSunk(corner) === Number(isInside)) continue;
      vertices.array[corner * vertices.stride + IS_SUNK] = Number(isInside);
      vertices.needsUpdate = true;
    }
    const half = FAR_CELLS / 2;
    for (let z = 0; z < FAR_CELLS; z++) {
      for (let x = 0; x < FAR_CELLS; x++) {
        const north = x + z * CORNERS;
        const south = north + CORNERS;
        const isHidden = isSunk(north) & isSunk(north + 1) & isSunk(south) & isSunk(south + 1);
        const quarter = Number(x >= half) + 2 * Number(z >= half);
        if (!isHidden && (quarters >> quarter) & 1) this.#ground.add(north, south, south + 1, north + 1);
      }
    }
    this.#ground.show();
  }
}
