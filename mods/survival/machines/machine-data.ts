import { type BlockType, type PropertyValues, property, readValues } from 'wildstead/api';
import { remembered } from '../queries/listing.ts';

const { boolean, condition, group, integer, itemQuery, list, number, optional, text, texts } = property;
const id = text('', 'Its name.');
const message = (description: string): ReturnType<typeof optional<string>> =>
  optional(text('', `${description} A lang key with its domain, or text.`));

const itemFilter = {
  requiredItemId: itemQuery('The item’s code, which may hold *.'),
  requiredTags: texts('Context tags that it must all have, or with ! must lack.'),
};

const trigger = {
  id,
  trigger: text(
    'ItemPlacedInMachine',
    'When: ItemPlacedInMachine, OutputCollected, MachinePutDown or DayUpdate. Commas part several.',
  ),
  ...itemFilter,
  requiredCount: integer(1, 'How many it takes.'),
  condition: condition('It counts only while this holds.'),
};

const output = {
  copyColor: boolean(false, 'Gives it the input’s `color`, as an attribute.'),
  copyPrice: boolean(false, 'Gives it the input’s price.'),
  copyQuality: boolean(false, 'Gives it the input’s quality.'),
  preserveType: optional(text('', 'Makes it the FLAVORED_ITEM of this type, if there is one.')),
  preserveId: optional(text('', 'The code of its flavour, or DROP_IN or DROP_IN_PRESERVE.')),
  priceModifiers: property.modifiers('Change its price.'),
  priceModifierMode: property.modifierMode(),
  incrementMachineParentSheetIndex: integer(
    0,
    'Moves the machine so far along its shapes while it has this.',
  ),
  outputMethod: itemQuery('A mod’s own item query, in place of itemId. It gets customData as its values.'),
  customData: property.table(text('', 'For outputMethod.')),
};

const rule = {
  id,
  triggers: list(group(trigger, 'Any one starts it.')),
  outputItem: list(
    property.itemSpawn(output, 'One of those whose condition holds is made. DROP_IN copies the input.'),
  ),
  useFirstValidOutput: boolean(false, 'Takes the first of them, and not a random one.'),
  minutesUntilReady: number(-1, 'Of the world’s clock, on which a minute is a second of play.'),
  daysUntilReady: integer(-1, 'In place of that: it is ready on this many mornings from now.'),
  invalidCountMessage: message('In place of the machine’s.'),
  conditionHint: message('Tells players what its triggers’ conditions ask for.'),
  recalculateOnCollect: boolean(false, 'Chooses the output again as it is taken.'),
};

const sprite = {
  id,
  condition: condition('It shows only while this holds.'),
  color: text('White', 'A name, #rrggbb, or "r g b".'),
  positionOffset: property.vec3({ x: 0, y: 0, z: 0 }, 'From the middle of the machine’s top, in blocks.'),
  scale: number(1, 'Its size.'),
  frames: integer(1, 'With interval and loops, how long it lasts.'),
  interval: number(100, 'Milliseconds for a frame.'),
  loops: integer(0, 'Further times through the frames.'),
  alphaFade: number(0, 'Above 0 it rises like smoke, and below 0 it falls.'),
  flicker: boolean(false, 'Makes it sparks: more, smaller and faster.'),
  ...Object.fromEntries(
    ['texture', 'sourceRect', 'flip', 'rotation', 'rotationChange', 'scaleChange', 'sortOffset'].map(
      (key) => [key, property.inapplicable('A sprite is a puff of coloured cubes.')],
    ),
  ),
};

const effects = (description: string): ReturnType<typeof list<PropertyValues<typeof effect>>> =>
  list(group(effect, `${description} The first whose condition holds plays.`));
const effect = {
  id,
  condition: condition('It plays only while this holds.'),
  sounds: list(
    group(
      { id: property.required(property.code('A sound.')), delay: number(0, 'In milliseconds.') },
      'Played at the machine.',
    ),
  ),
  frames: list(integer(0, 'Numbers of its shapes, shown in turn.')),
  interval: number(100, 'Milliseconds for a frame.'),
  shakeDuration: number(0, 'Milliseconds for which it wobbles.'),
  temporarySprites: list(group(sprite, 'Particles.')),
};

const stats = (description: string): ReturnType<typeof list<PropertyValues<typeof stat>>> =>
  list(group(stat, description));
const stat = { id, statName: property.required(text('', 'The player’s counter.')), ...itemFilter };

const PAUSES = ['outside', 'inside', 'spring', 'summer', 'fall', 'winter', 'sun', 'rain', 'always'] as const;

const machine = {
  outputRules: list(group(rule, 'The first that an input or an event matches is used.')),
  additionalConsumedItems: list(
    group(
      {
        itemId: property.required(itemQuery('Its code, which may hold *.')),
        requiredCount: integer(1, 'How many.'),
        invalidCountMessage: message('If there are too few.'),
      },
      'Fuel. All of it is taken from whoever or whatever loads the machine.',
    ),
  ),
  readyTimeModifiers: property.modifiers('Change the minutes. Their item is Input.'),
  readyTimeModifierMode: property.modifierMode(),
  allowFairyDust: boolean(true, 'An item with the attribute speedsMachines finishes it in ten minutes.'),
  onlyCompleteOvernight: boolean(false, 'It is ready only at six in the morning.'),
  preventTimePass: list(
    property.choice([...PAUSES], 'It pauses during any of these. Inside is under a roof.'),
  ),
  allowLoadWhenFull: boolean(false, 'Another item replaces what is in it, which is lost.'),
  clearContentsOvernightCondition: condition('It is emptied on a morning when this holds.'),
  loadEffects: effects('As it is loaded.'),
  workingEffects: effects('Now and then while it works and a player is near.'),
  workingEffectChance: number(0.33, 'Of those, every ten minutes.'),
  lightWhileWorking: optional(
    group(
      { radius: number(1, 'From 1 to 4.'), color: text('White', 'As a sprite’s.') },
      'It needs air beside it.',
    ),
  ),
  wobbleWhileWorking: boolean(true, 'It bulges in and out.'),
  shapes: list(property.required(property.code('Its further shapes, numbered from 1. Its own is 0.'))),
  showNextIndexWhileWorking: boolean(false, 'Shows the next shape.'),
  showNextIndexWhenReady: boolean(false, 'Shows the next shape, or the one after if the last is set too.'),
  display: optional(
    group(
      {
        at: property.vec3({ x: 0.5, y: 1, z: 0.5 }, 'From the block’s lowest corner.'),
        width: number(0.5, 'In blocks.'),
      },
      'Where its input, and then its output, is drawn: up to four pieces, or a liquid’s surface.',
    ),
  ),
  invalidItemMessage: message('If a player offers what no rule takes.'),
  invalidItemMessageCondition: condition('That is said only while this holds.'),
  invalidCountMessage: message(
    'If they offer too few. [ItemCount], or {0} in a lang file, is how many are missing.',
  ),
  interactMethod: condition(
    'Asked at a click when nothing is ready. If it holds the click is over, so a mod’s own condition can act on it.',
  ),
  hasInput: boolean(false, 'Gives it the context tag machine_input, whatever its rules.'),
  hasOutput: boolean(false, 'Likewise machine_output.'),
  isIncubator: boolean(false, 'An output that places a creature hatches by itself.'),
  experienceGainOnHarvest: text('', 'Pairs, as in "Farming 5 Foraging 2".'),
  statsToIncrementWhenLoaded: stats('Each gains one.'),
  statsToIncrementWhenHarvested: stats('Each gains the output’s count.'),
  customFields: property.table(text('', 'For other mods.')),
};

export const MACHINE_CLASS = 'Machine';
export const machineSettings = { machine: group(machine, 'What it takes and makes.') };

export type Machine = PropertyValues<typeof machine>;
export type Rule = Machine['outputRules'][number];
export type Trigger = Rule['triggers'][number];
export type OutputEntry = Rule['outputItem'][number];
export type Effect = Machine['loadEffects'][number];
export type ItemFilter = PropertyValues<typeof itemFilter>;
export type TriggerEvent = 'ItemPlacedInMachine' | 'OutputCollected' | 'MachinePutDown' | 'DayUpdate';

export const machineOf = remembered((block: BlockType): Machine | undefined =>
  block.className === MACHINE_CLASS
    ? readValues(machineSettings, block.attributes, block.code.split(':')[0]).machine
    : undefined,
);

export const isOn = (event: TriggerEvent, { trigger: events }: Trigger): boolean =>
  events.toLowerCase().includes(event.toLowerCase());

export const triggersOn = ({ outputRules }: Machine, event: TriggerEvent): Trigger[] =>
  outputRules.flatMap(({ triggers }) => triggers.filter((one) => isOn(event, one)));
