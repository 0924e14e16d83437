import type { Code, JsonObject, Stack } from '../content/values.ts';
import { ChunkLight } from './light/chunk-light.ts';
import { PalettedCells } from './paletted-cells.ts';

export type Layer = 'solid' | 'liquid';

/** Data that one placed block keeps. */
export interface BlockEntity {
  /** The block it belongs to. */
  code: Code;
  /** Clients see this too. */
  data: JsonObject;
  /** A container's contents. Clients see them only while they have it open. */
  slots?: (Stack | null)[];
}

/** 32³ cells, addressed by `cellIndex`. */
export class Chunk {
  readonly solid: PalettedCells;
  readonly liquid: PalettedCells;
  /** `cell * 6 + face` to the id of the block that decorates that face. */
  readonly decor = new Map<number, number>();
  readonly blockEntities = new Map<number, BlockEntity>();
  light = new ChunkLight();

  constructor(solid = new PalettedCells(), liquid = new PalettedCells()) {
    this.solid = solid;
    this.liquid = liquid;
  }
}
