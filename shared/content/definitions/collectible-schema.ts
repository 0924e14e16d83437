import { DEFAULT_TRANSFORMS } from '../default-looks.ts';
import type { ModelTransform, ModelTransforms } from '../looks.ts';
import {
  boolean,
  type BoundFields,
  choice,
  type Field,
  field,
  integer,
  list,
  mapped,
  number,
  object,
  optional,
  record,
  required,
  type Schema,
  text,
} from '../schema/index.ts';
import type { BehaviorEntry } from '../types.ts';
import type { CollectibleKind } from '../values.ts';
import { settings } from './check-settings.ts';
import { compositeTexture, itemShape, textureMap, transformField } from './looks-schema.ts';
import { particles } from './particle-schema.ts';
import { checkPattern, PatternSet } from './pattern-set.ts';
import { registeredName, shared, type TypeContext } from './type-context.ts';
import { combustible, grinding, material, nutrition, stack, tool, transition } from './value-schemas.ts';
import { variantFields } from './variants.ts';

const LIGHT_MAXIMA = [63, 7, 31];

export function behaviorList(noun: string): Schema<BehaviorEntry[], TypeContext> {
  const entry = object({
    name: required(registeredName('behaviors', noun), 'A behaviour that code has registered.'),
    properties: field(settings, {}, 'Its settings.'),
  });
  return shared(list(shared(entry)));
}

const lightHsv = mapped(list(integer), (values): [number, number, number] => {
  const [hue, saturation, level] = LIGHT_MAXIMA.map((most, i) => Math.max(0, Math.min(most, values[i] ?? 0)));
  return [hue, saturation, level];
});

const pattern = mapped(text, (written, place, context) => {
  checkPattern(written, place, context);
  return written;
});

const creativeTabs = mapped(record(list(pattern)), (tabs) =>
  Object.entries(tabs).map(([tab, patterns]) => ({ tab, patterns: new PatternSet(patterns) })),
);

const creativeStacks = object({
  tabs: field(list(text), [], 'The tabs that list them.'),
  stacks: field(list(stack), [], 'The stacks.'),
});

/** Keys that real mods use, and that nothing here reads yet. */
export const UNREAD_COLLECTIBLE_KEYS = [
  'storageFlags',
  'heldTpIdleAnimation',
  'heldRightTpIdleAnimation',
  'heldLeftTpIdleAnimation',
  'heldTpUseAnimation',
  'heldTpHitAnimation',
  'heldRightReadyAnimation',
  'heldLeftReadyAnimation',
  'heldSounds',
  'tpOffHandTransform',
  'crushingProps',
  'dimensions',
  'size',
];

const commonFields = {
  class: optional(registeredName('classes', 'class'), 'A class that code has registered.'),
  behaviors: field(behaviorList('behaviour'), [], 'Behaviours, which run in order.'),
  attributes: field(settings, {}, 'Free data for classes and behaviours.'),
  tags: optional(shared(list(text)), 'Words that recipes can ask for.'),
  creativeInventory: field(shared(creativeTabs), [], 'Tab to the patterns of the variants that it lists.'),
  creativeInventoryStacks: optional(shared(list(creativeStacks)), 'Creative entries that carry attributes.'),
  materialDensity: field(integer, 9999, 'In kg/m³; below 1000 it floats.'),
  matterState: optional(
    choice(['gas', 'liquid', 'solid', 'plasma', 'boseeinsteincondensate']),
    'Solid, unless it says liquid.',
  ),
  liquidSelectable: optional(boolean, 'Whether liquids can be aimed at while it is held.'),
  texture: optional(compositeTexture, 'Short for textures.all.'),
  textures: field(textureMap, {}, 'Texture code to texture.'),
  renderAlphaTest: optional(number, 'Pixels more transparent than this are not drawn. Default: 0.05.'),
  lightHsv: field(
    shared(lightHsv),
    [0, 0, 0],
    'The light that it gives: hue 0-63, saturation 0-7, level 0-31.',
  ),
  particleProperties: optional(shared(list(particles)), 'The particles that it gives off.'),
  tool: optional(tool, 'The kind of tool that it is.'),
  toolTier: field(integer, 0, 'Compared with the requiredMiningTier of a block.', ['miningTier']),
  miningSpeed: field(shared(record(number, material)), {}, 'Block material to speed factor.'),
  durability: field(integer, 0, 'Uses before it breaks.'),
  damagedBy: field(shared(list(choice(['blockbreaking', 'attacking', 'fire']))), [], 'What wears it out.'),
  attackPower: field(number, 0.5, 'Damage of a hit.'),
  attackRange: optional(number, 'Reach of a hit, in blocks. Default: 1.5.'),
  combustibleProps: optional(shared(combustible), 'How it burns, melts or cooks.'),
  nutritionProps: optional(shared(nutrition), 'What eating it does.'),
  transitionableProps: optional(shared(list(transition)), 'How it changes with time.'),
  grindingProps: optional(shared(grinding), 'What grinding it gives.'),
};

/** The fields whose defaults differ between blocks and items. */
type FieldsOfKind = Record<`${keyof ModelTransforms}Transform`, Field<ModelTransform, TypeContext>> & {
  maxStackSize: Field<number>;
};

function fieldsFor(kind: CollectibleKind): typeof commonFields & FieldsOfKind {
  const { gui, ground, tpHand, fpHand } = DEFAULT_TRANSFORMS[kind];
  return {
    ...commonFields,
    maxStackSize: field(integer, kind === 'block' ? 64 : 1, 'How many fit in a slot.'),
    guiTransform: transformField(gui, 'How it sits in a slot.'),
    groundTransform: transformField(ground, 'How it lies when dropped.'),
    tpHandTransform: transformField(tpHand, "How it sits in another player's hand."),
    fpHandTransform: transformField(fpHand, 'How it sits in your own hand.'),
  };
}

export const blockCollectibleFields = fieldsFor('block');
export type WrittenCollectible = BoundFields<typeof blockCollectibleFields>;

/** The header's keys are bound earlier; they are named here so that a slip in one is noticed. */
export const HEADER_SPELLINGS = Object.keys(variantFields);

export const itemSchema = object(
  { ...fieldsFor('item'), shape: optional(itemShape, 'Its model. Without one, its texture is extruded.') },
  [...UNREAD_COLLECTIBLE_KEYS, ...HEADER_SPELLINGS],
  { inheritsDefaults: true },
);
