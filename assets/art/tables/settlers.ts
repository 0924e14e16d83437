import type { Colour } from '../paint/colour.ts';

export interface Settler {
  skin: Colour;
  hair: Colour;
  eyes: Colour;
  shirt: Colour;
  jerkin: Colour;
  trousers: Colour;
  /** Of the neckerchief, ribbons and hatband. */
  accent: Colour;
  hasBeard?: boolean;
  hasFreckles?: boolean;
}

/** In the order of the alternates in `entities/humanoid/player.json`, which gives each their hair and hat. */
export const SETTLERS: Settler[] = [
  {
    skin: 0xd6a47c,
    hair: 0x5c3a22,
    eyes: 0x4a7a52,
    shirt: 0xd8ccac,
    jerkin: 0x66743e,
    trousers: 0x5c4c3c,
    accent: 0xb04a30,
  },
  {
    skin: 0xe8bc9a,
    hair: 0xb0542a,
    eyes: 0x3e7e6a,
    shirt: 0xe0d6bc,
    jerkin: 0x46647e,
    trousers: 0x6a563e,
    accent: 0xd8a840,
    hasFreckles: true,
  },
  {
    skin: 0x8e5c3e,
    hair: 0x2a2020,
    eyes: 0x4a2c18,
    shirt: 0xc89c48,
    jerkin: 0x6a4228,
    trousers: 0x485058,
    accent: 0xe0d6bc,
    hasBeard: true,
  },
  {
    skin: 0xc89468,
    hair: 0x2e2426,
    eyes: 0x54341e,
    shirt: 0xd4c8b0,
    jerkin: 0x96402e,
    trousers: 0x4e4a40,
    accent: 0x4e8078,
  },
  {
    skin: 0xe0b08c,
    hair: 0xb48844,
    eyes: 0x4878a8,
    shirt: 0x7e98a4,
    jerkin: 0x7c5634,
    trousers: 0x565a3c,
    accent: 0xa83e30,
    hasBeard: true,
  },
  {
    skin: 0xa06a46,
    hair: 0x38241c,
    eyes: 0x50301a,
    shirt: 0xdcd0b4,
    jerkin: 0x6c4a68,
    trousers: 0x62503c,
    accent: 0xdc9c3c,
  },
];
