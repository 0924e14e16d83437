import { AIR } from '../../../shared/content/registry.ts';
import type { Code, Vec3 } from '../../../shared/content/values.ts';
import { messageOf } from '../../../shared/errors.ts';
import { Chunk } from '../../../shared/voxel/chunk.ts';
import { evenClimate } from '../../../shared/voxel/column.ts';
import {
  CHUNK_SIZE,
  CHUNK_VOLUME,
  type ColumnPosition,
  OVERWORLD,
  heightOf,
} from '../../../shared/voxel/coordinates.ts';
import { FACES } from '../../../shared/voxel/faces.ts';
import type { FarPlace, FarTile } from '../../../shared/voxel/far-tiles.ts';
import { lightColumn } from '../../../shared/voxel/light/column-light.ts';
import { mapBlocks, packChunk, unpackChunk } from '../../../shared/voxel/packed-chunk.ts';
import { PalettedCells } from '../../../shared/voxel/paletted-cells.ts';
import { records } from '../../savegame/records.ts';
import { type LandGenerator, createDimensionGenerator } from '../../worldgen/dimension-generator.ts';
import { createGenerator } from '../../worldgen/generator.ts';
import type { GeneratedColumn, TerrainGenerator } from '../../worldgen/terrain-generator.ts';
import type { BuiltColumn, TerrainJobs, TerrainSetup } from './terrain-jobs.ts';

const isAllAir = (cells: PalettedCells): boolean => cells.isUniform && cells.get(0) === AIR;

/** Most layers hold one id, which shows quickest as their being equal to themselves, a cell further on. */
function cellsFrom(ids: Uint32Array, start: number): PalettedCells {
  const bytesFrom = (cell: number): Uint8Array =>
    new Uint8Array(ids.buffer, ids.byteOffset + cell * 4, (CHUNK_VOLUME - 1) * 4);
  return Buffer.compare(bytesFrom(start), bytesFrom(start + 1)) === 0
    ? new PalettedCells({ palette: [ids[start]], words: new Uint32Array(0) })
    : PalettedCells.fromIds(ids, start);
}

/** The work of one terrain worker. */
export class TerrainBuilder implements TerrainJobs {
  readonly #setup: TerrainSetup;
  readonly #generator: TerrainGenerator;
  readonly #idsByCode: Map<Code, number>;
  /** By dimension, made when first needed. */
  readonly #generators = new Map<number, LandGenerator | undefined>();

  #emptyRecord: Uint8Array | undefined;

  constructor(setup: TerrainSetup) {
    this.#setup = setup;
    this.#generator = createGenerator(setup.plan, setup.seed);
    this.#generators.set(OVERWORLD, this.#generator);
    this.#idsByCode = new Map(setup.blockCodes.map((code, id) => [code, id]));
  }

  findSpawn(): Vec3 {
    return this.#generator.findSpawn();
  }

  farTile(place: FarPlace): FarTile {
    return this.#generator.farTile(place);
  }

  buildColumn({ x, z, dimension }: ColumnPosition, saved: (Uint8Array | undefined)[]): BuiltColumn {
    const generator = this.#generatorOf(dimension);
    let generated: GeneratedColumn | undefined;
    const parts = Array.from({ length: heightOf(dimension) / CHUNK_SIZE }, (_, y) => {
      const { chunk, damage } = this.#decode(saved[y]);
      if (chunk) return { chunk };
      if (!generator) return { chunk: new Chunk(), damage };
      generated ??= generator.generate(x, z);
      return { ...this.#slice(generated, y), damage };
    });
    const light = lightColumn(
      parts.map(({ chunk }) => chunk),
      this.#setup.lightTable,
    );
    return {
      chunks: parts.map((part, y) => ({ ...part, chunk: packChunk(part.chunk), light: light[y] })),
      climate: generator?.climate(x, z) ?? evenClimate(0),
    };
  }

  /** Moving structures have none, nor has the dimension of an absent mod: what is not saved of them is empty. */
  #generatorOf(dimension: number): LandGenerator | undefined {
    if (!this.#generators.has(dimension)) {
      const { plan, seed, dimensions } = this.#setup;
      const found = plan.dimensions.find(({ settings }) => dimensions[settings.code] === dimension);
      this.#generators.set(dimension, found && createDimensionGenerator(plan, found, `${seed} ${dimension}`));
    }
    return this.#generators.get(dimension);
  }

  #decode(record: Uint8Array | undefined): { chunk?: Chunk; damage?: string } {
    if (!record) return {};
    try {
      return { chunk: unpackChunk(mapBlocks(records.chunk.decode(record), (code) => this.#idOf(code))) };
    } catch (error) {
      return { damage: messageOf(error) };
    }
  }

  #idOf(code: Code): number {
    const id = this.#idsByCode.get(code);
    if (id === undefined) throw new Error(`${code} is not among the world's block codes`);
    return id;
  }

  #slice({ solid, liquid, decor }: GeneratedColumn, y: number): { chunk: Chunk; record: Uint8Array } {
    const start = y * CHUNK_VOLUME;
    const chunk = new Chunk(cellsFrom(solid, start), cellsFrom(liquid, start));
    for (const [key, id] of decor)
      if (Math.floor(key / FACES.length / CHUNK_VOLUME) === y)
        chunk.decor.set(key - start * FACES.length, id);
    const isEmpty = chunk.decor.size === 0 && [chunk.solid, chunk.liquid].every(isAllAir);
    return { chunk, record: isEmpty ? (this.#emptyRecord ??= this.#encode(chunk)) : this.#encode(chunk) };
  }

  #encode(chunk: Chunk): Uint8Array {
    // Copied, because zlib hands out views of a larger buffer.
    return new Uint8Array(
      records.chunk.encode(mapBlocks(packChunk(chunk), (id) => this.#setup.blockCodes[id])),
    );
  }
}
