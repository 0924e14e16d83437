import { FACES } from '../../voxel/faces.ts';
import type {
  AttachmentPoint,
  ElementPose,
  ShapeAnimation,
  ShapeElement,
  ShapeFace,
  Triple,
} from '../looks.ts';
import {
  boolean,
  choice,
  field,
  integer,
  list,
  located,
  mapped,
  number,
  object,
  optional,
  record,
  recursive,
  reference,
  rejectValue,
  type Schema,
  text,
} from '../schema/index.ts';

function numbers<Tuple extends number[]>(length: Tuple['length']): Schema<Tuple> {
  return mapped(list(number), (values, place, context) => {
    if (values.length >= length) return (values.length > length ? values.slice(0, length) : values) as Tuple;
    return rejectValue(
      context,
      place,
      `"${context.key}" has ${values.length} numbers.`,
      `Give it ${length}.`,
    );
  });
}

const triple = numbers<Triple>(3);
const ORIGIN: Triple = [0, 0, 0];
const FACE_LETTERS = FACES.map((face) => face[0]);
/** The axes along a face's width and height, in face order. */
const FACE_AXES = [
  [0, 1],
  [2, 1],
  [0, 1],
  [2, 1],
  [0, 2],
  [0, 2],
];

const REFLECTIVE_MODES = ['none', 'weak', 'medium', 'strong', 'sparkly', 'mild'];

const face = object(
  {
    texture: field(text, '#null', 'A texture code after a #.'),
    uv: optional(numbers<ShapeFace['uv']>(4), "Left, top, right, bottom. Default: the face's size."),
    rotation: field(number, 0, 'Turns the picture clockwise, in quarter turns of 90.'),
    glow: field(integer, 0, 'How much it shines by itself, 0-255.'),
    enabled: field(boolean, true, 'False draws nothing.'),
    windMode: optional(list(integer), 'One for each corner; -1 leaves it unset.'),
    windData: optional(list(integer), 'How far the wind moves each corner.'),
    reflectiveMode: field(
      mapped(choice(REFLECTIVE_MODES), (mode) => REFLECTIVE_MODES.indexOf(mode)),
      0,
      'How it glints.',
    ),
  },
  ['autoUv', 'snapUv'],
);

const length = field(number, 0, 'In sixteenths.');
const turn = field(number, 0, 'Degrees.');
const attachmentPoint: Schema<AttachmentPoint> = mapped(
  object({
    code: field(text, '', 'What code calls it.'),
    ...{ posX: length, posY: length, posZ: length },
    ...{ rotationX: turn, rotationY: turn, rotationZ: turn },
  }),
  ({ code, posX, posY, posZ, rotationX, rotationY, rotationZ }) => ({
    code,
    position: [posX, posY, posZ],
    rotation: [rotationX, rotationY, rotationZ],
  }),
);

function toFaces(
  written: Record<string, typeof face.defaults>,
  from: Triple,
  to: Triple,
): (ShapeFace | null)[] {
  const faces: (ShapeFace | null)[] = [null, null, null, null, null, null];
  for (const name in written) {
    const { texture, uv, rotation, glow, enabled, windMode, windData, reflectiveMode } = written[name];
    const index = FACE_LETTERS.indexOf(name.charAt(0).toLowerCase());
    if (index < 0 || !enabled) continue;
    const [across, up] = FACE_AXES[index];
    const made: ShapeFace = {
      texture: texture.slice(1),
      uv: uv ?? [0, 0, to[across] - from[across], to[up] - from[up]],
      rotation,
      glow,
    };
    if (windMode) made.windMode = windMode;
    if (windData) made.windData = windData;
    if (reflectiveMode) made.reflectiveMode = reflectiveMode;
    faces[index] = made;
  }
  return faces;
}

const element: Schema<ShapeElement> = mapped(
  object(
    {
      name: field(text, '', 'What animations and filters call it.'),
      from: field(triple, ORIGIN, "One corner, in sixteenths from the parent's first corner."),
      to: field(triple, ORIGIN, 'The opposite corner.'),
      rotationOrigin: field(triple, ORIGIN, 'What it turns and scales about.'),
      rotationX: field(number, 0, 'Degrees.'),
      rotationY: field(number, 0, 'Degrees.'),
      rotationZ: field(number, 0, 'Degrees.'),
      scaleX: field(number, 1, 'A factor.'),
      scaleY: field(number, 1, 'A factor.'),
      scaleZ: field(number, 1, 'A factor.'),
      faces: field(record(face), {}, 'north, east, south, west, up and down.'),
      children: field(list(recursive(() => element)), [], 'Elements that move with it.'),
      shade: field(boolean, true, 'False lights every side alike.'),
      renderPass: field(integer, -1, "The number of a render pass; -1 takes the block's."),
      zOffset: field(integer, 0, 'Draws it in front of faces in the same plane.'),
      climateColorMap: optional(text, 'A colour map that tints it by temperature and rain.'),
      seasonColorMap: optional(text, 'A colour map that tints it by the time of year.'),
      stepParentName: optional(text, 'The element of another shape that it is grafted onto.'),
      gradientShade: field(boolean, false, 'Shades it as if it were rounded.'),
      attachmentPoints: optional(list(attachmentPoint), 'Places where things are held or worn.'),
    },
    ['uv', 'unwrapMode', 'unwrapRotation', 'autoUnwrap', 'render'],
  ),
  (written) => {
    const made: ShapeElement = {
      name: written.name,
      from: written.from,
      to: written.to,
      rotationOrigin: written.rotationOrigin,
      rotation: [written.rotationX, written.rotationY, written.rotationZ],
      scale: [written.scaleX, written.scaleY, written.scaleZ],
      faces: toFaces(written.faces, written.from, written.to),
      children: written.children,
      shade: written.shade,
      renderPass: written.renderPass,
      zOffset: written.zOffset,
    };
    for (const key of ['climateColorMap', 'seasonColorMap', 'stepParentName'] as const)
      if (written[key]) made[key] = written[key];
    if (written.gradientShade) made.gradientShade = true;
    if (written.attachmentPoints) made.attachmentPoints = written.attachmentPoints;
    return made;
  },
);

function poseGroup(rest: number, x?: number, y?: number, z?: number): Triple | undefined {
  return (x ?? y ?? z) === undefined ? undefined : [x ?? rest, y ?? rest, z ?? rest];
}

const offset = optional(number, 'In sixteenths.');
const angle = optional(number, 'Degrees.');
const stretch = optional(number, 'A factor.');
const shortest = field(boolean, false, 'Turns the short way round.');
const pose: Schema<ElementPose> = mapped(
  object(
    {
      ...{ offsetX: offset, offsetY: offset, offsetZ: offset },
      ...{ rotationX: angle, rotationY: angle, rotationZ: angle },
      ...{ stretchX: stretch, stretchY: stretch, stretchZ: stretch },
      ...{ rotShortestDistanceX: shortest, rotShortestDistanceY: shortest, rotShortestDistanceZ: shortest },
    },
    ['originX', 'originY', 'originZ'],
  ),
  (written) => ({
    offset: poseGroup(0, written.offsetX, written.offsetY, written.offsetZ),
    rotation: poseGroup(0, written.rotationX, written.rotationY, written.rotationZ),
    stretch: poseGroup(1, written.stretchX, written.stretchY, written.stretchZ),
    shortestRotation: [
      written.rotShortestDistanceX,
      written.rotShortestDistanceY,
      written.rotShortestDistanceZ,
    ],
  }),
);

const keyframe = object({
  frame: field(integer, 0, 'When, at 30 frames a second.'),
  elements: field(record(pose), {}, 'Element name to pose.'),
});

const animation: Schema<ShapeAnimation> = mapped(
  object({
    name: field(text, '', 'Stands in for a missing code.'),
    code: optional(text, 'What types and code call it.'),
    quantityFrames: field(integer, 0, 'Its length.'),
    version: field(integer, 0, 'How poses combine with the rest position: 0 or 1.'),
    onActivityStopped: field(
      choice(['playtillend', 'rewind', 'stop', 'easeout']),
      'rewind',
      'What it does when it is stopped.',
    ),
    onAnimationEnd: field(
      choice(['repeat', 'stop', 'hold', 'easeout']),
      'repeat',
      'What it does after its last frame.',
    ),
    keyframes: field(list(located(keyframe)), [], 'The poses that it passes through.'),
  }),
  (
    { name, code, quantityFrames, version, onActivityStopped, onAnimationEnd, keyframes },
    _place,
    context,
  ) => ({
    code: (code || name).toLowerCase(),
    frameCount: quantityFrames,
    version,
    onActivityStopped,
    onAnimationEnd,
    keyframes: keyframes.flatMap(({ value, place }) => {
      if (value.frame < quantityFrames) return [value];
      const problem = `Frame ${value.frame} lies past the end of the animation "${code ?? name}", which has ${quantityFrames}.`;
      return rejectValue(context, place, problem, 'Raise "quantityframes", or move the keyframe.') ?? [];
    }),
  }),
);

export const shapeSchema = object(
  {
    textures: field(
      record(located(reference)),
      {},
      'Texture code to a path in textures/. A type can override each.',
    ),
    textureWidth: field(number, 16, 'The width that uv coordinates count in.'),
    textureHeight: field(number, 16, 'The height that uv coordinates count in.'),
    textureSizes: field(
      record(numbers<[number, number]>(2)),
      {},
      'Texture code to its own width and height.',
    ),
    elements: field(list(element), [], 'The boxes.'),
    animations: field(list(animation), [], 'The ways that it moves.'),
  },
  ['editor'],
);
