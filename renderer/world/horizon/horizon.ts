import { DoubleSide, Group, MathUtils, type RawShaderMaterial } from 'three';
import { CHUNK_SIZE, type Position } from '../../../shared/voxel/coordinates.ts';
import {
  FAR_LEVELS,
  type FarTile,
  cellSizeOf,
  distanceToTile,
  farKey,
  rangeOf,
  shownFrom,
  tileSizeOf,
} from '../../../shared/voxel/far-tiles.ts';
import type { FarLand, Frame } from '../frame.ts';
import type { Sight } from '../scenery.ts';
import { FOG_END } from '../shaders/atmosphere.ts';
import { FAR_GROUND_SHADER, FAR_TREE_SHADER } from '../shaders/horizon.ts';
import { type Uniforms, shaderMaterial } from '../shaders/material.ts';
import { type Coverage, NearCoverage } from './near-coverage.ts';
import type { Paints } from './paints.ts';
import { TileMesh } from './tile-mesh.ts';
import { heightIn } from './tile-vertices.ts';

const TILES_BUILT_PER_FRAME = 8;
/** Each second the fog's edge goes all but e^-this of the way to where it belongs. */
const [OPENING_RATE, CLOSING_RATE] = [1.5, 4];
/** In blocks below the ground: an eye there that no daylight reaches is in a cave, not a house. */
const UNDERGROUND_DEPTH = 4;
/** Mist hides all that is this many times as far as what it half hides. */
const MIST_REACH = 7;

/** Draws the land beyond the near terrain, and says how far the fog's edge may draw back for it. */
export class Horizon {
  readonly object = new Group();
  /** How many of the tiles that are wanted it cannot draw yet. */
  waiting = 0;
  readonly #paints: Paints;
  readonly #coverage: NearCoverage;
  readonly #uniforms: Uniforms;
  readonly #groundMaterials: RawShaderMaterial[];
  readonly #treeMaterial: RawShaderMaterial;
  readonly #meshes = new Map<number, TileMesh>();
  /** In blocks: where the fog closes. */
  #reach = 0;

  constructor(paints: Paints, isMeshed: Coverage, uniforms: Uniforms) {
    this.#paints = paints;
    this.#coverage = new NearCoverage(isMeshed);
    this.#uniforms = uniforms;
    this.#groundMaterials = Array.from({ length: FAR_LEVELS }, (_, level) => {
      const own = { cellSize: { value: cellSizeOf(level) }, levelRange: { value: rangeOf(level) } };
      // From a pit at the near terrain's rim, the ground is seen from below.
      return shaderMaterial(
        FAR_GROUND_SHADER,
        { ...uniforms, ...own },
        level === 0 ? { side: DoubleSide } : {},
      );
    });
    // Made last, and so drawn last, when the hills that hide many are there.
    this.#treeMaterial = shaderMaterial(FAR_TREE_SHADER, { ...uniforms, beat: { value: 0 } });
  }

  /** After the atmosphere's update, whose view distance it widens. `sight` is the near terrain's. */
  update({ camera, farLand }: Frame, { frustum, range, elapsed }: Sight, isSubmerged: boolean): void {
    const eye = camera.position;
    this.#dropAllBut(farLand?.tiles);
    this.object.visible = false;
    this.waiting = 0;
    if (!farLand) return void (this.#reach = 0);
    const ready = this.#build(farLand, eye);
    if (isSubmerged) return;

    const mistRange = MIST_REACH / Number(this.#uniforms.mist.value);
    const goal = Math.max(range, this.#isUnderground(eye) ? 0 : Math.min(ready, mistRange));
    const rate = goal > this.#reach ? OPENING_RATE : CLOSING_RATE;
    const from = MathUtils.clamp(this.#reach, range, Math.max(range, farLand.distance));
    // By ratio, which is how the eye judges distance.
    const reach = (this.#reach = from * (goal / from) ** (1 - Math.exp(-rate * elapsed)));
    if (reach < range + 1) return;

    this.object.visible = true;
    this.#uniforms.viewDistance.value = reach / FOG_END;
    this.#coverage.update(eye, range, elapsed);
    this.#treeMaterial.uniforms.beat.value = this.#coverage.beat;
    for (const mesh of this.#meshes.values()) {
      const { level, x, z } = mesh.tile;
      const distance = distanceToTile(eye, level, x, z);
      mesh.object.visible = distance < Math.min(reach, rangeOf(level));
      if (!mesh.object.visible) continue;
      mesh.trim(this.#coverage, distance < range + 2 * CHUNK_SIZE);
      mesh.place(eye, frustum, reach, this.#takenQuarters(mesh.tile, eye));
    }
  }

  freeGpuMemory(): void {
    for (const mesh of this.#meshes.values()) mesh.freeGpuMemory();
    for (const material of [this.#treeMaterial, ...this.#groundMaterials]) material.dispose();
  }

  #dropAllBut(kept: FarLand['tiles'] | undefined): void {
    for (const [key, mesh] of this.#meshes) {
      if (kept?.get(key) === mesh.tile) continue;
      mesh.freeGpuMemory();
      mesh.object.removeFromParent();
      this.#meshes.delete(key);
    }
  }

  /** Gives the distance within which no tile is missing. */
  #build({ tiles, wanted, distance }: FarLand, eye: Position): number {
    let [ready, budget] = [distance, TILES_BUILT_PER_FRAME];
    for (const place of wanted) {
      const key = farKey(place.level, place.x, place.z);
      if (this.#meshes.has(key)) continue;
      const tile = tiles.get(key);
      const paints = tile && budget > 0 ? this.#paints.of(tile.palette) : undefined;
      if (tile && paints) {
        const mesh = new TileMesh(tile, paints, this.#groundMaterials[tile.level], this.#treeMaterial);
        this.#meshes.set(key, mesh);
        this.object.add(mesh.object);
        budget--;
        continue;
      }
      this.waiting++;
      const nearest = shownFrom(eye, place);
      if (nearest < rangeOf(place.level)) ready = Math.min(ready, nearest);
    }
    return ready;
  }

  /** Those that finer tiles draw. */
  #takenQuarters({ level, x, z }: FarTile, eye: Position): number {
    if (level === 0) return 0;
    let quarters = 0;
    for (let quarter = 0; quarter < 4; quarter++) {
      const partX = 2 * x + (quarter & 1);
      const partZ = 2 * z + (quarter >> 1);
      const distance = distanceToTile(eye, level - 1, partX, partZ);
      const isTaken = distance < rangeOf(level - 1) && this.#meshes.has(farKey(level - 1, partX, partZ));
      if (isTaken) quarters |= 1 << quarter;
    }
    return quarters;
  }

  #isUnderground({ x, y, z }: Position): boolean {
    const size = tileSizeOf(0);
    const tile = this.#meshes.get(farKey(0, Math.floor(x / size), Math.floor(z / size)))?.tile;
    if (!tile || this.#uniforms.outdoors.value > 0) return false;
    return y < heightIn(tile, x - tile.x * size, z - tile.z * size) - UNDERGROUND_DEPTH;
  }
}
