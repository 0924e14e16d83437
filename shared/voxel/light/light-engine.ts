import type { Chunk } from '../chunk.ts';
import type { Column } from '../column.ts';
import { CHUNK_MASK, CHUNK_SIZE, cellIndex } from '../coordinates.ts';
import { DOWN, FACE_X, FACE_Y, FACE_Z, HORIZONTAL_FACES } from '../faces.ts';
import type { VoxelWorld } from '../voxel-world.ts';
import { CHANNEL_COUNT, FULL_SUNLIGHT, SUN } from './chunk-light.ts';
import { IntQueue } from './int-queue.ts';
import type { LightTable } from './light-table.ts';

// The rule, for each channel: a cell has the greatest of what it gives off and what a neighbour passes it.
// Entering a cell costs its absorption, and at least 1, except that sunlight going down pays only the
// absorption. The sky shines into the top layer. Nothing comes from columns that are not loaded.
//
// So light depends on the loaded blocks alone, never on history, and is neither saved nor sent.

type BorderVisitor = (x: number, y: number, z: number, face: number, inside: number, outside: number) => void;

/** Keeps that rule true as blocks change and columns come and go. */
export class LightEngine {
  readonly #world: VoxelWorld;
  readonly #table: LightTable;
  /** x, y, z of cells whose blocks changed, once for each channel. */
  readonly #changed = Array.from({ length: CHANNEL_COUNT }, () => new IntQueue());
  /** x, y, z and former level of cells that have just been darkened. */
  readonly #darkened = new IntQueue();
  /** x, y, z of darkened cells that give off light. */
  readonly #sources = new IntQueue();
  /** x, y, z of cells that may brighten a neighbour. */
  readonly #shining = new IntQueue();

  constructor(world: VoxelWorld, table: LightTable) {
    this.#world = world;
    this.#table = table;
  }

  /** Only takes note: many changes cost less in one `flush`. */
  blockChanged(x: number, y: number, z: number, oldId: number, newId: number): void {
    const { absorption, emission } = this.#table;
    if (absorption[oldId] === absorption[newId] && emission[oldId] === emission[newId]) return;
    const onlyDims = absorption[newId] >= absorption[oldId] && emission[newId] === 0;
    const light = this.#world.chunkAt(x, y, z)?.light;
    const cell = cellIndex(x, y, z);
    for (let channel = 0; channel < CHANNEL_COUNT; channel++) {
      // A cell that is dark already has lit nothing.
      if (!onlyDims || light?.get(channel, cell) !== 0) this.#changed[channel].pushCell(x, y, z);
    }
  }

  flush(): void {
    for (let channel = 0; channel < CHANNEL_COUNT; channel++) {
      const changed = this.#changed[channel];
      if (changed.isEmpty) continue;
      while (!changed.isEmpty) this.#darken(channel, changed.shift(), changed.shift(), changed.shift());
      this.#settle(channel);
    }
  }

  /** The column is in the world, lit by `lightColumn`. */
  columnAdded(column: Column): void {
    this.#forEachUnevenBorderPair([column], (x, y, z, face, inside, outside) => {
      if (inside > outside + 1) this.#shining.pushCell(x, y, z);
      else if (outside > inside + 1) this.#shining.pushCell(x + FACE_X[face], y, z + FACE_Z[face]);
    });
  }

  /** The columns have left the world: what they may have lit is lit again without them. */
  columnsRemoved(columns: readonly Column[]): void {
    this.#forEachUnevenBorderPair(columns, (x, y, z, _face, inside, outside) => {
      if (outside === 0 || outside > inside) return;
      this.#darkened.pushCell(x, y, z);
      this.#darkened.push(inside);
    });
  }

  /** Visits the columns' outer cells whose level differs from that across the border, then settles. */
  #forEachUnevenBorderPair(columns: readonly Column[], visit: BorderVisitor): void {
    for (let channel = 0; channel < CHANNEL_COUNT; channel++) {
      for (const column of columns)
        for (let face = 0; face < HORIZONTAL_FACES.length; face++)
          this.#visitBorder(column, face, channel, visit);
      this.#settle(channel);
    }
  }

  #visitBorder(column: Column, face: number, channel: number, visit: BorderVisitor): void {
    const [stepX, stepZ] = [FACE_X[face], FACE_Z[face]];
    const others = this.#world.column(column.x + stepX, column.z + stepZ)?.chunks ?? [];
    const startX = column.x * CHUNK_SIZE + (stepX > 0 ? CHUNK_MASK : 0);
    const startZ = column.z * CHUNK_SIZE + (stepZ > 0 ? CHUNK_MASK : 0);
    for (let chunkY = 0; chunkY < others.length; chunkY++) {
      const [inner, outer] = [column.chunks[chunkY].light, others[chunkY].light];
      if (inner.levels[channel] === outer.levels[channel]) continue;
      for (let y = chunkY * CHUNK_SIZE; y < (chunkY + 1) * CHUNK_SIZE; y++) {
        for (let along = 0; along < CHUNK_SIZE; along++) {
          const x = stepX === 0 ? startX + along : startX;
          const z = stepZ === 0 ? startZ + along : startZ;
          const inside = inner.get(channel, cellIndex(x, y, z));
          const outside = outer.get(channel, cellIndex(x + stepX, y, z + stepZ));
          if (inside !== outside) visit(x, y, z, face, inside, outside);
        }
      }
    }
  }

  #settle(channel: number): void {
    this.#spreadDarkness(channel);
    this.#relightSources(channel);
    this.#spreadLight(channel);
  }

  #darken(channel: number, x: number, y: number, z: number): void {
    const chunk = this.#world.chunkAt(x, y, z);
    if (chunk === undefined) return;
    const cell = cellIndex(x, y, z);
    const level = chunk.light.get(channel, cell);
    this.#darkened.pushCell(x, y, z);
    this.#darkened.push(level);
    if (this.#ownLevel(channel, chunk, cell, y) > 0) this.#sources.pushCell(x, y, z);
    if (level === 0) return;
    chunk.light.set(channel, cell, 0);
    this.#world.touch(x, y, z);
  }

  /** Darkens all that may have been lit through the darkened cells, and notes the light around that. */
  #spreadDarkness(channel: number): void {
    const darkened = this.#darkened;
    while (!darkened.isEmpty) {
      const fromX = darkened.shift();
      const fromY = darkened.shift();
      const fromZ = darkened.shift();
      const formerLevel = darkened.shift();
      for (let face = 0; face < 6; face++) {
        const x = fromX + FACE_X[face];
        const y = fromY + FACE_Y[face];
        const z = fromZ + FACE_Z[face];
        const level = this.#world.chunkAt(x, y, z)?.light.get(channel, cellIndex(x, y, z)) ?? 0;
        if (level === 0) continue;
        if (level <= formerLevel - leastCost(channel, face)) this.#darken(channel, x, y, z);
        else this.#shining.pushCell(x, y, z);
      }
    }
  }

  #relightSources(channel: number): void {
    const sources = this.#sources;
    while (!sources.isEmpty) {
      const x = sources.shift();
      const y = sources.shift();
      const z = sources.shift();
      const chunk = this.#world.chunkAt(x, y, z);
      if (chunk)
        this.#brighten(channel, chunk, x, y, z, this.#ownLevel(channel, chunk, cellIndex(x, y, z), y));
    }
  }

  #spreadLight(channel: number): void {
    const shining = this.#shining;
    while (!shining.isEmpty) {
      const fromX = shining.shift();
      const fromY = shining.shift();
      const fromZ = shining.shift();
      const level = this.#world
        .chunkAt(fromX, fromY, fromZ)
        ?.light.get(channel, cellIndex(fromX, fromY, fromZ));
      if (!level) continue;
      for (let face = 0; face < 6; face++) {
        const x = fromX + FACE_X[face];
        const y = fromY + FACE_Y[face];
        const z = fromZ + FACE_Z[face];
        const chunk = this.#world.chunkAt(x, y, z);
        if (chunk === undefined) continue;
        const cost = Math.max(leastCost(channel, face), this.#absorption(chunk, cellIndex(x, y, z)));
        this.#brighten(channel, chunk, x, y, z, level - cost);
      }
    }
  }

  #brighten(channel: number, chunk: Chunk, x: number, y: number, z: number, level: number): void {
    const cell = cellIndex(x, y, z);
    if (level <= chunk.light.get(channel, cell)) return;
    chunk.light.set(channel, cell, level);
    this.#world.touch(x, y, z);
    this.#shining.pushCell(x, y, z);
  }

  #absorption(chunk: Chunk, cell: number): number {
    const { absorption } = this.#table;
    return Math.max(absorption[chunk.solid.get(cell)], absorption[chunk.liquid.get(cell)]);
  }

  #ownLevel(channel: number, chunk: Chunk, cell: number, y: number): number {
    if (channel === SUN)
      return y === this.#world.height - 1 ? FULL_SUNLIGHT - this.#absorption(chunk, cell) : 0;
    const { emission } = this.#table;
    const shift = channel * 8;
    return Math.max(
      (emission[chunk.solid.get(cell)] >>> shift) & 255,
      (emission[chunk.liquid.get(cell)] >>> shift) & 255,
    );
  }
}

function leastCost(channel: number, face: number): number {
  return channel === SUN && face === DOWN ? 0 : 1;
}
