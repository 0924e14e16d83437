import { CUBE_SHAPE, plainTexture, UNKNOWN_TEXTURE } from '../default-looks.ts';
import type { CompositeShape, CompositeTexture, ModelTransform } from '../looks.ts';
import {
  boolean,
  choice,
  either,
  type Field,
  field,
  integer,
  list,
  mapped,
  number,
  object,
  optional,
  record,
  recursive,
  rejectValue,
  required,
  type Schema,
  text,
  vec3Field,
} from '../schema/index.ts';
import type { Code } from '../values.ts';
import { assetCodes, shared, type TypeContext } from './type-context.ts';

const BLEND_MODES = [
  'normal',
  'darken',
  'lighten',
  'multiply',
  'screen',
  'colordodge',
  'colorburn',
  'overlay',
  'overlaycutout',
] as const;
const QUARTER_TURNS = [0, 90, 180, 270] as const;

const quarterTurn = mapped(
  integer,
  (degrees, place, context) =>
    QUARTER_TURNS.find((turn) => turn === degrees) ??
    rejectValue(context, place, `A texture cannot turn by ${degrees} degrees.`, 'Use 0, 90, 180 or 270.'),
);

const textureCodes = assetCodes('texture');
const overlayCode = mapped(textureCodes, (codes) => codes.at(0));
const plainOverlay = mapped(overlayCode, (base) => ({ base, blendMode: 'normal' as const }));
const blendedOverlay = object({
  base: required(overlayCode, 'The picture.'),
  blendMode: field(choice(BLEND_MODES), 'normal', 'How it mixes with what is under it.'),
});
const isText = (node: unknown): boolean => typeof node === 'string';

const textureFields = object({
  base: field(textureCodes, [], 'A path in textures/. With a last *, further matches become alternates.'),
  overlays: field(list(either(isText, plainOverlay, blendedOverlay)), [], 'Pictures drawn over it.', [
    'blendedOverlays',
  ]),
  rotation: field(quarterTurn, 0, 'Degrees: 0, 90, 180 or 270.'),
  alpha: field(integer, 255, '255 changes nothing; less is a percentage.'),
  alternates: field(
    list(recursive((): Schema<CompositeTexture, TypeContext> => compositeTexture)),
    [],
    'Other textures, one of which each position takes.',
  ),
  tiles: field(
    list(recursive((): Schema<CompositeTexture, TypeContext> => compositeTexture)),
    [],
    'A pattern that spans blocks, row by row. A last * gives every match.',
  ),
  tilesWidth: field(integer, 1, 'Tiles in a row of that pattern.'),
});

function withItsAlternates(texture: CompositeTexture): CompositeTexture[] {
  return [{ ...texture, alternates: [] }, ...texture.alternates];
}

function toTexture({
  base: [first, ...others],
  overlays,
  rotation,
  alpha,
  alternates,
  tiles: writtenTiles,
  tilesWidth,
}: typeof textureFields.defaults): CompositeTexture {
  const tiles = writtenTiles.flatMap(withItsAlternates);
  return {
    base: first ?? tiles.at(0)?.base ?? UNKNOWN_TEXTURE,
    overlays,
    rotation,
    alpha,
    alternates: [
      ...others.map((base) => ({ ...plainTexture(base), rotation, alpha })),
      ...alternates.flatMap(withItsAlternates),
    ],
    ...(tiles.length > 0 && { tiles, tilesWidth: Math.max(1, Math.min(tiles.length, tilesWidth)) }),
  };
}

export const compositeTexture: Schema<CompositeTexture, TypeContext> = shared(
  either(
    isText,
    mapped(textureCodes, (base) => toTexture({ ...textureFields.defaults, base })),
    mapped(textureFields, toTexture),
  ),
);

export const textureMap = shared(record(compositeTexture));

interface WrittenShape extends Omit<CompositeShape, 'base' | 'alternates' | 'overlays'> {
  base: Code[] | undefined;
  alternates: WrittenShape[];
  overlays: WrittenShape[];
}

const writtenShape: Schema<WrittenShape, TypeContext> = mapped(
  object(
    {
      base: optional(
        assetCodes('shape'),
        'A path in shapes/. With a last *, further matches become alternates.',
      ),
      rotateX: field(number, 0, "Degrees about the block's centre."),
      rotateY: field(number, 0, "Degrees about the block's centre."),
      rotateZ: field(number, 0, "Degrees about the block's centre."),
      offsetX: field(number, 0, 'In blocks, after turning.'),
      offsetY: field(number, 0, 'In blocks, after turning.'),
      offsetZ: field(number, 0, 'In blocks, after turning.'),
      scale: field(number, 1, 'A factor.'),
      alternates: field(
        list(recursive(() => writtenShape)),
        [],
        'Other shapes, one of which each position takes.',
      ),
      overlays: field(list(recursive(() => writtenShape)), [], 'Shapes drawn as well.'),
      quantityElements: optional(integer, 'Draws only so many elements.'),
      selectiveElements: optional(list(text), 'Draws only these elements.'),
      ignoreElements: optional(list(text), 'Leaves out these elements.'),
      voxelizeTexture: field(boolean, false, 'Extrudes the first texture instead.'),
    },
    ['format', 'insertBakedTextures'],
  ),
  ({ rotateX, rotateY, rotateZ, offsetX, offsetY, offsetZ, ...rest }) => ({
    ...rest,
    rotate: { x: rotateX, y: rotateY, z: rotateZ },
    offset: { x: offsetX, y: offsetY, z: offsetZ },
  }),
);

/** An alternate takes a missing base and missing filters from its parent, but not its rotation. */
function toShape(written: WrittenShape, parent?: CompositeShape): CompositeShape {
  const {
    base,
    quantityElements = parent?.quantityElements,
    selectiveElements = parent?.selectiveElements,
    ignoreElements = parent?.ignoreElements,
  } = written;
  const [first = CUBE_SHAPE, ...others] = base ?? (parent ? [parent.base] : []);
  const shape: CompositeShape = {
    base: first,
    rotate: written.rotate,
    offset: written.offset,
    scale: written.scale,
    alternates: [],
    overlays: written.overlays.map((overlay) => toShape(overlay)),
    voxelizeTexture: written.voxelizeTexture,
  };
  if (quantityElements !== undefined) shape.quantityElements = quantityElements;
  if (selectiveElements) shape.selectiveElements = selectiveElements;
  if (ignoreElements) shape.ignoreElements = ignoreElements;
  shape.alternates = [
    ...others.map((other) => ({ ...shape, base: other, offset: { x: 0, y: 0, z: 0 }, overlays: [] })),
    ...written.alternates
      .map((alternate) => toShape(alternate, shape))
      .flatMap((made) => [{ ...made, alternates: [] }, ...made.alternates]),
  ];
  return shape;
}

/** Without a base, it is the cube. */
export const blockShape = shared(mapped(writtenShape, (written) => toShape(written)));
/** Without a base, there is none: the item is drawn from its texture. */
export const itemShape = shared(mapped(writtenShape, (written) => written.base && toShape(written)));

export function transformField(
  defaults: ModelTransform,
  description: string,
): Field<ModelTransform, TypeContext> {
  const uniformScale = mapped(number, (scale) => ({ x: scale, y: scale, z: scale }));
  const scaleByAxis = vec3Field(defaults.scale, '').schema;
  const schema = object(
    {
      translation: vec3Field(defaults.translation, 'In blocks.'),
      rotation: vec3Field(defaults.rotation, 'In degrees.'),
      origin: vec3Field(defaults.origin, 'What it turns and scales about.'),
      scale: field(
        either((node) => typeof node !== 'object', uniformScale, scaleByAxis),
        defaults.scale,
        'One factor, or one for each axis.',
        ['scaleXYZ'],
      ),
    },
    ['rotate'],
  );
  return field(shared(schema), defaults, description);
}
