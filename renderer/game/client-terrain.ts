import type { Placed } from '../../shared/api/block-behavior.ts';
import { AIR } from '../../shared/content/registry.ts';
import type { JsonObject } from '../../shared/content/values.ts';
import type { BlockChanges, ColumnMessage } from '../../shared/protocol/game-messages.ts';
import { fillsCell, isLiquid } from '../../shared/rules/blocks.ts';
import type { LoadedWorld } from '../../shared/rules/loaded-world.ts';
import type { Chunk } from '../../shared/voxel/chunk.ts';
import type { Column } from '../../shared/voxel/column.ts';
import {
  type ColumnPosition,
  type Position,
  columnId,
  positionInColumn,
} from '../../shared/voxel/coordinates.ts';
import { FACES } from '../../shared/voxel/faces.ts';
import { ChunkLight } from '../../shared/voxel/light/chunk-light.ts';
import { unpackChunk } from '../../shared/voxel/packed-chunk.ts';
import { paced, terrainWork } from '../world/work-pacer.ts';
import type { ColumnLighter } from './column-lighter.ts';

export interface TerrainListener {
  columnAdded(column: Column, dimension: number): void;
  /** If it `isReplaced`, another comes in its place at once. */
  columnRemoved(column: Column, dimension: number, isReplaced?: boolean): void;
}

interface Cell {
  solid: number;
  liquid: number;
  data: JsonObject | undefined;
  decor: number[] | undefined;
}

const keyOf = ({ x, y, z, dimension }: Position): string => `${x},${y},${z},${dimension}`;

/** The client's copy of the terrain: what the server has said, plus edits that it has yet to confirm. */
export class ClientTerrain {
  readonly #world: LoadedWorld;
  readonly #lighter: ColumnLighter;
  readonly #listener: TerrainListener;
  /** Columns that are still being lit, with the changes that have come for them since. */
  readonly #arriving = new Map<number, BlockChanges[]>();
  /** `confirmed` is what the server last said of the cell. */
  readonly #predicted = new Map<string, { position: Position; sequence: number; confirmed: Cell }>();

  constructor(world: LoadedWorld, lighter: ColumnLighter, listener: TerrainListener) {
    this.#world = world;
    this.#lighter = lighter;
    this.#listener = listener;
  }

  async addColumn(message: ColumnMessage): Promise<void> {
    const id = columnId(message.position);
    const backlog: BlockChanges[] = [];
    this.#arriving.set(id, backlog);
    const chunks = await paced(async () => {
      const unpacked = message.chunks.map((chunk) => unpackChunk(chunk));
      const light = await this.#lighter.light(unpacked);
      unpacked.forEach((chunk, y) => (chunk.light = new ChunkLight(light[y])));
      return unpacked;
    });
    await paced(() => {
      if (this.#arriving.get(id) !== backlog) return;
      this.#arriving.delete(id);
      this.#insert(message, chunks);
      for (const changes of backlog) this.applyChanges(changes);
    });
  }

  #insert({ position, climate }: ColumnMessage, chunks: Chunk[]): void {
    // Copied, so as not to keep the whole message alive.
    const ownClimate = {
      temperature: climate.temperature.slice(),
      rainfall: climate.rainfall.slice(),
      surface: climate.surface.slice(),
    };
    const column = { x: position.x, z: position.z, chunks, climate: ownClimate };
    const voxels = this.#world.voxels(position.dimension);
    const replaced = voxels.column(position.x, position.z);
    if (replaced) {
      voxels.removeColumns([replaced]);
      this.#listener.columnRemoved(replaced, position.dimension, true);
    }
    voxels.addColumn(column);
    this.#listener.columnAdded(column, position.dimension);
    if (replaced) voxels.touchAround(column);
  }

  forgetColumn(position: ColumnPosition): void {
    this.#arriving.delete(columnId(position));
    terrainWork.run(() => {
      const voxels = this.#world.voxels(position.dimension);
      const column = voxels.column(position.x, position.z);
      if (!column) return;
      voxels.removeColumns([column]);
      this.#listener.columnRemoved(column, position.dimension);
    });
  }

  applyChanges(changes: BlockChanges): void {
    const backlog = this.#arriving.get(columnId(changes.column));
    if (backlog) return void backlog.push(changes);
    const { cells } = changes;
    const [data, decor] = [new Map(changes.data), new Map(changes.decor)];
    for (let at = 0; at < cells.length; at += 3) {
      const position = positionInColumn(changes.column, cells[at]);
      const cell = {
        solid: cells[at + 1],
        liquid: cells[at + 2],
        data: data.get(cells[at]),
        decor: decor.get(cells[at]),
      };
      const predicted = this.#predicted.size > 0 ? this.#predicted.get(keyOf(position)) : undefined;
      if (predicted) predicted.confirmed = cell;
      else this.#write(position, cell);
    }
    this.#world.flushLight();
  }

  predict(sequence: number, position: Position, { block, data }: Placed): void {
    const now = this.#read(position);
    const confirmed = this.#predicted.get(keyOf(position))?.confirmed ?? now;
    this.#predicted.set(keyOf(position), { position, sequence, confirmed });
    if (isLiquid(block)) this.#write(position, { ...now, liquid: block.id });
    else
      this.#write(position, {
        solid: block.id,
        liquid: fillsCell(block) ? AIR : now.liquid,
        data,
        decor: undefined,
      });
    this.#world.flushLight();
  }

  /** The server has dealt with everything up to here, so its word now stands. */
  acknowledge(sequence: number): void {
    for (const [key, prediction] of this.#predicted) {
      if (prediction.sequence > sequence) continue;
      this.#predicted.delete(key);
      this.#write(prediction.position, prediction.confirmed);
    }
    this.#world.flushLight();
  }

  #read(position: Position): Cell {
    const { reader } = this.#world;
    return {
      solid: reader.blockAt(position).id,
      liquid: reader.liquidAt(position).id,
      data: reader.dataAt(position),
      decor: this.#world.decorIdsAt(position),
    };
  }

  #write(position: Position, { solid, liquid, data, decor }: Cell): void {
    const { x, y, z, dimension } = position;
    const voxels = this.#world.voxels(dimension);
    voxels.setBlock('solid', x, y, z, solid);
    voxels.setBlock('liquid', x, y, z, liquid);
    // Data and decor change how a block looks.
    const hadDecor = this.#world.decorIdsAt(position);
    if (data ?? decor ?? hadDecor ?? this.#world.blockEntityAt(position)) voxels.touch(x, y, z);
    if (decor ?? hadDecor)
      FACES.forEach((face, index) => this.#world.setDecor(position, face, decor?.[index] ?? AIR));
    this.#world.setBlockEntity(position, data && { code: this.#world.registry.blocks[solid].code, data });
  }
}
