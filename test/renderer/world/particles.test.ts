import { expect, test } from 'vitest';
import { DEBRIS } from '../../../renderer/world/particles/debris.ts';
import { Emitters } from '../../../renderer/world/particles/emitters.ts';
import {
  MAX_PARTICLES,
  ParticlePool,
  VERTEX_FLOATS,
} from '../../../renderer/world/particles/particle-pool.ts';
import { blockType, rounded } from './support/looks.ts';
import { Scene } from './support/scene.ts';

const exactly = (avg) => ({ avg, var: 0, offset: 0, dist: 'uniform' });
const kindOf = (properties) => ({
  ...DEBRIS.hit,
  quantity: exactly(1),
  posOffset: [0, 0, 0].map(exactly),
  velocity: [0, 0, 0].map(exactly),
  lifeLength: exactly(2),
  size: exactly(2),
  sizeEvolve: undefined,
  ...properties,
});
const candle = blockType('candle', 2, {
  collisionBoxes: [{ x1: 0, y1: 0, z1: 0, x2: 0.5, y2: 0.25, z2: 1 }],
  particleProperties: [kindOf()],
});
const blocks = [blockType('air', 0, { collisionBoxes: [] }), blockType('stone', 1), candle];
const scene = () => new Scene().fill([0, 9, 0], [3, 9, 3], blocks[1]);

function after(seconds, kind, landing = 10) {
  const pool = new ParticlePool(
    scene(),
    blocks,
    () => landing,
    () => 0.5,
  );
  pool.wind = { x: 0, z: -1 };
  pool.spawn(kind, 1.5, 11, 1.5);
  for (let step = 0; step < seconds * 32; step++) pool.advance(1 / 32);
  const vertices = new Float32Array(MAX_PARTICLES * VERTEX_FLOATS);
  pool.write({ x: 0, y: 0, z: 0 }, vertices);
  return {
    count: pool.count,
    y: vertices[1],
    z: vertices[2],
    size: vertices[3],
    color: rounded([...vertices.subarray(4, 8)]),
  };
}

test('a particle comes to rest on the ground, unless it ignores terrain', () => {
  expect(after(1.5, kindOf()).y).toBeCloseTo(10, 1);
  expect(after(1.5, kindOf({ terrainCollision: false })).y).toBeLessThan(5);
});

test('its colour is given as hue, saturation and value, and evolves over its life', () => {
  const fading = kindOf({
    hsvaColor: [128, 255, 255, 255].map(exactly),
    opacityEvolve: { transform: 'linear', factor: -255 },
    sizeEvolve: { transform: 'quadratic', factor: 2 },
  });
  expect(after(1, fading)).toMatchObject({ color: [0, 1, 1, 0.5], size: 3 / 8 });
});

test('it ends with its life, and leaves its death particles', () => {
  expect(after(2.5, kindOf()).count).toBe(0);
  expect(after(2.5, kindOf({ deathParticles: [kindOf({ quantity: exactly(3) })] })).count).toBe(3);
});

test('no more are made than the pool holds', () => {
  expect(after(0, kindOf({ quantity: exactly(1e9) })).count).toBe(MAX_PARTICLES);
});

test('only blocks near the eye give off particles, from the middle of their tops, until they go', () => {
  const world = scene().fill([-2, 10, 1], [-2, 10, 1], candle).fill([30, 10, 30], [30, 10, 30], candle);
  const emitters = new Emitters(world, blocks);
  const eye = { x: 0, y: 11, z: 0, dimension: 0 };
  expect(emitters.near(eye)).toEqual([{ block: candle, x: -1.75, y: 10.25, z: 1.5 }]);
  world.fill([-2, 10, 1], [-2, 10, 1], blocks[0]);
  emitters.chunkChanged(-1, 0, 0);
  expect(emitters.near(eye)).toEqual([]);
});

test('the wind carries a particle in the open, and not under a roof', () => {
  const smoke = kindOf({ gravityEffect: exactly(0), windAffectedness: 1 });
  expect(after(0.5, smoke).z).toBeCloseTo(0.5);
  expect(after(0.5, smoke, 20).z).toBeCloseTo(1.5);
});

test('with dieOnRainHeightmap a particle ends where rain would', () => {
  const drop = kindOf({ dieOnRainHeightmap: true, terrainCollision: false });
  expect(after(0.1, drop).count).toBe(1);
  expect(after(1, drop).count).toBe(0);
  expect(after(0.1, drop, 20).count).toBe(0);
});
