import { Matrix4 } from 'three';
import { UNKNOWN_TEXTURE, plainTexture } from '../../../shared/content/default-looks.ts';
import type { CompositeShape, Shape, ShapeElement } from '../../../shared/content/looks.ts';
import type { RenderPass } from '../../../shared/content/types.ts';
import { tintFor } from '../textures/color-maps.ts';
import { elementMatrix, findAnimation, momentTowardsHold } from './animation.ts';
import { laidOutCorner } from './body-parts.ts';
import { type Quad, type QuadStyle, faceCorners, normalOf, rectangleUvs, transformed } from './quad.ts';
import { type Textures, entryFor, findTexture } from './texture-lookup.ts';

/** What a block or item lends to its shape. */
export interface Skin {
  textures: Textures;
  style: Omit<QuadStyle, 'recipe'>;
  /** An animation, and how far it has got towards its last keyframe. */
  playing?: { code: string; progress: number };
}

export type ElementFilter = Pick<CompositeShape, 'quantityElements' | 'selectiveElements' | 'ignoreElements'>;

const RENDER_PASSES: RenderPass[] = [
  'opaque',
  'opaquenocull',
  'blendnocull',
  'transparent',
  'liquid',
  'topsoil',
  'meta',
  'opaquewaterplant',
  'decor',
];

/** In blocks: how far each step of `zOffset` lifts a face off one that lies in the same plane. */
const Z_OFFSET_STEP = 1 / 1024;

export function shapeQuads(shape: Shape, skin: Skin, filter: ElementFilter = {}): Quad[] {
  const quads: Quad[] = [];
  const animation = skin.playing && findAnimation(shape.animations, skin.playing.code);
  const moment = animation && momentTowardsHold(animation, skin.playing?.progress ?? 1);
  let remaining = filter.quantityElements ?? Infinity;
  const visit = (element: ShapeElement, parentMatrix: Matrix4, parentPath: string): void => {
    const path = parentPath + element.name.toLowerCase();
    if (!passesFilter(path, filter) || remaining-- <= 0) return;
    const matrix = parentMatrix.clone().multiply(elementMatrix(element, moment));
    quads.push(...placedQuads(element, matrix, shape, skin));
    for (const child of element.children) visit(child, matrix, `${path}/`);
  };
  const sixteenths = new Matrix4().makeScale(1 / 16, 1 / 16, 1 / 16);
  for (const element of shape.elements) {
    const [x, y, z] = laidOutCorner(element.stepParentName);
    visit(element, new Matrix4().makeTranslation(x, y, z).premultiply(sixteenths), '');
  }
  return quads;
}

/** The element's own faces, where `matrix` puts its box. */
export function placedQuads(element: ShapeElement, matrix: Matrix4, shape: Shape, skin: Skin): Quad[] {
  return elementQuads(element, shape, skin).map((quad) => lifted(transformed(quad, matrix), element.zOffset));
}

export function passesFilter(path: string, { selectiveElements, ignoreElements }: ElementFilter): boolean {
  const names = (pattern: string): boolean =>
    pattern.endsWith('*')
      ? path.startsWith(pattern.slice(0, -1).toLowerCase())
      : path === pattern.toLowerCase();
  if (ignoreElements?.some(names)) return false;
  // The way to a kept element is kept too.
  return selectiveElements?.some((each) => names(each) || each.toLowerCase().startsWith(`${path}/`)) ?? true;
}

function elementQuads(element: ShapeElement, shape: Shape, { textures, style }: Skin): Quad[] {
  const [x2, y2, z2] = element.to.map((to, axis) => to - element.from[axis]);
  return element.faces.flatMap((face, side) => {
    if (!face) return [];
    const corners = faceCorners({ x1: 0, y1: 0, z1: 0, x2, y2, z2 }, side);
    if (normalOf({ corners }).lengthSq() === 0) return [];
    const [width, height] = entryFor(shape.textureSizes, face.texture) ?? [
      shape.textureWidth,
      shape.textureHeight,
    ];
    const [u1, v1, u2, v2] = face.uv;
    return {
      corners,
      uvs: rectangleUvs(u1 / width, v1 / height, u2 / width, v2 / height, face.rotation),
      recipe: { texture: findTexture(face.texture, textures, shape) ?? plainTexture(UNKNOWN_TEXTURE) },
      renderPass: RENDER_PASSES[element.renderPass] ?? style.renderPass,
      alphaTest: style.alphaTest,
      shade: element.shade && style.shade,
      glow: Math.max(face.glow, style.glow),
      windModes: style.windModes.map((own, corner) => {
        const mode = face.windMode?.[corner] ?? -1;
        return mode < 0 ? own : mode;
      }),
      colorMap: element.climateColorMap || (style.colorMap ?? tintFor(element)),
      seasonMap: element.seasonColorMap || style.seasonMap,
      isFrostable: style.isFrostable,
    };
  });
}

function lifted(quad: Quad, zOffset: number): Quad {
  if (zOffset === 0) return quad;
  return transformed(
    quad,
    new Matrix4().makeTranslation(normalOf(quad).multiplyScalar(zOffset * Z_OFFSET_STEP)),
  );
}
