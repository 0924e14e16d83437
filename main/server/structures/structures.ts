import type { MovingStructure } from '../../../shared/api/structure.ts';
import { AIR } from '../../../shared/content/registry.ts';
import type { Box, Vec3 } from '../../../shared/content/values.ts';
import {
  CHUNK_SIZE,
  type ColumnPosition,
  MINI_DIMENSION,
  type Position,
  columnOf,
} from '../../../shared/voxel/coordinates.ts';
import {
  MOST_STRUCTURES,
  Placement,
  type Pose,
  STRUCTURE_SIDE,
  columnsOfStructure,
  plotCenter,
  structureIdAt,
} from '../../../shared/voxel/placement.ts';
import type { SavedStructure } from '../../savegame/records.ts';
import type { ServerWorld } from '../server-world.ts';
import { Hull, boundsOfCells, cellsOf } from './hull.ts';
import { advance, followCarrier } from './motion.ts';

/** Measuring a large one is costly, so changes to its blocks are gathered for this long. */
const TICKS_TO_MEASURE = 10;

/** In the middle of a chunk, with room for a keel below and much more for masts. */
const MIDDLE_HEIGHT = 4.5 * CHUNK_SIZE;

export interface ServerStructure {
  /** All that is saved. */
  readonly state: SavedStructure;
  readonly placement: Placement;
  /** Rises with every change that clients see. */
  revision: number;
  hull: Hull | undefined;
  /** Its blocks have changed, and at this tick it is measured anew. */
  staleAt: number | undefined;
  /** The narrow view that mods get, made when one first asks. */
  api?: MovingStructure;
}

/** Every moving structure of a world. Where they are is always known; their blocks load with the land around. */
export class Structures {
  readonly all = new Map<number, ServerStructure>();
  readonly #world: ServerWorld;

  constructor(world: ServerWorld) {
    this.#world = world;
    for (const state of world.state.structures) {
      const structure = this.#add(state);
      if (state.isPreview) this.#discard(structure);
    }
  }

  at({ x, z, dimension }: Position): ServerStructure | undefined {
    return dimension === MINI_DIMENSION ? this.all.get(structureIdAt(x, z)) : undefined;
  }

  isLoaded({ state }: ServerStructure): boolean {
    return (
      this.all.has(state.id) && columnsOfStructure(state).every((column) => this.#world.columns.get(column))
    );
  }

  /** An empty one, which is seen in that box. Returns it with its own lowest corner. */
  create(seen: Box, dimension: number, isPreview: boolean): { structure: ServerStructure; origin: Position } {
    const { state: world, columns } = this.#world;
    const size = { x: seen.x2 - seen.x1, y: seen.y2 - seen.y1, z: seen.z2 - seen.z1 };
    if (Math.max(size.x, size.y, size.z) > STRUCTURE_SIDE)
      throw new RangeError(`A structure is at most ${STRUCTURE_SIDE} blocks on each side.`);
    if (dimension === MINI_DIMENSION) throw new RangeError('A structure cannot be inside another.');
    if (world.lastStructureId === MOST_STRUCTURES)
      throw new RangeError('This world has had all its structures.');
    const id = ++world.lastStructureId;
    const center = plotCenter(id);
    const [x, y, z] = [center.x, MIDDLE_HEIGHT, center.z].map(
      (middle, axis) => middle - Math.ceil([size.x, size.y, size.z][axis] / 2),
    );
    const origin = { x, y: Math.max(y, 0), z, dimension: MINI_DIMENSION };
    const level = { yaw: 0, pitch: 0, roll: 0 };
    const state: SavedStructure = {
      ...{ id, dimension, isPreview, data: {}, velocity: { x: 0, y: 0, z: 0 }, spin: level },
      pose: { x: seen.x1 + size.x / 2, y: seen.y1, z: seen.z1 + size.z / 2, ...level },
      pivot: { x: x + size.x / 2, y: origin.y, z: z + size.z / 2 },
      bounds: { x1: x, y1: origin.y, z1: z, x2: x + size.x, y2: origin.y + size.y, z2: z + size.z },
    };
    world.structures = [...world.structures, state];
    for (const column of columnsOfStructure(state)) columns.addEmpty(column);
    return { structure: this.#add(state), origin };
  }

  /** Whoever is aboard goes where `carry` says, turned by `turn`. */
  remove(
    structure: ServerStructure,
    carry = (inside: Vec3): Position => structure.placement.outward(inside),
    turn = structure.state.pose.yaw,
  ): void {
    const { entities, travellers } = this.#world;
    for (const entity of columnsOfStructure(structure.state).flatMap((column) => entities.inColumn(column)))
      entities.transfer(entity, carry(entity.state.body), turn);
    travellers.changeAll((player) => {
      if (this.at(player.motion) !== structure) return false;
      player.motion = { ...player.motion, ...carry(player.motion), isAnchored: undefined };
      player.yaw += turn;
      return true;
    });
    this.#discard(structure);
  }

  setPose(structure: ServerStructure, pose: Pose): void {
    const { state, placement } = structure;
    state.pose = pose;
    placement.update(state);
    structure.revision++;
    if (state.isPreview) return;
    // What lies in its way is shoved aside, and what lay against it may fall.
    const { entities } = this.#world;
    const radius = (structure.hull?.radius ?? 0) + 2;
    for (const entity of entities.near(
      { x: pose.x, y: pose.y, z: pose.z, dimension: state.dimension },
      radius,
    ))
      entities.wake(entity);
  }

  /** Whether liquid there stays aboard. */
  holds(position: Position): boolean {
    const { x, y, z } = position;
    const box = this.at(position)?.state.bounds;
    return !!box && x >= box.x1 && x < box.x2 && y >= box.y1 && y <= box.y2 && z >= box.z1 && z < box.z2;
  }

  /** The bounds grow at once, and shrink when it is next measured. */
  cellChanged(position: Position, mayHoldBlock = this.#world.loaded.blockAt(position).id !== AIR): void {
    const structure = this.at(position);
    if (!structure) return;
    structure.staleAt ??= this.#world.state.tick + TICKS_TO_MEASURE;
    structure.revision++;
    if (!mayHoldBlock) return;
    const { x1, y1, z1, x2, y2, z2 } = structure.state.bounds;
    structure.state.bounds = boundsOfCells([
      { x: x1, y: y1, z: z1 },
      { x: x2 - 1, y: y2 - 1, z: z2 - 1 },
      position,
    ]);
  }

  tick(): void {
    if (this.all.size === 0) return;
    for (const { state } of this.#world.entities.creatures.values()) {
      const carried = state.carries && this.all.get(state.carries.id);
      if (carried) followCarrier(this, carried, state);
    }
    for (const structure of this.all.values()) {
      if (structure.state.isPreview || !this.isLoaded(structure)) continue;
      const isStale = !structure.hull || this.#world.state.tick >= (structure.staleAt ?? Infinity);
      const hull = isStale ? this.#measure(structure) : structure.hull;
      if (hull) advance(this, structure, hull);
    }
  }

  /** One without a block left is removed. */
  #measure(structure: ServerStructure): Hull | undefined {
    const { loaded } = this.#world;
    const cells = cellsOf(loaded, structure.state);
    if (cells.length === 0) return void this.remove(structure);
    structure.state.bounds = boundsOfCells(cells);
    structure.staleAt = undefined;
    structure.revision++;
    return (structure.hull = new Hull(loaded, structure.state.pivot, cells));
  }

  #add(state: SavedStructure): ServerStructure {
    const structure = {
      state,
      placement: new Placement(state),
      revision: 0,
      hull: undefined,
      staleAt: undefined,
    };
    this.all.set(state.id, structure);
    this.#world.loaded.spaces.placements.set(state.id, structure.placement);
    return structure;
  }

  #discard({ state }: ServerStructure): void {
    const { state: world, loaded, columns } = this.#world;
    const { x, z } = plotCenter(state.id);
    const corner = (way: number): ColumnPosition =>
      columnOf({ x: x + way * STRUCTURE_SIDE, y: 0, z: z + way * STRUCTURE_SIDE, dimension: MINI_DIMENSION });
    columns.discard(corner(-1), corner(1));
    world.structures = world.structures.filter((other) => other !== state);
    loaded.spaces.placements.delete(state.id);
    this.all.delete(state.id);
  }
}
