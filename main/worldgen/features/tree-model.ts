import { roundRandomly, sample } from '../../../shared/content/nat-float.ts';
import { CHUNK_SIZE } from '../../../shared/voxel/coordinates.ts';
import { clamp, cosine, ease, lengthOf, mix, sine } from '../math/curves.ts';
import { chanceAt, Dice } from '../math/random.ts';
import type { Evolution, Foliage, Limb, TreeForm } from '../terrain-plan.ts';

// The parts of a tree. Where two meet, the higher number wins.
export const LEAF = 0;
export const TWIGS = 1;
export const LOG_ALONG_X = 2;
export const LOG_ALONG_Z = 3;
/** The segments of a wide trunk follow this. */
export const LOG_UPRIGHT = 4;

/** A tree never reaches past the columns beside its own. */
const MAX_REACH = CHUNK_SIZE - 1;
const LOWEST = -8;
const HIGHEST = 119;
const TWIG_WIDTH = 0.1;
// A file can describe a tree that forks for ever.
const MAX_STEPS = 40_000;
const MAX_DEPTH = 12;

/** How a value changes along a limb; `change` is the factor times the share of the limb walked. */
export const TRANSFORMS: Record<string, (first: number, change: number) => number> = {
  identical: (first) => first,
  linear: (first, change) => first + change,
  linearnullify: (first, change) => (first > 0 ? Math.max(0, first + change) : Math.min(0, first + change)),
  linearreduce: (first, change) => first - Math.sign(first) * change,
  linearincrease: (first, change) => first + Math.sign(first) * change,
  quadratic: (first, change) => first + change * Math.abs(change),
  inverselinear: (first, change) => first + 1 / (1 + Math.abs(change)),
  root: (first, change) => first + Math.sqrt(Math.abs(change)),
  sinus: (first, change) => first + sine(change),
  clampedpositivesinus: (first, change) => first * Math.min(1, 5 * Math.abs(sine(change))),
  cosinus: (first, change) => first + cosine(change),
  smoothstep: (first, change) => first + ease(0, 1, change),
};

function evolve(first: number, evolution: Evolution | undefined, progress: number): number {
  return evolution ? TRANSFORMS[evolution.transform](first, evolution.factor * progress) : first;
}

export interface TreeModel {
  /** x, y, z and part of each block, from the place just above the ground. */
  blocks: Int8Array;
  /** The farthest that any block lies from the root along x or z. */
  reach: number;
}

/** The growing end of a limb. */
interface Shoot {
  x: number;
  y: number;
  z: number;
  /** 0 is straight up. */
  tilt: number;
  heading: number;
  width: number;
}

/** Grows one tree. A limb is a walk that loses width at each step: wood while thick, then leaves. */
class Growth {
  readonly parts = new Map<number, number>();
  readonly #form: TreeForm;
  readonly #seed: number;
  readonly #size: number;
  readonly #dice = new Dice();
  #stepsLeft = MAX_STEPS;

  constructor(form: TreeForm, size: number, seed: number) {
    const { roll } = this.#dice;
    this.#dice.restart(seed);
    this.#form = form;
    this.#seed = seed;
    this.#size = Math.max(0.05, size * form.sizeMultiplier + sample(form.sizeVar, roll));
    for (const trunk of form.trunks) {
      const tilt = sample(trunk.angleVert, roll);
      const heading = sample(trunk.angleHori, roll);
      const width = this.#size * trunk.widthMultiplier;
      this.#grow(trunk, { x: trunk.dx, y: form.yOffset + 0.5, z: trunk.dz, tilt, heading, width }, 0);
    }
  }

  #grow(limb: Limb, from: Shoot, depth: number): void {
    const { roll } = this.#dice;
    const shoot = { ...from };
    let loss = Math.max(0.001, limb.randomWidthLoss ? sample(limb.randomWidthLoss, roll) : limb.widthloss);
    const length = Math.max(1, from.width / loss);
    const dieAt = Math.max(0, sample(limb.dieAt, roll));
    const forks = sample(limb.branchQuantity, roll);
    const share = sample(limb.branchWidthMultiplier, roll);
    let nextFork = sample(limb.branchStart, roll);
    let nextClump = (limb.foliage?.start ?? Infinity) * length;
    if (depth === 0 && !limb.noLogs && from.width >= limb.logWidth)
      this.#put(from.x, from.y, from.z, this.#uprightOf(limb));

    for (let step = 1; shoot.width - loss > dieAt && this.#stepsLeft-- > 0; step++) {
      const progress = Math.min(1, step / length);
      shoot.width -= loss;
      loss = Math.max(0.001, loss * limb.widthlossCurve);
      shoot.tilt = evolve(from.tilt, limb.angleVertEvolve, progress);
      shoot.heading = evolve(from.heading, limb.angleHoriEvolve, progress);
      this.#advance(limb, shoot, limb.gravityDrag * lengthOf(shoot.x - 0.5, shoot.z - 0.5));

      if (limb.foliage && step >= nextClump) {
        const along = (progress - limb.foliage.start) / Math.max(0.01, 1 - limb.foliage.start);
        this.#clump(shoot, limb.foliage, along);
        nextClump = step + limb.foliage.spacing;
      }
      if (progress >= nextFork && nextFork < 1 && depth < MAX_DEPTH) {
        const count = roundRandomly(evolve(forks, limb.branchQuantityEvolve, progress), roll);
        this.#fork(limb, shoot, count, evolve(share, limb.branchWidthMultiplierEvolve, progress), depth);
        if (limb.endsAtFork) break;
        nextFork = progress + sample(limb.branchSpacing, roll) * (1 - progress);
      }
    }
    if (limb.foliage && this.#stepsLeft > 0) this.#clump(shoot, limb.foliage, 1);
  }

  #uprightOf({ segment }: Limb): number {
    return LOG_UPRIGHT + segment < this.#form.blocks.length ? LOG_UPRIGHT + segment : LOG_UPRIGHT;
  }

  #advance(limb: Limb, shoot: Shoot, sag: number): void {
    const dx = sine(shoot.tilt) * cosine(shoot.heading);
    const dy = clamp(cosine(shoot.tilt) - sag, -1, 1);
    const dz = sine(shoot.tilt) * sine(shoot.heading);
    const level = Math.abs(dx) > Math.abs(dz) ? LOG_ALONG_X : LOG_ALONG_Z;
    const log = Math.abs(dy) > 0.6 ? this.#uprightOf(limb) : level;
    const isWood = shoot.width >= limb.logWidth && !limb.noLogs;
    const part = isWood ? log : shoot.width >= TWIG_WIDTH ? TWIGS : LEAF;
    shoot.y += dy;
    // Wood rises before it leans, so that a slanting trunk has no gap to see through.
    if (isWood) this.#put(shoot.x, shoot.y, shoot.z, part);
    shoot.x += dx;
    shoot.z += dz;
    this.#put(shoot.x, shoot.y, shoot.z, part);
  }

  #fork(limb: Limb, shoot: Shoot, count: number, share: number, depth: number): void {
    const { branches } = this.#form;
    if (branches.length === 0) return;
    const dice = this.#dice;
    const angle = limb.branchHorizontalAngle;
    const turn = dice.roll();
    for (let i = 0; i < count && this.#stepsLeft-- > 0; i++) {
      shoot.width *= limb.branchWidthLossMul;
      // Siblings share out the allowed angles, or a crown would often be all on one side.
      const spread = ((turn + (i + 0.4 * dice.roll()) / count) % 1) * 2 - 1;
      const heading = shoot.heading + (count > 1 ? angle.avg + spread * angle.var : sample(angle, dice.roll));
      const tilt = sample(limb.branchVerticalAngle, dice.roll);
      const branch = branches[Math.min(depth, branches.length - 1)];
      this.#grow(branch, { ...shoot, tilt, heading, width: shoot.width * share }, depth + 1);
    }
  }

  /** A ball of leaves with a ragged edge and a flatter underside. */
  #clump(centre: Shoot, foliage: Foliage, along: number): void {
    const size = mix(foliage.radius, foliage.tipRadius, along) * Math.sqrt(this.#size);
    const radius = Math.min(10, size * this.#dice.between(0.9, 1.1));
    const height = Math.max(0.6, radius * foliage.squash);
    const reach = Math.ceil(radius);
    for (let dy = -Math.ceil(height); dy <= height; dy++) {
      const rise = (dy < 0 ? 1.3 * dy : dy) / height;
      for (let dz = -reach; dz <= reach; dz++) {
        for (let dx = -reach; dx <= reach; dx++) {
          const distance = (dx * dx + dz * dz) / (radius * radius) + rise * rise;
          if (distance > 0.8 + 0.35 * chanceAt(this.#seed + this.#stepsLeft, dx + 64 * dy, dz)) continue;
          this.#put(centre.x + dx, centre.y + dy, centre.z + dz, distance < 0.15 ? TWIGS : LEAF);
        }
      }
    }
  }

  #put(x: number, y: number, z: number, part: number): void {
    if (!(Math.abs(x) < MAX_REACH && Math.abs(z) < MAX_REACH && y >= LOWEST && y < HIGHEST)) return;
    const key = (Math.floor(x) & 255) | ((Math.floor(y) & 255) << 8) | ((Math.floor(z) & 255) << 16);
    if (part > (this.parts.get(key) ?? -1)) this.parts.set(key, part);
  }
}

export function growTree(form: TreeForm, size: number, seed: number): TreeModel {
  const { parts } = new Growth(form, size, seed);
  const blocks = new Int8Array(parts.size * 4);
  let reach = 0;
  let at = 0;
  parts.forEach((part, key) => {
    blocks[at] = key;
    blocks[at + 1] = key >> 8;
    blocks[at + 2] = key >> 16;
    blocks[at + 3] = part;
    reach = Math.max(reach, Math.abs(blocks[at]), Math.abs(blocks[at + 2]));
    at += 4;
  });
  return { blocks, reach };
}
