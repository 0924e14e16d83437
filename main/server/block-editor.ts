import type { Player } from '../../shared/api/player.ts';
import type { World } from '../../shared/api/world.ts';
import { AIR } from '../../shared/content/registry.ts';
import type { BlockType } from '../../shared/content/types.ts';
import type { JsonObject, Stack } from '../../shared/content/values.ts';
import { stackOf } from '../../shared/inventory/stacks.ts';
import type { BehaviorRegistry } from '../../shared/rules/behavior-registry.ts';
import { fillsCell, isLiquid } from '../../shared/rules/blocks.ts';
import type { LoadedWorld } from '../../shared/rules/loaded-world.ts';
import type { BlockEntity, Chunk, Layer } from '../../shared/voxel/chunk.ts';
import { CHUNK_SHIFT, OVERWORLD, type Position, cellIndex } from '../../shared/voxel/coordinates.ts';
import { FACES, FACE_X, FACE_Y, FACE_Z, type Face, neighbor } from '../../shared/voxel/faces.ts';

export interface BlockEditorOptions {
  world: LoadedWorld;
  /** The world as hooks get it. */
  api: World;
  /** `isVisible` is false if only a container's contents changed. */
  onChanged(position: Position, isVisible: boolean): void;
  /** What is set anywhere else vanishes. */
  admits(position: Position, block: BlockType): boolean;
}

type CellHook = 'onNeighborChanged' | 'onScheduledTick' | 'onRandomTick' | 'onRestored' | 'onAdded';

/** Rounds of neighbours telling neighbours in one go: enough for a column of the world's height. */
const MAX_NOTIFICATION_ROUNDS = 256;

/** A flag for each hook that edits run. */
const HOOK_FLAGS = { onNeighborChanged: 1, onRemoved: 2, onAdded: 4 } as const;
const LOOKED_UP = 8;

/** Changes blocks on the server, and runs their hooks. */
export class BlockEditor {
  readonly #world: LoadedWorld;
  readonly #options: BlockEditorOptions;
  #toNotify: Position[] = [];
  /** By block id, filled in on first sight. */
  #hookFlags = new Uint8Array();
  #flagsFrom: BehaviorRegistry | undefined;

  constructor(options: BlockEditorOptions) {
    this.#world = options.world;
    this.#options = options;
  }

  setBlock(position: Position, block: BlockType, data?: JsonObject): void {
    if (position.dimension !== OVERWORLD && !this.#options.admits(position, block)) return;
    if (isLiquid(block)) {
      if (fillsCell(this.#world.blockAt(position))) this.#replace('solid', position, AIR);
      this.#replace('liquid', position, block.id);
    } else {
      if (fillsCell(block) && this.#world.liquidAt(position).id !== AIR) this.removeLiquid(position);
      this.#replace('solid', position, block.id, data);
    }
  }

  exchangeBlock(position: Position, block: BlockType): void {
    const { x, y, z, dimension } = position;
    if (!this.#world.voxels(dimension).setBlock('solid', x, y, z, block.id)) return;
    const entity = this.#world.blockEntityAt(position);
    if (entity) entity.code = block.code;
    this.#options.onChanged(position, true);
    this.#queueNeighbors(position, 'solid');
  }

  setData(position: Position, data: JsonObject): void {
    this.#replace('solid', position, this.#world.blockAt(position).id, data);
  }

  setDecor(position: Position, face: Face, decor: BlockType | null): void {
    this.#world.setDecor(position, face, decor?.id ?? AIR);
    this.#options.onChanged(position, true);
  }

  removeLiquid(position: Position): void {
    this.#replace('liquid', position, AIR);
  }

  setSlots(position: Position, slots: readonly (Stack | null)[]): void {
    const { code } = this.#world.blockAt(position);
    this.#world.setBlockEntity(position, {
      code,
      data: {},
      ...this.#world.blockEntityAt(position),
      slots: [...slots],
    });
    this.#options.onChanged(position, false);
  }

  dropsAt(position: Position, tool: Stack | null, player?: Player): Stack[] {
    const { api } = this.#options;
    const block = this.#world.blockAt(position);
    if (block.id === AIR) return [];
    if (block.isPlaceholder)
      return [stackOf(block), ...(api.slotsAt(position) ?? []).flatMap((stack) => stack ?? [])];
    let drops = block.drops ? api.rollDrops(block.drops, tool, { position, player }) : [stackOf(block)];
    this.#world.behaviors.each(block, (hooks, properties) => {
      drops = hooks.resolveDrops?.({ world: api, position, block, properties, drops }) ?? drops;
    });
    return drops;
  }

  /** For cells that were changed without it. */
  tellNeighborsOf(position: Position, isTold: (cell: Position) => boolean = () => true): void {
    for (const cell of FACES.map((face) => neighbor(position, face)))
      if (this.#isListening(cell.x, cell.y, cell.z, cell.dimension) && isTold(cell))
        this.#toNotify.push(cell);
  }

  hearsOfAdding(id: number): boolean {
    return (this.#hooksOf(id) & HOOK_FLAGS.onAdded) !== 0;
  }

  notifyNeighbors(): void {
    if (this.#toNotify.length > 0) this.#world.behaviors.host.inBatch(() => this.#notifyInRounds());
  }

  #notifyInRounds(): void {
    for (let round = 0; round < MAX_NOTIFICATION_ROUNDS && this.#toNotify.length > 0; round++) {
      const positions = this.#toNotify;
      this.#toNotify = [];
      for (const position of positions) {
        // A run of edits has often replaced the listener since.
        if (this.#isListening(position.x, position.y, position.z, position.dimension))
          this.runHook('onNeighborChanged', position);
      }
    }
  }

  /** On both layers of the cell. */
  runHook(hook: CellHook, position: Position): void {
    if (hook === 'onNeighborChanged' && this.#touchesPlaceholder(position)) return;
    this.#runOnLayer(hook, position, this.#options.api.blockAt);
    this.#runOnLayer(hook, position, this.#options.api.liquidAt);
  }

  /** Nobody knows what a placeholder holds up, feeds or is part of, so what touches one is left as it is. */
  #touchesPlaceholder(position: Position): boolean {
    const world = this.#world;
    return (
      world.registry.hasPlaceholders &&
      FACES.some((face) => {
        const cell = neighbor(position, face);
        return world.blockAt(cell).isPlaceholder ?? world.liquidAt(cell).isPlaceholder;
      })
    );
  }

  #runOnLayer(hook: CellHook, position: Position, blockAt: World['blockAt']): void {
    const block = blockAt(position);
    for (const { hooks, properties } of this.#world.behaviors.of(block)) {
      // An earlier behaviour may have removed it.
      if (hooks[hook] && blockAt(position) === block)
        hooks[hook]({ world: this.#options.api, position, block, properties });
    }
  }

  #replace(layer: Layer, position: Position, id: number, data?: JsonObject): void {
    const { x, y, z, dimension } = position;
    const old = layer === 'solid' ? this.#world.blockAt(position) : this.#world.liquidAt(position);
    const block = this.#world.registry.blocks[id];
    const isNew = this.#world.voxels(dimension).setBlock(layer, x, y, z, id);
    if (!isNew && !data) return;

    const entity = layer === 'solid' ? this.#world.blockEntityAt(position) : undefined;
    if (entity || data) {
      this.#world.setBlockEntity(
        position,
        data && { ...(isNew ? undefined : entity), code: block.code, data },
      );
    }
    this.#options.onChanged(position, true);
    this.#queueNeighbors(position, layer);
    if (!isNew) return;
    if (layer === 'solid' && this.#world.decorIdsAt(position))
      for (const face of FACES) this.#world.setDecor(position, face, AIR);

    if (this.#hooksOf(old.id) & HOOK_FLAGS.onRemoved) this.#tellRemoved(position, old, entity);
    if (this.#hooksOf(id) & HOOK_FLAGS.onAdded) this.#tellAdded(position, block);
  }

  #tellRemoved(position: Position, block: BlockType, entity: BlockEntity | undefined): void {
    const { data = {}, slots = [] } = entity ?? {};
    this.#world.behaviors.each(block, (hooks, properties) =>
      hooks.onRemoved?.({ world: this.#options.api, position, block, properties, data, slots }),
    );
  }

  #tellAdded(position: Position, block: BlockType): void {
    this.#world.behaviors.each(block, (hooks, properties) =>
      hooks.onAdded?.({ world: this.#options.api, position, block, properties }),
    );
  }

  #queueNeighbors(position: Position, changed: Layer): void {
    const { dimension } = position;
    const own = this.#world.voxels(dimension).chunkAt(position.x, position.y, position.z);
    for (let face = 0; face < FACE_X.length; face++) {
      const x = position.x + FACE_X[face];
      const y = position.y + FACE_Y[face];
      const z = position.z + FACE_Z[face];
      const isInOwn = ((x ^ position.x) | (y ^ position.y) | (z ^ position.z)) >> CHUNK_SHIFT === 0;
      if (own && isInOwn ? this.#listensIn(own, cellIndex(x, y, z)) : this.#isListening(x, y, z, dimension))
        this.#toNotify.push({ x, y, z, dimension });
    }
    const otherLayer = changed === 'solid' ? this.#world.liquidAt(position) : this.#world.blockAt(position);
    if (this.#listens(otherLayer.id)) this.#toNotify.push(position);
  }

  #isListening(x: number, y: number, z: number, dimension: number): boolean {
    const chunk = this.#world.voxels(dimension).chunkAt(x, y, z);
    return chunk !== undefined && this.#listensIn(chunk, cellIndex(x, y, z));
  }

  #listensIn({ solid, liquid }: Chunk, cell: number): boolean {
    return this.#listens(solid.get(cell)) || this.#listens(liquid.get(cell));
  }

  #listens(id: number): boolean {
    return id !== AIR && (this.#hooksOf(id) & HOOK_FLAGS.onNeighborChanged) !== 0;
  }

  #hooksOf(id: number): number {
    if (this.#flagsFrom !== this.#world.behaviors) {
      this.#flagsFrom = this.#world.behaviors;
      this.#hookFlags = new Uint8Array(this.#world.registry.blocks.length);
    }
    return (this.#hookFlags[id] ||= this.#lookUpHooks(this.#world.registry.blocks[id]));
  }

  #lookUpHooks(block: BlockType): number {
    const hooks = Object.keys(HOOK_FLAGS) as (keyof typeof HOOK_FLAGS)[];
    const present = hooks.filter((hook) => this.#world.behaviors.has(block, hook));
    return present.reduce((flags, hook) => flags | HOOK_FLAGS[hook], LOOKED_UP);
  }
}
