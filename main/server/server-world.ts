import type { Entity, EntityKind, World } from '../../shared/api/world.ts';
import { AIR } from '../../shared/content/registry.ts';
import type { BlockType } from '../../shared/content/types.ts';
import type { Stack, Vec3 } from '../../shared/content/values.ts';
import { stackOf } from '../../shared/inventory/stacks.ts';
import type { Effect } from '../../shared/protocol/effect.ts';
import { rollDrops } from '../../shared/rules/drops.ts';
import type { LoadedWorld } from '../../shared/rules/loaded-world.ts';
import { TICKS_PER_DAY } from '../../shared/rules/time.ts';
import { pickBlock } from '../../shared/rules/stack-rules.ts';
import {
  type ColumnPosition,
  type Position,
  centerOf,
  columnsBetween,
} from '../../shared/voxel/coordinates.ts';
import type { SavedWorld } from '../savegame/records.ts';
import type { Savegame } from '../savegame/savegame.ts';
import { BlockEditor } from './block-editor.ts';
import { ChangedCells } from './changed-cells.ts';
import { Entities, type ServerEntity, positionOf } from './entities.ts';
import type { Events } from './events.ts';
import { pickRandomTicks } from './random-ticks.ts';
import { ScheduledTicks } from './scheduled-ticks.ts';
import { ColumnStore } from './terrain/column-store.ts';
import type { TerrainPool } from './terrain/terrain-pool.ts';

/** A block's hooks may look this far around it, so they wait until that much is loaded. */
const HOOK_RANGE = 4;

export interface ServerWorldParts {
  loaded: LoadedWorld;
  savegame: Savegame;
  pool: TerrainPool;
  events: Events;
}

/** The simulated world, without its players: blocks, entities and time. */
export class ServerWorld {
  readonly loaded: LoadedWorld;
  readonly state: SavedWorld;
  readonly columns: ColumnStore;
  readonly entities: Entities;
  readonly changedCells = new ChangedCells();
  /** Since clients were last told. Whoever caused one has played it already. */
  readonly effects: { effect: Effect; causedBy?: string }[] = [];
  /** The narrow view that mods get. */
  readonly api: World;
  readonly #editor: BlockEditor;
  readonly #ticks: ScheduledTicks;
  readonly #pool: TerrainPool;
  readonly #events: Events;

  constructor({ loaded, savegame, pool, events }: ServerWorldParts) {
    this.loaded = loaded;
    this.state = { ...savegame.world };
    this.#pool = pool;
    this.#events = events;

    const contentsChanged = (column: ColumnPosition): void => this.columns.markContentsChanged(column);
    const entities = (this.entities = new Entities(loaded, contentsChanged));
    const ticks = (this.#ticks = new ScheduledTicks(contentsChanged));
    this.columns = new ColumnStore(loaded, savegame, pool, {
      restore(column, saved) {
        entities.restore(column, saved?.entities ?? []);
        ticks.restore(column, saved?.scheduledTicks ?? []);
      },
      snapshot: (column) => ({ entities: entities.snapshot(column), scheduledTicks: ticks.snapshot(column) }),
      forget(column) {
        entities.forget(column);
        ticks.forget(column);
      },
    });

    this.api = this.#createApi();
    this.#editor = new BlockEditor({
      world: loaded,
      api: this.api,
      onChanged: (position, isVisible) => {
        this.columns.markChunkChanged(position);
        if (!isVisible) return;
        this.changedCells.add(position);
        entities.wakeNear(position);
      },
    });
  }

  tick(players: readonly Position[]): void {
    const tick = ++this.state.tick;
    this.state.days += 1 / TICKS_PER_DAY;
    this.settle();
    const due = this.#ticks.takeDue(tick, (position) => this.loaded.isLoadedAround(position, HOOK_RANGE));
    for (const position of due) this.#editor.runHook('onScheduledTick', position);
    for (const position of pickRandomTicks(this.loaded, players))
      this.#editor.runHook('onRandomTick', position);
    for (const entity of this.entities.tick()) {
      if (!entity.isRemoved) this.#events.emit('entityCameToRest', { entity: this.#entityApi(entity) });
    }
    this.#events.emit('tick', { tick });
    this.settle();
  }

  /** Finishes what edits have left pending, none of which is saved. */
  settle(): void {
    this.#editor.notifyNeighbors();
    this.loaded.flushLight();
  }

  decorDrops(decor: BlockType): Stack[] {
    return decor.drops ? this.api.rollDrops(decor.drops) : [stackOf(decor)];
  }

  async spawnPoint(): Promise<Vec3> {
    return (this.state.spawn ??= await this.#pool.run('findSpawn'));
  }

  #createApi(): World {
    const { reader } = this.loaded;
    const spawn = (
      kind: EntityKind,
      position: Position,
      stack: Stack,
      velocity: Vec3 = { x: 0, y: 0, z: 0 },
    ): void => {
      if (!reader.isLoaded(position)) return;
      const { x, y, z, dimension } = position;
      const body = { x, y, z, speedX: velocity.x, speedY: velocity.y, speedZ: velocity.z, onGround: false };
      this.entities.spawn({ kind, body, stack, bornAtTick: this.state.tick }, dimension);
    };
    const sideways = (): number => (Math.random() - 0.5) * 1.6;

    const api: World = {
      ...reader,
      random: Math.random,
      setBlock: (position, block, data) => this.#editor.setBlock(position, block, data),
      exchangeBlock: (position, block) => this.#editor.exchangeBlock(position, block),
      setData: (position, data) => this.#editor.setData(position, data),
      setDecor: (position, face, decor) => this.#editor.setDecor(position, face, decor),
      rollDrops: (drops, tool) =>
        rollDrops(drops, tool ? reader.content.typeOf(tool) : undefined, Math.random).filter(
          (stack) => !reader.content.typeOf(stack).isPlaceholder,
        ),
      playSound: (sound, position) => void this.effects.push({ effect: { type: 'sound', sound, position } }),
      removeLiquid: (position) => this.#editor.removeLiquid(position),
      breakBlock: (position, breaker) => {
        const decor = this.loaded.decorIdsAt(position)?.filter((id) => id !== AIR) ?? [];
        const drops = [
          ...api.dropsAt(position, breaker?.heldStack),
          ...decor.flatMap((id) => this.decorDrops(reader.content.blocks[id])),
        ];
        api.setBlock(position, reader.content.air);
        for (const stack of drops) api.dropStack({ ...centerOf(position), y: position.y + 0.3 }, stack);
      },
      dropsAt: (position, tool) => this.#editor.dropsAt(position, tool ?? null),
      pickAt: (position) => pickBlock(this.loaded, position),
      slotsAt: (position) => this.loaded.blockEntityAt(position)?.slots,
      setSlots: (position, slots) => this.#editor.setSlots(position, slots),
      scheduleTick: (position, delay) => {
        if (reader.isLoaded(position))
          this.#ticks.schedule(position, this.state.tick + Math.max(1, Math.round(delay)));
      },
      spawnEntity: spawn,
      dropStack: (position, stack) => spawn('item', position, stack, { x: sideways(), y: 4, z: sideways() }),
      entitiesNear: (position, radius) =>
        this.entities.near(position, radius).map((entity) => this.#entityApi(entity)),
      withArea: (from, to, work) => this.columns.withColumns(columnsBetween(from, to, HOOK_RANGE), work),
    };
    return api;
  }

  #entityApi(entity: ServerEntity): Entity {
    const { state, entities } = this;
    return (entity.api ??= {
      kind: entity.kind,
      get position() {
        return positionOf(entity);
      },
      get stack() {
        return entity.stack;
      },
      get ageInTicks() {
        return state.tick - entity.bornAtTick;
      },
      setStack: (stack) => entities.setStack(entity, stack),
    });
  }
}
