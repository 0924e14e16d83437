import { AIR } from '../../../shared/content/registry.ts';
import { CHUNK_AREA, CHUNK_MASK, CHUNK_SHIFT, CHUNK_SIZE } from '../../../shared/voxel/coordinates.ts';
import type { ColumnDraft } from '../column-draft.ts';
import type { Geology } from '../land/geology.ts';
import type { Landscape } from '../land/landscape.ts';
import type { Surface } from '../land/surface.ts';
import { GridMemo } from '../math/grid-memo.ts';
import { FALLS, type TerrainPlan } from '../terrain-plan.ts';
import { CaveSystems, type Hollow, REGION_SHIFT } from './cave-systems.ts';

/** A hollow's floor is cut off at this share of its half height, so that it can be walked on. */
const FLOOR_SHARE = 0.65;
const LOWEST_CAVE = 2;

/** How far a hollow reaches above its middle at a block's x and z; 0 outside it. */
function headroom({ x, z, radius, halfHeight }: Hollow, blockX: number, blockZ: number): number {
  const dx = blockX + 0.5 - x;
  const dz = blockZ + 0.5 - z;
  const inside = 1 - (dx * dx + dz * dz) / (radius * radius);
  return inside > 0.05 ? halfHeight * Math.sqrt(inside) : 0;
}

export class Caves {
  readonly #plan: TerrainPlan;
  readonly #regions: GridMemo<Hollow[]>;
  readonly #columns = new GridMemo(16, (x, z) => this.#gather(x * CHUNK_SIZE, z * CHUNK_SIZE));

  constructor(plan: TerrainPlan, landscape: Landscape, seed: number) {
    this.#plan = plan;
    const systems = new CaveSystems(plan.caves, landscape, plan.shape.seaLevel, seed);
    this.#regions = new GridMemo(8, (x, z) => systems.trace(x, z));
  }

  /** Whether a cave comes within `margin` blocks of the top of the ground here. */
  undermines(surface: Surface, cell: number, margin: number): boolean {
    const x = surface.x + (cell & CHUNK_MASK);
    const z = surface.z + (cell >> CHUNK_SHIFT);
    const hollows = this.#hollowsIn(surface);
    for (let i = 0; i < hollows.length; i++) {
      const { y, radius, halfHeight } = hollows[i];
      if (y + halfHeight < surface.ground[cell] - margin) continue;
      if (Math.abs(x - hollows[i].x) < radius + margin && Math.abs(z - hollows[i].z) < radius + margin)
        return true;
    }
    return false;
  }

  carve(draft: ColumnDraft, surface: Surface, geology: Geology): void {
    for (const hollow of this.#hollowsIn(surface)) this.#carveHollow(draft, surface, hollow);
    // Sand over a cave would fall at the first touch, so a roof is always of rock.
    for (let cell = 0; cell < CHUNK_AREA; cell++) {
      for (let y = draft.caveBottom[cell] + 1; y <= draft.caveTop[cell] + 1; y++) {
        const index = cell + y * CHUNK_AREA;
        if (draft.solid[index - CHUNK_AREA] !== AIR || !draft.has(index, FALLS)) continue;
        draft.solid[index] = this.#plan.geology.rocks[geology.rockAt(cell, y)];
      }
    }
  }

  #carveHollow(draft: ColumnDraft, surface: Surface, hollow: Hollow): void {
    const { solid, liquid, caveBottom, caveTop } = draft;
    const { lava, lavaLevel } = this.#plan.caves;
    const west = Math.max(0, Math.floor(hollow.x - hollow.radius) - surface.x);
    const east = Math.min(CHUNK_MASK, Math.floor(hollow.x + hollow.radius) - surface.x);
    const north = Math.max(0, Math.floor(hollow.z - hollow.radius) - surface.z);
    const south = Math.min(CHUNK_MASK, Math.floor(hollow.z + hollow.radius) - surface.z);
    for (let dz = north; dz <= south; dz++) {
      for (let dx = west; dx <= east; dx++) {
        const room = headroom(hollow, surface.x + dx, surface.z + dz);
        if (room === 0) continue;
        const cell = dx + dz * CHUNK_SIZE;
        const floor = hollow.y - Math.min(room, FLOOR_SHARE * hollow.halfHeight);
        const bottom = Math.max(LOWEST_CAVE, Math.ceil(floor));
        const top = Math.min(surface.caveLimit[cell], Math.floor(hollow.y + room));
        if (bottom > top) continue;
        for (let y = bottom; y <= top; y++) {
          solid[cell + y * CHUNK_AREA] = AIR;
          if (y <= lavaLevel) liquid[cell + y * CHUNK_AREA] = lava;
        }
        caveBottom[cell] = Math.min(caveBottom[cell], bottom);
        caveTop[cell] = Math.max(caveTop[cell], top);
      }
    }
  }

  #hollowsIn({ x, z }: Surface): Hollow[] {
    return this.#columns.get(x >> CHUNK_SHIFT, z >> CHUNK_SHIFT);
  }

  #gather(x: number, z: number): Hollow[] {
    const half = CHUNK_SIZE / 2;
    const found: Hollow[] = [];
    for (let dz = -1; dz <= 1; dz++) {
      for (let dx = -1; dx <= 1; dx++) {
        for (const hollow of this.#regions.get((x >> REGION_SHIFT) + dx, (z >> REGION_SHIFT) + dz)) {
          const reach = half + hollow.radius;
          if (Math.abs(hollow.x - x - half) < reach && Math.abs(hollow.z - z - half) < reach)
            found.push(hollow);
        }
      }
    }
    return found;
  }
}
