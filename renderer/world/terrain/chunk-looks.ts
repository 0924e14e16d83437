import type { BlockLook } from '../../../shared/api/block-look.ts';
import { AIR } from '../../../shared/content/registry.ts';
import type { BlockType } from '../../../shared/content/types.ts';
import type { JsonObject } from '../../../shared/content/values.ts';
import type { Chunk } from '../../../shared/voxel/chunk.ts';
import type { Column } from '../../../shared/voxel/column.ts';
import { CHUNK_VOLUME, type Position, positionInColumn } from '../../../shared/voxel/coordinates.ts';
import { FACES } from '../../../shared/voxel/faces.ts';
import type { VoxelWorld } from '../../../shared/voxel/voxel-world.ts';
import { type ChunkExtras, NO_EXTRAS } from '../meshing/mesh-messages.ts';
import type { LookSources } from '../models/bake-look.ts';
import type { ModelLibrary } from '../models/model-library.ts';

/** A block that wobbles, or whose animation is playing. It is left out of its chunk's mesh, and drawn by itself. */
export interface Motion {
  position: Position;
  block: BlockType;
  /** With the animation, even while that runs back. */
  look: BlockLook;
  /** From 0, at rest, to 1. */
  progress: number;
  goal: number;
  /** It lasts for as long as this holds. */
  wobbles: boolean;
  /** While it is loading, the mesh keeps the model that it had. */
  stage: 'loading' | 'playing' | 'over';
  formerModel: number;
  /** Whether the mesh now on screen leaves it out. */
  isLeftOut: boolean;
}

/** A block whose look has moving parts. */
export interface Mechanism {
  position: Position;
  block: BlockType;
  look: BlockLook;
}

interface CellLook {
  block: BlockType;
  data: JsonObject;
  /** What the chunk's mesh shows. */
  look: BlockLook | undefined;
  mechanism: Mechanism | undefined;
}

interface ChunkState {
  /** Undefined once the chunk has changed. */
  extras?: ChunkExtras;
  looks: Map<number, CellLook>;
  motions: Map<number, Motion>;
}

type Library = Pick<ModelLibrary, 'prepare' | 'idOfLook' | 'idOfDecor'>;

/** Works out which models each chunk needs beyond its blocks' own: looks and decor. */
export class ChunkLooks {
  readonly motions = new Set<Motion>();
  readonly mechanisms = new Set<Mechanism>();
  readonly #world: VoxelWorld;
  readonly #content: Pick<LookSources, 'registry' | 'lookOf'>;
  readonly #library: Library;
  readonly #states = new WeakMap<Chunk, ChunkState>();

  constructor(world: VoxelWorld, content: Pick<LookSources, 'registry' | 'lookOf'>, library: Library) {
    this.#world = world;
    this.#content = content;
    this.#library = library;
  }

  /** Starts baking what the column lacks, and says whether all of it is ready. */
  prepareColumn(column: Column): boolean {
    let isReady = true;
    const prepare = (id: number): void => void (isReady = this.#library.prepare(id) && isReady);
    column.chunks.forEach(({ solid, liquid }, y) => {
      const { looks, decor } = this.extrasOf(column, y);
      for (const ids of [solid.palette, liquid.palette, looks.values(), decor.values()])
        for (const id of ids) prepare(id);
    });
    return isReady;
  }

  extrasOf(column: Column, y: number): ChunkExtras {
    const chunk = column.chunks[y];
    let state = this.#states.get(chunk);
    if (!state && chunk.blockEntities.size + chunk.decor.size === 0) return NO_EXTRAS;
    if (!state) this.#states.set(chunk, (state = { looks: new Map(), motions: new Map() }));
    return (state.extras ??= { looks: this.#readLooks(column, y, state), decor: this.#readDecor(chunk) });
  }

  chunkChanged(x: number, y: number, z: number): void {
    const chunk = this.#world.column(x, z)?.chunks[y];
    const state = chunk && this.#states.get(chunk);
    if (!state) return;
    state.extras = undefined;
    // An empty chunk is not meshed, so its looks would never be read again.
    if (chunk.blockEntities.size === 0) this.#stopDrawing(state);
  }

  /** A mesh made with these extras is now on screen. */
  shown(chunk: Chunk, { looks }: ChunkExtras): void {
    const motions = this.#states.get(chunk)?.motions;
    for (const [cell, motion] of motions ?? []) {
      motion.isLeftOut = looks.get(cell) === AIR;
      if (motion.isLeftOut || motion.stage !== 'over') continue;
      motions?.delete(cell);
      this.motions.delete(motion);
    }
  }

  remove({ chunks }: Column): void {
    for (const chunk of chunks) {
      const state = this.#states.get(chunk);
      if (state) this.#stopDrawing(state);
    }
  }

  /** Takes the block out of its chunk's mesh, or hands it back. */
  advance(motion: Motion, stage: Motion['stage']): void {
    const { x, y, z } = motion.position;
    motion.stage = stage;
    this.#world.touch(x, y, z);
  }

  #stopDrawing({ motions, looks }: ChunkState): void {
    motions.forEach((motion) => this.motions.delete(motion));
    looks.forEach(({ mechanism }) => mechanism && this.mechanisms.delete(mechanism));
  }

  /** Leaves out of the mesh the boxes, which `BlockBoxes` draws, and the parts, which `MovingParts` does. */
  #lookAt(position: Position, block: BlockType, data: JsonObject): CellLook {
    const whole = this.#content.lookOf(block, data);
    const { boxes, parts, ...rest } = whole ?? {};
    const look = boxes || parts ? (Object.keys(rest).length > 0 ? rest : undefined) : whole;
    return { block, data, look, mechanism: whole && parts && { position, block, look: whole } };
  }

  #readDecor({ decor }: Chunk): Map<number, number> {
    const { blocks } = this.#content.registry;
    return new Map(
      [...decor].map(([key, id]) => [key, this.#library.idOfDecor(blocks[id], key % FACES.length)]),
    );
  }

  #readLooks(column: Column, y: number, state: ChunkState): Map<number, number> {
    const { solid, blockEntities } = column.chunks[y];
    const [before, ids] = [state.looks, new Map<number, number>()];
    const place = { x: column.x, z: column.z, dimension: this.#world.dimension };
    state.looks = new Map();
    before.forEach(({ mechanism }) => mechanism && this.mechanisms.delete(mechanism));
    for (const [cell, { code, data }] of blockEntities) {
      const block = this.#content.registry.blocks[solid.get(cell)];
      if (block.code !== code) continue;
      const last = before.get(cell)?.block === block ? before.get(cell) : undefined;
      let now = last;
      if (now?.data !== data) {
        const position = positionInColumn(place, cell + y * CHUNK_VOLUME);
        now = this.#lookAt(position, block, data);
        const motion = this.#motionBetween(last, now, position, state.motions.get(cell));
        if (motion) state.motions.set(cell, motion);
      }
      state.looks.set(cell, now);
      if (now.look) ids.set(cell, this.#library.idOfLook(block, now.look));
      if (now.mechanism) this.mechanisms.add(now.mechanism);
    }
    for (const [cell, motion] of state.motions) {
      const now = state.looks.get(cell);
      motion.wobbles = now?.look?.wobbles === true;
      if (now?.block !== motion.block) motion.stage = 'over';
      if (motion.stage !== 'over') ids.set(cell, motion.stage === 'playing' ? AIR : motion.formerModel);
    }
    return ids;
  }

  /** Starts the motion that a change of look calls for, or redirects the one that is running. */
  #motionBetween(
    last: CellLook | undefined,
    now: CellLook,
    position: Position,
    running: Motion | undefined,
  ): Motion | undefined {
    const { block, look } = now;
    const swings = last !== undefined && last.look?.animation !== look?.animation;
    const runsBack = swings && !look?.animation;
    const moving = runsBack ? last.look : look;
    if (!moving || !(swings || look?.wobbles)) return undefined;
    const goal = runsBack ? 0 : 1;
    const former = (last ?? now).look;
    const course = {
      block,
      look: moving,
      goal,
      formerModel: former ? this.#library.idOfLook(block, former) : block.id,
      stage: running?.isLeftOut ? 'playing' : 'loading',
    } as const;
    const start = { position, progress: swings ? 1 - goal : goal, isLeftOut: false, wobbles: false };
    const motion = Object.assign(running ?? start, course);
    this.motions.add(motion);
    return motion;
  }
}
