import {
  type BlockContext,
  type JsonObject,
  type Stack,
  type WorldReader,
  defineBlockBehavior,
  property,
} from 'wildstead/api';
import { addSlots, spills } from './container.ts';
import { DEGREES_TO, aboutY, isHorizontal, turnedDegrees } from './orientation.ts';

const DEFAULT_SLOTS = 16;
const defaultType = property.text('normal-generic', 'The type of a stack that names none.');

function typeIn(data: Readonly<JsonObject> | undefined, properties: { defaultType: string }): string {
  return typeof data?.type === 'string' ? data.type : properties.defaultType;
}

function withType(
  stack: Stack,
  { world, position, properties }: BlockContext<{ defaultType: string }, WorldReader>,
): Stack {
  return { ...stack, attributes: { ...stack.attributes, type: typeIn(world.dataAt(position), properties) } };
}

export const typedContainer = defineBlockBehavior('BlockGenericTypedContainer', {
  description: "Takes its shape and textures from its stack's attribute type, and faces the player.",
  properties: {
    defaultType,
    shape: property.table(property.code('The shape of each type.')),
    drop: property.table(property.boolean(true, 'For each type, whether it drops itself.')),
    rotatatableInterval: property.table(
      property.text('22.5deg', 'For each type, the angle that it turns by.'),
    ),
  },

  resolvePlacement({ block, held, yaw, properties }) {
    const type = typeIn(held?.attributes, properties);
    const interval = parseFloat(properties.rotatatableInterval[type] ?? '') || 22.5;
    // Its front is its south side, as it is turned for a player who looks north.
    const degrees = Math.round((yaw * 180) / Math.PI / interval) * interval - 180;
    const side = block.variant.side;
    return { block, data: { type, degrees: degrees - (isHorizontal(side) ? DEGREES_TO[side] : 0) } };
  },

  resolveLook({ data, properties }) {
    const type = typeIn(data, properties);
    return {
      shape: properties.shape[type],
      texturePrefix: `${type}-`,
      turns: [aboutY(Number(data.degrees ?? 0))],
    };
  },

  // Where it has a variant for each side, that has made the turn.
  resolveTurned: ({ block, data, turn }) =>
    'degrees' in data && (turn === 'mirror' || !isHorizontal(block.variant.side))
      ? {
          data: {
            ...data,
            degrees: turn === 'mirror' ? 0 - Number(data.degrees) : turnedDegrees(data.degrees, turn),
          },
        }
      : undefined,

  resolvePick: (context) => withType(context.stack, context),

  resolveDrops(context) {
    const { world, position, properties } = context;
    return properties.drop[typeIn(world.dataAt(position), properties)] === false
      ? []
      : [world.pickAt(position)];
  },
});

export const typedContainerEntity = defineBlockBehavior('GenericTypedContainer', {
  description: 'Has as many slots as its type says, and spills them when it goes.',
  properties: {
    defaultType,
    quantitySlots: property.table(property.integer(DEFAULT_SLOTS, 'How many stacks each type holds.')),
  },

  onAdded(context) {
    const { world, position, properties } = context;
    addSlots(context, properties.quantitySlots[typeIn(world.dataAt(position), properties)] ?? DEFAULT_SLOTS);
  },
  ...spills,
});
