import {
  BufferGeometry,
  DynamicDrawUsage,
  InterleavedBuffer,
  InterleavedBufferAttribute,
  Points,
  type RawShaderMaterial,
  Sphere,
} from 'three';
import type { BlockType } from '../../../shared/content/types.ts';
import { stackOf } from '../../../shared/inventory/stacks.ts';
import type { Effect } from '../../../shared/protocol/effect.ts';
import { type Position, distanceBetween } from '../../../shared/voxel/coordinates.ts';
import type { VoxelWorld } from '../../../shared/voxel/voxel-world.ts';
import type { Skies } from '../frame.ts';
import type { ObjectModels } from '../objects/object-models.ts';
import { type Uniforms, shaderMaterial } from '../shaders/material.ts';
import { PARTICLE_SHADER } from '../shaders/particle.ts';
import type { RainLanding } from '../weather/rain-floor.ts';
import { DEBRIS, burst } from './debris.ts';
import { type Emitter, Emitters, PARTICLE_RANGE } from './emitters.ts';
import { MAX_PARTICLES, ParticlePool, VERTEX_FLOATS } from './particle-pool.ts';

/** Blocks give off particles, and those move, once a tick. */
const TICK_SECONDS = 1 / 30;
const ATTRIBUTE_SIZES = { position: 3, size: 1, color: 4, levels: 4, glow: 1 };

/** What blocks give off, and the debris of mining, in one draw call. */
export class Particles {
  readonly object: Points<BufferGeometry, RawShaderMaterial>;
  readonly emitters: Emitters;
  readonly #vertices = new Float32Array(MAX_PARTICLES * VERTEX_FLOATS);
  readonly #buffer = new InterleavedBuffer(this.#vertices, VERTEX_FLOATS).setUsage(DynamicDrawUsage);
  readonly #colors = new Map<BlockType, readonly number[]>();
  readonly #pool: ParticlePool;
  readonly #blocks: readonly BlockType[];
  readonly #models: ObjectModels;
  #eye: Position | undefined;
  #untilTick = 0;

  constructor(
    world: VoxelWorld,
    blocks: readonly BlockType[],
    models: ObjectModels,
    landingAt: RainLanding,
    uniforms: Uniforms,
  ) {
    this.emitters = new Emitters(world, blocks);
    this.#pool = new ParticlePool(world, blocks, landingAt);
    this.#blocks = blocks;
    this.#models = models;
    const geometry = new BufferGeometry();
    let offset = 0;
    for (const [name, size] of Object.entries(ATTRIBUTE_SIZES)) {
      geometry.setAttribute(name, new InterleavedBufferAttribute(this.#buffer, size, offset));
      offset += size;
    }
    geometry.boundingSphere = new Sphere();
    this.object = new Points(
      geometry,
      shaderMaterial(PARTICLE_SHADER, uniforms, { transparent: true, depthWrite: false }),
    );
    this.object.frustumCulled = false;
    // With the other objects, before water.
    this.object.renderOrder = -0.5;
  }

  show(effect: Effect): void {
    if (effect.type === 'sound' || effect.type === 'music') return;
    if (!this.#eye || distanceBetween(this.#eye, effect.position) > PARTICLE_RANGE) return;
    const { x, y, z } = effect.position;
    if (effect.type === 'particles') {
      const [red, green, blue] = effect.color;
      return this.#pool.spawn(burst(effect), x, y, z, [(red << 16) | (green << 8) | blue]);
    }
    const kind = DEBRIS[effect.action];
    if (!kind) return;
    void this.#models
      .ofStack(stackOf(this.#blocks[effect.blockId]))
      .promise.then(({ colors }) => this.#pool.spawn(kind, x, y, z, colors));
  }

  update(eye: Position, wind: Skies['wind'], elapsed: number, aboard: readonly Emitter[] = []): void {
    const pool = this.#pool;
    pool.wind = wind;
    this.#eye = eye;
    for (let left = elapsed; left > 0; left -= TICK_SECONDS) pool.advance(Math.min(left, TICK_SECONDS));
    for (this.#untilTick -= elapsed; this.#untilTick < 0; this.#untilTick += TICK_SECONDS) {
      for (const { block, x, y, z } of [...this.emitters.near(eye), ...aboard]) {
        for (const kind of block.particleProperties ?? [])
          pool.spawn(kind, x, y, z, kind.colorByBlock ? this.#colorsOf(block) : undefined);
      }
    }
    this.object.visible = pool.count > 0;
    if (pool.count === 0) return;
    pool.write(eye, this.#vertices);
    this.object.geometry.setDrawRange(0, pool.count);
    this.#buffer.needsUpdate = true;
  }

  freeGpuMemory(): void {
    this.object.geometry.dispose();
    this.object.material.dispose();
  }

  #colorsOf(block: BlockType): readonly number[] | undefined {
    if (!this.#colors.has(block)) {
      this.#colors.set(block, []);
      void this.#models.ofStack(stackOf(block)).promise.then(({ colors }) => this.#colors.set(block, colors));
    }
    return this.#colors.get(block);
  }
}
