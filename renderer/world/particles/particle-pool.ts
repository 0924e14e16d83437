import { Color, MathUtils } from 'three';
import { type Random, roundRandomly, sample } from '../../../shared/content/nat-float.ts';
import type { ParticleProperties } from '../../../shared/content/particles.ts';
import type { BlockType } from '../../../shared/content/types.ts';
import type { Vec3 } from '../../../shared/content/values.ts';
import { CHANNEL_COUNT } from '../../../shared/voxel/light/chunk-light.ts';
import type { VoxelWorld } from '../../../shared/voxel/voxel-world.ts';
import type { RainLanding } from '../weather/rain-floor.ts';
import { evolved } from './evolution.ts';

export const MAX_PARTICLES = 2048;
/** What `write` gives for each: position from the eye 3, size 1, colour 4, light levels 4, glow 1. */
export const VERTEX_FLOATS = 13;

// A particle's numbers. Positions need all 64 bits far from the world's centre.
const [POSITION, VELOCITY, COLOR, SIZE, AGE, LIFE, GRAVITY_EFFECT] = [0, 3, 6, 10, 11, 12, 13];
const STRIDE = 14;
/** In blocks and seconds. */
const [GRAVITY, GALE, WANDER, RISE_IN_LIQUID] = [18, 2, 6, 0.4];
const LEAST_INTERVAL = 1 / 30;

const color = new Color();
const point = new Float64Array(3);

/** Moves up to MAX_PARTICLES particles. More are not made. */
export class ParticlePool {
  count = 0;
  /** A gale has a length of 1. It blows only under the open sky. */
  wind = { x: 0, z: 0 };
  readonly #landingAt: RainLanding;
  readonly #values = new Float64Array(MAX_PARTICLES * STRIDE);
  readonly #kinds = new Array<ParticleProperties>(MAX_PARTICLES);
  readonly #world: VoxelWorld;
  readonly #blocks: readonly BlockType[];
  readonly #random: Random;

  constructor(
    world: VoxelWorld,
    blocks: readonly BlockType[],
    landingAt: RainLanding,
    random: Random = Math.random,
  ) {
    this.#landingAt = landingAt;
    this.#world = world;
    this.#blocks = blocks;
    this.#random = random;
  }

  /** `colors` holds the block's, as 0xRRGGBB. */
  spawn(kind: ParticleProperties, x: number, y: number, z: number, colors?: readonly number[]): void {
    const values = this.#values;
    const random = this.#random;
    let left = roundRandomly(sample(kind.quantity, random), random);
    for (; left > 0 && this.count < MAX_PARTICLES; left--) {
      const at = this.count * STRIDE;
      this.#kinds[this.count++] = kind;
      for (let axis = 0; axis < 3; axis++) {
        values[at + POSITION + axis] =
          (axis === 0 ? x : axis === 1 ? y : z) + sample(kind.posOffset[axis], random);
        values[at + VELOCITY + axis] = sample(kind.velocity[axis], random);
      }
      this.#pickColor(kind, colors);
      color.toArray(values, at + COLOR);
      values[at + COLOR + 3] = sample(kind.hsvaColor[3], random);
      values[at + SIZE] = sample(kind.size, random);
      values[at + AGE] = 0;
      values[at + LIFE] = sample(kind.lifeLength, random);
      values[at + GRAVITY_EFFECT] = sample(kind.gravityEffect, random);
    }
  }

  advance(seconds: number): void {
    const values = this.#values;
    for (let index = this.count - 1; index >= 0; index--) {
      const at = index * STRIDE;
      const kind = this.#kinds[index];
      const x = values[at];
      const y = values[at + 1];
      const z = values[at + 2];
      const isWet = this.#world.liquidAt(Math.floor(x), Math.floor(y), Math.floor(z)) !== 0;
      values[at + AGE] += seconds;
      const isCovered =
        (kind.dieOnRainHeightmap || kind.windAffectedness !== 0) &&
        y < this.#landingAt(Math.floor(x), Math.floor(z));
      const isEnded = (isWet ? kind.dieInLiquid : kind.dieInAir) || (isCovered && kind.dieOnRainHeightmap);
      if (values[at + AGE] < values[at + LIFE] && !isEnded) {
        this.#move(kind, at, seconds, isWet, isCovered ? 0 : GALE * kind.windAffectedness);
        for (const child of kind.secondaryParticles) {
          const interval = Math.max(LEAST_INTERVAL, child.secondarySpawnInterval.avg);
          if (this.#random() < seconds / interval) this.spawn(child, x, y, z);
        }
        continue;
      }
      const last = --this.count;
      values.copyWithin(at, last * STRIDE, (last + 1) * STRIDE);
      this.#kinds[index] = this.#kinds[last];
      for (const child of kind.deathParticles) this.spawn(child, x, y, z);
    }
  }

  write(eye: Vec3, vertices: Float32Array): void {
    const values = this.#values;
    for (let index = 0, to = 0; index < this.count; index++) {
      const at = index * STRIDE;
      const kind = this.#kinds[index];
      const age = values[at + AGE] / values[at + LIFE] || 0;
      vertices[to++] = values[at] - eye.x;
      vertices[to++] = values[at + 1] - eye.y;
      vertices[to++] = values[at + 2] - eye.z;
      vertices[to++] = Math.max(0, evolved(kind.sizeEvolve, values[at + SIZE], age)) / 8;
      vertices[to++] = evolved(kind.redEvolve, values[at + COLOR], age) / 255;
      vertices[to++] = evolved(kind.greenEvolve, values[at + COLOR + 1], age) / 255;
      vertices[to++] = evolved(kind.blueEvolve, values[at + COLOR + 2], age) / 255;
      vertices[to++] = evolved(kind.opacityEvolve, values[at + COLOR + 3], age) / 255;
      for (let channel = 0; channel < CHANNEL_COUNT; channel++)
        vertices[to++] = this.#world.lightAt(
          channel,
          Math.floor(values[at]),
          Math.floor(values[at + 1]),
          Math.floor(values[at + 2]),
        );
      vertices[to++] = Math.sqrt(kind.glowLevel / 255);
    }
  }

  /** Leaves it in `color`, from 0 to 255. */
  #pickColor({ colorByBlock, hsvaColor }: ParticleProperties, colors: readonly number[] | undefined): void {
    const random = this.#random;
    if (colorByBlock && colors?.length) {
      const rgb = colors[Math.floor(random() * colors.length)];
      color.setRGB(rgb >> 16, (rgb >> 8) & 255, rgb & 255);
      return;
    }
    const saturation = MathUtils.clamp(sample(hsvaColor[1], random) / 255, 0, 1);
    const value = MathUtils.clamp(sample(hsvaColor[2], random), 0, 255);
    color.setHSL(sample(hsvaColor[0], random) / 256, 1, 0.5);
    color
      .multiplyScalar(saturation)
      .addScalar(1 - saturation)
      .multiplyScalar(value);
  }

  #move(kind: ParticleProperties, at: number, seconds: number, isWet: boolean, windage: number): void {
    const values = this.#values;
    const age = values[at + AGE] / values[at + LIFE];
    values[at + VELOCITY + 1] -= GRAVITY * values[at + GRAVITY_EFFECT] * seconds;
    if (isWet && kind.swimOnLiquid) values[at + VELOCITY + 1] = RISE_IN_LIQUID;
    for (let axis = 0; axis < 3; axis++) point[axis] = values[at + axis];
    // One that starts inside a block may leave it.
    const collides = kind.terrainCollision && !this.#isBlocked();
    for (let axis = 0; axis < 3; axis++) {
      const speed = at + VELOCITY + axis;
      if (kind.randomVelocityChange) values[speed] += (this.#random() - 0.5) * WANDER * seconds;
      const wind = axis === 1 ? 0 : windage * (axis === 0 ? this.wind.x : this.wind.z);
      point[axis] += (values[speed] * evolved(kind.velocityEvolve?.[axis], 1, age) + wind) * seconds;
      if (collides && this.#isBlocked()) {
        point[axis] = values[at + axis];
        if (kind.selfPropelled) continue;
        values[speed] *= -kind.bounciness;
        values[at + VELOCITY] *= 0.7;
        values[at + VELOCITY + 2] *= 0.7;
      }
      values[at + axis] = point[axis];
    }
  }

  /** Whether `point` is in a collision box. */
  #isBlocked(): boolean {
    const id = this.#world.solidAt(Math.floor(point[0]), Math.floor(point[1]), Math.floor(point[2]));
    const x = point[0] - Math.floor(point[0]);
    const y = point[1] - Math.floor(point[1]);
    const z = point[2] - Math.floor(point[2]);
    for (const box of this.#blocks[id].collisionBoxes)
      if (x >= box.x1 && x < box.x2 && y >= box.y1 && y < box.y2 && z >= box.z1 && z < box.z2) return true;
    return false;
  }
}
