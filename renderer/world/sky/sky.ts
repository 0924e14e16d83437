import {
  BackSide,
  BufferAttribute,
  BufferGeometry,
  DoubleSide,
  Group,
  type Material,
  MathUtils,
  Mesh,
  PlaneGeometry,
  Points,
  SphereGeometry,
  Vector3,
  Vector4,
} from 'three';
import { type Shader, type Uniforms, shaderMaterial } from '../shaders/material.ts';
import { BOLT_SHADER, CLOUD_SHADER, DOME_SHADER, ORB_SHADER, STAR_SHADER } from '../shaders/sky.ts';
import type { Atmosphere } from './atmosphere.ts';
import { randomStream } from './noise-texture.ts';

const STAR_COUNT = 2200;
const [BOLT_FORKS, BOLT_JOINTS] = [4, 41];

function starGeometry(): BufferGeometry {
  const random = randomStream(11);
  const positions = Array.from({ length: STAR_COUNT }, (_, star) => {
    // A third of them crowd into a band.
    const x = (random() * 2 - 1) * (star % 3 === 0 ? 0.2 * random() : 1);
    const [radius, angle] = [Math.sqrt(1 - x * x), random() * 2 * Math.PI];
    return [x, radius * Math.cos(angle), radius * Math.sin(angle)];
  });
  const brightness = Float32Array.from(positions, () => random() ** 5);
  return new BufferGeometry()
    .setAttribute('position', new BufferAttribute(Float32Array.from(positions.flat()), 3))
    .setAttribute('brightness', new BufferAttribute(brightness, 1))
    .rotateY(0.9);
}

function boltGeometry(): BufferGeometry {
  const [positions, indices]: number[][] = [[], []];
  for (let fork = 0; fork < BOLT_FORKS; fork++) {
    for (let joint = 0; joint < BOLT_JOINTS; joint++) {
      const [down, left] = [joint / (BOLT_JOINTS - 1), positions.length / 3];
      positions.push(-1, down, fork, 1, down, fork);
      if (joint > 0) indices.push(left - 2, left - 1, left, left, left - 1, left + 1);
    }
  }
  return new BufferGeometry()
    .setAttribute('position', new BufferAttribute(Float32Array.from(positions), 3))
    .setIndex(indices);
}

/** The dome, stars, sun, moon, clouds and lightning. */
export class Sky {
  readonly object = new Group();
  readonly #heavens = new Group();
  /** All but the dome, which alone is seen from within a liquid. */
  readonly #scenery = new Group();
  readonly #stars: Points<BufferGeometry, Material>;
  readonly #bolt: Mesh<BufferGeometry, Material>;
  readonly #parts: (Mesh<BufferGeometry, Material> | Points<BufferGeometry, Material>)[];
  readonly #sunColor = new Vector3();
  readonly #sunHalo = new Vector4();

  constructor(uniforms: Uniforms, tiles: { sun: number; moon: number }) {
    const blended = (shader: Shader, own: Uniforms = {}): Material =>
      shaderMaterial(
        shader,
        { ...uniforms, ...own },
        { transparent: true, depthWrite: false, side: DoubleSide },
      );
    const orb = (
      y: number,
      size: number,
      tile: number,
      color: Vector3,
      halo: Vector4,
    ): Mesh<BufferGeometry, Material> => {
      const own = { tile: { value: tile }, orbColor: { value: color }, haloColor: { value: halo } };
      const mesh = new Mesh(new PlaneGeometry(2, 2), blended(ORB_SHADER, own));
      mesh.position.y = y;
      mesh.rotation.x = (y * Math.PI) / 2;
      mesh.scale.setScalar(size);
      return mesh;
    };
    const dome = new Mesh(
      new SphereGeometry(1, 32, 40),
      shaderMaterial(DOME_SHADER, uniforms, { side: BackSide, depthWrite: false }),
    );
    const sun = orb(-1, 0.36, tiles.sun, this.#sunColor, this.#sunHalo);
    const moon = orb(1, 0.27, tiles.moon, new Vector3(1, 1, 1), new Vector4(0.6, 0.72, 1, 0.4));
    const clouds = new Mesh(
      new SphereGeometry(1, 40, 22, 0, 2 * Math.PI, 0, Math.PI / 2 - 0.03),
      blended(CLOUD_SHADER),
    );
    this.#stars = new Points(starGeometry(), blended(STAR_SHADER));

    this.#bolt = new Mesh(boltGeometry(), blended(BOLT_SHADER));

    this.#parts = [this.#stars, sun, moon, clouds, this.#bolt, dome];
    this.#parts.forEach((part, index) => {
      part.frustumCulled = part === sun || part === moon;
      // The dome is the last opaque thing, and the rest are the first blended ones.
      part.renderOrder = part === dome ? 1 : index - this.#parts.length;
    });
    this.#heavens.matrixAutoUpdate = false;
    this.object.add(dome, this.#scenery.add(this.#heavens.add(this.#stars, sun, moon), clouds, this.#bolt));
  }

  update({ uniforms, heavens, hasSky }: Atmosphere): void {
    this.#heavens.matrix.copy(heavens);
    this.#heavens.matrixWorldNeedsUpdate = true;
    this.#scenery.visible = hasSky && uniforms.liquidFog.value.w === 0;
    this.#stars.visible = uniforms.starlight.value > 0;
    this.#bolt.visible = uniforms.bolt.value.z > 0;
    const high = MathUtils.smoothstep(uniforms.sunDirection.value.y, -0.05, 0.35);
    this.#sunColor.set(1.1, 0.9 + 0.2 * high, 0.65 + 0.5 * high);
    this.#sunHalo.set(1, 0.72 + 0.26 * high, 0.36 + 0.52 * high, 1);
  }

  freeGpuMemory(): void {
    for (const { geometry, material } of this.#parts) {
      geometry.dispose();
      material.dispose();
    }
  }
}
