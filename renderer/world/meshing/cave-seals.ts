import { FACE_X, FACE_Y, FACE_Z } from '../../../shared/voxel/faces.ts';
import { NO_SEASON } from '../textures/season-table.ts';
import { BLACK_TILE } from '../textures/texture-store.ts';
import { type ModelQuad, NO_TINT, SOLID } from './block-model.ts';
import { packDirection } from './vertex-format.ts';

/** By face: the black sheet that stands where sunlight ends, when the cave behind it is not drawn. */
export const CAVE_SEALS: ModelQuad[] = Array.from(FACE_X, (x, face) => ({
  // A merged sheet reads only its depth from these.
  positions: new Array<number>(12).fill(x + FACE_Y[face] + FACE_Z[face] > 0 ? 1 : 0),
  uvs: [0, 0, 1, 0, 1, 1, 0, 1],
  tile: BLACK_TILE,
  pass: SOLID,
  facing: face,
  isFlush: true,
  normal: packDirection(x, FACE_Y[face], FACE_Z[face]),
  glow: 0,
  sway: 0,
  colorMap: NO_TINT,
  season: NO_SEASON,
  isFrostable: false,
}));
