import { CHUNK_SHIFT, CHUNK_SIZE, type Position } from '../../../shared/voxel/coordinates.ts';
import { VIEW_DISTANCE } from '../../../shared/protocol/settings.ts';
import { distanceToColumn } from '../terrain/detail.ts';
import type { Coverage } from './tile-mesh.ts';

/** In columns, to each side of the eye's. */
const REACH = VIEW_DISTANCE.max / CHUNK_SIZE + 1;
const SIDE = 2 * REACH + 1;

/** Which columns around the eye the near terrain draws. */
export class NearCoverage {
  /** Counts the changes. */
  version = 1;
  readonly #isMeshed: Coverage;
  readonly #cells = new Uint8Array(SIDE * SIDE);
  readonly #column = { x: 0, z: 0 };
  #west = 0;
  #north = 0;

  constructor(isMeshed: Coverage) {
    this.#isMeshed = isMeshed;
  }

  readonly has: Coverage = (columnX, columnZ) => {
    const x = columnX - this.#west;
    const z = columnZ - this.#north;
    return x >= 0 && x < SIDE && z >= 0 && z < SIDE && this.#cells[x + z * SIDE] === 1;
  };

  update(eye: Position, range: number): void {
    const west = (Math.floor(eye.x) >> CHUNK_SHIFT) - REACH;
    const north = (Math.floor(eye.z) >> CHUNK_SHIFT) - REACH;
    let hasChanged = west !== this.#west || north !== this.#north;
    this.#west = west;
    this.#north = north;
    const column = this.#column;
    for (let at = 0; at < this.#cells.length; at++) {
      column.x = west + (at % SIDE);
      column.z = north + Math.floor(at / SIDE);
      const isDrawn = Number(distanceToColumn(eye, column) < range && this.#isMeshed(column.x, column.z));
      hasChanged ||= isDrawn !== this.#cells[at];
      this.#cells[at] = isDrawn;
    }
    if (hasChanged) this.version++;
  }
}
