import type { NatFloat } from './nat-float.ts';

export const TRANSFORM_FUNCTIONS = [
  'identical',
  'linear',
  'linearnullify',
  'linearreduce',
  'linearincrease',
  'quadratic',
  'inverselinear',
  'root',
  'sinus',
  'clampedpositivesinus',
  'cosinus',
  'smoothstep',
] as const;

/** How a value changes from its first, as `factor` times the share of the life gone by grows. */
export interface Evolution {
  transform: (typeof TRANSFORM_FUNCTIONS)[number];
  factor: number;
}

type ForAxes<T> = [T, T, T];

/** One kind of particle that a block or an item gives off. */
export interface ParticleProperties {
  /** Hue, saturation, value and opacity, each 0-255. */
  hsvaColor: [NatFloat, NatFloat, NatFloat, NatFloat];
  /** Takes its colours from the block's texture instead. */
  colorByBlock: boolean;
  /** In blocks, from the middle of the block's top. */
  posOffset: ForAxes<NatFloat>;
  /** Blocks a second. */
  velocity: ForAxes<NatFloat>;
  /** For each spawning; a fraction is the chance of one more. */
  quantity: NatFloat;
  /** Seconds. */
  lifeLength: NatFloat;
  /** In eighths of a block. */
  size: NatFloat;
  /** 1 falls as a dropped item does; below 0 it rises. */
  gravityEffect: NatFloat;
  particleModel: 'quad' | 'cube';
  /** 0-255. */
  glowLevel: number;
  windAffectedness: number;
  bounciness: number;
  terrainCollision: boolean;
  selfPropelled: boolean;
  randomVelocityChange: boolean;
  swimOnLiquid: boolean;
  dieInAir: boolean;
  dieInLiquid: boolean;
  dieOnRainHeightmap: boolean;
  sizeEvolve?: Evolution;
  opacityEvolve?: Evolution;
  redEvolve?: Evolution;
  greenEvolve?: Evolution;
  blueEvolve?: Evolution;
  velocityEvolve?: Evolution[];
  /** What each particle gives off in turn, every `secondarySpawnInterval` seconds of these. */
  secondaryParticles: ParticleProperties[];
  secondarySpawnInterval: NatFloat;
  /** What each leaves when it ends. */
  deathParticles: ParticleProperties[];
}
