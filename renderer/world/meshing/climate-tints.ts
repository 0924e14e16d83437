import { CLIMATE_ROW, CLIMATE_STEP, type ClimateGrid } from '../../../shared/voxel/column.ts';
import { CHUNK_SIZE } from '../../../shared/voxel/coordinates.ts';
import { type ColorMapPicture, climateColor } from '../textures/color-maps.ts';
import { NO_TINT } from './block-model.ts';
import { varietyAt } from './variety.ts';

const CORNERS = CHUNK_SIZE + 1;
const WHITE = 0xffff;

/** What the climate gives each block corner of one column, worked out on first use. */
export class ClimateTints {
  readonly #colorMaps: ColorMapPicture[];
  /** -1 until known. */
  readonly #tints: Int32Array;
  readonly #places = new Int32Array(CORNERS * CORNERS);
  #climate: ClimateGrid | undefined;
  #west = 0;
  #north = 0;

  constructor(colorMaps: ColorMapPicture[]) {
    this.#colorMaps = colorMaps;
    this.#tints = new Int32Array(colorMaps.length * CORNERS * CORNERS);
  }

  use(climate: ClimateGrid, columnX: number, columnZ: number): void {
    this.#climate = climate;
    this.#west = columnX * CHUNK_SIZE;
    this.#north = columnZ * CHUNK_SIZE;
    this.#tints.fill(-1);
    this.#places.fill(-1);
  }

  /** The temperature in the low byte, and the variety in the next. */
  placeAt(x: number, z: number): number {
    if (this.#climate === undefined) return 0;
    const cornerX = cornerOf(x);
    const cornerZ = cornerOf(z);
    const index = cornerX + cornerZ * CORNERS;
    if (this.#places[index] < 0) {
      const temperature = Math.round(interpolate(this.#climate.temperature, cornerX, cornerZ));
      this.#places[index] = temperature | (varietyAt(this.#west + cornerX, this.#north + cornerZ) << 8);
    }
    return this.#places[index];
  }

  /** The tint, as RGB 565. */
  at(colorMap: number, x: number, z: number): number {
    if (colorMap === NO_TINT || this.#climate === undefined) return WHITE;
    const cornerX = cornerOf(x);
    const cornerZ = cornerOf(z);
    const index = cornerX + (cornerZ + colorMap * CORNERS) * CORNERS;
    if (this.#tints[index] < 0) {
      const temperature = interpolate(this.#climate.temperature, cornerX, cornerZ);
      const rainfall = interpolate(this.#climate.rainfall, cornerX, cornerZ);
      const color = climateColor(this.#colorMaps[colorMap], temperature, rainfall);
      this.#tints[index] = ((color >> 8) & 0xf800) | ((color >> 5) & 0x7e0) | ((color >> 3) & 0x1f);
    }
    return this.#tints[index];
  }
}

function cornerOf(along: number): number {
  return Math.max(0, Math.min(CHUNK_SIZE, Math.round(along)));
}

function interpolate(samples: Uint8Array, x: number, z: number): number {
  const sampleX = Math.min(CLIMATE_ROW - 2, Math.floor(x / CLIMATE_STEP));
  const sampleZ = Math.min(CLIMATE_ROW - 2, Math.floor(z / CLIMATE_STEP));
  const alongX = x / CLIMATE_STEP - sampleX;
  const alongZ = z / CLIMATE_STEP - sampleZ;
  const at = sampleX + sampleZ * CLIMATE_ROW;
  const north = samples[at] * (1 - alongX) + samples[at + 1] * alongX;
  const south = samples[at + CLIMATE_ROW] * (1 - alongX) + samples[at + CLIMATE_ROW + 1] * alongX;
  return north * (1 - alongZ) + south * alongZ;
}
