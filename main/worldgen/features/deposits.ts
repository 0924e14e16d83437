import { roundRandomly, sample } from '../../../shared/content/nat-float.ts';
import { AIR } from '../../../shared/content/registry.ts';
import {
  CHUNK_AREA,
  CHUNK_MASK,
  CHUNK_SHIFT,
  CHUNK_SIZE,
  WORLD_HEIGHT,
} from '../../../shared/voxel/coordinates.ts';
import type { ColumnDraft } from '../column-draft.ts';
import type { Geology } from '../land/geology.ts';
import { suits } from '../land/site.ts';
import type { Surface } from '../land/surface.ts';
import { clamp, ease, lengthOf } from '../math/curves.ts';
import { Noise } from '../math/noise.ts';
import { chanceAt, deriveSeed, Dice, hash, largest } from '../math/random.ts';
import { type Deposit, type DepositHost, FIRM } from '../terrain-plan.ts';

export const MAX_RADIUS = 64;
/** Ore deeper than this leaves no sign on the ground. */
const SIGN_DEPTH = 12;
const ORE_MAP_SCALE = 260;
const MAX_CLOUDS = 32;

interface Seam {
  deposit: Deposit;
  seed: number;
  /** In columns. */
  reach: number;
  oreMap?: Noise;
}

/** Lays discs of ore, clay and the like. Each column replays its neighbours' discs and keeps its own part. */
export class Deposits {
  readonly #seams: Seam[];
  readonly #seaLevel: number;
  readonly #geology: Geology;
  readonly #outline: Noise;
  readonly #dice = new Dice();
  /** The disc being laid. */
  readonly #disc = { seed: 0, x: 0, z: 0, radius: 0, level: 0, thickness: 0, grade: 0, shows: false };
  /** Its children's clouds: child, x, z, radius, density. */
  readonly #clouds = new Float64Array(MAX_CLOUDS * 5);
  #cloudsEnd = 0;

  constructor(deposits: Deposit[], geology: Geology, seaLevel: number, seed: number) {
    this.#geology = geology;
    this.#seaLevel = seaLevel;
    this.#outline = new Noise(seed, 'deposit outline', 7);
    this.#seams = deposits.map((deposit) => ({
      deposit,
      seed: deriveSeed(seed, `deposit ${deposit.key}`),
      reach: Math.ceil(clamp(largest(deposit.radius), 1, MAX_RADIUS) / CHUNK_SIZE),
      oreMap: deposit.withOreMap ? new Noise(seed, `ore map ${deposit.key}`, ORE_MAP_SCALE) : undefined,
    }));
  }

  lay(draft: ColumnDraft, surface: Surface): void {
    const columnX = surface.x >> CHUNK_SHIFT;
    const columnZ = surface.z >> CHUNK_SHIFT;
    for (const seam of this.#seams) {
      for (let z = columnZ - seam.reach; z <= columnZ + seam.reach; z++) {
        for (let x = columnX - seam.reach; x <= columnX + seam.reach; x++)
          this.#layFrom(draft, surface, seam, x, z);
      }
    }
  }

  /** Puts loose ore on the ground, once the caves and trees have taken their share of it. */
  showSigns(draft: ColumnDraft, { ground }: Surface): void {
    for (let cell = 0; cell < CHUNK_AREA; cell++) {
      const index = cell + (ground[cell] + 1) * CHUNK_AREA;
      if (draft.oreSigns[cell] !== AIR && draft.isFreeGround(index))
        draft.solid[index] = draft.oreSigns[cell];
    }
  }

  #layFrom(draft: ColumnDraft, surface: Surface, seam: Seam, columnX: number, columnZ: number): void {
    const { deposit, oreMap } = seam;
    const dice = this.#dice;
    const disc = this.#disc;
    const columnSeed = hash(seam.seed, columnX, columnZ);
    const richness = oreMap ? ease(0.1, 0.8, oreMap.at(columnX * CHUNK_SIZE, columnZ * CHUNK_SIZE)) : 1;
    dice.restart(columnSeed);
    for (let tries = roundRandomly(deposit.tries * richness, dice.roll); tries > 0; tries--) {
      disc.seed = hash(columnSeed, tries, 0);
      dice.restart(disc.seed);
      disc.x = (columnX + dice.roll()) * CHUNK_SIZE - surface.x;
      disc.z = (columnZ + dice.roll()) * CHUNK_SIZE - surface.z;
      disc.radius = Math.min(MAX_RADIUS, sample(deposit.radius, dice.roll));
      const reach = CHUNK_SIZE / 2 + disc.radius;
      if (disc.radius <= 0) continue;
      if (Math.abs(disc.x - CHUNK_SIZE / 2) > reach || Math.abs(disc.z - CHUNK_SIZE / 2) > reach) continue;
      disc.level = sample(deposit.level, dice.roll);
      disc.thickness = roundRandomly(sample(deposit.thickness, dice.roll), dice.roll);
      disc.grade = dice.roll() * (0.5 + 0.5 * dice.roll());
      disc.shows = dice.roll() < deposit.showsOnSurfaceChance;
      this.#scatterClouds(deposit);
      this.#layDisc(draft, surface, deposit);
    }
  }

  #scatterClouds({ children }: Deposit): void {
    const dice = this.#dice;
    const clouds = this.#clouds;
    const { x, z, radius: spread } = this.#disc;
    let at = 0;
    for (let child = 0; child < children.length; child++) {
      const { clouds: wanted, radius: size, points } = children[child];
      for (let left = roundRandomly(wanted, dice.roll); left > 0 && at < clouds.length; left--) {
        const radius = Math.max(1, sample(size, dice.roll));
        clouds[at++] = child;
        clouds[at++] = x + 0.6 * dice.between(-spread, spread);
        clouds[at++] = z + 0.6 * dice.between(-spread, spread);
        clouds[at++] = radius;
        clouds[at++] = sample(points, dice.roll) / (Math.PI * radius * radius);
      }
    }
    this.#cloudsEnd = at;
  }

  #layDisc(draft: ColumnDraft, surface: Surface, deposit: Deposit): void {
    const { x, z, radius } = this.#disc;
    const east = Math.min(CHUNK_MASK, Math.floor(x + radius));
    const south = Math.min(CHUNK_MASK, Math.floor(z + radius));
    for (let dz = Math.max(0, Math.floor(z - radius)); dz <= south; dz++) {
      for (let dx = Math.max(0, Math.floor(x - radius)); dx <= east; dx++) {
        const distance = lengthOf(dx + 0.5 - x, dz + 0.5 - z) / radius;
        if (distance > 1) continue;
        if (distance > 0.7 && distance > 0.88 + 0.18 * this.#outline.at(surface.x + dx, surface.z + dz))
          continue;
        const cell = dx + dz * CHUNK_SIZE;
        if (!suits(deposit.conditions, surface.sites, cell)) continue;
        if (deposit.sediments.length > 0) this.#laySediment(draft, surface.ground[cell], deposit, cell);
        else this.#layCell(draft, surface, deposit, cell);
      }
    }
  }

  #laySediment(draft: ColumnDraft, ground: number, { sediments }: Deposit, cell: number): void {
    const { seed, thickness } = this.#disc;
    const block = sediments[(seed >>> 0) % sediments.length][this.#geology.sedimentAt(cell)];
    for (let y = ground; block !== AIR && y > ground - thickness && y > 0; y--) {
      if (draft.has(cell + y * CHUNK_AREA, FIRM)) draft.solid[cell + y * CHUNK_AREA] = block;
    }
  }

  #layCell({ solid, oreSigns }: ColumnDraft, surface: Surface, deposit: Deposit, cell: number): void {
    const { seed, thickness, grade, shows } = this.#disc;
    const ground = surface.ground[cell];
    const top = Math.round(this.#topOf(deposit, ground));
    for (let y = Math.min(top, ground); y > top - thickness && y > 0; y--) {
      const index = cell + y * CHUNK_AREA;
      const host = this.#childAt(deposit, index, solid[index]) ?? deposit.hosts.get(solid[index]);
      if (!host) continue;
      const grades = y === Math.min(top, ground) ? host.grades : host.lowerGrades;
      solid[index] = grades[Math.floor(grade * grades.length)];
      if (!shows || host.surfaceBlock === AIR) continue;
      const chance = deposit.surfaceBlockChance * (1 - (ground - y) / SIGN_DEPTH);
      if (chanceAt(seed, cell, -1) < chance) oreSigns[cell] = host.surfaceBlock;
    }
  }

  #topOf({ anchor }: Deposit, ground: number): number {
    const { level } = this.#disc;
    if (anchor === 'belowSurface') return ground - level;
    if (anchor === 'surface') return level * ground;
    return level * (anchor === 'seaLevel' ? this.#seaLevel : WORLD_HEIGHT);
  }

  #childAt({ children }: Deposit, index: number, block: number): DepositHost | undefined {
    const clouds = this.#clouds;
    const x = (index & CHUNK_MASK) + 0.5;
    const z = ((index >> CHUNK_SHIFT) & CHUNK_MASK) + 0.5;
    for (let at = 0; at < this.#cloudsEnd; at += 5) {
      if (lengthOf(x - clouds[at + 1], z - clouds[at + 2]) > clouds[at + 3]) continue;
      if (chanceAt(this.#disc.seed, index, at) < clouds[at + 4]) return children[clouds[at]].hosts.get(block);
    }
    return undefined;
  }
}
