import {
  type Phrase,
  WORN_PLACES,
  bagSlotsOf,
  defineItemBehavior,
  withCount,
  wornPlaceOf,
} from 'wildstead/api';
import { giveOrDrop } from '../rules/loose-items.ts';
import { protectionOf } from './armor.ts';

export const wearable = defineItemBehavior('Wearable', {
  description:
    'A click puts it on. Whatever has the attribute clothesCategory or backpack has this behaviour.',

  appliesTo: ({ type }) => wornPlaceOf(type) !== undefined,
  // A block in the way may take the click.
  hintHeld: ({ target }) => (target ? [] : [{ button: 'use', text: 'game:hint-wear' }]),

  describe({ type }) {
    const [slots, protection] = [bagSlotsOf(type), protectionOf(type)];
    const lines: Phrase[] = [];
    if (slots > 0) lines.push(['game:bag-slots', slots]);
    if (protection)
      lines.push(['game:armor-protection', protection.flat, Math.round(protection.share * 100)]);
    const { warmth, rainProtectionPerc: dryness } = type.attributes;
    if (typeof warmth === 'number' && warmth > 0) lines.push(['game:warmth-of-clothes', warmth]);
    if (typeof dryness === 'number' && dryness > 0)
      lines.push(['game:warmth-keeps-rain-off', Math.round(dryness * 100)]);
    return [...lines, 'game:wear-how'];
  },

  onUseInAir({ world, player, held }) {
    const worn = player.slots('worn');
    const wanted = wornPlaceOf(world.content.typeOf(held));
    const places = [...worn.keys()].filter((index) => WORN_PLACES[index] === wanted);
    const place = places.find((index) => !worn[index]) ?? places.at(0);
    if (place === undefined) return;
    const before = worn[place];
    player.setHeldStack(withCount(held, held.count - 1));
    player.setSlot('worn', place, { ...held, count: 1 });
    if (before) giveOrDrop(world, player, before);
    world.playSound('game:block/cloth', player.position);
  },
});

export const wearableClass = defineItemBehavior('ItemWearable', {
  description: 'Adds nothing: the attribute clothesCategory makes a thing wearable.',
});

export const heldBag = defineItemBehavior('HeldBag', {
  description: 'Adds nothing: the attribute backpack.quantitySlots makes a thing a bag.',
});
