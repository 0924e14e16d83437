import type { Content, WorldReader } from '../api/world.ts';
import type { Registry } from '../content/registry.ts';
import type { BlockType } from '../content/types.ts';
import type { JsonObject } from '../content/values.ts';
import type { Terrain } from '../physics/terrain.ts';
import type { BlockEntity } from '../voxel/chunk.ts';
import { type Position, cellIndex } from '../voxel/coordinates.ts';
import { type LightTable, buildLightTable } from '../voxel/light/light-table.ts';
import { LitWorld } from '../voxel/lit-world.ts';
import { contentView } from './content-view.ts';

/** The loaded part of every dimension, with block ids resolved to their types. */
export class LoadedWorld {
  readonly registry: Registry;
  readonly lightTable: LightTable;
  /** The narrow view that mods get. */
  readonly reader: WorldReader;
  readonly #dimensions: ({ voxels: LitWorld; terrain: Terrain } | undefined)[] = [];

  constructor(registry: Registry) {
    this.registry = registry;
    this.lightTable = buildLightTable(registry.blocks);
    this.reader = {
      content: contentView(registry),
      isLoaded: ({ x, z, dimension }) => this.voxels(dimension).isLoaded(Math.floor(x), Math.floor(z)),
      blockAt: (position) => this.blockAt(position),
      liquidAt: (position) => this.liquidAt(position),
      dataAt: (position): JsonObject | undefined => this.blockEntityAt(position)?.data,
    };
  }

  get content(): Content {
    return this.reader.content;
  }

  voxels(dimension: number): LitWorld {
    return this.#dimension(dimension).voxels;
  }

  terrain(dimension: number): Terrain {
    return this.#dimension(dimension).terrain;
  }

  /** The margin is in blocks, up to half a chunk. */
  isLoadedAround({ x, z, dimension }: Position, margin: number): boolean {
    const voxels = this.voxels(dimension);
    const [west, east, north, south] = [x - margin, x + margin, z - margin, z + margin].map(Math.floor);
    return [west, east].every((edge) => voxels.isLoaded(edge, north) && voxels.isLoaded(edge, south));
  }

  blockAt({ x, y, z, dimension }: Position): BlockType {
    return this.registry.blocks[this.voxels(dimension).solidAt(x, y, z)];
  }

  liquidAt({ x, y, z, dimension }: Position): BlockType {
    return this.registry.blocks[this.voxels(dimension).liquidAt(x, y, z)];
  }

  blockEntityAt({ x, y, z, dimension }: Position): BlockEntity | undefined {
    return this.voxels(dimension)
      .chunkAt(x, y, z)
      ?.blockEntities.get(cellIndex(x, y, z));
  }

  setBlockEntity({ x, y, z, dimension }: Position, entity: BlockEntity | undefined): void {
    const entities = this.voxels(dimension).chunkAt(x, y, z)?.blockEntities;
    if (entity) entities?.set(cellIndex(x, y, z), entity);
    else entities?.delete(cellIndex(x, y, z));
  }

  flushLight(): void {
    for (const dimension of this.#dimensions) dimension?.voxels.flushLight();
  }

  #dimension(dimension: number): { voxels: LitWorld; terrain: Terrain } {
    return (this.#dimensions[dimension] ??= this.#createDimension(dimension));
  }

  #createDimension(dimension: number): { voxels: LitWorld; terrain: Terrain } {
    const { blocks } = this.registry;
    const voxels = new LitWorld(dimension, this.lightTable);
    const terrain: Terrain = {
      isLoaded: (x, z) => voxels.isLoaded(x, z),
      solidAt: (x, y, z) => blocks[voxels.solidAt(x, y, z)],
      liquidAt: (x, y, z) => blocks[voxels.liquidAt(x, y, z)],
      boxesAt: (kind, x, y, z) => blocks[voxels.solidAt(x, y, z)][kind],
    };
    return { voxels, terrain };
  }
}
