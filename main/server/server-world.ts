import { basename } from 'node:path';
import type { Creature, Entity, LooseStack } from '../../shared/api/entity.ts';
import type { Player } from '../../shared/api/player.ts';
import type { World } from '../../shared/api/world.ts';
import type { BlockType } from '../../shared/content/types.ts';
import type { Stack, Vec3 } from '../../shared/content/values.ts';
import { stackOf } from '../../shared/inventory/stacks.ts';
import type { Impact } from '../../shared/physics/terrain.ts';
import type { Effect } from '../../shared/protocol/effect.ts';
import { isLiquid } from '../../shared/rules/blocks.ts';
import type { LoadedWorld } from '../../shared/rules/loaded-world.ts';
import { TICKS_PER_DAY } from '../../shared/rules/time.ts';
import {
  CHUNK_VOLUME,
  type ColumnPosition,
  MINI_DIMENSION,
  type Position,
  centerOf,
  positionInColumn,
} from '../../shared/voxel/coordinates.ts';
import type { SavedEntity, SavedPlayer, SavedWorld } from '../savegame/records.ts';
import type { Savegame } from '../savegame/savegame.ts';
import type { TerrainPlan } from '../worldgen/plan.ts';
import { BlockEditor } from './block-editor.ts';
import { ChangedCells } from './changed-cells.ts';
import { Entities, isCreature, positionOf } from './entities.ts';
import type { Events } from './events.ts';
import type { Log } from './log.ts';
import { eachCreatureHook, entityApi, tickCreature } from './mods/entity-api.ts';
import { newColumnApi } from './mods/new-column.ts';
import { HOOK_RANGE, createWorldApi } from './mods/world-api.ts';
import type { ProgressRecords } from './progress-records.ts';
import { pickRandomTicks } from './random-ticks.ts';
import { ScheduledTicks } from './scheduled-ticks.ts';
import { Structures } from './structures/structures.ts';
import { ColumnStore } from './terrain/column-store.ts';
import type { TerrainPool } from './terrain/terrain-pool.ts';
import { Volumes } from './volumes.ts';
import type { WorldClock } from './world-clock.ts';

export interface ServerWorldParts {
  loaded: LoadedWorld;
  clock: WorldClock;
  savegame: Savegame;
  pool: TerrainPool;
  events: Events;
  records: ProgressRecords;
  travellers: Travellers;
  log: Log;
}

/** The saved state of every player, here or away. `change` says whether it changed it. */
export interface Travellers {
  changeAll(change: (player: SavedPlayer) => boolean): void;
}

/** The simulated world, without its players: blocks, entities and time. */
export class ServerWorld {
  readonly loaded: LoadedWorld;
  readonly clock: WorldClock;
  readonly name: string;
  readonly state: SavedWorld;
  readonly records: ProgressRecords;
  readonly columns: ColumnStore;
  readonly entities: Entities;
  readonly editor: BlockEditor;
  readonly scheduledTicks: ScheduledTicks;
  readonly structures: Structures;
  readonly travellers: Travellers;
  readonly volumes: Volumes = new Volumes(this);
  readonly changedCells = new ChangedCells();
  /** Since clients were last told. Whoever caused one has played it already. */
  readonly effects: { effect: Effect; causedBy?: string }[] = [];
  /** The narrow view that mods get. */
  readonly api: World;
  /** Of the mods that are running. */
  treeForms: TerrainPlan['treeForms'] = new Map();
  readonly pool: TerrainPool;
  readonly #events: Events;
  /** Blocks whose data or slots have changed, of which mods have yet to hear. */
  readonly #changedContents = new Map<string, Position>();

  constructor({ loaded, clock, savegame, pool, events, records, travellers, log }: ServerWorldParts) {
    this.travellers = travellers;
    this.name = basename(savegame.file, '.db');
    this.records = records;
    this.loaded = loaded;
    this.clock = clock;
    this.state = clock.state;
    this.pool = pool;
    this.#events = events;

    const contentsChanged = (column: ColumnPosition): void => this.columns.markContentsChanged(column);
    const entities = (this.entities = new Entities(loaded, contentsChanged));
    const ticks = (this.scheduledTicks = new ScheduledTicks(contentsChanged));
    this.columns = new ColumnStore(loaded, savegame, pool, {
      restore: (column, saved, isNew) => {
        entities.restore(column, saved?.entities ?? []);
        ticks.restore(column, saved?.scheduledTicks ?? []);
        if (isNew) events.emit('columnGenerated', { column: newColumnApi(this, column) });
        else if (!this.structures.at(positionInColumn(column, 0))?.state.isPreview)
          this.#restoreBlockEntities(column);
      },
      snapshot: (column) => ({ entities: entities.snapshot(column), scheduledTicks: ticks.snapshot(column) }),
      forget(column) {
        entities.forget(column);
        ticks.forget(column);
      },
    });

    this.api = createWorldApi(this, log);
    this.editor = new BlockEditor({
      world: loaded,
      api: this.api,
      onChanged: (position, isVisible) => this.cellChanged(position, isVisible),
      admits: (position, block) =>
        loaded.isInside(position) &&
        (position.dimension !== MINI_DIMENSION || !isLiquid(block) || this.structures.holds(position)),
    });
    this.structures = new Structures(this);
    const mini = loaded.voxels(MINI_DIMENSION);
    const { onBlockChanged } = mini;
    mini.onBlockChanged = (x, y, z, layer) => {
      onBlockChanged?.(x, y, z, layer);
      if (layer === 'solid') this.structures.cellChanged({ x, y, z, dimension: MINI_DIMENSION });
    };
  }

  /** `isVisible` is false if only a container's contents changed. */
  cellChanged(position: Position, isVisible: boolean): void {
    this.columns.markChunkChanged(position);
    const { x, y, z, dimension } = position;
    if (this.loaded.blockEntityAt(position))
      this.#changedContents.set(`${x},${y},${z},${dimension}`, { x, y, z, dimension });
    if (!isVisible) return;
    this.changedCells.add(position);
    this.entities.wakeNear(position);
  }

  tick(players: readonly Player[]): void {
    const tick = ++this.state.tick;
    this.state.days += 1 / TICKS_PER_DAY;
    this.settle();
    const isSurrounded = (position: Position): boolean => this.loaded.isLoadedAround(position, HOOK_RANGE);
    // A placeholder keeps its tick for when its mod is back.
    const canRun = (position: Position): boolean =>
      isSurrounded(position) &&
      !this.loaded.blockAt(position).isPlaceholder &&
      !this.loaded.liquidAt(position).isPlaceholder;
    for (const position of this.scheduledTicks.takeDue(tick, canRun))
      this.editor.runHook('onScheduledTick', position);
    this.structures.tick();
    for (const position of pickRandomTicks(
      this.loaded,
      players.map((player) => player.position),
    ))
      this.editor.runHook('onRandomTick', position);
    this.loaded.behaviors.host.inBatch(() => {
      for (const creature of [...this.entities.creatures.values()])
        if (isSurrounded(positionOf(creature))) tickCreature(this, creature);
    });
    for (const { entity, isAtRest, impacts, struck, dimension } of this.entities.tick()) {
      if (struck && !struck.isRemoved && !entity.isRemoved) {
        const projectile = entityApi(this, entity) as LooseStack;
        this.#events.emit('projectileHit', { projectile, creature: entityApi(this, struck) as Creature });
        projectile.setVelocity({ x: 0, y: 0, z: 0 });
      }
      if (!entity.isRemoved) this.collide(impacts, dimension, { entity: entityApi(this, entity) });
      if (isAtRest && !entity.isRemoved)
        this.#events.emit('entityCameToRest', { entity: entityApi(this, entity) });
    }
    const changed = [...this.#changedContents.values()];
    this.#changedContents.clear();
    for (const position of changed) this.#events.emit('contentsChanged', { position });
    for (const [dimension, within] of Map.groupBy(players, ({ position }) =>
      this.loaded.dimensionAt(position),
    ))
      this.#events.emit('dimensionTick', { dimension, players: within });
    this.#events.emit('tick', { tick });
    this.settle();
  }

  /** Finishes what edits have left pending, none of which is saved. */
  settle(): void {
    this.editor.notifyNeighbors();
    this.loaded.flushLight();
  }

  spawn(state: SavedEntity, position: Position): Entity | undefined {
    if (!this.api.isLoaded(position)) return undefined;
    const entity = this.entities.spawn(state, position.dimension);
    if (isCreature(entity)) eachCreatureHook(this, entity, (hooks, context) => hooks.onSpawn?.(context));
    this.#events.emit('entitySpawned', { entity: entityApi(this, entity) });
    return entityApi(this, entity);
  }

  /** Tells the blocks that something ran into. */
  collide(impacts: readonly Impact[], dimension: number, who: { player?: Player; entity?: Entity }): void {
    for (const { cell, face, velocity, bounce } of impacts) {
      const position = { ...cell, dimension };
      const block = this.loaded.blockAt(position);
      if (bounce?.sound) {
        this.effects.push({
          effect: { type: 'sound', sound: bounce.sound, position: centerOf(position) },
          causedBy: who.player?.id,
        });
      }
      this.loaded.behaviors.each(block, (hooks, properties) =>
        hooks.onEntityCollide?.({ ...who, world: this.api, position, block, properties, face, velocity }),
      );
    }
  }

  decorDrops(decor: BlockType): Stack[] {
    return decor.drops ? this.api.rollDrops(decor.drops) : [stackOf(decor)];
  }

  async spawnPoint(): Promise<Vec3> {
    return (this.state.spawn ??= await this.pool.run('findSpawn'));
  }

  #restoreBlockEntities(column: ColumnPosition): void {
    this.columns.get(column)?.chunks.forEach(({ blockEntities }, y) => {
      for (const cell of [...blockEntities.keys()])
        this.editor.runHook('onRestored', positionInColumn(column, y * CHUNK_VOLUME + cell));
    });
  }
}
