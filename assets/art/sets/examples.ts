import { crystal, cushionMoss } from '../materials/crystal.ts';
import { type TextureSet, family, single } from './texture-set.ts';

export const CRYSTAL_REALM_TEXTURES = '../mods/examples/crystalrealm/assets/crystalrealm/textures';

export function* crystalRealm(): TextureSet {
  yield* family('block/crystal-*', { violet: 0x9a6ce0, blue: 0x64b4e8, pink: 0xe884c0 }, crystal);
  yield single('block/moss', (alternate) => cushionMoss(0x3f8f92, alternate));
}
