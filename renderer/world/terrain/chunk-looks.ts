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

/** A block whose animation is playing. It is left out of its chunk's mesh, and drawn by itself. */
export interface Motion {
  position: Position;
  block: BlockType;
  /** With the animation, even while that runs back. */
  look: BlockLook;
  /** From 0, at rest, to 1. */
  progress: number;
  goal: number;
  /** While it is loading, the mesh keeps the model that it had. */
  stage: 'loading' | 'playing' | 'over';
  formerModel: number;
  /** Whether the mesh now on screen leaves it out. */
  isLeftOut: boolean;
}

interface ChunkState {
  /** Undefined once the chunk has changed. */
  extras?: ChunkExtras;
  looks: Map<number, { block: BlockType; data: JsonObject; look: BlockLook | undefined }>;
  motions: Map<number, Motion>;
}

type Library = Pick<ModelLibrary, 'prepare' | 'idOfLook' | 'idOfDecor'>;

/** Works out which models each chunk needs beyond its blocks' own: looks and decor. */
export class ChunkLooks {
  readonly motions = new Set<Motion>();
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
    if (state) state.extras = undefined;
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
    for (const chunk of chunks)
      this.#states.get(chunk)?.motions.forEach((motion) => this.motions.delete(motion));
  }

  /** Takes the block out of its chunk's mesh, or hands it back. */
  advance(motion: Motion, stage: Motion['stage']): void {
    const { x, y, z } = motion.position;
    motion.stage = stage;
    this.#world.touch(x, y, z);
  }

  /** Without its boxes, which `BlockBoxes` draws. */
  #bakedLookOf(block: BlockType, data: JsonObject): BlockLook | undefined {
    const look = this.#content.lookOf(block, data);
    if (!look?.boxes) return look;
    const { boxes: _drawnApart, ...rest } = look;
    return Object.keys(rest).length > 0 ? rest : undefined;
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
    state.looks = new Map();
    for (const [cell, { code, data }] of blockEntities) {
      const block = this.#content.registry.blocks[solid.get(cell)];
      const last = before.get(cell);
      const isSame = last?.block === block && last.data === data;
      const look = isSame ? last.look : block.code === code ? this.#bakedLookOf(block, data) : undefined;
      state.looks.set(cell, { block, data, look });
      if (look) ids.set(cell, this.#library.idOfLook(block, look));
      const moving = look?.animation ? look : last?.look;
      if (last?.block !== block || last.look?.animation === look?.animation || !moving) continue;
      const goal = look?.animation ? 1 : 0;
      const place = { x: column.x, z: column.z, dimension: this.#world.dimension };
      const position = positionInColumn(place, cell + y * CHUNK_VOLUME);
      const running = state.motions.get(cell);
      const formerModel = last.look ? this.#library.idOfLook(block, last.look) : block.id;
      const course = {
        block,
        look: moving,
        goal,
        formerModel,
        stage: running?.isLeftOut ? 'playing' : 'loading',
      } as const;
      const motion = running ?? { ...course, position, progress: 1 - goal, isLeftOut: false };
      state.motions.set(cell, Object.assign(motion, course));
      this.motions.add(motion);
    }
    for (const [cell, motion] of state.motions) {
      if (state.looks.get(cell)?.block !== motion.block) motion.stage = 'over';
      if (motion.stage !== 'over') ids.set(cell, motion.stage === 'playing' ? AIR : motion.formerModel);
    }
    return ids;
  }
}
