import { DOWN, OPPOSITE_FACE, UP } from '../../../shared/voxel/faces.ts';
import { type BlockModel, LIQUID, type ModelQuad, U_AXIS, V_AXIS } from './block-model.ts';
import { lightCorners } from './corner-light.ts';
import { ALL_OPAQUE, type ModelTable } from './model-table.ts';
import type { PaddedChunk } from './padded-chunk.ts';
import { FACE_STEP, LAYER, ROW } from './padding.ts';
import type { QuadWriter } from './quad-writer.ts';
import { SheetMerger } from './sheet-merger.ts';
import { MAX_SHADE, SHADE_SHIFT, packDirection } from './vertex-format.ts';

const FALLING = packDirection(0, -1, 0);
const SIDE_DEPTH = 3;

/** The liquid layer: level surfaces merge, and flowing ones slope from corner to corner. */
export class LiquidMesher {
  isWavy = false;
  readonly #chunk: PaddedChunk;
  readonly #models: ModelTable['models'];
  readonly #writer: QuadWriter;
  readonly #merger = new SheetMerger(true);
  /** Of the cell's corners, by x + z * 2. */
  readonly #heights = new Float32Array(4);
  readonly #lights = new Int32Array(4);

  constructor(chunk: PaddedChunk, table: ModelTable, writer: QuadWriter) {
    this.#chunk = chunk;
    this.#models = table.models;
    this.#writer = writer;
  }

  add(model: BlockModel, cell: number, position: Int32Array): void {
    const { traits } = this.#chunk;
    if ((traits[cell] & ALL_OPAQUE) === ALL_OPAQUE) return;
    let shown = 0;
    for (let face = 0; face < 6; face++) {
      const neighbor = cell + FACE_STEP[face];
      // The surface lies below the top of its cell, so a block above does not hide it.
      const isCovered = face !== UP && ((traits[neighbor] >> OPPOSITE_FACE[face]) & 1) === 1;
      if (!isCovered && this.#heightAt(model, neighbor) === 0) shown |= 1 << face;
    }
    if (shown === 0) return;
    const heights = this.#heights;
    let isLevel = true;
    for (let corner = 0; corner < 4; corner++) {
      heights[corner] = this.#cornerHeight(model, cell + (corner & 1) + (corner >> 1) * ROW);
      isLevel &&= heights[corner] === model.height;
    }
    const { sheets, quads } = model.variants[0];
    for (let face = 0; face < 6; face++) {
      const sheet = sheets[face];
      if (sheet === null || ((shown >> face) & 1) === 0) continue;
      this.#light(cell, face);
      if (face === DOWN || (isLevel && !(this.isWavy && sheet.pass === LIQUID)))
        this.#merger.add(sheet, position, this.#lights);
      else this.#writeSloped(sheet, position);
    }
    for (const quad of quads) {
      if (((shown >> quad.facing) & 1) === 0) continue;
      this.#light(cell, quad.facing);
      this.#writeSloped(quad, position);
    }
  }

  flush(): void {
    this.#merger.flush(this.#writer);
  }

  #heightAt(model: BlockModel, cell: number): number {
    const other = this.#models[this.#chunk.liquid[cell]];
    return other !== undefined && other.liquidCode === model.liquidCode ? other.height : 0;
  }

  /** The highest of the four cells that meet at the north-west corner of `southEast`. */
  #cornerHeight(model: BlockModel, southEast: number): number {
    let height = 0;
    for (let around = 0; around < 4; around++) {
      const cell = southEast - (around & 1) - (around >> 1) * ROW;
      const own = this.#heightAt(model, cell);
      if (own > 0 && this.#heightAt(model, cell + LAYER) > 0) return 1;
      height = Math.max(height, own);
    }
    return height;
  }

  #depthAt(surface: number): number {
    const { liquid, depthsBelow } = this.#chunk;
    let depth = 0;
    for (let cell = surface; depth < MAX_SHADE && liquid[cell] !== 0; cell -= LAYER) {
      depth++;
      if (cell < LAYER) return Math.min(MAX_SHADE, depth + depthsBelow[cell]);
    }
    return depth;
  }

  #light(cell: number, face: number): void {
    const lights = this.#lights;
    lightCorners(this.#chunk, cell + FACE_STEP[face], face, false, lights);
    for (let corner = 0; corner < 4; corner++) {
      let depth = SIDE_DEPTH;
      if (face === UP) {
        const southEast = cell + (corner >> 1) + (corner === 1 || corner === 2 ? ROW : 0);
        let sum = 0;
        for (let around = 0; around < 4; around++)
          sum += this.#depthAt(southEast - (around & 1) - (around >> 1) * ROW);
        depth = (sum + 1) >> 2;
      }
      lights[corner] |= depth << SHADE_SHIFT;
    }
  }

  #writeSloped(quad: ModelQuad, position: Int32Array): void {
    const writer = this.#writer;
    const heights = this.#heights;
    const { positions, facing } = quad;
    const downhillX = Math.sign(heights[0] + heights[2] - heights[1] - heights[3]);
    const downhillZ = Math.sign(heights[0] + heights[1] - heights[2] - heights[3]);
    for (let corner = 0; corner < 4; corner++) {
      const at = corner * 3;
      const y = positions[at + 1] > 0 ? heights[positions[at] + positions[at + 2] * 2] : 0;
      writer.positions[at] = position[0] + positions[at];
      writer.positions[at + 1] = position[1] + y;
      writer.positions[at + 2] = position[2] + positions[at + 2];
      writer.uvs[corner * 2] = facing === UP ? writer.positions[at] : quad.uvs[corner * 2];
      writer.uvs[corner * 2 + 1] = facing === UP ? writer.positions[at + 2] : 1 - y;
      const isFarU = positions[at + U_AXIS[facing]] > 0;
      writer.lights[corner] =
        this.#lights[positions[at + V_AXIS[facing]] > 0 ? (isFarU ? 2 : 3) : isFarU ? 1 : 0];
      writer.drifts[corner] = facing === UP ? packDirection(downhillX, 0, downhillZ) : FALLING;
    }
    writer.write(quad, true);
  }
}
