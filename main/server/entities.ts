import type { Entity } from '../../shared/api/entity.ts';
import { type BodySize, boundsOf } from '../../shared/physics/body.ts';
import { type Crossing, crossSpaces } from '../../shared/physics/crossing.ts';
import { type Gait, stepLooseBody, stepWalker } from '../../shared/physics/loose-motion.ts';
import { TIP, headingOf, stepProjectile } from '../../shared/physics/projectile-motion.ts';
import type { Impact } from '../../shared/physics/terrain.ts';
import type { BehaviorRegistry } from '../../shared/rules/behavior-registry.ts';
import type { LoadedWorld } from '../../shared/rules/loaded-world.ts';
import { TICK_SECONDS } from '../../shared/rules/time.ts';
import {
  type ColumnPosition,
  type Position,
  columnId,
  columnOf,
  columnsBetween,
} from '../../shared/voxel/coordinates.ts';
import type { SavedEntity } from '../savegame/records.ts';
import { Disturbances } from './disturbances.ts';

const ITEM_SIZE = { width: 0.25, height: 0.25 };
const BLOCK_SIZE = { width: 0.96, height: 0.96 };
/** In blocks: how far a creature's body may be from its feet and still be hit. */
const TARGET_MARGIN = 4;
/** In blocks: how far from a structure's own box something aboard may be. */
const ABOARD_MARGIN = 6;
/** In blocks a second. A slower projectile drops past creatures. */
const HITTING_SPEED = 5;
/** In blocks, from one that has changed. */
const WAKING_RANGE = 2.5;

export interface ServerEntity<State extends SavedEntity = SavedEntity> {
  /** For this run of the server only. */
  readonly id: number;
  dimension: number;
  /** All that is saved. */
  readonly state: State;
  /** Rises with every change, so that each client is sent only what it lacks. */
  revision: number;
  isRemoved: boolean;
  /** Where a creature means to go in this tick. */
  gait?: Gait;
  /** The narrow view that mods get, made when one first asks. */
  api?: Entity;
  /** A creature's `onTick` hooks with what they are given, for as long as the mods are these. */
  ticking?: { behaviors: BehaviorRegistry; calls: (() => void)[] };
}

export type ServerCreature = ServerEntity<Extract<SavedEntity, { kind: 'creature' }>>;

export function isCreature(entity: ServerEntity): entity is ServerCreature {
  return entity.state.kind === 'creature';
}

export function positionOf({ state: { body }, dimension }: ServerEntity): Position {
  return { x: body.x, y: body.y, z: body.z, dimension };
}

export interface EntityStep {
  entity: ServerEntity;
  isAtRest: boolean;
  impacts: Impact[];
  /** Of the blocks that it ran into. */
  dimension: number;
  /** What a projectile has run into. */
  struck?: ServerCreature;
}

type Move = Omit<EntityStep, 'entity' | 'dimension'> & { stepHeight?: number };

function enter(entity: ServerEntity, { dimension, turn }: Pick<Crossing, 'dimension' | 'turn'>): void {
  entity.dimension = dimension;
  if ('yaw' in entity.state) entity.state.yaw += turn;
}

/** The entities of the loaded columns. Those at rest are not simulated. */
export class Entities {
  readonly creatures = new Map<number, ServerCreature>();
  readonly #world: LoadedWorld;
  readonly #onChanged: (column: ColumnPosition) => void;
  readonly #byColumn = new Map<number, Set<ServerEntity>>();
  readonly #disturbances = new Disturbances();
  readonly #moving = new Set<ServerEntity>();
  #nextId = 1;

  constructor(world: LoadedWorld, onChanged: (column: ColumnPosition) => void) {
    this.#world = world;
    this.#onChanged = onChanged;
  }

  spawn(state: SavedEntity, dimension: number): ServerEntity {
    const entity = this.#add(state, dimension);
    this.markChanged(entity);
    return entity;
  }

  markChanged(entity: ServerEntity): void {
    entity.revision++;
    this.#onChanged(columnOf(positionOf(entity)));
  }

  wake(entity: ServerEntity): void {
    if (!entity.isRemoved) this.#moving.add(entity);
  }

  remove(entity: ServerEntity): void {
    this.markChanged(entity);
    this.#drop(entity, columnOf(positionOf(entity)));
  }

  near(position: Position, radius: number): ServerEntity[] {
    const found: ServerEntity[] = [];
    if (this.#byColumn.size === 0 || radius < 0) return found;
    for (const column of columnsBetween(position, position, radius)) {
      for (const entity of this.#byColumn.get(columnId(column)) ?? []) {
        const { x, y, z } = entity.state.body;
        if ((x - position.x) ** 2 + (y - position.y) ** 2 + (z - position.z) ** 2 <= radius ** 2)
          found.push(entity);
      }
    }
    return found;
  }

  /** Also those aboard the moving structures there, or around the one that this is in. */
  nearAcross(position: Position, radius: number): ServerEntity[] {
    const { spaces } = this.#world;
    const found = this.near(position, radius);
    for (const space of spaces.around(position, radius + ABOARD_MARGIN))
      found.push(...this.near(spaces.into(position, space), radius));
    return found;
  }

  transfer(entity: ServerEntity, { x, y, z, dimension }: Position, turn: number): void {
    const before = columnOf(positionOf(entity));
    Object.assign(entity.state.body, { x, y, z });
    enter(entity, { dimension, turn });
    this.#refile(entity, before);
    this.wake(entity);
  }

  /** A block changed here, so what lay on it may fall in the next tick. */
  wakeNear(position: Position): void {
    if (this.#byColumn.size > 0) this.#disturbances.add(position);
  }

  tick(): EntityStep[] {
    for (const { center, radius } of this.#disturbances.take())
      for (const entity of this.near(center, radius + WAKING_RANGE)) this.wake(entity);
    const steps: EntityStep[] = [];
    for (const entity of this.#moving) {
      const before = positionOf(entity);
      const step = entity.state.kind === 'projectile' ? this.#fly(entity) : this.#fall(entity);
      if (!step) continue;
      const isAtRest = !this.#cross(entity, before, step.stepHeight) && step.isAtRest;
      steps.push({
        entity,
        isAtRest,
        impacts: step.impacts,
        struck: step.struck,
        dimension: before.dimension,
      });
      if (isAtRest) this.#moving.delete(entity);
      this.#refile(entity, columnOf(before));
    }
    return steps;
  }

  inColumn(column: ColumnPosition): ServerEntity[] {
    return [...(this.#byColumn.get(columnId(column)) ?? [])];
  }

  restore(column: ColumnPosition, saved: readonly SavedEntity[]): void {
    for (const entity of saved) this.#add(entity, column.dimension);
  }

  snapshot(column: ColumnPosition): SavedEntity[] {
    return this.inColumn(column).map(({ state }) => state);
  }

  forget(column: ColumnPosition): void {
    for (const entity of this.inColumn(column)) this.#drop(entity, column);
  }

  /** True if another space had a say in its move. */
  #cross(entity: ServerEntity, before: Position, stepHeight = 0): boolean {
    if (this.#world.spaces.placements.size === 0) return false;
    const { state } = entity;
    const sticks = state.kind === 'projectile';
    const size = sticks ? TIP : this.#physicsOf(state).size;
    const carries = state.kind === 'creature' ? state.carries?.id : undefined;
    const crossing =
      size && crossSpaces(this.#world, state.body, before, { size, stepHeight, sticks, carries });
    if (crossing) enter(entity, crossing);
    return crossing !== undefined;
  }

  #refile(entity: ServerEntity, before: ColumnPosition): void {
    if (columnId(columnOf(positionOf(entity))) !== columnId(before)) {
      this.#unfile(entity, before);
      this.#file(entity);
      this.#onChanged(before);
    }
    this.markChanged(entity);
  }

  #fall(entity: ServerEntity): Move | undefined {
    const { size, density } = this.#physicsOf(entity.state);
    // Unloaded ground is a wall, and one that it overlapped would push it up for ever.
    if (!size || !this.#world.isLoadedAround(positionOf(entity), 1 + size.width / 2)) return undefined;
    const terrain = this.#world.terrain(entity.dimension);
    const { gait, state } = entity;
    entity.gait = undefined;
    return state.kind === 'creature'
      ? Object.assign(stepWalker(terrain, state.body, size, gait), { stepHeight: gait?.stepHeight })
      : stepLooseBody(terrain, state.body, size, density);
  }

  #fly(entity: ServerEntity): Move | undefined {
    const { spaces } = this.#world;
    const { body } = entity.state;
    const speed = Math.hypot(body.speedX, body.speedY, body.speedZ);
    const [from, reach] = [positionOf(entity), speed * TICK_SECONDS];
    if (!this.#world.isLoadedAround(from, 1 + reach)) return undefined;
    const targets = (speed < HITTING_SPEED ? [] : this.nearAcross(from, reach + TARGET_MARGIN))
      .filter(isCreature)
      .flatMap((creature) => {
        const { size } = this.#physicsOf(creature.state);
        return size && !creature.state.isCorpse
          ? { creature, bounds: boundsOf(spaces.into(positionOf(creature), spaces.at(from)), size) }
          : [];
      });
    const { isAtRest, target } = stepProjectile(this.#world.terrain(entity.dimension), body, targets);
    if (!isAtRest) Object.assign(entity.state, headingOf({ x: body.speedX, y: body.speedY, z: body.speedZ }));
    return { isAtRest, impacts: [], struck: target?.creature };
  }

  /** A creature of an absent mod has no size, and stays just as it was. */
  #physicsOf(state: SavedEntity): { size: BodySize | undefined; density: number } {
    const { registry } = this.#world;
    if (state.kind === 'creature')
      return { size: registry.creature(state.code)?.[state.isCorpse ? 'deadHitbox' : 'hitbox'], density: 0 };
    if (state.kind === 'item')
      return { size: ITEM_SIZE, density: registry.typeOf(state.stack).materialDensity };
    return { size: BLOCK_SIZE, density: Infinity };
  }

  #add(state: SavedEntity, dimension: number): ServerEntity {
    // With every member from the start, so that all entities have one shape.
    const entity: ServerEntity = {
      state,
      id: this.#nextId++,
      dimension,
      revision: 0,
      isRemoved: false,
      gait: undefined,
      api: undefined,
      ticking: undefined,
    };
    this.#file(entity);
    this.#moving.add(entity);
    if (isCreature(entity)) this.creatures.set(entity.id, entity);
    return entity;
  }

  #drop(entity: ServerEntity, column: ColumnPosition): void {
    entity.isRemoved = true;
    this.#moving.delete(entity);
    this.creatures.delete(entity.id);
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
}
