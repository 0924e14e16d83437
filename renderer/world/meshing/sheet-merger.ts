import { CHUNK_AREA, CHUNK_SIZE, CHUNK_VOLUME } from '../../../shared/voxel/coordinates.ts';
import { type ModelQuad, NORMAL_AXIS, U_AXIS, V_AXIS } from './block-model.ts';
import type { QuadWriter } from './quad-writer.ts';

// A slot is one face of one cell: u + v * 32 + depth * 1024 + face * 32768, in that face's axes.
const SLOT_COUNT = 6 * CHUNK_VOLUME;

/**
 * Joins equal sheets into rectangles. Two join only along a direction in which their light does
 * not change, so the merged face is lit exactly as its parts would be.
 */
export class SheetMerger {
  /** Bit u of `rows[slot / 32]` is set while that slot waits to be written. */
  readonly #rows = new Int32Array(SLOT_COUNT / CHUNK_SIZE);
  readonly #entryOfSlot = new Int32Array(SLOT_COUNT);
  readonly #sheets: ModelQuad[] = [];
  readonly #lights = new Int32Array(SLOT_COUNT * 4);
  readonly #isLiquid: boolean;
  #entryCount = 0;

  constructor(isLiquid: boolean) {
    this.#isLiquid = isLiquid;
  }

  /** `position` holds the cell's x, y and z. */
  add(sheet: ModelQuad, position: Int32Array, lights: Int32Array): void {
    const face = sheet.facing;
    const u = position[U_AXIS[face]];
    const row = position[V_AXIS[face]] + position[NORMAL_AXIS[face]] * CHUNK_SIZE + face * CHUNK_AREA;
    const entry = this.#entryCount++;
    this.#rows[row] |= 1 << u;
    this.#entryOfSlot[u + row * CHUNK_SIZE] = entry;
    this.#sheets[entry] = sheet;
    for (let corner = 0; corner < 4; corner++) this.#lights[entry * 4 + corner] = lights[corner];
  }

  flush(writer: QuadWriter): void {
    if (this.#entryCount === 0) return;
    const rows = this.#rows;
    const lights = this.#lights;
    for (let row = 0; row < rows.length; row++) {
      while (rows[row] !== 0) {
        const u = 31 - Math.clz32(rows[row] & -rows[row]);
        const entry = this.#entryOfSlot[u + row * CHUNK_SIZE];
        const at = entry * 4;
        let width = 1;
        let height = 1;
        if (lights[at] === lights[at + 1] && lights[at + 3] === lights[at + 2])
          while (u + width < CHUNK_SIZE && this.#matches(entry, row, u + width, 1)) width++;
        if (lights[at] === lights[at + 3] && lights[at + 1] === lights[at + 2])
          while ((row + height) % CHUNK_SIZE !== 0 && this.#matches(entry, row + height, u, width)) height++;
        const kept = ~((-1 >>> (CHUNK_SIZE - width)) << u);
        for (let covered = row; covered < row + height; covered++) rows[covered] &= kept;
        this.#write(writer, entry, row, u, width, height);
      }
    }
    this.#entryCount = 0;
  }

  #matches(entry: number, row: number, firstU: number, width: number): boolean {
    const lights = this.#lights;
    for (let u = firstU; u < firstU + width; u++) {
      if (((this.#rows[row] >> u) & 1) === 0) return false;
      const other = this.#entryOfSlot[u + row * CHUNK_SIZE];
      if (this.#sheets[other] !== this.#sheets[entry]) return false;
      for (let corner = 0; corner < 4; corner++)
        if (lights[other * 4 + corner] !== lights[entry * 4 + corner]) return false;
    }
    return true;
  }

  #write(
    writer: QuadWriter,
    entry: number,
    row: number,
    firstU: number,
    width: number,
    height: number,
  ): void {
    const sheet = this.#sheets[entry];
    const { facing, uvs } = sheet;
    const axisU = U_AXIS[facing];
    const axisV = V_AXIS[facing];
    const axisNormal = NORMAL_AXIS[facing];
    const depth = ((row >> 5) % CHUNK_SIZE) + sheet.positions[axisNormal];
    for (let corner = 0; corner < 4; corner++) {
      const isFarU = corner === 1 || corner === 2;
      const isFarV = corner >= 2;
      const u = firstU + (isFarU ? width : 0);
      const v = (row % CHUNK_SIZE) + (isFarV ? height : 0);
      writer.positions[corner * 3 + axisU] = u;
      writer.positions[corner * 3 + axisV] = v;
      writer.positions[corner * 3 + axisNormal] = depth;
      // Counted from the chunk's edge, so that a block keeps its alternate however it is merged.
      for (let part = 0; part < 2; part++) {
        writer.uvs[corner * 2 + part] =
          uvs[part] * CHUNK_SIZE + (uvs[2 + part] - uvs[part]) * u + (uvs[6 + part] - uvs[part]) * v;
      }
      writer.lights[corner] = this.#lights[entry * 4 + corner];
      writer.drifts[corner] = this.#isLiquid
        ? 0
        : ((isFarU ? 1 : 3) << (axisU * 2)) | ((isFarV ? 1 : 3) << (axisV * 2));
    }
    writer.write(sheet, this.#isLiquid);
  }
}
