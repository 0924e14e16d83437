import { UNIT_BOX } from '../../../shared/content/default-looks.ts';
import type { CompositeTexture } from '../../../shared/content/looks.ts';
import { DOWN, FACES, UP } from '../../../shared/voxel/faces.ts';
import { type Quad, faceCorners, rectangleUvs } from './quad.ts';
import type { Skin } from './shape-quads.ts';
import { entryFor, findTexture, firstTexture } from './texture-lookup.ts';

function faceTexture({ textures }: Skin, face: number): CompositeTexture {
  return findTexture(FACES[face], textures) ?? firstTexture(textures);
}

/** Six quads in face order. A low box shows the lower part of its side textures. */
export function cubeQuads(skin: Skin, height = 1): Quad[] {
  return FACES.map((_, face) => ({
    ...skin.style,
    corners: faceCorners({ ...UNIT_BOX, y2: height }, face),
    uvs: rectangleUvs(0, face < UP ? 1 - height : 0, 1, 1),
    recipe: { texture: faceTexture(skin, face) },
  }));
}

/** Soil under turf, of which only the turf is tinted. */
export function topsoilQuads(skin: Skin): Quad[] {
  const texture = entryFor(skin.textures, 'specialSecondTexture');
  return cubeQuads(skin).map((quad, face) => {
    if (!texture || face === DOWN) return { ...quad, colorMap: undefined, seasonMap: undefined };
    return { ...quad, recipe: { ...quad.recipe, turf: { texture, half: face === UP ? 'right' : 'left' } } };
  });
}

/** A level octagon about the middle of the block, as three strips. */
export function octagonQuads({ textures, style }: Skin, height: number, width: number): Quad[] {
  const [far, near] = [width / 2, (width / 2) * Math.tan(Math.PI / 8)];
  const edges = [
    [-far, near],
    [-near, far],
    [near, far],
    [far, near],
  ];
  return edges.slice(1).map(([south, southHalf], index) => {
    const [north, northHalf] = edges[index];
    const points = [
      [-northHalf, north],
      [-southHalf, south],
      [southHalf, south],
      [northHalf, north],
    ];
    return {
      ...style,
      corners: points.map(([x, z]) => [0.5 + x, height, 0.5 + z]),
      uvs: points.map(([x, z]) => [0.5 + x, 0.5 + z]),
      recipe: { texture: entryFor(textures, 'liquid') ?? firstTexture(textures) },
    };
  });
}

export function crossQuads(skin: Skin): Quad[] {
  const [near, far] = [0.1, 0.9];
  return [
    [near, far],
    [far, near],
  ].map(([left, right], face) => ({
    ...skin.style,
    corners: [
      [near, 1, left],
      [near, 0, left],
      [far, 0, right],
      [far, 1, right],
    ],
    uvs: rectangleUvs(0, 0, 1, 1),
    recipe: { texture: faceTexture(skin, face) },
    renderPass: skin.style.renderPass === 'opaque' ? 'opaquenocull' : skin.style.renderPass,
    shade: false,
  }));
}

/** A sheet just above the floor of its cell. */
export function surfaceQuads(skin: Skin): Quad[] {
  return [cubeQuads(skin, 1 / 256)[UP]];
}
