import { AIR } from '../../../shared/content/registry.ts';
import { CHUNK_AREA, CHUNK_MASK, CHUNK_SIZE, WORLD_HEIGHT } from '../../../shared/voxel/coordinates.ts';
import { FACES } from '../../../shared/voxel/faces.ts';
import type { ColumnDraft } from '../column-draft.ts';
import type { Surface } from '../land/surface.ts';
import { chanceAt, hash } from '../math/random.ts';
import type { TreeExtras } from '../terrain-plan.ts';
import { LOG_ALONG_X, LOG_UPRIGHT } from './tree-model.ts';
import type { Tree } from './woodland.ts';

const VINES_PER_LEAF = 0.06;
const LONGEST_VINE = 7;
const MOSS_HEIGHT = 4;
// North, east, south and west.
const SIDE_X = [0, 1, 0, -1];
const SIDE_Z = [-1, 0, 1, 0];
/** The share of a trunk's foot that moss covers: most on the side away from the sun. */
const MOSS_BY_SIDE = [0.9, 0.35, 0.1, 0.35];

/** Adds odd logs, moss and vines. It runs once every tree stands, so that no vine takes a leaf's place. */
export function dressTree(draft: ColumnDraft, surface: Surface, tree: Tree): void {
  const { extras, orientation } = tree;
  if (!extras) return;
  const model = tree.model.blocks;
  const seed = hash(tree.y, tree.x, tree.z);
  const swap = orientation & 4 ? 2 : 0;
  for (let at = 0; at < model.length; at += 4) {
    const x = tree.x - surface.x + (orientation & 1 ? -1 : 1) * model[at + swap];
    const z = tree.z - surface.z + (orientation & 2 ? -1 : 1) * model[at + 2 - swap];
    const y = tree.y + model[at + 1];
    const part = model[at + 3];
    if (y < 1 || y >= WORLD_HEIGHT - 1) continue;
    if (part < LOG_ALONG_X) {
      if (tree.hasVines && chanceAt(seed, at, 0) < VINES_PER_LEAF)
        hangVine(draft, extras, x, y, z, hash(seed, at, 1));
      continue;
    }
    const index = x + z * CHUNK_SIZE + y * CHUNK_AREA;
    if (part < LOG_UPRIGHT || (x | z) >>> 0 > CHUNK_MASK || draft.solid[index] !== tree.blocks[part])
      continue;
    if (extras.otherLog !== AIR && chanceAt(seed, at, 0) < extras.otherLogChance) {
      draft.solid[index] = extras.otherLog;
    } else if (tree.hasMoss) growMoss(draft, extras, index, 1 - (y - tree.y) / MOSS_HEIGHT, seed);
  }
}

function growMoss(
  draft: ColumnDraft,
  { moss }: TreeExtras,
  index: number,
  cover: number,
  seed: number,
): void {
  for (let side = 0; side < moss.length; side++) {
    if (chanceAt(seed, index, side + 2) < cover * MOSS_BY_SIDE[side])
      draft.decor.set(index * FACES.length + side, moss[side]);
  }
}

/** From a side of the leaf at x, y, z, which may lie in the next column. */
function hangVine(
  draft: ColumnDraft,
  extras: TreeExtras,
  x: number,
  y: number,
  z: number,
  roll: number,
): void {
  const side = roll & 3;
  const vineX = x + SIDE_X[side];
  const vineZ = z + SIDE_Z[side];
  if (extras.vines.length === 0 || (vineX | vineZ) >>> 0 > CHUNK_MASK) return;
  let index = vineX + vineZ * CHUNK_SIZE + y * CHUNK_AREA;
  for (
    let left = (roll >>> 2) % LONGEST_VINE;
    left >= 0 && draft.isEmpty(index);
    left--, index -= CHUNK_AREA
  ) {
    const isLast = left === 0 || !draft.isEmpty(index - CHUNK_AREA);
    draft.solid[index] = (isLast ? extras.vineEnds : extras.vines)[side];
  }
}
