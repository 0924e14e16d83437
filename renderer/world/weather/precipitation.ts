import {
  BufferAttribute,
  BufferGeometry,
  DataTexture,
  DoubleSide,
  FloatType,
  MathUtils,
  Mesh,
  type RawShaderMaterial,
  RedFormat,
  Sphere,
  Vector2,
  Vector3,
} from 'three';
import type { Frame } from '../frame.ts';
import { type Uniforms, shaderMaterial } from '../shaders/material.ts';
import { PRECIPITATION_SHADER } from '../shaders/precipitation.ts';
import { randomStream } from '../sky/noise-texture.ts';
import { RAIN_SPAN, RainFloor, type RainLanding } from './rain-floor.ts';

/** In the heaviest fall. */
const MAX_DROPS = 12_000;
/** In blocks a second: how fast each falls, and how fast a gale carries it. */
const RAIN = { fall: 15, carried: 8 };
const SNOW = { fall: 1.5, carried: 4 };

function dropGeometry(): BufferGeometry {
  const random = randomStream(23);
  const seeds = new Float32Array(MAX_DROPS * 4 * 4);
  const indices = new Uint16Array(MAX_DROPS * 6);
  for (let drop = 0; drop < MAX_DROPS; drop++) {
    const seed = [random(), random(), random(), random()];
    for (let corner = 0; corner < 4; corner++) seeds.set(seed, (drop * 4 + corner) * 4);
    indices.set(
      [0, 1, 2, 2, 1, 3].map((corner) => drop * 4 + corner),
      drop * 6,
    );
  }
  const geometry = new BufferGeometry().setAttribute('seed', new BufferAttribute(seeds, 4));
  geometry.boundingSphere = new Sphere();
  return geometry.setIndex(new BufferAttribute(indices, 1));
}

/** Rain, its splashes and snow, in one draw call. The shader places every drop. */
export class Precipitation {
  readonly object: Mesh<BufferGeometry, RawShaderMaterial>;
  readonly #floor: RainFloor;
  readonly #floorTexture: DataTexture;
  readonly #uniforms = {
    eyeInSpan: { value: new Vector3() },
    rainVelocity: { value: new Vector3() },
    rainTravel: { value: new Vector3() },
    snowTravel: { value: new Vector3() },
    /** The share of the drops that are flakes, and how many are drawn. */
    fall: { value: new Vector2() },
  };
  readonly #snowVelocity = new Vector3();

  constructor(landingAt: RainLanding, uniforms: Uniforms) {
    this.#floor = new RainFloor(landingAt);
    this.#floorTexture = new DataTexture(this.#floor.heights, RAIN_SPAN, RAIN_SPAN, RedFormat, FloatType);
    const material = shaderMaterial(
      PRECIPITATION_SHADER,
      { ...uniforms, ...this.#uniforms, rainFloor: { value: this.#floorTexture } },
      { transparent: true, depthWrite: false, side: DoubleSide },
    );
    this.object = new Mesh(dropGeometry(), material);
    this.object.frustumCulled = false;
    // After water, which would paint over it.
    this.object.renderOrder = 1;
  }

  update({ skies: { rain, snow, wind }, camera }: Frame, elapsed: number, isSubmerged: boolean): void {
    const eye = camera.position;
    const count = isSubmerged ? 0 : Math.floor(MAX_DROPS * Math.min(1, rain + snow));
    if (count > 0) this.#floor.follow(eye);
    else this.#floor.forget();
    this.object.visible = count > 0 && this.#floor.lowest < eye.y + RAIN_SPAN / 2;
    if (!this.object.visible) return;

    const { eyeInSpan, rainVelocity, rainTravel, snowTravel, fall } = this.#uniforms;
    eyeInSpan.value.set(withinSpan(eye.x), eye.y, withinSpan(eye.z));
    rainVelocity.value.set(wind.x * RAIN.carried, -RAIN.fall, wind.z * RAIN.carried);
    this.#snowVelocity.set(wind.x * SNOW.carried, -SNOW.fall, wind.z * SNOW.carried);
    travel(rainTravel.value, rainVelocity.value, elapsed);
    travel(snowTravel.value, this.#snowVelocity, elapsed);
    fall.value.set(snow / (rain + snow), count);
    this.#floorTexture.needsUpdate = true;
    this.object.geometry.setDrawRange(0, count * 6);
  }

  freeGpuMemory(): void {
    this.object.geometry.dispose();
    this.object.material.dispose();
    this.#floorTexture.dispose();
  }
}

function withinSpan(along: number): number {
  return MathUtils.euclideanModulo(along, RAIN_SPAN);
}

function travel(way: Vector3, velocity: Vector3, seconds: number): void {
  way.addScaledVector(velocity, seconds);
  way.set(withinSpan(way.x), withinSpan(way.y), withinSpan(way.z));
}
