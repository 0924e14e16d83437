import { DataTexture, LinearFilter, LinearMipmapNearestFilter, MathUtils, RepeatWrapping } from 'three';

const SIZE = 512;

/** A repeatable stream of numbers from 0 to 1. */
export function randomStream(seed: number): () => number {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return (state >>> 0) / 2 ** 32;
  };
}

/** Tiling value noise around 0.5. Each octave is [cells across, cells down, weight]. */
function noiseField(seed: number, octaves: number[][]): Float32Array {
  const random = randomStream(seed);
  const field = new Float32Array(SIZE * SIZE).fill(0.5);
  const row = new Float32Array(SIZE + 1);
  const ease = (t: number): number => t * t * (3 - 2 * t);
  for (const [across, down, weight] of octaves) {
    const lattice = Float32Array.from({ length: across * down }, () => (random() - 0.5) * weight);
    for (let y = 0; y < SIZE; y++) {
      const cellY = Math.floor((y * down) / SIZE);
      const blend = ease((y * down) / SIZE - cellY);
      for (let x = 0; x <= across; x++) {
        const upper = lattice[(x % across) + cellY * across];
        row[x] = upper + (lattice[(x % across) + ((cellY + 1) % down) * across] - upper) * blend;
      }
      for (let x = 0; x < SIZE; x++) {
        const cellX = Math.floor((x * across) / SIZE);
        field[x + y * SIZE] += row[cellX] + (row[cellX + 1] - row[cellX]) * ease((x * across) / SIZE - cellX);
      }
    }
  }
  return field;
}

/** Red: cloud density. Alpha: the cloud's own shadow. Green and blue: the slopes of ripples. */
function noisePixels(): Uint8Array {
  const clouds = noiseField(7, [
    [5, 5, 0.34],
    [11, 13, 0.42],
    [23, 25, 0.24],
    [49, 53, 0.15],
    [101, 107, 0.09],
    [211, 199, 0.055],
  ]);
  const ripples = [1, 2].map((seed) =>
    noiseField(seed, [
      [7, 13, 0.5],
      [23, 41, 0.5],
    ]),
  );
  const data = new Uint8Array(SIZE * SIZE * 4);
  for (let at = 0; at < SIZE * SIZE; at++) {
    const behind = clouds[(at + 3 * SIZE + 3) % (SIZE * SIZE)];
    data[at * 4] = 255 * MathUtils.clamp(clouds[at] * 2.5 - 0.85, 0, 1);
    data[at * 4 + 1] = 255 * ripples[0][at];
    data[at * 4 + 2] = 255 * ripples[1][at];
    data[at * 4 + 3] = 255 * MathUtils.smoothstep(behind * 1.8 - clouds[at] * 0.8, 0.56, 0.84);
  }
  return data;
}

let pixels: Uint8Array | undefined;

export function noiseTexture(): DataTexture {
  const texture = new DataTexture((pixels ??= noisePixels()), SIZE, SIZE);
  texture.wrapS = texture.wrapT = RepeatWrapping;
  texture.magFilter = LinearFilter;
  texture.minFilter = LinearMipmapNearestFilter;
  texture.generateMipmaps = texture.needsUpdate = true;
  return texture;
}
