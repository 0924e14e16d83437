import { Box3, type Frustum, Group, type Material } from 'three';
import { CHUNK_SHIFT, type Position } from '../../../shared/voxel/coordinates.ts';
import {
  FAR_CELLS,
  type FarTile,
  SAMPLE,
  TREE,
  cellSizeOf,
  tileSizeOf,
} from '../../../shared/voxel/far-tiles.ts';
import type { NearCoverage } from './near-coverage.ts';
import type { Paint } from './paints.ts';
import { PATCHES_ACROSS, PATCH_COUNT, PatchedQuads, patchX, patchZ } from './patched-quads.ts';
import {
  CORNERS,
  GROUND_ATTRIBUTES,
  QUAD_CORNERS,
  TREE_ATTRIBUTES,
  groundVertices,
  treeVertices,
} from './tile-vertices.ts';

/** In blocks: how far trees may reach over a patch's sides and a tile's highest ground. */
const [OVERHANG, TALLEST_TREE] = [12, 64];
const PATCH_CELLS = FAR_CELLS / PATCHES_ACROSS;
const IS_SUNK = 4 * GROUND_ATTRIBUTES.indexOf('place') + 3;
const ARRIVAL = 4 * TREE_ATTRIBUTES.indexOf('crown') + 3;

const bounds = new Box3();

/** One far tile in the scene: its ground, and any trees. */
export class TileMesh {
  readonly tile: FarTile;
  readonly object = new Group();
  readonly #ground: PatchedQuads;
  readonly #trees: PatchedQuads;
  #bottom = Infinity;
  #top = 0;
  #coverageVersion = -1;

  constructor(tile: FarTile, paints: Paint[], ground: Material, trees: Material) {
    this.tile = tile;
    const treeCount = tile.trees.length / TREE.size;
    this.#ground = new PatchedQuads(groundVertices(tile, paints), GROUND_ATTRIBUTES, FAR_CELLS ** 2, ground);
    this.#trees = new PatchedQuads(treeVertices(tile, paints), TREE_ATTRIBUTES, treeCount, trees);
    this.object.add(this.#ground.mesh, this.#trees.mesh);
    for (let at = SAMPLE.y; at < tile.samples.length; at += SAMPLE.size) {
      this.#bottom = Math.min(this.#bottom, tile.samples[at] - OVERHANG);
      this.#top = Math.max(this.#top, tile.samples[at] + TALLEST_TREE);
    }
  }

  /** Leaves out what the near terrain draws, which is nothing where it is not `isInReach`. */
  trim(coverage: NearCoverage, isInReach: boolean): void {
    const coverageVersion = isInReach ? coverage.version : 0;
    if (coverageVersion === this.#coverageVersion) return;
    this.#coverageVersion = coverageVersion;
    const size = tileSizeOf(this.tile.level);
    const [west, north] = [this.tile.x * size, this.tile.z * size];
    const covers = (x: number, z: number): boolean =>
      isInReach && coverage.has((west + x) >> CHUNK_SHIFT, (north + z) >> CHUNK_SHIFT);
    this.#trimGround(covers);
    this.#trimTrees(covers, (x, z) =>
      coverage.arrivalOf((west + x) >> CHUNK_SHIFT, (north + z) >> CHUNK_SHIFT),
    );
  }

  /**
   * Moves it so that the eye is at the origin, and picks the patches in view and within `reach`.
   * Finer tiles draw the ground of `takenQuarters`: a bit each, west to east and then north to south.
   */
  place(eye: Position, frustum: Frustum, reach: number, takenQuarters: number): void {
    const size = tileSizeOf(this.tile.level);
    const side = size / PATCHES_ACROSS;
    const west = this.tile.x * size - eye.x;
    const north = this.tile.z * size - eye.z;
    let seen = 0;
    let taken = 0;
    for (let patch = 0; patch < PATCH_COUNT; patch++) {
      const x = west + patchX(patch) * side;
      const z = north + patchZ(patch) * side;
      bounds.min.set(x - OVERHANG, this.#bottom - eye.y, z - OVERHANG);
      bounds.max.set(x + side + OVERHANG, this.#top - eye.y, z + side + OVERHANG);
      const isInReach = Math.max(0, x, -x - side) ** 2 + Math.max(0, z, -z - side) ** 2 < reach * reach;
      if (isInReach && frustum.intersectsBox(bounds)) seen |= 1 << patch;
      taken |= ((takenQuarters >> (patch >> 2)) & 1) << patch;
    }
    this.#ground.show(seen & ~taken);
    this.#trees.show(seen);
    this.#ground.mesh.matrixWorld.makeTranslation(west, -eye.y, north);
    this.#trees.mesh.matrixWorld.copy(this.#ground.mesh.matrixWorld);
  }

  freeGpuMemory(): void {
    this.#ground.mesh.geometry.dispose();
    this.#trees.mesh.geometry.dispose();
  }

  /** The ground dives under the near terrain's rim, which leaves no gap whichever of the two is higher. */
  #trimGround(covers: (x: number, z: number) => boolean): void {
    const cell = cellSizeOf(this.tile.level);
    const { vertices } = this.#ground;
    const isSunk = (corner: number): number => vertices.array[corner * vertices.stride + IS_SUNK];
    for (let corner = 0; corner < CORNERS * CORNERS; corner++) {
      const x = (corner % CORNERS) * cell;
      const z = Math.floor(corner / CORNERS) * cell;
      const isInside = covers(x, z) && covers(x - 1, z) && covers(x, z - 1) && covers(x - 1, z - 1);
      if (isSunk(corner) === Number(isInside)) continue;
      vertices.array[corner * vertices.stride + IS_SUNK] = Number(isInside);
      vertices.needsUpdate = true;
    }
    this.#ground.list((patch) => {
      const first = (patchX(patch) + patchZ(patch) * CORNERS) * PATCH_CELLS;
      for (let index = 0; index < PATCH_CELLS ** 2; index++) {
        const north = first + (index % PATCH_CELLS) + Math.floor(index / PATCH_CELLS) * CORNERS;
        const south = north + CORNERS;
        const isHidden = isSunk(north) & isSunk(north + 1) & isSunk(south) & isSunk(south + 1);
        if (!isHidden) this.#ground.add(north, south, south + 1, north + 1);
      }
    });
  }

  #trimTrees(covers: (x: number, z: number) => boolean, arrivalAt: (x: number, z: number) => number): void {
    const { trees, level } = this.tile;
    const { vertices } = this.#trees;
    const side = tileSizeOf(level) / PATCHES_ACROSS;
    this.#trees.list((patch) => {
      for (let at = 0, first = 0; at < trees.length; at += TREE.size, first += QUAD_CORNERS) {
        const x = trees[at + TREE.x];
        const z = trees[at + TREE.z];
        const isOwn = Math.floor(x / side) === patchX(patch) && Math.floor(z / side) === patchZ(patch);
        if (!isOwn) continue;
        const isCovered = covers(x, z);
        const arrival = isCovered ? arrivalAt(x, z) : 0;
        if (isCovered && arrival === 0) continue;
        this.#trees.add(first, first + 1, first + 3, first + 2);
        if (vertices.array[first * vertices.stride + ARRIVAL] === arrival) continue;
        for (let corner = first; corner < first + QUAD_CORNERS; corner++)
          vertices.array[corner * vertices.stride + ARRIVAL] = arrival;
        vertices.needsUpdate = true;
      }
    });
  }
}
