import type { Code, JsonObject, Stack, Vec3 } from '../content/values.ts';
import type { Face } from '../voxel/faces.ts';

/** In place of a block's id: pasting leaves that layer of the cell as it is. */
export const UNTOUCHED = 0xffffffff;

/** What a cell has besides its blocks. */
export interface CellDetails {
  data?: JsonObject;
  slots?: (Stack | null)[];
  decor?: Partial<Record<Face, Code>>;
  /** Until its scheduled tick. */
  ticksLeft?: number;
}

/** A box of blocks with all that they keep. Cells are numbered with x varying fastest, then z, then y. */
export interface BlockVolume {
  size: Vec3;
  /** Indices into `content.blocks`. They last for this run only. */
  solid: Uint32Array;
  liquid: Uint32Array;
  details: Map<number, CellDetails>;
}

/** `quarter` takes north to west, and `mirror` swaps east and west. */
export type Turn = 'quarter' | 'mirror';

export function emptyVolume(size: Vec3, id = UNTOUCHED): BlockVolume {
  const layer = (): Uint32Array => new Uint32Array(size.x * size.y * size.z).fill(id);
  return { size: { x: size.x, y: size.y, z: size.z }, solid: layer(), liquid: layer(), details: new Map() };
}

/** The files in the data folder's `schematics`, in Vintage Story's format. A name has no `.json`. */
export interface Schematics {
  list(): string[];
  /**
   * Throws a `CommandError` that says what is wrong with the file.
   * Blocks that no mod defines become placeholders, and `unknown` has their codes.
   */
  read(name: string): { volume: BlockVolume; unknown: Code[]; notes: string[] };
  /** Throws a `CommandError` if the name is taken and `overwrite` is not set. */
  write(name: string, volume: BlockVolume, options?: { overwrite?: boolean }): void;
}
