import { shapeAsset } from '../codes.ts';
import type { CompositeShape, ShapeElement } from '../looks.ts';
import { didYouMean } from '../suggest.ts';
import type { CollectibleType } from '../types.ts';
import type { ResolvedContent } from './resolve-content.ts';
import { type LoadedShape, loadShape } from './shapes.ts';

// What only `mod check` needs: a server reads shapes and text when a client asks for them.

const FACE_ALIASES: Record<string, string[]> = {
  sides: ['north', 'east', 'south', 'west', 'up', 'down'],
  horizontals: ['north', 'east', 'south', 'west'],
  verticals: ['up', 'down'],
  westeast: ['west', 'east'],
  northsouth: ['north', 'south'],
};
/** Read by no loader here, so only their syntax can be checked. */
const OTHER_JSON = ['config/', 'worldgen/', 'dialog/', 'music/', 'sounds/'];

interface ShapeNeeds {
  /** Texture codes that faces use and that the shape's own map does not supply in good order. */
  open: string[];
  textureFaults: LoadedShape['textureFaults'];
}

function usedTextures(elements: ShapeElement[], used = new Set<string>()): Set<string> {
  for (const { from, to, faces, children } of elements) {
    // An element without area, such as a pivot, shows no texture.
    const isSeen = from.filter((start, axis) => start !== to[axis]).length >= 2;
    for (const face of faces) if (isSeen && face && face.texture !== 'null') used.add(face.texture);
    usedTextures(children, used);
  }
  return used;
}

function shapesOf(type: CollectibleType): CompositeShape[] {
  const withParts = (shape?: CompositeShape): CompositeShape[] =>
    shape && !shape.voxelizeTexture
      ? [shape, ...shape.alternates.flatMap(withParts), ...shape.overlays.flatMap(withParts)]
      : [];
  if (type.kind === 'item') return withParts(type.shape);
  return [
    ...(type.drawType.startsWith('json') ? withParts(type.shape) : []),
    ...withParts(type.lod0Shape),
    ...withParts(type.shapeInventory),
  ];
}

function supplies({ textures }: CollectibleType, code: string): boolean {
  return Object.keys(textures).some(
    (key) =>
      key === code || key === 'all' || (Object.hasOwn(FACE_ALIASES, key) && FACE_ALIASES[key].includes(code)),
  );
}

export function checkAssets({ assets, references, lang, registry, placeOf }: ResolvedContent): void {
  const { reporter } = assets;
  const needs = new Map<string, ShapeNeeds>();
  for (const name of assets.listJson('shapes/')) {
    const loaded = loadShape(name, assets, references);
    if (!loaded) continue;
    const { shape, textureFaults } = loaded;
    const open = [...usedTextures(shape.elements)].filter(
      (code) => !Object.hasOwn(shape.textures, code) || textureFaults.has(code),
    );
    if (open.length > 0) needs.set(name, { open, textureFaults });
  }

  const colorMaps = registry.data.colorMaps.map(({ code }) => code);
  for (const type of [...registry.blocks, ...registry.items]) {
    const place = placeOf(type);
    if (place === undefined) continue;
    for (const { base } of shapesOf(type)) {
      const need = needs.get(shapeAsset(base));
      for (const code of need?.open.filter((open) => !supplies(type, open)) ?? []) {
        const own = need?.textureFaults.get(code);
        // A class may supply textures of its own, so without running it nothing is certain.
        if (own)
          reporter.report(
            own.place,
            type.className && own.fault.severity === 'error'
              ? { ...own.fault, severity: 'warning' }
              : own.fault,
          );
        else {
          const problem = `The shape ${base} uses the texture code "${code}", which neither it nor this type defines.`;
          const remedy = (): string =>
            didYouMean(code, Object.keys(type.textures)) ?? 'Add it to "textures".';
          reporter.report(place, {
            severity: 'warning',
            code: 'undefined-texture-code',
            problem,
            remedy,
            subject: `"${code}" of ${base}`,
          });
        }
      }
    }
    const climate = type.kind === 'block' ? type.climateColorMap : undefined;
    if (climate && !colorMaps.includes(climate)) {
      const problem = `There is no colour map "${climate}", so the block is not tinted.`;
      const remedy = (): string => didYouMean(climate, colorMaps) ?? 'Add it to config/colormaps.json.';
      reporter.report(place, {
        severity: 'warning',
        code: 'unknown-color-map',
        problem,
        remedy,
        subject: `"${climate}"`,
      });
    }
  }

  for (const locale of lang.locales) lang.entries(locale);
  for (const name of OTHER_JSON.flatMap((folder) => assets.listJson(folder))) assets.read(name);
}
