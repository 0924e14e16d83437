import { CHUNK_SIZE } from '../../../shared/voxel/coordinates.ts';
import { OPPOSITE_FACE } from '../../../shared/voxel/faces.ts';
import type { ColorMapPicture } from '../textures/color-maps.ts';
import { type BlockModel, type ModelQuad, NORMAL_AXIS, NO_FACE, U_AXIS, V_AXIS } from './block-model.ts';
import { CAVE_SEALS } from './cave-seals.ts';
import { ClimateTints } from './climate-tints.ts';
import { cellLight, lightCorners, lightEvenly, lightWithin } from './corner-light.ts';
import { LiquidMesher } from './liquid-mesher.ts';
import { CAVES, CAVE_RIM, type ColumnJob, NEAR, SMOOTH, WAVY } from './mesh-messages.ts';
import { ALL_OPAQUE, BLOCKS_LIGHT, type ModelTable, isHidden } from './model-table.ts';
import { PaddedChunk } from './padded-chunk.ts';
import { FACE_STEP, LAYER, ROW, paddedCell, paddedIndex } from './padding.ts';
import { QuadWriter } from './quad-writer.ts';
import { SheetMerger } from './sheet-merger.ts';
import { type ChunkMesh, LIGHT_MASK, UV_SCALE } from './vertex-format.ts';

const NO_LIGHT = new Int32Array(4);
/** The steps of sunlight on evenly lit faces. */
const [GROUND_LIGHT_STEP, FOLIAGE_LIGHT_STEP] = [3, 5];
const MAX_RANDOM_OFFSET = 0.22;

/**
 * Turns chunks into quads. Each is copied into a padded array; every cell that is not walled in
 * then hands its sheets to a merger and writes its other quads as they are.
 */
export class ChunkMesher {
  readonly #table: ModelTable;
  readonly #chunk = new PaddedChunk();
  readonly #tints: ClimateTints;
  readonly #writer: QuadWriter;
  readonly #merger = new SheetMerger(false);
  readonly #liquids: LiquidMesher;
  readonly #position = new Int32Array(3);
  /** Of the chunk, in blocks. */
  readonly #origin = new Int32Array(3);
  readonly #corners = new Int32Array(4);
  #isNear = true;
  #isSmooth = true;
  #showsCaves = true;
  #sealsRim = false;

  constructor(table: ModelTable, colorMaps: ColorMapPicture[]) {
    this.#table = table;
    this.#tints = new ClimateTints(colorMaps);
    this.#writer = new QuadWriter(this.#tints);
    this.#liquids = new LiquidMesher(this.#chunk, table, this.#writer);
  }

  mesh({ x, z, chunks, climate }: ColumnJob): ChunkMesh[] {
    const { nearTraits, farTraits } = this.#table;
    this.#tints.use(climate, x, z);
    return chunks.map((job) => {
      const { y, detail } = job;
      this.#isSmooth = (detail & SMOOTH) !== 0;
      this.#isNear = (detail & NEAR) !== 0;
      this.#liquids.isWavy = (detail & WAVY) !== 0;
      this.#showsCaves = (detail & CAVES) !== 0;
      this.#sealsRim = (detail & CAVE_RIM) !== 0;
      this.#writer.chunkY = y;
      this.#origin.set([x * CHUNK_SIZE, y * CHUNK_SIZE, z * CHUNK_SIZE]);
      this.#chunk.load(job, this.#isNear ? nearTraits : farTraits, nearTraits);
      for (let layer = 0; layer < CHUNK_SIZE; layer++) this.#addLayer(layer);
      for (const [key, id] of job.decor) this.#addDecor(id, Math.floor(key / 6), key % 6);
      this.#merger.flush(this.#writer);
      this.#liquids.flush();
      return this.#writer.finish();
    });
  }

  #addLayer(y: number): void {
    const { solid, liquid, light, traits } = this.#chunk;
    const { models } = this.#table;
    const position = this.#position;
    const sealsCaves = !this.#showsCaves;
    position[1] = y;
    for (let z = 0; z < CHUNK_SIZE; z++) {
      position[2] = z;
      for (let x = 0, cell = paddedIndex(0, y, z); x < CHUNK_SIZE; x++, cell++) {
        const isSealed =
          sealsCaves && (light[cell] & LIGHT_MASK) === 0 && (traits[cell] & BLOCKS_LIGHT) === 0;
        if ((solid[cell] | liquid[cell]) === 0 && !isSealed) continue;
        const around =
          traits[cell - 1] &
          traits[cell + 1] &
          traits[cell - ROW] &
          traits[cell + ROW] &
          traits[cell - LAYER] &
          traits[cell + LAYER];
        if ((around & traits[cell] & ALL_OPAQUE) === ALL_OPAQUE) continue;
        position[0] = x;
        if (isSealed && this.#addSeals(cell)) continue;
        const block = solid[cell] === 0 ? undefined : models[solid[cell]];
        if (block !== undefined) this.#addBlock(block, cell);
        const fluid = liquid[cell] === 0 ? undefined : models[liquid[cell]];
        if (fluid !== undefined) this.#liquids.add(fluid, cell, position);
      }
    }
  }

  /** Draws a sunless cell as a black block. Returns false for one that must draw itself. */
  #addSeals(cell: number): boolean {
    const { light, traits } = this.#chunk;
    if ((traits[cell] & ALL_OPAQUE) !== 0) return false;
    for (let face = 0; face < 6; face++) {
      const neighbor = cell + FACE_STEP[face];
      const isOnRim = this.#position[NORMAL_AXIS[face]] === (FACE_STEP[face] < 0 ? 0 : CHUNK_SIZE - 1);
      const opensOntoRim = this.#sealsRim && isOnRim && (traits[neighbor] & ALL_OPAQUE) !== ALL_OPAQUE;
      if (opensOntoRim || (light[neighbor] & LIGHT_MASK) !== 0)
        this.#merger.add(CAVE_SEALS[face], this.#position, NO_LIGHT);
    }
    return true;
  }

  #addBlock(model: BlockModel, cell: number): void {
    const chunk = this.#chunk;
    const { models } = this.#table;
    const position = this.#position;
    const variants = this.#isNear ? model.variants : model.farVariants;
    const random = scramble(position[0], model.variesWithHeight ? position[1] : 0, position[2]);
    const { sheets, quads } = variants[random % variants.length];
    let hidden = 0;
    for (let face = 0; face < 6; face++) {
      const neighbor = cell + FACE_STEP[face];
      const traits = chunk.traits[neighbor];
      const other = chunk.solid[neighbor] === 0 ? undefined : models[chunk.solid[neighbor]];
      if (isHidden(model, face, other, traits) || this.#isOutOfSight(neighbor, face, other))
        hidden |= 1 << face;
      const sheet = sheets[face];
      if (sheet === null || (sheet.isFlush && (hidden >> face) & 1)) continue;
      this.#lightFace(model, sheet, cell);
      this.#merger.add(this.#partOf(sheet), position, this.#corners);
    }
    if (quads.length === 0) return;
    const light = cellLight(chunk, cell);
    if (!this.#showsCaves && (light & LIGHT_MASK) === 0) return;
    for (const quad of quads) {
      if (quad.isFlush && (hidden >> quad.facing) & 1) continue;
      const litFace = quad.normal === 0 ? NO_FACE : quad.facing;
      if (litFace === NO_FACE) this.#corners.fill(light * 4);
      else this.#lightFace(model, quad, cell);
      this.#addQuad(model, quad, Math.max(0, litFace), random);
    }
  }

  /** All of it takes the light of the face that it is on. */
  #addDecor(id: number, cell: number, face: number): void {
    const model = this.#table.models[id];
    const front = paddedCell(cell) + FACE_STEP[face];
    if (model === undefined || this.#isOutOfSight(front, face, model)) return;
    const position = this.#position;
    position[0] = cell & 31;
    position[1] = cell >> 10;
    position[2] = (cell >> 5) & 31;
    const random = scramble(position[0], position[1], position[2]);
    const { sheets, quads } = model.variants[random % model.variants.length];
    lightCorners(this.#chunk, front, face, true, this.#corners);
    for (const sheet of sheets) if (sheet !== null) this.#addQuad(model, this.#partOf(sheet), face, random);
    for (const quad of quads) this.#addQuad(model, quad, face, random);
  }

  /** The sheet with the tile of its pattern that falls on the current cell. */
  #partOf(sheet: ModelQuad): ModelQuad {
    const { pattern, facing, uvs } = sheet;
    if (pattern === undefined) return sheet;
    const u = this.#origin[U_AXIS[facing]] + this.#position[U_AXIS[facing]];
    const v = this.#origin[V_AXIS[facing]] + this.#position[V_AXIS[facing]];
    const { width, parts } = pattern;
    const column = wrapped((uvs[2] - uvs[0]) * u + (uvs[6] - uvs[0]) * v, width);
    const row = wrapped((uvs[3] - uvs[1]) * u + (uvs[7] - uvs[1]) * v, Math.floor(parts.length / width));
    return parts[column + row * width];
  }

  /** A face that looks out of the bottom of the world, or into a cave that is not drawn. */
  #isOutOfSight(front: number, face: number, frontModel: BlockModel | undefined): boolean {
    if (frontModel === undefined && (this.#chunk.traits[front] >> OPPOSITE_FACE[face]) & 1) return true;
    return !this.#showsCaves && (cellLight(this.#chunk, front) & LIGHT_MASK) === 0;
  }

  #lightFace(model: BlockModel, { facing, isFlush }: ModelQuad, cell: number): void {
    const front = isFlush ? cell + FACE_STEP[facing] : cell;
    if (this.#isSmooth)
      lightCorners(this.#chunk, front, facing, ((model.shadedSides >> facing) & 1) === 1, this.#corners);
    else
      lightEvenly(
        this.#chunk,
        front,
        model.isFoliage ? FOLIAGE_LIGHT_STEP : GROUND_LIGHT_STEP,
        this.#corners,
      );
  }

  /** Its light is taken from the corners last worked out, which are those of `litFace`. */
  #addQuad(model: BlockModel, quad: ModelQuad, litFace: number, random: number): void {
    const writer = this.#writer;
    const position = this.#position;
    const { positions, uvs } = quad;
    const spread = model.hasRandomOffset ? MAX_RANDOM_OFFSET / 128 : 0;
    const x = position[0] + (((random >> 8) & 255) - 128) * spread;
    const z = position[2] + (((random >> 16) & 255) - 128) * spread;
    for (let corner = 0; corner < 4; corner++) {
      const at = corner * 3;
      writer.positions[at] = x + positions[at];
      writer.positions[at + 1] = position[1] + positions[at + 1];
      writer.positions[at + 2] = z + positions[at + 2];
      writer.uvs[corner * 2] = withinTexture(uvs[corner * 2]) + 8 + ((random >> 3) & 15);
      writer.uvs[corner * 2 + 1] = withinTexture(uvs[corner * 2 + 1]) + 8 + ((random >> 24) & 15);
      writer.lights[corner] = lightWithin(
        this.#corners,
        positions[at + U_AXIS[litFace]],
        positions[at + V_AXIS[litFace]],
      );
      writer.drifts[corner] = 0;
    }
    writer.write(quad, false);
  }
}

/** Textures repeat, so a coordinate right on an edge would show a line from the opposite one. */
function withinTexture(uv: number): number {
  return uv === 0 ? 1 / UV_SCALE : uv === 1 ? 1 - 1 / UV_SCALE : uv;
}

function wrapped(value: number, period: number): number {
  return ((value % period) + period) % period;
}

function scramble(x: number, y: number, z: number): number {
  const mixed = Math.imul(x + (z << 5) + (y << 10) + 1, 0x9e3779b1);
  const stirred = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
  return (stirred ^ (stirred >>> 13)) >>> 2;
}
