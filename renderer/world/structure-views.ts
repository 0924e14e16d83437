import { Frustum, Group, Matrix4, type Object3D, Vector4 } from 'three';
import type { Column } from '../../shared/voxel/column.ts';
import { CHUNK_SIZE } from '../../shared/voxel/coordinates.ts';
import { FULL_SUNLIGHT } from '../../shared/voxel/light/chunk-light.ts';
import { type Placement, structureIdAt } from '../../shared/voxel/placement.ts';
import type { VoxelWorld } from '../../shared/voxel/voxel-world.ts';
import type { Frame } from './frame.ts';
import { probeLight } from './objects/light-probe.ts';
import { LitMesh } from './objects/lit-mesh.ts';
import { type Emitter, Emitters, PARTICLE_RANGE } from './particles/emitters.ts';
import { Scenery, type SceneryTools, type Sight } from './scenery.ts';

/** The light around a structure follows within about this many seconds. */
const LIGHT_LAG = 0.25;

const [frustum, turnedView, sample, brightest] = [new Frustum(), new Matrix4(), new Vector4(), new Vector4()];

/** One moving structure. It is laid out as the eye sees it from among its own blocks, and then turned about the eye. */
class StructureView {
  readonly scenery: Scenery;
  readonly emitters: Emitters;
  columns = 0;
  readonly #surroundings = new Vector4(-1, 0, 0, 0);
  readonly #ghost = { value: 0 };

  constructor(world: VoxelWorld, tools: SceneryTools) {
    const uniforms = { ...tools.uniforms, surroundings: { value: this.#surroundings }, ghost: this.#ghost };
    this.scenery = new Scenery(world, { ...tools, uniforms });
    this.scenery.object.matrixAutoUpdate = false;
    this.scenery.terrain.scheduler.lookFrom({ x: 0, y: 0, z: 0, isUnderground: false, isEverywhere: true });
    this.emitters = new Emitters(world, tools.sources.registry.blocks);
  }

  update(
    frame: Frame,
    placement: Placement,
    sight: Sight,
    viewProjection: Matrix4,
    outside: VoxelWorld,
  ): void {
    const { object } = this.scenery;
    const m = placement.rotation;
    object.matrix.set(m[0], m[1], m[2], 0, m[3], m[4], m[5], 0, m[6], m[7], m[8], 0, 0, 0, 0, 1);
    object.matrixWorldNeedsUpdate = true;
    frustum.setFromProjectionMatrix(turnedView.multiplyMatrices(viewProjection, object.matrix));
    const camera = { ...frame.camera, position: placement.inward(frame.camera.position) };
    const target =
      frame.target && frame.spaces?.at(frame.target.position) === placement ? frame.target : null;
    const castsShadows = sight.castsShadows && !placement.state.isPreview;
    this.scenery.update({ ...frame, camera, target }, { ...sight, frustum, castsShadows });
    object.traverseVisible(this.#turn);
    this.#ghost.value = Number(placement.state.isPreview);
    this.#readLight(placement, outside, sight.elapsed);
  }

  /** Those whose matrix is set by hand know nothing of their parent's. */
  readonly #turn = (part: Object3D): void => {
    if (!part.matrixWorldAutoUpdate) part.matrixWorld.premultiply(this.scenery.object.matrix);
    if (part instanceof LitMesh) part.surroundings = this.#surroundings;
  };

  /** The brightest of the light over its middle and its corners. */
  #readLight(placement: Placement, outside: VoxelWorld, elapsed: number): void {
    const {
      bounds: { x1, z1, x2, y2, z2 },
      isPreview,
    } = placement.state;
    brightest.set(isPreview ? FULL_SUNLIGHT : 0, 0, 0, 0);
    for (const [east, south] of [
      [x1, z1],
      [x1, z2],
      [x2, z1],
      [x2, z2],
      [(x1 + x2) / 2, (z1 + z2) / 2],
    ]) {
      const { x, y, z } = placement.outward({ x: east, y: y2, z: south });
      if (outside.isLoaded(Math.floor(x), Math.floor(z))) brightest.max(probeLight(outside, x, y, z, sample));
      else brightest.x = FULL_SUNLIGHT;
    }
    this.#surroundings.lerp(brightest, this.#surroundings.x < 0 ? 1 : 1 - Math.exp(-elapsed / LIGHT_LAG));
  }
}

/** Draws the moving structures in a dimension. Their meshes stay as they are, however they move. */
export class StructureViews {
  readonly object = new Group();
  /** Where they are seen, as of the last picture. */
  emitters: Emitter[] = [];
  readonly #blocks: VoxelWorld;
  readonly #outside: VoxelWorld;
  readonly #tools: SceneryTools;
  readonly #views = new Map<number, StructureView>();

  constructor(blocks: VoxelWorld, outside: VoxelWorld, tools: SceneryTools) {
    this.#blocks = blocks;
    this.#outside = outside;
    this.#tools = tools;
    blocks.onChunkChanged = (x, y, z) => {
      const view = this.#views.get(idOf({ x, z }));
      for (const listener of view ? [view.scenery, view.emitters] : []) listener.chunkChanged(x, y, z);
    };
    for (const column of blocks.columns()) this.add(column);
  }

  add(column: Column): void {
    const view = this.#views.get(idOf(column)) ?? new StructureView(this.#blocks, this.#tools);
    this.#views.set(idOf(column), view);
    this.object.add(view.scenery.object);
    view.columns++;
    view.scenery.add(column);
    view.emitters.chunkChanged(column.x, 0, column.z);
  }

  remove(column: Column, isReplaced = false): void {
    const view = this.#views.get(idOf(column));
    view?.scenery.remove(column, isReplaced);
    if (!view || --view.columns > 0) return;
    view.scenery.freeGpuMemory();
    view.scenery.terrain.dispose();
    view.scenery.object.removeFromParent();
    this.#views.delete(idOf(column));
  }

  update(frame: Frame, sight: Sight, viewProjection: Matrix4): void {
    const eye = frame.camera.position;
    this.emitters = [];
    for (const [id, view] of this.#views) {
      const placement = frame.spaces?.placements.get(id);
      const distance = placement?.distanceTo(eye) ?? Infinity;
      const { scheduler } = view.scenery.terrain;
      // It shares its thread, whose other answers do not wake it.
      if (scheduler.waiting > 0) scheduler.wake();
      view.scenery.object.visible = distance < sight.range;
      if (!placement || distance >= sight.range) continue;
      view.update(frame, placement, sight, viewProjection, this.#outside);
      if (distance > PARTICLE_RANGE || placement.state.isPreview) continue;
      for (const emitter of view.emitters.near(placement.inward(eye)))
        this.emitters.push({ ...emitter, ...placement.outward(emitter) });
    }
  }

  freeGpuMemory(): void {
    for (const { scenery } of this.#views.values()) scenery.freeGpuMemory();
  }

  dispose(): void {
    this.#blocks.onChunkChanged = undefined;
    for (const { scenery } of this.#views.values()) {
      scenery.terrain.freeMeshes();
      scenery.terrain.dispose();
    }
  }
}

function idOf({ x, z }: Pick<Column, 'x' | 'z'>): number {
  return structureIdAt(x * CHUNK_SIZE, z * CHUNK_SIZE);
}
