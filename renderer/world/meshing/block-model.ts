import type { FaceCullMode, FaceMask } from '../../../shared/content/types.ts';

// Blocks as the mesher sees them: plain data, sent to each worker on first sight.

/** The passes that draw terrain, in order. Only the two cut-out passes discard pixels. */
export const SOLID = 0;
export const CUTOUT = 1;
export const TWO_SIDED = 2;
export const LIQUID = 3;
export const BLENDED = 4;

export const NO_FACE = -1;
export const NO_TINT = -1;

/** For each face: its axis (x 0, y 1, z 2), and two along it such that U × V points outward. */
export const NORMAL_AXIS = Uint8Array.of(2, 0, 2, 0, 1, 1);
export const U_AXIS = Uint8Array.of(1, 1, 0, 2, 2, 0);
export const V_AXIS = Uint8Array.of(0, 2, 1, 1, 0, 2);

export interface ModelQuad {
  /** x, y and z of four corners, in blocks. */
  positions: number[];
  /** u and v of four corners. */
  uvs: number[];
  tile: number;
  pass: number;
  /** The face it is parallel to, or NO_FACE. */
  facing: number;
  /** It lies on the cell's boundary, where the neighbour may hide it. */
  isFlush: boolean;
  /** From `packDirection`; zero is lit alike from every side. */
  normal: number;
  /** A block light level that it shows at the least. */
  glow: number;
  /** How far each corner sways, 0-3, in two bits each. */
  sway: number;
  /** An index into the colour maps, or NO_TINT. */
  colorMap: number;
  /** Its band of the season table, or NO_SEASON. */
  season: number;
  isFrostable: boolean;
  /** For a texture that spans blocks: the same quad with each of its tiles, row by row. */
  pattern?: { width: number; parts: ModelQuad[] };
}

export interface ModelVariant {
  /**
   * By face: a quad that spans the cell and shows its whole texture, so that equal neighbours can
   * merge. Its corners are (0,0), (1,0), (1,1) and (0,1) along U and V.
   */
  sheets: (ModelQuad | null)[];
  quads: ModelQuad[];
}

export interface BlockModel {
  id: number;
  /** One is picked by position. */
  variants: ModelVariant[];
  /** Stands in far away: solid for foliage, empty for small plants. */
  farVariants: ModelVariant[];
  cullMode: FaceCullMode;
  material: string;
  opaqueSides: FaceMask;
  /** The sides that receive ambient occlusion. */
  shadedSides: FaceMask;
  castsShade: boolean;
  blocksLight: boolean;
  /** Far away it is drawn solid, and hides its neighbours. */
  isFoliage: boolean;
  hasRandomOffset: boolean;
  variesWithHeight: boolean;
  /** The top of the model, in blocks. */
  height: number;
  /** Liquids with the same code join up. */
  liquidCode?: string;
}
