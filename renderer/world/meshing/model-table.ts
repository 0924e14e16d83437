import { DOWN, OPPOSITE_FACE, UP } from '../../../shared/voxel/faces.ts';
import type { BlockModel } from './block-model.ts';

/** A cell's traits are one byte: a bit for each opaque side, and these two. */
export const ALL_OPAQUE = 0b111111;
export const CASTS_SHADE = 1 << 6;
export const BLOCKS_LIGHT = 1 << 7;

/** Down, east and south: of two faces that touch, the one that a collapsing block drops. */
const COLLAPSING_SIDES = 0b100110;

/** The models seen so far, by id. Only those of blocks have traits, not those of looks. */
export class ModelTable {
  readonly models: (BlockModel | undefined)[];
  readonly nearTraits: Uint8Array;
  readonly farTraits: Uint8Array;

  constructor(blockCount: number) {
    this.models = Array.from({ length: blockCount }, () => undefined);
    this.nearTraits = new Uint8Array(blockCount);
    this.farTraits = new Uint8Array(blockCount);
  }

  add(model: BlockModel): void {
    const traits =
      model.opaqueSides | (model.castsShade ? CASTS_SHADE : 0) | (model.blocksLight ? BLOCKS_LIGHT : 0);
    this.models[model.id] = model;
    if (model.id >= this.nearTraits.length) return;
    this.nearTraits[model.id] = traits;
    this.farTraits[model.id] = model.isFoliage ? traits | ALL_OPAQUE : traits;
  }
}

/** Whether the neighbour past `face` hides what lies flush with it. */
export function isHidden(
  model: BlockModel,
  face: number,
  neighbor: BlockModel | undefined,
  neighborTraits: number,
): boolean {
  const mode = model.cullMode;
  if (neighbor === undefined || mode === 'nevercull') return false;
  if (mode === 'flushexcepttop' && face === UP) return false;
  if ((neighborTraits >> OPPOSITE_FACE[face]) & 1) return true;
  const collapses = ((COLLAPSING_SIDES >> face) & 1) === 1;
  switch (mode) {
    case 'merge':
      return neighbor === model;
    case 'collapse':
      return neighbor === model && collapses;
    case 'mergematerial':
      return neighbor.material === model.material;
    case 'collapsematerial':
    case 'liquid':
      return neighbor.material === model.material && collapses;
    case 'flushexcepttop':
    case 'stairs':
      return neighbor === model && face < UP;
    case 'mergesnowlayer':
      return neighbor.cullMode === mode && face !== UP && face !== DOWN && neighbor.height >= model.height;
    default:
      return false;
  }
}
