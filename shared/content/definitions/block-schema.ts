import { FACES } from '../../voxel/faces.ts';
import { CUBE_SHAPE, plainShape } from '../default-looks.ts';
import {
  boolean,
  choice,
  either,
  field,
  integer,
  list,
  mapped,
  nullable,
  number,
  object,
  optional,
  record,
  type Schema,
  text,
} from '../schema/index.ts';
import type { FaceMask } from '../types.ts';
import type { Box, Code } from '../values.ts';
import { boxSchema } from './boxes.ts';
import { cropProps } from './crop-schema.ts';
import {
  behaviorList,
  blockCollectibleFields,
  HEADER_SPELLINGS,
  UNREAD_COLLECTIBLE_KEYS,
} from './collectible-schema.ts';
import { blockShape, textureMap } from './looks-schema.ts';
import { assetCodes, registeredName, shared, type TypeContext } from './type-context.ts';
import { drop, material, tool } from './value-schemas.ts';

const DRAW_TYPES = [
  'json',
  'blocklayer_1',
  'blocklayer_2',
  'blocklayer_3',
  'blocklayer_4',
  'blocklayer_5',
  'blocklayer_6',
  'blocklayer_7',
  'empty',
  'cube',
  'cross',
  'transparent',
  'liquid',
  'topsoil',
  'crossandsnowlayer',
  'jsonandwater',
  'jsonandsnowlayer',
  'crossandsnowlayer_2',
  'crossandsnowlayer_3',
  'crossandsnowlayer_4',
  'surfacelayer',
] as const;
const RENDER_PASSES = [
  'opaque',
  'opaquenocull',
  'blendnocull',
  'transparent',
  'liquid',
  'topsoil',
  'meta',
  'opaquewaterplant',
  'decor',
] as const;
const CULL_MODES = [
  'default',
  'nevercull',
  'merge',
  'collapse',
  'mergematerial',
  'collapsematerial',
  'liquid',
  'callback',
  'mergesnowlayer',
  'flushexcepttop',
  'stairs',
] as const;
const WIND_MODES = [
  'nowind',
  'weakwind',
  'normalwind',
  'leaves',
  'bend',
  'tallbend',
  'water',
  'extraweakwind',
  'fruit',
  'weakwindnobend',
  'weakwindinversebend',
  'waterplant',
];

/** The faces that a file mentions, and those of them that it sets to true. */
export interface FaceSettings {
  given: FaceMask;
  on: FaceMask;
}

const faceFlag = optional(boolean, 'This face.');
const faceSettings = shared(
  mapped(
    object({
      all: optional(boolean, 'Every face.'),
      horizontals: optional(boolean, 'The four sides; wins over all.'),
      verticals: optional(boolean, 'Top and bottom; wins over all.'),
      north: faceFlag,
      east: faceFlag,
      south: faceFlag,
      west: faceFlag,
      up: faceFlag,
      down: faceFlag,
    }),
    (written) => {
      const settings: FaceSettings = { given: 0, on: 0 };
      for (const [index, face] of FACES.entries()) {
        const isOn =
          written[face] ??
          (face === 'up' || face === 'down' ? written.verticals : written.horizontals) ??
          written.all;
        if (isOn !== undefined) settings.given |= 1 << index;
        if (isOn) settings.on |= 1 << index;
      }
      return settings;
    },
  ),
);

const vertexFlags = object(
  {
    glowLevel: field(integer, 0, 'How much it shines by itself, 0-255.'),
    zOffset: field(integer, 0, 'Draws it in front of faces in the same plane, 0-7.'),
    windMode: field(
      mapped(choice(WIND_MODES), (mode) => WIND_MODES.indexOf(mode)),
      0,
      'How the wind moves it.',
    ),
    windData: field(integer, 0, 'How far, 0-7.'),
    reflective: optional(boolean, 'Whether it glints.'),
  },
  ['lod0', 'normal', 'all'],
);

const soundPath = mapped(assetCodes('sound'), (codes) => codes.at(0));
const sound = either(
  (node) => typeof node !== 'object',
  soundPath,
  mapped(
    object({ path: optional(soundPath, 'A path in sounds/.', ['location']) }, [
      'pitch',
      'volume',
      'range',
      'type',
    ]),
    ({ path }) => path,
  ),
);
const soundFields = {
  place: optional(sound, 'When it is placed.'),
  break: optional(sound, 'When it breaks.'),
  hit: optional(sound, 'While it is mined.'),
  walk: optional(sound, 'A step on it.'),
  inside: optional(sound, 'Moving through it.'),
  ambient: optional(sound, 'Nearby, now and then.'),
};
const givenSounds = (sounds: Record<string, Code | undefined>): Record<string, Code> =>
  Object.fromEntries(
    Object.entries(sounds).filter((entry): entry is [string, Code] => entry[1] !== undefined),
  );
const sounds = mapped(
  object({
    ...soundFields,
    byTool: optional(
      record(mapped(object(soundFields), givenSounds), tool),
      'Tool to the sounds that differ with it.',
    ),
    ambientBlockCount: optional(
      number,
      'How many must be near for the ambient sound to be at its loudest. Default: 10.',
    ),
  }),
  ({ byTool, ambientBlockCount, ...plain }) => ({ plain: givenSounds(plain), byTool, ambientBlockCount }),
);

const oneBox = (far: number): Schema<Box[] | null, TypeContext> =>
  nullable(shared(mapped(boxSchema(far), (box) => [box])));
const boxes = nullable(shared(list(shared(boxSchema(0)))));

export const blockSchema = object(
  {
    ...blockCollectibleFields,
    entityClass: optional(
      registeredName('entityClasses', 'block entity class'),
      'A block entity class that code has registered.',
    ),
    entityBehaviors: field(behaviorList('block entity behaviour'), [], 'Behaviours of its block entity.'),
    shape: field(blockShape, plainShape(CUBE_SHAPE), 'Its model, for the json drawtypes.'),
    shapeInventory: optional(blockShape, 'Its model in slots and hands.'),
    lod0Shape: optional(blockShape, 'A further model, for close by.'),
    lod2Shape: optional(blockShape, 'A plainer model, for far off.'),
    doNotRenderAtLod2: optional(boolean, 'Whether it may be left out far off.'),
    texturesInventory: field(textureMap, {}, 'Textures that differ in slots and hands.'),
    drawType: field(choice(DRAW_TYPES), 'json', 'How it is drawn.'),
    renderPass: field(choice(RENDER_PASSES), 'opaque', 'How its pixels are blended.'),
    faceCullMode: field(choice(CULL_MODES), 'default', 'When a neighbour hides a face.'),
    sideOpaque: optional(faceSettings, "The faces that hide a neighbour's. Default: all."),
    sideSolid: optional(faceSettings, 'The faces that things can be attached to. Default: all.'),
    sideAo: optional(faceSettings, 'The faces that take soft shadows. Default: all.'),
    emitSideAo: optional(
      faceSettings,
      'The faces that cast soft shadows. Default: all, if it absorbs light.',
    ),
    sideSolidOpaqueAo: optional(
      faceSettings,
      'Sets the faces that sideSolid, sideOpaque and emitSideAo leave unset.',
    ),
    ambientOcclusion: field(boolean, true, 'Whether it takes soft shadows at all.'),
    vertexFlags: field(shared(vertexFlags), vertexFlags.defaults, 'Glow, depth offset and wind.'),
    climateColorMap: optional(text, 'A colour map that tints it by temperature and rain.'),
    seasonColorMap: optional(text, 'A colour map that tints it by the time of year.'),
    frostable: optional(boolean, 'Whether frost whitens it in the cold.'),
    randomDrawOffset: field(boolean, false, 'Shifts it a little, by position.'),
    randomizeRotations: field(boolean, false, 'Turns it, by position.'),
    randomizeAxes: field(choice(['xyz', 'xz']), 'xyz', 'The coordinates that pick an alternate.'),
    lightAbsorption: field(integer, 99, 'Light levels lost in it; above 32 none passes.'),
    collisionBox: optional(oneBox(1), 'What bodies bump into; null is nothing. Default: the whole block.'),
    selectionBox: optional(oneBox(1), 'What can be aimed at; null is nothing. Default: the whole block.'),
    collisionBoxes: optional(boxes, 'Several boxes; wins over collisionBox.'),
    selectionBoxes: optional(boxes, 'Several boxes; wins over selectionBox.'),
    collisionSelectionBox: optional(oneBox(0), 'One box for both uses; wins over the separate keys.'),
    collisionSelectionBoxes: optional(boxes, 'Several boxes for both uses; wins over all others.'),
    blockMaterial: field(material, 'stone', 'Decides which tools are quick on it.'),
    resistance: field(number, 6, 'Seconds to break it at speed 1.'),
    requiredMiningTier: field(integer, 0, 'The least tool tier that can break it.'),
    replaceable: field(integer, 0, 'From 6000, placing a block replaces it.'),
    fertility: field(integer, 0, 'Above 0, plants grow on it.'),
    climbable: field(boolean, false, 'Whether it works as a ladder.'),
    rainPermeable: optional(boolean, 'Whether rain falls through it.'),
    walkSpeedMultiplier: field(number, 1, 'Speed on or in it.'),
    dragMultiplier: field(number, 1, 'Grip; ice has little.'),
    liquidCode: optional(text, 'Makes it a liquid of this name.'),
    liquidLevel: optional(integer, '1-7, where 7 is a source. Default: the last part of the code, else 7.'),
    drops: optional(shared(list(shared(drop))), 'What breaking it gives. Default: itself.'),
    sounds: optional(shared(sounds), 'Its sounds.'),
    cropProps: optional(shared(cropProps), 'How it grows as a crop.'),
  },
  [
    ...UNREAD_COLLECTIBLE_KEYS,
    ...HEADER_SPELLINGS,
    'notCreateveInventoryStacks',

    'randomSizeAdjust',
    'particleCollisionBoxes',
    'allowSpawnCreatureGroups',
  ],
  { inheritsDefaults: true },
);
