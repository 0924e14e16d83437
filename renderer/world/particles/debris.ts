import type { Particles } from '../../../shared/api/particles.ts';
import type { NatFloat } from '../../../shared/content/nat-float.ts';
import type { ParticleProperties } from '../../../shared/content/particles.ts';

const around = (avg: number, spread = 0): NatFloat => ({ avg, var: spread, offset: 0, dist: 'uniform' });

function chips(quantity: number, spread: number, size: number): ParticleProperties {
  return {
    hsvaColor: [around(20), around(40), around(130, 30), around(255)],
    colorByBlock: true,
    posOffset: [around(0, spread), around(0, spread), around(0, spread)],
    velocity: [around(0, 1.6), around(2, 1.4), around(0, 1.6)],
    quantity: around(quantity),
    lifeLength: around(0.7, 0.3),
    size: around(size, size / 3),
    gravityEffect: around(0.9),
    particleModel: 'cube',
    glowLevel: 0,
    windAffectedness: 0,
    bounciness: 0.25,
    terrainCollision: true,
    selfPropelled: false,
    randomVelocityChange: false,
    swimOnLiquid: false,
    dieInAir: false,
    dieInLiquid: false,
    dieOnRainHeightmap: false,
    sizeEvolve: { transform: 'quadratic', factor: -Math.sqrt(size) },
    secondaryParticles: [],
    secondarySpawnInterval: around(0),
    deathParticles: [],
  };
}

/** By the action of a block's effect. */
export const DEBRIS: Partial<Record<string, ParticleProperties>> = {
  break: chips(28, 0.38, 0.65),
  hit: chips(4, 0.08, 0.35),
};

/** A mod's burst. Its colour is given as a block's would be. */
export function burst({ count, speed, size, lifeSeconds, gravity }: Required<Particles>): ParticleProperties {
  return {
    ...chips(count, 0.1, size * 8),
    velocity: [around(0, speed), around(0, speed), around(0, speed)],
    lifeLength: around(lifeSeconds, lifeSeconds / 4),
    gravityEffect: around(gravity),
  };
}
