import type { Mushroom } from '../materials/undergrowth.ts';

export const MUSHROOMS = {
  fieldmushroom: { cap: 0xd4c8b4, stalk: 0xd0c0ac, capHeight: 6, stalkWidth: 4 },
  flyagaric: { cap: 0xb8382c, stalk: 0xdcd4c4, capHeight: 8, stalkWidth: 3.4, spots: 0xf4ecdc },
  bolete: { cap: 0x84542e, stalk: 0xccb888, capHeight: 7, stalkWidth: 6.5 },
  bitterbolete: { cap: 0xa08458, stalk: 0xa89068, capHeight: 6, stalkWidth: 5.5 },
  kingbolete: { cap: 0xa06430, stalk: 0xdcd0b0, capHeight: 8, stalkWidth: 8 },
  devilbolete: { cap: 0xc8c4b4, stalk: 0xb84838, capHeight: 7, stalkWidth: 7.5 },
  deathcap: { cap: 0xa4ac74, stalk: 0xdcdcc8, capHeight: 6, stalkWidth: 3.4, figure: 'ribs' },
  devilstooth: { cap: 0xdcc8c0, stalk: 0x8c6858, capHeight: 6, stalkWidth: 7, spots: 0xa81c2c },
  earthball: { cap: 0xb49858, stalk: 0x9c8450, capHeight: 9, stalkWidth: 11, figure: 'warts' },
  puffball: { cap: 0xe0dccc, stalk: 0xdcd4c0, capHeight: 10, stalkWidth: 10, figure: 'warts' },
  elfinsaddle: { cap: 0x504c54, stalk: 0x98948c, capHeight: 8, stalkWidth: 5, figure: 'pits' },
  commonmorel: { cap: 0xa07c48, stalk: 0xdcd0ac, capHeight: 13, stalkWidth: 6, figure: 'pits' },
  jackolantern: { cap: 0xdc7420, stalk: 0xd88430, capHeight: 6, stalkWidth: 3.4, figure: 'ribs' },
  chanterelle: { cap: 0xe0ac34, stalk: 0xdcb04c, capHeight: 5, stalkWidth: 5.5, figure: 'ribs' },
  blacktrumpet: { cap: 0x403838, stalk: 0x605858, capHeight: 5, stalkWidth: 6, figure: 'ribs' },
  almondmushroom: { cap: 0xb8946c, stalk: 0xdcd4c0, capHeight: 7, stalkWidth: 4.5, figure: 'warts' },
  saffronmilkcap: { cap: 0xd48c50, stalk: 0xdca470, capHeight: 6, stalkWidth: 5, figure: 'rings' },
  indigomilkcap: { cap: 0x6078b0, stalk: 0x8c9cc0, capHeight: 6, stalkWidth: 5, figure: 'rings' },
  violetwebcap: { cap: 0x5c4480, stalk: 0x705c94, capHeight: 8, stalkWidth: 4.5, figure: 'warts' },
} as const satisfies Record<string, Mushroom>;
