import { AIR } from '../../../shared/content/registry.ts';
import { CHUNK_AREA, CHUNK_MASK, CHUNK_SIZE, WORLD_HEIGHT } from '../../../shared/voxel/coordinates.ts';
import type { ColumnDraft } from '../column-draft.ts';
import type { Surface } from '../land/surface.ts';
import { LEAVES } from '../terrain-plan.ts';
import { LOG_ALONG_X, LOG_ALONG_Z, LOG_UPRIGHT } from './tree-model.ts';
import type { Tree } from './woodland.ts';

/** How far a thick trunk reaches down on the low side of a slope. */
const ROOT_DEPTH = 6;

/** Copies the part of a tree that lies in this column. The ground, water and other trees' wood stay. */
export function stampTree(draft: ColumnDraft, surface: Surface, tree: Tree): void {
  const { blocks: model, reach } = tree.model;
  const rootX = tree.x - surface.x;
  const rootZ = tree.z - surface.z;
  if (Math.min(rootX, rootZ) + reach < 0 || Math.max(rootX, rootZ) - reach > CHUNK_MASK) return;
  const { solid, canopy } = draft;
  const signX = tree.orientation & 1 ? -1 : 1;
  const signZ = tree.orientation & 2 ? -1 : 1;
  const swap = tree.orientation & 4 ? 2 : 0;

  for (let at = 0; at < model.length; at += 4) {
    const x = rootX + signX * model[at + swap];
    const z = rootZ + signZ * model[at + 2 - swap];
    const y = tree.y + model[at + 1];
    if ((x | z) >>> 0 > CHUNK_MASK || y < 1 || y >= WORLD_HEIGHT - 1) continue;
    const cell = x + z * CHUNK_SIZE;
    const index = cell + y * CHUNK_AREA;
    const part = model[at + 3];
    const isLevel = part === LOG_ALONG_X || part === LOG_ALONG_Z;
    const block = tree.blocks[swap && isLevel ? LOG_ALONG_X + LOG_ALONG_Z - part : part];
    const fits = draft.isEmpty(index) || (part >= LOG_ALONG_X && draft.has(index, LEAVES));
    if (!fits || block === AIR || y <= surface.ground[cell]) continue;
    solid[index] = block;
    if (y > canopy[cell]) canopy[cell] = y;
    if (part >= LOG_UPRIGHT && y <= tree.y) sinkRoot(draft, index, block);
  }
}

function sinkRoot(draft: ColumnDraft, foot: number, log: number): void {
  for (let depth = 1, index = foot - CHUNK_AREA; depth <= ROOT_DEPTH; depth++, index -= CHUNK_AREA) {
    if (draft.solid[index] !== AIR && !draft.has(index, LEAVES)) return;
    draft.solid[index] = log;
    draft.liquid[index] = AIR;
  }
}
