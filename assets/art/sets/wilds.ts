import { bait, fish, fishingRod, lure } from '../materials/angling.ts';
import { book, note, rosette } from '../materials/finds.ts';
import { FISH } from '../tables/fish.ts';
import { type TextureSet, family } from './texture-set.ts';

export function* wilds(): TextureSet {
  yield* family('item/icon/freshfish-*', FISH, fish);
  yield ['item/icon/fishingrod-reed', fishingRod(0xb8b060, 0x6c8c3c)];
  yield ['item/icon/fishingrod-wood', fishingRod(0x8c5c34, 0xe4dcc4)];
  yield ['item/icon/bait', bait()];
  yield ['item/icon/lure', lure()];
  yield ['item/icon/lore-note', note()];
  yield ['item/icon/lore-book', book()];
  yield ['block/plant/rosette', rosette()];
}
