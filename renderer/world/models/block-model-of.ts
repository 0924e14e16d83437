import type { BlockType, RenderPass } from '../../../shared/content/types.ts';
import { FACES, FACE_X, FACE_Y, FACE_Z } from '../../../shared/voxel/faces.ts';
import { FULL_SUNLIGHT, MAX_BLOCK_LIGHT } from '../../../shared/voxel/light/chunk-light.ts';
import {
  BLENDED,
  type BlockModel,
  CUTOUT,
  LIQUID,
  type ModelQuad,
  type ModelVariant,
  NORMAL_AXIS,
  NO_FACE,
  SOLID,
  TWO_SIDED,
  U_AXIS,
  V_AXIS,
} from '../meshing/block-model.ts';
import { packDirection } from '../meshing/vertex-format.ts';
import type { Coverage } from '../textures/bitmap.ts';
import { indexOfColorMap } from '../textures/color-maps.ts';
import { seasonBand } from '../textures/season-table.ts';
import type { TextureStore } from '../textures/texture-store.ts';
import { type Quad, normalOf, reversed, transformMatrix, transformed } from './quad.ts';

const RANDOM_TURNS = [0, 22.5, 67.5, 90, 157.5, 202.5, 270, 315];
const SHEET_CORNERS = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];

/** By wind mode: how far the low and the high corners of a model sway. */
const SWAY = [
  [0, 0],
  [0, 2],
  [0, 3],
  [1, 1],
  [0, 2],
  [0, 3],
  [0, 0],
  [0, 1],
  [1, 1],
  [1, 1],
  [2, 0],
  [2, 2],
];

function isNear(a: number, b: number): boolean {
  return Math.abs(a - b) < 1e-4;
}

/** Sorts a block's baked quads into what the mesher needs, and loads their textures. */
export async function blockModelOf(
  block: BlockType,
  alternates: Quad[][],
  textures: Pick<TextureStore, 'tile'>,
  colorMapCodes: string[],
): Promise<BlockModel> {
  const modelQuadsOf = async (quad: Quad): Promise<ModelQuad[]> => {
    const renderPass = block.drawType === 'liquid' ? 'liquid' : quad.renderPass;
    if (renderPass === 'meta') return [];
    const { recipe, alphaTest } = quad;
    let tile = await textures.tile(recipe);
    const pass = passFor(renderPass, tile.coverage);
    if (tile.coverage === 'translucent' && pass < LIQUID)
      tile = await textures.tile({ ...recipe, alphaTest });
    const paint = {
      tile: tile.index,
      pass,
      colorMap: indexOfColorMap(colorMapCodes, quad.colorMap),
      season: seasonBand(colorMapCodes, quad.seasonMap),
      isFrostable: quad.isFrostable === true,
    };
    const front: ModelQuad = { ...geometryOf(quad), ...paint };
    const { tiles, tilesWidth = 1 } = recipe.texture;
    if (tiles?.length) {
      const parts = await Promise.all(tiles.map((texture) => textures.tile({ ...recipe, texture })));
      front.pattern = {
        width: Math.min(tilesWidth, parts.length),
        parts: parts.map(({ index }) => ({ ...front, tile: index })),
      };
    }
    const showsBack = renderPass === 'blendnocull' && pass === BLENDED;
    return showsBack ? [{ ...geometryOf(reversed(quad)), ...paint }, front] : [front];
  };
  const variantsOf = (shapes: Quad[][]): Promise<ModelVariant[]> =>
    Promise.all(
      shapes.map(async (quads) =>
        variantOf((await Promise.all(quads.map(modelQuadsOf))).flat(), !block.randomDrawOffset),
      ),
    );

  let variants = await variantsOf(alternates);
  const isCube = variants.every(({ sheets }) => sheets.every((sheet) => sheet?.isFlush));
  if (block.randomizeRotations && !variants[0].sheets.some(Boolean))
    variants = await variantsOf(alternates.flatMap(randomTurnsOf));
  const opaqueSides = variants.reduce((sides, variant) => sides & coveredSides(variant), block.sideOpaque);
  const isFoliage = isCube && block.material === 'leaves';
  const isClutter =
    block.collisionBoxes.length === 0 && !isCube && !block.liquidCode && block.lightHsv[2] === 0;
  let farVariants = variants;
  if (isFoliage) farVariants = await variantsOf([alternates[0].filter(isSheet).map(solidified)]);
  else if (isClutter) farVariants = [{ sheets: variants[0].sheets, quads: [] }];

  return {
    id: block.id,
    variants,
    farVariants,
    cullMode: block.faceCullMode,
    material: block.material,
    opaqueSides,
    shadedSides: block.ambientOcclusion ? block.sideAo : 0,
    castsShade: block.emitSideAo !== 0 && (isCube || opaqueSides !== 0),
    blocksLight: block.lightAbsorption >= FULL_SUNLIGHT,
    isFoliage,
    hasRandomOffset: block.randomDrawOffset,
    variesWithHeight: block.randomizeAxes === 'xyz',
    height: alternates[0].reduce((top, { corners }) => Math.max(top, ...corners.map(([, y]) => y)), 0),
    liquidCode: block.drawType === 'liquid' ? (block.liquidCode ?? block.code) : undefined,
  };
}

/** A side that is said to be opaque and is not covered would leave a hole in its neighbour. */
function coveredSides({ sheets, quads }: ModelVariant): number {
  const areas = FACES.map(() => 0);
  for (const quad of [...sheets, ...quads]) {
    if (!quad?.isFlush) continue;
    const span = (axis: number): number => Math.abs(quad.positions[axis] - quad.positions[6 + axis]);
    areas[quad.facing] += span(U_AXIS[quad.facing]) * span(V_AXIS[quad.facing]);
  }
  return areas.reduce((sides, area, face) => (area > 0.999 ? sides | (1 << face) : sides), 0);
}

function passFor(renderPass: RenderPass, coverage: Coverage): number {
  if (renderPass === 'opaquenocull' || renderPass === 'opaquewaterplant') return TWO_SIDED;
  if (renderPass === 'blendnocull') return coverage === 'translucent' ? BLENDED : TWO_SIDED;
  if (coverage === 'solid') return SOLID;
  if (renderPass === 'liquid') return LIQUID;
  return renderPass === 'transparent' && coverage === 'translucent' ? BLENDED : CUTOUT;
}

function geometryOf(quad: Quad): Omit<ModelQuad, 'tile' | 'pass' | 'colorMap' | 'season' | 'isFrostable'> {
  const { x, y, z } = normalOf(quad);
  const facing = FACES.findIndex(
    (_, face) => x * FACE_X[face] + y * FACE_Y[face] + z * FACE_Z[face] > 0.99999,
  );
  const isWithinCell = quad.corners.flat().every((value) => value > -1e-4 && value < 1 + 1e-4);
  const swayAt = (corner: number): number =>
    SWAY[quad.windModes[corner]]?.[quad.corners[corner][1] > 0.3 ? 1 : 0] ?? 0;
  return {
    positions: quad.corners.flat(),
    uvs: quad.uvs.flat(),
    facing,
    isFlush:
      facing !== NO_FACE &&
      isWithinCell &&
      isNear(quad.corners[0][NORMAL_AXIS[facing]], x + y + z > 0 ? 1 : 0),
    normal: quad.shade ? packDirection(Math.round(x), Math.round(y), Math.round(z)) : 0,
    glow: Math.min(MAX_BLOCK_LIGHT, Math.round(Math.sqrt(quad.glow / 255) * MAX_BLOCK_LIGHT)),
    sway: swayAt(0) | (swayAt(1) << 2) | (swayAt(2) << 4) | (swayAt(3) << 6),
  };
}

/** The quad's corner for each of SHEET_CORNERS, if it can merge with its like. */
function sheetOrder({ positions, uvs, facing, sway }: ReturnType<typeof geometryOf>): number[] | undefined {
  if (facing === NO_FACE || sway !== (sway & 3) * 0b01010101) return undefined;
  if (!uvs.every((value) => isNear(value, 0) || isNear(value, 1))) return undefined;
  if (!isNear(Math.abs(uvs[0] - uvs[4]) + Math.abs(uvs[1] - uvs[5]), 2)) return undefined;
  const order = SHEET_CORNERS.map(([u, v]) =>
    [0, 1, 2, 3].findIndex(
      (corner) =>
        isNear(positions[corner * 3 + U_AXIS[facing]], u) &&
        isNear(positions[corner * 3 + V_AXIS[facing]], v),
    ),
  );
  return order.includes(-1) ? undefined : order;
}

function isSheet(quad: Quad): boolean {
  return sheetOrder(geometryOf(quad)) !== undefined;
}

function variantOf(quads: ModelQuad[], mayMerge: boolean): ModelVariant {
  const variant: ModelVariant = { sheets: FACES.map(() => null), quads: [] };
  for (const quad of quads) {
    const order = mayMerge ? sheetOrder(quad) : undefined;
    // A face that looks into its own cell must not take the place of the one that looks out.
    const taken = order && variant.sheets[quad.facing];
    if (taken && quad.isFlush && !taken.isFlush) variant.quads.push(taken);
    else if (!order || taken) {
      variant.quads.push(quad);
      continue;
    }
    const reordered = (values: number[], size: number): number[] =>
      values.map((_, at) => values[order[Math.floor(at / size)] * size + (at % size)]);
    const uvs = reordered(quad.uvs, 2).map(Math.round);
    const corners = { positions: reordered(quad.positions, 3), uvs };
    const pattern = quad.pattern && {
      ...quad.pattern,
      parts: quad.pattern.parts.map((part) => ({ ...part, ...corners })),
    };
    variant.sheets[quad.facing] = { ...quad, ...corners, pattern };
  }
  return variant;
}

function randomTurnsOf(quads: Quad[]): Quad[][] {
  return RANDOM_TURNS.map((degrees) => {
    const matrix = transformMatrix({
      translation: { x: 0, y: 0, z: 0 },
      origin: { x: 0.5, y: 0.5, z: 0.5 },
      rotation: { x: 0, y: degrees, z: 0 },
      scale: { x: 1, y: 1, z: 1 },
    });
    return quads.map((quad) => transformed(quad, matrix));
  });
}

function solidified(quad: Quad): Quad {
  return { ...quad, recipe: { ...quad.recipe, filled: true }, renderPass: 'opaque', windModes: [0, 0, 0, 0] };
}
