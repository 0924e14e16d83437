import { textureAsset } from '../../../shared/content/codes.ts';
import type { Shape, ShapeElement } from '../../../shared/content/looks.ts';
import { readTexturePath } from '../../../shared/content/stand-ins/texture-reading.ts';
import type { CollectibleType } from '../../../shared/content/types.ts';
import type { Code } from '../../../shared/content/values.ts';
import { FACES } from '../../../shared/voxel/faces.ts';
import { MAIN_MATERIAL } from './build-shape.ts';

/** Codes that the renderer reaches through the name of a face. */
const BY_FACE = new Set<string>([
  ...FACES,
  'all',
  'sides',
  'horizontals',
  'verticals',
  'northsouth',
  'westeast',
]);
const TRIMMINGS = new Map([
  ['snow', 'game:block/liquid/snow/normal1'],
  ['handle', 'game:item/tool/material/handle'],
  ['bone', 'game:block/creature/bone'],
  ['cloth', 'game:block/cloth/linen/plain'],
]);

/** The code that most of the types supply. One whose picture changes from variant to variant is their subject. */
function mainCode(wearers: readonly CollectibleType[]): string | undefined {
  const pictures = new Map<string, Code[]>();
  for (const { textures } of wearers) {
    for (const [code, { base }] of Object.entries(textures)) {
      if (!pictures.has(code)) pictures.set(code, []);
      pictures.get(code)?.push(base);
    }
  }
  const ranked = [...pictures]
    .filter(
      ([code, [base]]) =>
        code !== 'snow' && readTexturePath(base.slice(base.indexOf(':') + 1)).form !== 'nothing',
    )
    .sort(([, a], [, b]) => b.length - a.length || new Set(b).size - new Set(a).size);
  return ranked.at(0)?.[0];
}

/**
 * We cannot know the texture codes of a shape that we lack, so its stand-in takes those of the types that wear it.
 * A type that has none of them gets `fallback`. Returns the shape, and the texture assets that it names.
 */
export function dressShape(
  shape: Shape,
  wearers: readonly CollectibleType[],
  fallback: Code,
): [Shape, string[]] {
  const main = mainCode(wearers) ?? MAIN_MATERIAL;
  const supplied = new Set(wearers.flatMap(({ textures }) => Object.keys(textures)));
  const ownMain = Object.keys(shape.textures).at(0) ?? MAIN_MATERIAL;
  const usesOwnCodes = Object.keys(shape.textures).some((code) => supplied.has(code));
  const textures: Record<string, Code> = {};
  const textureSizes = { ...shape.textureSizes };

  const codeFor = (own: string, face: number): string => {
    const isMain = own === ownMain && !usesOwnCodes;
    const code = isMain ? (BY_FACE.has(main) ? FACES[face] : main) : own;
    textures[code] ??= shape.textures[own] ?? TRIMMINGS.get(own) ?? fallback;
    if (shape.textureSizes[own]) textureSizes[code] = shape.textureSizes[own];
    return code;
  };
  const dress = (element: ShapeElement): ShapeElement => ({
    ...element,
    faces: element.faces.map((face, side) => face && { ...face, texture: codeFor(face.texture, side) }),
    children: element.children.map(dress),
  });
  const elements = shape.elements.map(dress);
  return [{ ...shape, textures, textureSizes, elements }, Object.values(textures).map(textureAsset)];
}
