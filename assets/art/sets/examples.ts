import { crystal, cushionMoss } from '../materials/crystal.ts';
import { MOD_ICONS, modIcon } from '../scenes/mod-icons.ts';
import { type TextureSet, family, single } from './texture-set.ts';

export const EXAMPLES_FOLDER = '../mods/examples';
const REALM = 'crystalrealm/assets/crystalrealm/textures';

export function* examples(): TextureSet {
  const crystals = { violet: 0x9a6ce0, blue: 0x64b4e8, pink: 0xe884c0 };
  const realm = [
    ...family('block/crystal-*', crystals, crystal),
    single('block/moss', (alternate) => cushionMoss(0x3f8f92, alternate)),
  ];
  for (const [name, picture] of realm) yield [`${REALM}/${name}`, picture];
  yield* family('*/modicon', MOD_ICONS, modIcon);
}
