import { Box3, Euler, MathUtils, Matrix4, Vector3 } from 'three';
import type { ModelTransform, Triple } from '../../../shared/content/looks.ts';
import type { RenderPass } from '../../../shared/content/types.ts';
import type { Box } from '../../../shared/content/values.ts';
import type { TileRecipe } from '../textures/compose.ts';

export type Uv = [number, number];

export interface QuadStyle {
  recipe: TileRecipe;
  renderPass: RenderPass;
  shade: boolean;
  /** 0-255. */
  glow: number;
  /** One wind mode for each corner. */
  windModes: number[];
  colorMap?: string;
  /** Turns its tint through the year. Only terrain heeds it. */
  seasonMap?: string;
  isFrostable?: boolean;
  /** From 0 to 1, in place of the colour map's. Terrain ignores it. */
  tint?: Triple;
  /** In an opaque pass, pixels with less alpha than this are holes and the rest are solid. */
  alphaTest?: number;
}

/** One face of a model. Corners run anticlockwise seen from outside: top left, bottom left and on. */
export interface Quad extends QuadStyle {
  /** In blocks. */
  corners: Triple[];
  /** 0-1 across the texture, with v running downward. */
  uvs: Uv[];
}

/** For each face, its corners on the unit cube, as the bits xyz. */
const FACE_CORNERS = [
  [0b110, 0b100, 0b000, 0b010],
  [0b111, 0b101, 0b100, 0b110],
  [0b011, 0b001, 0b101, 0b111],
  [0b010, 0b000, 0b001, 0b011],
  [0b010, 0b011, 0b111, 0b110],
  [0b100, 0b101, 0b001, 0b000],
];

export function faceCorners({ x1, y1, z1, x2, y2, z2 }: Box, face: number): Triple[] {
  return FACE_CORNERS[face].map((bits) => [bits & 4 ? x2 : x1, bits & 2 ? y2 : y1, bits & 1 ? z2 : z1]);
}

/** `degrees` turns the picture clockwise. */
export function rectangleUvs(u1: number, v1: number, u2: number, v2: number, degrees = 0): Uv[] {
  const [us, vs] = [
    [u1, u1, u2, u2],
    [v1, v2, v2, v1],
  ];
  const turns = Math.round(degrees / 90);
  return us.map((_, corner) => [us[(corner + turns) & 3], vs[(corner + turns) & 3]]);
}

export function normalOf({ corners: [a, b, c, d] }: Pick<Quad, 'corners'>): Vector3 {
  const diagonal = (from: Triple, to: Triple): Vector3 => new Vector3(...to).sub(new Vector3(...from));
  return diagonal(a, c).cross(diagonal(b, d)).normalize();
}

/** Rx·Ry·Rz, in degrees. */
export function rotationMatrix(x: number, y: number, z: number): Matrix4 {
  const { degToRad } = MathUtils;
  return new Matrix4().makeRotationFromEuler(new Euler(degToRad(x), degToRad(y), degToRad(z), 'XYZ'));
}

/** T(translation)·T(origin)·R·S·T(-origin). */
export function transformMatrix({ translation, origin, rotation, scale }: ModelTransform): Matrix4 {
  return new Matrix4()
    .makeTranslation(translation.x + origin.x, translation.y + origin.y, translation.z + origin.z)
    .multiply(rotationMatrix(rotation.x, rotation.y, rotation.z))
    .scale(new Vector3(scale.x, scale.y, scale.z))
    .multiply(new Matrix4().makeTranslation(-origin.x, -origin.y, -origin.z));
}

/** The same turn or stretch, about the middle of the cell. */
export function aboutCenter(matrix: Matrix4): Matrix4 {
  return new Matrix4()
    .makeTranslation(0.5, 0.5, 0.5)
    .multiply(matrix)
    .multiply(new Matrix4().makeTranslation(-0.5, -0.5, -0.5));
}

export function boundsOf(quads: Quad[]): Box3 {
  return new Box3().setFromArray(quads.flatMap(({ corners }) => corners.flat()));
}

/** The other side of the same face. */
export function reversed(quad: Quad): Quad {
  const { corners, uvs, windModes } = quad;
  return { ...quad, corners: corners.toReversed(), uvs: uvs.toReversed(), windModes: windModes.toReversed() };
}

export function transformed(quad: Quad, matrix: Matrix4): Quad {
  const corners = quad.corners.map((corner) => new Vector3(...corner).applyMatrix4(matrix).toArray());
  // A mirror would turn the face inside out.
  return matrix.determinant() >= 0 ? { ...quad, corners } : reversed({ ...quad, corners });
}
