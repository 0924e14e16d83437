import { roundRandomly, sample } from '../../../shared/content/nat-float.ts';
import { ELEVATION, type Landscape, SAMPLE_SIZE } from '../land/landscape.ts';
import { clamp, cosine, FULL_TURN, mix, sine } from '../math/curves.ts';
import { deriveSeed, Dice, hash } from '../math/random.ts';
import type { CavePlan } from '../terrain-plan.ts';

/** Tunnels start in squares of this side and never reach past the eight squares around. */
export const REGION_SHIFT = 7;
const REGION_SIZE = 1 << REGION_SHIFT;
const STRIDE = 2;
const MAX_RADIUS = 20;
const MAX_LENGTH = 1000;
const MAX_FORK_DEPTH = 2;

/** Tunnels turn down when they come this near the surface, so that few break through by accident. */
const ROOF = 12;

/** Caves are strings of overlapping hollows: ellipsoids with a flattened floor. */
export interface Hollow {
  x: number;
  y: number;
  z: number;
  radius: number;
  halfHeight: number;
}

interface Tunnel {
  x: number;
  y: number;
  z: number;
  heading: number;
  pitch: number;
  length: number;
  forkDepth: number;
}

/** Traces the tunnels and caverns that start in one region. */
export class CaveSystems {
  readonly #plan: CavePlan;
  readonly #landscape: Landscape;
  readonly #seaLevel: number;
  readonly #seed: number;
  readonly #dice = new Dice();
  readonly #sample = new Float32Array(SAMPLE_SIZE);

  constructor(plan: CavePlan, landscape: Landscape, seaLevel: number, seed: number) {
    this.#plan = plan;
    this.#landscape = landscape;
    this.#seaLevel = seaLevel;
    this.#seed = deriveSeed(seed, 'caves');
  }

  trace(regionX: number, regionZ: number): Hollow[] {
    const dice = this.#dice;
    dice.restart(hash(this.#seed, regionX, regionZ));
    const entrances = roundRandomly(this.#plan.entrances, dice.roll);
    const count = entrances + roundRandomly(this.#plan.tunnels, dice.roll);
    const hollows: Hollow[] = [];
    for (let i = 0; i < count; i++) {
      const x = (regionX + dice.roll()) * REGION_SIZE;
      const z = (regionZ + dice.roll()) * REGION_SIZE;
      const ground = this.#groundAt(x, z);
      const length = Math.min(MAX_LENGTH, sample(this.#plan.length, dice.roll));
      const tunnel = { x, y: ground, z, heading: dice.roll() * FULL_TURN, pitch: 0, length, forkDepth: 0 };
      if (i < entrances && ground > this.#seaLevel + 4) this.#aimIntoHill(tunnel);
      else tunnel.y = dice.between(this.#plan.lavaLevel + 6, ground - 2 * ROOF);
      this.#bore(tunnel, hollows, regionX, regionZ);
    }
    return hollows;
  }

  #groundAt(x: number, z: number): number {
    this.#landscape.sample(x, z, this.#sample, 0);
    return this.#seaLevel + this.#sample[ELEVATION];
  }

  /** A mouth that faces downhill is one a player can see and walk into. */
  #aimIntoHill(tunnel: Tunnel): void {
    let highest = -Infinity;
    const first = tunnel.heading;
    for (let i = 0; i < 6; i++) {
      const heading = first + (i * FULL_TURN) / 6;
      const ground = this.#groundAt(tunnel.x + 10 * cosine(heading), tunnel.z + 10 * sine(heading));
      if (ground <= highest) continue;
      highest = ground;
      tunnel.heading = heading;
    }
    tunnel.y += 1.5;
    tunnel.pitch = -0.45;
  }

  #bore(tunnel: Tunnel, hollows: Hollow[], regionX: number, regionZ: number): void {
    const plan = this.#plan;
    const dice = this.#dice;
    const reach = 1.5 * REGION_SIZE - 2 * MAX_RADIUS;
    const girth = clamp(sample(plan.radius, dice.roll), 1.6, MAX_RADIUS / 2);
    const phase = dice.roll() * FULL_TURN;
    let { x, y, z, heading, pitch } = tunnel;
    let turning = 0;
    let ground = 0;
    for (let step = 0; step * STRIDE < tunnel.length; step++) {
      if (Math.abs(x - (regionX + 0.5) * REGION_SIZE) > reach) return;
      if (Math.abs(z - (regionZ + 0.5) * REGION_SIZE) > reach) return;
      if (step % 4 === 0) ground = this.#groundAt(x, z);
      const radius = Math.max(
        1.9,
        girth * (1 + 0.28 * sine(phase + step * 0.33)) + dice.between(-0.25, 0.25),
      );
      hollows.push({ x, y, z, radius, halfHeight: Math.max(2.3, radius * 0.9) });

      const isDeep = y < ground - 2 * ROOF;
      if (isDeep && dice.roll() < (plan.cavernChance * STRIDE) / 100) this.#openCavern(x, y, z, hollows);
      if (isDeep && tunnel.forkDepth < MAX_FORK_DEPTH && dice.roll() < (plan.forkChance * STRIDE) / 100) {
        const aside = heading + (dice.roll() < 0.5 ? 1.3 : -1.3);
        const fork = { x, y, z, heading: aside, pitch, length: tunnel.length / 2 };
        this.#bore({ ...fork, forkDepth: tunnel.forkDepth + 1 }, hollows, regionX, regionZ);
      }

      turning = 0.75 * turning + dice.between(-0.17, 0.17);
      heading += turning;
      const wantedPitch = y > ground - ROOF ? -0.55 : y < plan.lavaLevel + 3 ? 0.35 : -0.14;
      pitch = clamp(mix(pitch, wantedPitch, 0.15) + dice.between(-0.18, 0.18), -0.7, 0.5);
      x += STRIDE * cosine(heading) * cosine(pitch);
      z += STRIDE * sine(heading) * cosine(pitch);
      y += STRIDE * sine(pitch);
    }
  }

  #openCavern(x: number, y: number, z: number, hollows: Hollow[]): void {
    const dice = this.#dice;
    const size = clamp(sample(this.#plan.cavernRadius, dice.roll), 3, MAX_RADIUS);
    for (let lobe = 0; lobe < 5; lobe++) {
      const spread = lobe === 0 ? 0 : size * 0.75;
      const radius = size * dice.between(0.6, 1);
      const halfHeight = radius * dice.between(0.5, 0.75);
      const lobeX = x + dice.between(-spread, spread);
      const lobeZ = z + dice.between(-spread, spread);
      hollows.push({ x: lobeX, y: y + halfHeight * dice.between(0, 0.4), z: lobeZ, radius, halfHeight });
    }
  }
}
