import { type ModelQuad, SOLID } from './block-model.ts';
import type { ClimateTints } from './climate-tints.ts';
import { brighter } from './corner-light.ts';
import {
  BUCKET_COUNT,
  type ChunkMesh,
  EAST_BUCKET,
  LIGHT_BITS,
  LIGHT_MASK,
  MAX_UV,
  MIDDLE_BUCKET,
  NORTH_BUCKET,
  POSITION_MARGIN,
  POSITION_SCALE,
  QUAD_WORDS,
  SHADE_SHIFT,
  SOUTH_BUCKET,
  UV_SCALE,
  WEST_BUCKET,
} from './vertex-format.ts';

const SIDE_BUCKETS = Uint8Array.of(NORTH_BUCKET, EAST_BUCKET, SOUTH_BUCKET, WEST_BUCKET);
/** One level in red, green and blue. */
const WHITE_LEVEL = 4 * ((1 << LIGHT_BITS) | (1 << (2 * LIGHT_BITS)) | (1 << (3 * LIGHT_BITS)));

function packPosition(value: number): number {
  return Math.max(0, Math.min(0xffff, (value + POSITION_MARGIN) * POSITION_SCALE + 0.5)) | 0;
}

function packUv(value: number): number {
  return Math.max(0, Math.min(MAX_UV, value * UV_SCALE + 0.5)) | 0;
}

function brightnessOf(light: number): number {
  return (light & LIGHT_MASK) + ((light >> LIGHT_BITS) & LIGHT_MASK) - 4 * (light >>> SHADE_SHIFT);
}

/** Collects one chunk's quads. Fill in the four corners, then call `write`. */
export class QuadWriter {
  readonly positions = new Float32Array(12);
  readonly uvs = new Float32Array(8);
  readonly lights = new Int32Array(4);
  readonly drifts = new Uint8Array(4);
  chunkY = 0;
  readonly #tints: ClimateTints;
  readonly #buckets = Array.from({ length: BUCKET_COUNT }, () => new Uint32Array(1024 * QUAD_WORDS));
  readonly #lengths = new Int32Array(BUCKET_COUNT);

  constructor(tints: ClimateTints) {
    this.#tints = tints;
  }

  write(quad: ModelQuad, isLiquid: boolean): void {
    const { positions, uvs, lights, drifts } = this;
    let bucket = SOUTH_BUCKET + quad.pass;
    if (quad.pass === SOLID)
      bucket = quad.facing >= 0 && quad.facing < 4 ? SIDE_BUCKETS[quad.facing] : MIDDLE_BUCKET;
    let at = this.#lengths[bucket];
    if (at === this.#buckets[bucket].length) this.#grow(bucket);
    const words = this.#buckets[bucket];
    const shared = ((this.chunkY & 7) << 16) | (quad.normal << 19) | (isLiquid ? 1 << 31 : 0);
    const seasonal =
      (quad.season << 16) | (quad.isFrostable ? 1 << 23 : 0) | (quad.glow << 24) | ((this.chunkY >> 3) << 29);
    // The quad is cut along its brighter diagonal, so that a dark corner stays in its own triangle.
    const first =
      brightnessOf(lights[0]) + brightnessOf(lights[2]) < brightnessOf(lights[1]) + brightnessOf(lights[3])
        ? 1
        : 0;
    for (let vertex = 0; vertex < 4; vertex++) {
      const corner = (vertex + first) & 3;
      const x = positions[corner * 3];
      const z = positions[corner * 3 + 2];
      words[at++] = packPosition(x) | (packPosition(positions[corner * 3 + 1]) << 16);
      words[at++] = packPosition(z) | shared | (drifts[corner] << 25);
      words[at++] =
        packUv(uvs[corner * 2]) | (packUv(uvs[corner * 2 + 1]) << 15) | ((quad.sway >> (corner * 2)) << 30);
      words[at++] = quad.tile | (this.#tints.at(quad.colorMap, x, z) << 16);
      words[at++] = quad.glow === 0 ? lights[corner] : brighter(lights[corner], quad.glow * WHITE_LEVEL);
      words[at++] = this.#tints.placeAt(x, z) | seasonal;
    }
    this.#lengths[bucket] = at;
  }

  /** Hands over the quads, and starts afresh. */
  finish(): ChunkMesh {
    const vertices = new Uint32Array(this.#lengths.reduce((sum, length) => sum + length));
    let at = 0;
    const quadCounts = Array.from(this.#lengths, (length, bucket) => {
      vertices.set(this.#buckets[bucket].subarray(0, length), at);
      at += length;
      return length / QUAD_WORDS;
    });
    this.#lengths.fill(0);
    return { vertices, quadCounts };
  }

  #grow(bucket: number): void {
    const grown = new Uint32Array(this.#buckets[bucket].length * 2);
    grown.set(this.#buckets[bucket]);
    this.#buckets[bucket] = grown;
  }
}
