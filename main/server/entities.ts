import type { Entity, EntityKind } from '../../shared/api/world.ts';
import type { Stack } from '../../shared/content/values.ts';
import type { BodySize } from '../../shared/physics/body.ts';
import { stepLooseBody } from '../../shared/physics/loose-motion.ts';
import type { LoadedWorld } from '../../shared/rules/loaded-world.ts';
import {
  type ColumnPosition,
  type Position,
  columnId,
  columnOf,
  columnsBetween,
  distanceBetween,
} from '../../shared/voxel/coordinates.ts';
import type { SavedEntity } from '../savegame/records.ts';

const SIZES: Record<EntityKind, BodySize> = {
  item: { width: 0.25, height: 0.25 },
  fallingBlock: { width: 0.96, height: 0.96 },
};

export interface ServerEntity extends SavedEntity {
  /** For this run of the server only. */
  readonly id: number;
  readonly dimension: number;
  /** Rises with every change, so that each client is sent only what it lacks. */
  revision: number;
  isRemoved: boolean;
  /** The narrow view that mods get, made when one first asks. */
  api?: Entity;
}

export function positionOf({ body: { x, y, z }, dimension }: ServerEntity): Position {
  return { x, y, z, dimension };
}

/** The entities of the loaded columns. Those at rest cost nothing. */
export class Entities {
  readonly #world: LoadedWorld;
  readonly #onChanged: (column: ColumnPosition) => void;
  readonly #byColumn = new Map<number, Set<ServerEntity>>();
  readonly #moving = new Set<ServerEntity>();
  #nextId = 1;

  constructor(world: LoadedWorld, onChanged: (column: ColumnPosition) => void) {
    this.#world = world;
    this.#onChanged = onChanged;
  }

  spawn(saved: SavedEntity, dimension: number): void {
    this.#changed(this.#add(saved, dimension));
  }

  setStack(entity: ServerEntity, stack: Stack | null): void {
    if (entity.isRemoved) return;
    this.#changed(entity);
    if (stack) entity.stack = stack;
    else this.#remove(entity, columnOf(positionOf(entity)));
  }

  near(position: Position, radius: number): ServerEntity[] {
    if (this.#byColumn.size === 0) return [];
    return columnsBetween(position, position, radius)
      .flatMap((column) => this.#in(column))
      .filter((entity) => distanceBetween(positionOf(entity), position) <= radius);
  }

  /** A block changed here, so what lay on it may fall. */
  wakeNear(position: Position): void {
    for (const entity of this.near(position, 2.5)) this.#moving.add(entity);
  }

  /** Returns those that came to rest. */
  tick(): ServerEntity[] {
    const rested: ServerEntity[] = [];
    for (const entity of this.#moving) {
      const before = columnOf(positionOf(entity));
      const terrain = this.#world.terrain(entity.dimension);
      // Unloaded ground is a wall, and one that it overlapped would push it up for ever.
      if (!this.#world.isLoadedAround(positionOf(entity), 1)) continue;
      const density =
        entity.kind === 'item' ? this.#world.registry.typeOf(entity.stack).materialDensity : Infinity;
      if (stepLooseBody(terrain, entity.body, SIZES[entity.kind], density)) rested.push(entity);
      if (columnId(columnOf(positionOf(entity))) !== columnId(before)) {
        this.#unfile(entity, before);
        this.#file(entity);
        this.#onChanged(before);
      }
      this.#changed(entity);
    }
    for (const entity of rested) this.#moving.delete(entity);
    return rested;
  }

  restore(column: ColumnPosition, saved: readonly SavedEntity[]): void {
    for (const entity of saved) this.#add(entity, column.dimension);
  }

  snapshot(column: ColumnPosition): SavedEntity[] {
    return this.#in(column).map(({ kind, body, stack, bornAtTick }) => ({ kind, body, stack, bornAtTick }));
  }

  forget(column: ColumnPosition): void {
    for (const entity of this.#in(column)) this.#remove(entity, column);
  }

  #in(column: ColumnPosition): ServerEntity[] {
    return [...(this.#byColumn.get(columnId(column)) ?? [])];
  }

  #add(saved: SavedEntity, dimension: number): ServerEntity {
    const entity = { ...saved, id: this.#nextId++, dimension, revision: 0, isRemoved: false };
    this.#file(entity);
    this.#moving.add(entity);
    return entity;
  }

  #remove(entity: ServerEntity, column: ColumnPosition): void {
    entity.isRemoved = true;
    this.#moving.delete(entity);
    this.#unfile(entity, column);
  }

  #file(entity: ServerEntity): void {
    const id = columnId(columnOf(positionOf(entity)));
    this.#byColumn.set(id, (this.#byColumn.get(id) ?? new Set()).add(entity));
  }

  #unfile(entity: ServerEntity, column: ColumnPosition): void {
    const neighbors = this.#byColumn.get(columnId(column));
    neighbors?.delete(entity);
    if (neighbors?.size === 0) this.#byColumn.delete(columnId(column));
  }

  #changed(entity: ServerEntity): void {
    entity.revision++;
    this.#onChanged(columnOf(positionOf(entity)));
  }
}
