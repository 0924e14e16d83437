import type { Column } from '../../../shared/voxel/column.ts';
import { columnKey } from '../../../shared/voxel/coordinates.ts';
import { SUN } from '../../../shared/voxel/light/chunk-light.ts';
import type { VoxelWorld } from '../../../shared/voxel/voxel-world.ts';
import { columnsAround, isBlank } from '../meshing/column-job.ts';
import { NO_EXTRAS } from '../meshing/mesh-messages.ts';
import type { MeshThread } from '../meshing/mesh-thread.ts';
import type { ChunkMesh } from '../meshing/vertex-format.ts';
import { terrainWork } from '../work-pacer.ts';
import type { ChunkLooks } from './chunk-looks.ts';
import { type Focus, detailFor, distanceToColumn } from './detail.ts';

/** By chunk y: a new mesh, or null for a chunk that now has none. */
export type ChunkMeshes = Map<number, ChunkMesh | null>;

type Models = Pick<ChunkLooks, 'prepareColumn' | 'extrasOf' | 'shown'>;

interface ColumnState {
  column: Column;
  /** By chunk y: the detail last asked for. Undefined until the column is first sent. */
  details?: number[];
  /** By chunk y: the request that its mesh came from, as an older answer can arrive later. */
  shownRequests: number[];
  distance: number;
}

/** Some chunks of a column, about to be meshed. */
interface Order {
  state: ColumnState;
  around: Column[];
  details: number[];
  chunkYs: number[];
}

/** Enough to keep a worker busy while the page is drawing a slow frame. */
const JOBS_PER_THREAD = 6;
const REPLAN_DISTANCE = 4;

/**
 * Decides what the workers mesh next: edits first, as one batch, then the nearest column that is
 * new or needs other detail. It runs on their answers, not on frames.
 */
export class MeshScheduler {
  /** While set, the first thread is kept free for edits. */
  isPlaying = false;
  readonly #world: VoxelWorld;
  readonly #models: Models;
  readonly #threads: Pick<MeshThread, 'load' | 'mesh'>[];
  readonly #show: (column: Column, meshes: ChunkMeshes) => void;
  readonly #states = new Map<number, ColumnState>();
  /** A bit for each changed chunk. */
  readonly #edits = new Map<ColumnState, number>();
  /** Nearest last. */
  #queue: ColumnState[] = [];
  #focus: Focus | undefined;
  #requestCount = 0;
  #needsPlan = false;
  #isWaking = false;
  #isMeshingEdits = false;
  #isSendDue = false;

  constructor(
    world: VoxelWorld,
    models: Models,
    threads: Pick<MeshThread, 'load' | 'mesh'>[],
    show: (column: Column, meshes: ChunkMeshes) => void,
  ) {
    this.#world = world;
    this.#models = models;
    this.#threads = threads;
    this.#show = show;
  }

  /** Columns that could be meshed and are not yet. */
  get waiting(): number {
    return this.#threads.reduce(
      (sum, { load }) => sum + load,
      this.#queue.length + this.#edits.size + Number(this.#isSendDue),
    );
  }

  add(column: Column): void {
    const shownRequests = column.chunks.map(() => 0);
    this.#states.set(columnKey(column.x, column.z), { column, shownRequests, distance: 0 });
    this.#models.prepareColumn(column);
    this.#needsPlan = true;
    this.wake();
  }

  remove({ x, z }: Column): void {
    this.#states.delete(columnKey(x, z));
    this.#needsPlan = true;
  }

  chunkChanged(x: number, y: number, z: number): void {
    const state = this.#states.get(columnKey(x, z));
    if (!state?.details || y < 0 || y >= state.details.length) return;
    this.#edits.set(state, (this.#edits.get(state) ?? 0) | (1 << y));
    this.wake();
  }

  lookFrom(focus: Focus): void {
    const last = this.#focus;
    const moved = last ? Math.hypot(focus.x - last.x, focus.y - last.y, focus.z - last.z) : Infinity;
    const isAlike = focus.isUnderground === last?.isUnderground && focus.hasWaves === last.hasWaves;
    if (moved < REPLAN_DISTANCE && isAlike) return;
    this.#focus = focus;
    this.#needsPlan = true;
    this.wake();
  }

  /** Looks for work once the running script is done, so that one edit's chunks go together. */
  wake(): void {
    if (this.#isWaking) return;
    this.#isWaking = true;
    queueMicrotask(() => {
      // Reading any light makes the world finish spreading it, which may report more chunks.
      this.#world.lightAt(SUN, 0, 0, 0);
      this.#isWaking = false;
      if (!this.#focus) return;
      if (!this.#isMeshingEdits) this.#sendEdits();
      this.#sendSoon();
    });
  }

  /** One column at a time, so that the pacer can spread them. */
  #sendSoon(): void {
    if (this.#isSendDue) return;
    this.#isSendDue = true;
    terrainWork.run(() => {
      this.#isSendDue = false;
      if (!this.#focus) return;
      if (this.#needsPlan) this.#plan(this.#focus);
      if (this.#sendNearest(this.#focus)) this.#sendSoon();
    });
  }

  dispose(): void {
    this.#focus = undefined;
    this.#states.clear();
    this.#edits.clear();
    this.#queue = [];
  }

  #isCurrent(state: ColumnState): boolean {
    return this.#states.get(columnKey(state.column.x, state.column.z)) === state;
  }

  #hasModels(around: Column[]): boolean {
    return around.every((column) => this.#models.prepareColumn(column));
  }

  #sendEdits(): void {
    const orders: Order[] = [];
    for (const [state, changed] of this.#edits) {
      const around = this.#isCurrent(state) && columnsAround(this.#world, state.column.x, state.column.z);
      if (!around || !state.details) {
        // It is meshed afresh when its neighbours come back.
        state.details = undefined;
        continue;
      }
      if (!this.#hasModels(around)) return;
      const chunkYs = [...state.details.keys()].filter((y) => (changed >> y) & 1);
      orders.push({ state, around, details: state.details, chunkYs });
    }
    this.#edits.clear();
    if (orders.length === 0) return;
    this.#isMeshingEdits = true;
    this.#send(this.#threads[0], orders, () => (this.#isMeshingEdits = false));
  }

  #plan(focus: Focus): void {
    this.#needsPlan = false;
    this.#queue = [];
    for (const state of this.#states.values()) {
      state.distance = distanceToColumn(focus, state.column);
      const isUpToDate = state.details?.every(
        (detail, y) => detail === detailFor(focus, state.distance, y, detail),
      );
      if (!isUpToDate && columnsAround(this.#world, state.column.x, state.column.z)) this.#queue.push(state);
    }
    this.#queue.sort((a, b) => b.distance - a.distance);
  }

  /** False if there is no room, or nothing is ready. */
  #sendNearest(focus: Focus): boolean {
    const threads = this.#threads.slice(this.isPlaying ? 1 : 0);
    for (let index = this.#queue.length - 1; index >= 0; index--) {
      const thread = threads.reduce((idlest, each) => (each.load <= idlest.load ? each : idlest));
      if (thread.load >= JOBS_PER_THREAD) return false;
      const state = this.#queue[index];
      const around = columnsAround(this.#world, state.column.x, state.column.z);
      if (!around || !this.#hasModels(around)) continue;
      this.#queue.splice(index, 1);
      const old = state.details;
      const details = state.column.chunks.map((_, y) => detailFor(focus, state.distance, y, old?.[y] ?? 0));
      state.details = details;
      // Most changes of detail are to the air.
      const staysBlank = (y: number): boolean =>
        old !== undefined && isBlank(around, y, old[y]) && isBlank(around, y, details[y]);
      const chunkYs = [...details.keys()].filter((y) => details[y] !== old?.[y] && !staysBlank(y));
      if (chunkYs.length === 0) continue;
      this.#send(thread, [{ state, around, details, chunkYs }]);
      return true;
    }
    return false;
  }

  #send(thread: Pick<MeshThread, 'mesh'>, orders: Order[], onDone?: () => void): void {
    const request = ++this.#requestCount;
    const meshed = orders.map(({ state, around, details, chunkYs }) =>
      chunkYs
        .filter((y) => !isBlank(around, y, details[y]))
        .map((y) => ({ y, detail: details[y], extras: this.#models.extrasOf(state.column, y) })),
    );
    const jobs = orders.map(({ around }, job) => ({ around, chunks: meshed[job] }));
    const adopt = (reply: ChunkMesh[][]): void => {
      orders.forEach(({ state, chunkYs }, job) => {
        if (!this.#isCurrent(state)) return;
        const meshes: ChunkMeshes = new Map();
        for (const y of chunkYs.filter((each) => state.shownRequests[each] < request)) {
          state.shownRequests[y] = request;
          const index = meshed[job].findIndex((chunk) => chunk.y === y);
          meshes.set(y, reply[job][index] ?? null);
          this.#models.shown(state.column.chunks[y], meshed[job][index]?.extras ?? NO_EXTRAS);
        }
        this.#show(state.column, meshes);
      });
      onDone?.();
      this.wake();
    };
    // Only edits, which must show at once, come with `onDone`.
    thread.mesh(jobs, onDone ? adopt : (reply) => terrainWork.run(() => adopt(reply)));
  }
}
