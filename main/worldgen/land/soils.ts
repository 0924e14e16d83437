import { AIR } from '../../../shared/content/registry.ts';
import { CHUNK_AREA, CHUNK_MASK, CHUNK_SHIFT } from '../../../shared/voxel/coordinates.ts';
import type { ColumnDraft } from '../column-draft.ts';
import { clamp } from '../math/curves.ts';
import { chanceAt, deriveSeed } from '../math/random.ts';
import { FERTILE, LEAVES, PLANT, type Soil, type SoilPlan } from '../terrain-plan.ts';
import type { Geology } from './geology.ts';
import { MOTTLE, SITE_SIZE, SLOPE, suits, TEMPERATURE } from './site.ts';
import type { Surface } from './surface.ts';

/** Soil thins to a single block at this slope. */
const SHEDDING_SLOPE = 1.3;

function coverCrown(draft: ColumnDraft, cell: number, block: number): void {
  const crown = cell + draft.canopy[cell] * CHUNK_AREA;
  if (draft.has(crown, LEAVES) && draft.isEmpty(crown + CHUNK_AREA)) draft.solid[crown + CHUNK_AREA] = block;
}

/** Lays soil and water on the rock and, last of all, grass or snow on whatever ground is still bare. */
export class Soils {
  readonly #plan: SoilPlan;
  readonly #traits: Uint8Array;
  readonly #seed: number;
  readonly #laid: (Soil | undefined)[] = Array.from({ length: CHUNK_AREA }, () => undefined);

  constructor(plan: SoilPlan, traits: Uint8Array, seed: number) {
    this.#plan = plan;
    this.#traits = traits;
    this.#seed = deriveSeed(seed, 'cover');
  }

  /** Trees take root in fertile soil, and where it lies under snow. */
  bearsTrees(surface: Surface, cell: number): boolean {
    const soil = this.#soilAt(surface, cell);
    if (!soil?.top || surface.water[cell] !== 0) return false;
    return ((this.#traits[soil.top[0]] | this.#traits[soil.under?.[0] ?? AIR]) & FERTILE) !== 0;
  }

  /** The snow or soil that shows on a spot from `Surfaces.spotAt`. Air where the rock lies bare. */
  seenFromAfar(spot: Surface, rock: number): number {
    const soil = this.#soilAt(spot, 0);
    const cover = soil && soil.coverDensity >= 1 && spot.water[0] === 0 ? soil.cover.at(0) : undefined;
    return cover !== undefined && (this.#traits[cover] & PLANT) === 0 ? cover : (soil?.top?.[rock] ?? AIR);
  }

  /** Air where water stays open. */
  iceOn({ sites }: Surface, cell: number): number {
    return sites[cell * SITE_SIZE + TEMPERATURE] < this.#plan.freezesBelow ? this.#plan.ice : AIR;
  }

  lay(draft: ColumnDraft, surface: Surface, geology: Geology): void {
    const { solid } = draft;
    const { ground, sites } = surface;
    for (let cell = 0; cell < CHUNK_AREA; cell++) {
      const soil = (this.#laid[cell] = this.#soilAt(surface, cell));
      if (surface.water[cell] !== 0) this.#flood(draft, surface, cell);
      if (!soil?.top) continue;
      const rock = geology.sedimentAt(cell);
      const kept = 1 - sites[cell * SITE_SIZE + SLOPE] / SHEDDING_SLOPE;
      const depth = Math.round(soil.depth * kept * (0.75 + 0.5 * sites[cell * SITE_SIZE + MOTTLE]));
      const top = soil.top[rock];
      const under = (soil.under ?? soil.top)[rock];
      if (top !== AIR) solid[cell + ground[cell] * CHUNK_AREA] = top;
      if (under === AIR) continue;
      for (let y = Math.max(1, ground[cell] - depth + 1); y < ground[cell]; y++) {
        solid[cell + y * CHUNK_AREA] = under;
      }
    }
  }

  cover(draft: ColumnDraft, { x, z, ground, sites }: Surface): void {
    for (let cell = 0; cell < CHUNK_AREA; cell++) {
      const soil = this.#laid[cell];
      if (!soil) continue;
      if (soil.treeCover !== AIR) coverCrown(draft, cell, soil.treeCover);
      if (soil.cover.length === 0) continue;
      const mottle = sites[cell * SITE_SIZE + MOTTLE];
      const roll = chanceAt(this.#seed, x + (cell & CHUNK_MASK), z + (cell >> CHUNK_SHIFT));
      // A thin cover gathers in tufts where the mottle is high, and is taller there.
      const density = soil.coverDensity >= 1 ? 1 : soil.coverDensity * 3.2 * mottle * mottle;
      if (roll >= density) continue;
      const growth = clamp(mottle * 1.1 - 0.05 + 0.6 * (roll / density - 0.5), 0, 0.999);
      const block = soil.cover[Math.floor(growth * soil.cover.length)];

      const index = cell + (ground[cell] + 1) * CHUNK_AREA;
      const canRoot = (this.#traits[block] & PLANT) === 0 || draft.has(index - CHUNK_AREA, FERTILE);
      if (canRoot && draft.isFreeGround(index)) draft.solid[index] = block;
    }
  }

  #soilAt({ sites }: Surface, cell: number): Soil | undefined {
    const { soils } = this.#plan;
    for (let i = 0; i < soils.length; i++) if (suits(soils[i].conditions, sites, cell)) return soils[i];
    return undefined;
  }

  #flood({ solid, liquid }: ColumnDraft, surface: Surface, cell: number): void {
    const { ground, water } = surface;
    const plan = this.#plan;
    for (let y = ground[cell] + 1; y <= water[cell]; y++) liquid[cell + y * CHUNK_AREA] = plan.water;
    if (this.iceOn(surface, cell) === AIR) return;
    solid[cell + water[cell] * CHUNK_AREA] = plan.ice;
    liquid[cell + water[cell] * CHUNK_AREA] = AIR;
  }
}
