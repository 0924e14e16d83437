import { AIR } from '../../../shared/content/registry.ts';
import { CHUNK_AREA } from '../../../shared/voxel/coordinates.ts';
import { type ColumnDraft, NOWHERE } from '../column-draft.ts';
import { ABOVE_WATER, SEA, SITE_SIZE } from '../land/site.ts';
import type { Surface } from '../land/surface.ts';
import { FIRM, type Habitat, type Patch, WOOD } from '../terrain-plan.ts';

/** Finds the index at which a patch's block would go in this cell, or NOWHERE. `roll` settles any choice. */
type Finder = (draft: ColumnDraft, surface: Surface, cell: number, roll: number) => number;

const onGround: Finder = (draft, { ground }, cell) => {
  const index = cell + (ground[cell] + 1) * CHUNK_AREA;
  return draft.isFreeGround(index) ? index : NOWHERE;
};

const onBed: Finder = ({ solid, liquid }, { ground }, cell) => {
  const index = cell + (ground[cell] + 1) * CHUNK_AREA;
  return solid[index] === AIR && liquid[index] !== AIR ? index : NOWHERE;
};

const afloat: Finder = (draft, { water }, cell) => {
  const index = cell + (water[cell] + 1) * CHUNK_AREA;
  return draft.liquid[index - CHUNK_AREA] !== AIR && draft.isEmpty(index) ? index : NOWHERE;
};

const inGround: Finder = (draft, surface, cell, roll) => {
  const index = onGround(draft, surface, cell, roll);
  return index === NOWHERE ? NOWHERE : index - CHUNK_AREA;
};

const onWood: Finder = (draft, { ground }, cell) => {
  for (let y = draft.canopy[cell]; y > ground[cell]; y--) {
    const index = cell + y * CHUNK_AREA;
    if (draft.has(index, WOOD) && draft.isEmpty(index + CHUNK_AREA)) return index + CHUNK_AREA;
  }
  return NOWHERE;
};

/** `toSupport` is the step from the block to the floor or roof that holds it. */
function inCave(toSupport: number): Finder {
  return (draft, { ground }, cell, roll) => {
    const bottom = draft.caveBottom[cell];
    const span = Math.min(draft.caveTop[cell], ground[cell] - 6) - bottom + 1;
    for (let i = 0, start = Math.floor(roll * span); i < span; i++) {
      const index = cell + (bottom + ((start + i) % span)) * CHUNK_AREA;
      if (draft.isEmpty(index) && draft.has(index + toSupport, FIRM) && draft.isEmpty(index - toSupport))
        return index;
    }
    return NOWHERE;
  };
}

type Test = (draft: ColumnDraft, surface: Surface, cell: number) => boolean;

function only(test: Test, finder: Finder): Finder {
  return (draft, surface, cell, roll) =>
    test(draft, surface, cell) ? finder(draft, surface, cell, roll) : NOWHERE;
}

const isSalt: Test = (_draft, { sites }, cell) => sites[cell * SITE_SIZE + SEA] > 0.5;
const isFresh: Test = (draft, surface, cell) => !isSalt(draft, surface, cell);
const isShaded: Test = ({ canopy }, _surface, cell) => canopy[cell] !== 0;
const isShore: Test = (_draft, { sites }, cell) => sites[cell * SITE_SIZE + ABOVE_WATER] === 0;
/** Leaves low over the ground hide it, while a high crown leaves it open. */
const isOpen: Test = ({ canopy }, { ground }, cell) => canopy[cell] === 0 || canopy[cell] > ground[cell] + 4;

/** Where the placements that can be on dry ground put a block there. */
const ON_LAND: Partial<Record<Patch['placement'], Finder>> = {
  onsurface: only(isOpen, onGround),
  onsurfaceplusundertrees: onGround,
  undertrees: only(isShaded, onGround),
  nearwater: only(isFresh, only(isShore, onGround)),
  nearseawater: only(isSalt, only(isShore, onGround)),
  anywhere: onGround,
};
const onCaveFloor = inCave(-CHUNK_AREA);
const onCaveRoof = inCave(CHUNK_AREA);
const nowhere: Finder = () => NOWHERE;

export function hangsInCave({ placement }: Patch, { hangs }: Habitat): boolean {
  return placement === 'caveceiling' || (placement === 'underground' && hangs);
}

/** The patch says where to look, and the block what it can live with. */
export function finderFor(
  patch: Patch,
  habitat: Habitat,
  draft: ColumnDraft,
  surface: Surface,
  cell: number,
): Finder {
  const { placement } = patch;
  if (hangsInCave(patch, habitat)) return onCaveRoof;
  if (placement === 'underground') return onCaveFloor;
  if (placement === 'ontrees') return onWood;
  if (placement === 'replacesurface') return inGround;
  const depth = surface.water[cell] === 0 ? 0 : surface.water[cell] - surface.ground[cell];
  if (depth < habitat.minDepth || depth > habitat.maxDepth) return nowhere;
  if (depth === 0) return ON_LAND[placement] ?? nowhere;
  if (habitat.water === (isSalt(draft, surface, cell) ? 'fresh' : 'salt')) return nowhere;
  return habitat.floats ? afloat : onBed;
}
