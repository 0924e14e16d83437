import { type BlockVolume, type CellDetails, UNTOUCHED, emptyVolume } from '../../shared/api/volume.ts';
import { AIR } from '../../shared/content/registry.ts';
import type { Vec3 } from '../../shared/content/values.ts';
import type { Chunk } from '../../shared/voxel/chunk.ts';
import {
  CHUNK_MASK,
  CHUNK_SHIFT,
  CHUNK_SIZE,
  CHUNK_VOLUME,
  type ColumnPosition,
  type Position,
  cellIndex,
  columnId,
  columnOf,
  columnsBetween,
  indexInColumn,
  offset,
  positionInColumn,
} from '../../shared/voxel/coordinates.ts';
import { FACES } from '../../shared/voxel/faces.ts';
import type { ServerWorld } from './server-world.ts';

/** From this many cells of a column on, lighting and sending it anew costs less than following each change. */
const BULK = 3000;

/** A cell with all that it holds. */
export interface Cell {
  solid: number;
  liquid: number;
  details?: CellDetails;
}

/** A box of the world, and how a volume's cells lie in it. */
class Layout {
  readonly origin: Position;
  readonly size: Vec3;

  constructor(origin: Position, size: Vec3) {
    this.origin = origin;
    this.size = size;
  }

  columns(): ColumnPosition[] {
    return columnsBetween(this.origin, offset(this.origin, this.size.x - 1, 0, this.size.z - 1));
  }

  indexOf({ x, y, z }: Vec3): number | undefined {
    const { origin, size } = this;
    const [east, up, south] = [x - origin.x, y - origin.y, z - origin.z];
    const isInside = east >= 0 && east < size.x && up >= 0 && up < size.y && south >= 0 && south < size.z;
    return isInside ? east + (south + up * size.z) * size.x : undefined;
  }

  positionOf(index: number): Position {
    const { x: width, z: depth } = this.size;
    return offset(
      this.origin,
      index % width,
      Math.floor(index / width / depth),
      Math.floor(index / width) % depth,
    );
  }

  /** Visits the runs along x that lie in a column. */
  eachRow(
    column: ColumnPosition,
    visit: (x: number, y: number, z: number, index: number, count: number) => void,
  ): void {
    const { origin, size } = this;
    const [west, north] = [
      Math.max(origin.x, column.x * CHUNK_SIZE),
      Math.max(origin.z, column.z * CHUNK_SIZE),
    ];
    const count = Math.min(origin.x + size.x, (column.x + 1) * CHUNK_SIZE) - west;
    const south = Math.min(origin.z + size.z, (column.z + 1) * CHUNK_SIZE);
    for (let y = origin.y; y < origin.y + size.y; y++) {
      for (let z = north; z < south; z++)
        visit(west, y, z, west - origin.x + (z - origin.z + (y - origin.y) * size.z) * size.x, count);
    }
  }
}

/** Copies and pastes cells whole, past the hooks that would spill, drop or reset them. */
export class Volumes {
  readonly #world: ServerWorld;

  constructor(world: ServerWorld) {
    this.#world = world;
  }

  readCell(position: Position): Cell {
    const { loaded } = this.#world;
    return {
      solid: loaded.blockAt(position).id,
      liquid: loaded.liquidAt(position).id,
      details: this.#detailsAt(position),
    };
  }

  /** Hooks run only once all are in place. */
  writeCells(cells: readonly [Position, Cell][]): void {
    for (const [position, { solid, liquid }] of cells) this.#setLayers(position, solid, liquid);
    for (const [position, { solid, details }] of cells)
      if (solid !== UNTOUCHED) this.#setDetails(position, details);
    for (const [position, { details }] of cells) this.#announce(position, details);
  }

  copy(origin: Position, size: Vec3): BlockVolume {
    const { columns, scheduledTicks } = this.#world;
    const [volume, layout] = [emptyVolume(size, AIR), new Layout(origin, size)];
    for (const place of layout.columns()) {
      const chunks = columns.get(place)?.chunks ?? [];
      layout.eachRow(place, (x, y, z, index, count) => {
        const chunk: Chunk | undefined = chunks[y >> CHUNK_SHIFT];
        for (let step = 0, cell = cellIndex(x, y, z); chunk && step < count; step++, cell++) {
          volume.solid[index + step] = chunk.solid.get(cell);
          volume.liquid[index + step] = chunk.liquid.get(cell);
        }
      });
      for (const inColumn of [...detailedCells(chunks), ...(scheduledTicks.dueIn(place)?.keys() ?? [])]) {
        const position = positionInColumn(place, inColumn);
        const index = layout.indexOf(position);
        const details = index !== undefined && this.#detailsAt(position);
        if (details) volume.details.set(index, details);
      }
    }
    return volume;
  }

  /** A preview runs no hooks. */
  paste(origin: Position, volume: BlockVolume, runsHooks = true): void {
    const layout = new Layout(origin, volume.size);
    const added: number[] = [];
    for (const place of layout.columns()) this.#pasteColumn(place, layout, volume, added);
    const detailed = [...volume.details].filter(([index]) =>
      this.#world.loaded.isInside(layout.positionOf(index)),
    );
    for (const [index, details] of detailed)
      this.#setDetails(layout.positionOf(index), runsHooks ? details : { ...details, ticksLeft: undefined });
    if (!runsHooks) return;
    for (const index of new Set([...added, ...detailed.map(([each]) => each)]))
      this.#announce(layout.positionOf(index), volume.details.get(index));
  }

  #pasteColumn(place: ColumnPosition, layout: Layout, volume: BlockVolume, added: number[]): void {
    const { columns, editor, loaded } = this.#world;
    const column = columns.get(place);
    if (!column) return;
    for (const inColumn of detailedCells(column.chunks)) {
      const position = positionInColumn(place, inColumn);
      const index = layout.indexOf(position);
      if (index !== undefined && volume.solid[index] !== UNTOUCHED) this.#setDetails(position, undefined);
    }

    // Light that is still pending must be settled against the blocks as they were.
    if (layout.size.x * layout.size.y * layout.size.z >= BULK) loaded.flushLight();
    let changedChunks = 0;
    layout.eachRow(place, (x, y, z, first, count) => {
      if (!loaded.isInside({ x, y, z, dimension: place.dimension })) return;
      const chunk = column.chunks[y >> CHUNK_SHIFT];
      for (let index = first, cell = cellIndex(x, y, z); index < first + count; index++, cell++) {
        const solid = volume.solid[index] === UNTOUCHED ? chunk.solid.get(cell) : volume.solid[index];
        const liquid = volume.liquid[index] === UNTOUCHED ? chunk.liquid.get(cell) : volume.liquid[index];
        const hasChanged = solid !== chunk.solid.get(cell) || liquid !== chunk.liquid.get(cell);
        const isNew =
          volume.solid[index] !== UNTOUCHED && loaded.registry.blocks[solid].entityClass !== undefined;
        if ((hasChanged || isNew) && (editor.hearsOfAdding(solid) || editor.hearsOfAdding(liquid)))
          added.push(index);
        if (!hasChanged) continue;
        if (count * layout.size.y * Math.min(layout.size.z, CHUNK_SIZE) < BULK) {
          this.#setLayers(
            { x: (x & ~CHUNK_MASK) + (cell & CHUNK_MASK), y, z, dimension: place.dimension },
            solid,
            liquid,
          );
          continue;
        }
        chunk.solid.set(cell, solid);
        chunk.liquid.set(cell, liquid);
        changedChunks |= 1 << (y >> CHUNK_SHIFT);
      }
    });
    if (changedChunks !== 0) this.#rewritten(place, layout, changedChunks);
  }

  #rewritten(place: ColumnPosition, { origin, size }: Layout, changedChunks: number): void {
    const { columns, loaded, changedCells, entities, structures } = this.#world;
    const column = columns.get(place);
    if (!column) return;
    loaded.refreshColumn(place.dimension, column);
    for (const y of column.chunks.keys())
      if ((changedChunks >> y) & 1) columns.markChunkChanged(positionInColumn(place, y * CHUNK_VOLUME));
    changedCells.rewritten.set(columnId(place), place);
    for (const entity of entities.inColumn(place)) entities.wake(entity);
    for (const corner of [origin, offset(origin, size.x - 1, size.y - 1, size.z - 1)])
      structures.cellChanged(corner, true);
  }

  #detailsAt(position: Position): CellDetails | undefined {
    const { loaded, scheduledTicks, state } = this.#world;
    const entity = loaded.blockEntityAt(position);
    const decor = loaded.decorIdsAt(position);
    const due = scheduledTicks.dueIn(columnOf(position))?.get(indexInColumn(position));
    if (!entity && !decor && due === undefined) return undefined;
    const faces = decor?.flatMap((id, face) =>
      id === AIR ? [] : [[FACES[face], loaded.registry.blocks[id].code]],
    );
    return structuredClone({
      ...(entity && { data: entity.data }),
      ...(entity?.slots && { slots: entity.slots }),
      ...(faces && { decor: Object.fromEntries(faces) as CellDetails['decor'] }),
      ...(due !== undefined && { ticksLeft: Math.max(1, due - state.tick) }),
    });
  }

  #setLayers(position: Position, solid: number, liquid: number): void {
    const { x, y, z, dimension } = position;
    const voxels = this.#world.loaded.voxels(dimension);
    if (solid !== UNTOUCHED) voxels.setBlock('solid', x, y, z, solid);
    if (liquid !== UNTOUCHED) voxels.setBlock('liquid', x, y, z, liquid);
    this.#world.cellChanged(position, true);
  }

  #setDetails(position: Position, { data, slots, decor, ticksLeft }: CellDetails = {}): void {
    const { loaded, api } = this.#world;
    const entity = (data ?? slots) && structuredClone({ data: data ?? {}, ...(slots && { slots }) });
    loaded.setBlockEntity(position, entity && { ...entity, code: loaded.blockAt(position).code });
    if (decor ?? loaded.decorIdsAt(position))
      for (const face of FACES)
        loaded.setDecor(position, face, loaded.registry.block(decor?.[face] ?? '')?.id ?? AIR);
    if (ticksLeft !== undefined) api.scheduleTick(position, ticksLeft);
    this.#world.cellChanged(position, true);
  }

  #announce(position: Position, details: CellDetails | undefined): void {
    this.#world.editor.runHook((details?.data ?? details?.slots) ? 'onRestored' : 'onAdded', position);
  }
}

/** Indices in the column. */
function detailedCells(chunks: readonly Chunk[]): number[] {
  return chunks.flatMap(({ blockEntities, decor }, y) => {
    const decorated = Array.from(decor.keys(), (key) => Math.floor(key / FACES.length));
    return Array.from(new Set([...blockEntities.keys(), ...decorated]), (cell) => cell + y * CHUNK_VOLUME);
  });
}
