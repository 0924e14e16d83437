import {
  type BlockContext,
  type BlockHooks,
  type Json,
  centerOf,
  defineBlockBehavior,
  property,
} from 'wildstead/api';

const MAX_SLOTS = 256;

/** The widest row, up to ten, that the slots fill evenly. */
function columnsFor(slotCount: number): number {
  return [10, 9, 8, 7, 6, 5, 4].find((columns) => slotCount % columns === 0) ?? Math.min(slotCount, 10);
}

export function addSlots({ world, position }: BlockContext<unknown>, count: number): void {
  world.setSlots(position, new Array<null>(Math.min(Math.max(count, 1), MAX_SLOTS)).fill(null));
}

export const spills = {
  onRemoved({ world, position, slots }) {
    for (const stack of slots) if (stack) world.dropStack(centerOf(position), stack);
  },
} satisfies BlockHooks<unknown>;

/** A typed container gives such an attribute for each type. */
function settingAt({ world, position, block }: BlockContext<unknown>, setting: Json): Json | undefined {
  if (typeof setting !== 'object' || setting === null || Array.isArray(setting)) return setting;
  return setting[String(world.dataAt(position)?.type ?? block.attributes.defaultType)];
}

export const container = defineBlockBehavior('Container', {
  description: 'A click shows the slots that its entity class gives it.',
  readsAttributes: true,
  properties: {
    openSound: property.code('An attribute. Played as it opens.'),
    closeSound: property.code('An attribute. Played as it closes.'),
    dialogTitleLangCode: property.json(
      null,
      "An attribute. The lang key of its dialog's title, or one for each type.",
    ),
    retrieveOnly: property.json(
      false,
      'An attribute. Whether things can only be taken out, or that for each type.',
    ),
  },

  hintPlaced: () => [{ button: 'use', text: 'game:blockhint-open' }],

  onUse(context) {
    const { world, position, block, player, properties } = context;
    const slots = world.slotsAt(position);
    if (!slots) return;
    const columns = columnsFor(slots.length);
    const titleKey = settingAt(context, properties.dialogTitleLangCode);
    const name = block.code.replace(':', ':block-');
    player.showDialog({
      title:
        typeof titleKey === 'string' ? `${titleKey.includes(':') ? '' : 'game:'}${titleKey}|${name}` : name,
      container: position,
      takeOnly: settingAt(context, properties.retrieveOnly) === true,
      widgets: () => [{ kind: 'slots', columns }],
      onClose: () => properties.closeSound && world.playSound(properties.closeSound, centerOf(position)),
    });
    if (properties.openSound) world.playSound(properties.openSound, centerOf(position));
  },
});

export const genericContainer = defineBlockBehavior('GenericContainer', {
  description: 'Has slots, and spills them when it goes.',
  properties: { quantitySlots: property.integer(16, `How many stacks it holds, at most ${MAX_SLOTS}.`) },
  onAdded: (context) => addSlots(context, context.properties.quantitySlots),
  ...spills,
});
