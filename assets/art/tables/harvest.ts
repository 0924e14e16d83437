export const BERRIES = {
  blueberry: 0x4558a8,
  cranberry: 0xa81c30,
  redcurrant: 0xd0302e,
  whitecurrant: 0xe4daa8,
  blackcurrant: 0x342840,
} as const;

export const FRUITS = {
  ...BERRIES,
  redapple: 0xb8382e,
  pinkapple: 0xdc8078,
  yellowapple: 0xd8c44c,
  cherry: 0x8c1c2e,
  peach: 0xe89c64,
  pear: 0xb0b850,
  orange: 0xe48824,
  mango: 0xe4a030,
  pineapple: 0xc89830,
  saguaro: 0xc03c58,
  pomegranate: 0xa02834,
  lychee: 0xd05c5c,
  breadfruit: 0x90ac48,
} as const;

export const VEGETABLES = {
  carrot: 0xe07824,
  turnip: 0xd4bcd0,
  onion: 0xc8964c,
  parsnip: 0xe0d4a8,
  cabbage: 0x98c06c,
  pumpkin: 0xd88028,
  cassava: 0x9c7850,
  bellpepper: 0xc43428,
  olive: 0x6c7434,
  bambooshoot: 0xd4c888,
  cookedcattailroot: 0xb89058,
} as const;

export const GRAINS = {
  spelt: 0xd0a85c,
  rye: 0xa89468,
  rice: 0xe4dcc0,
  flax: 0x7a5230,
  amaranth: 0xd8bc84,
  sunflower: 0x504a42,
} as const;

export const HERBS = {
  basil: { green: 0x3c9038, head: 0x90d060, leaf: 'broad' },
  chamomile: { green: 0x88a850, head: 0xf4f0e0, leaf: 'feathered' },
  cilantro: { green: 0x70b840, head: 0xa88448, leaf: 'feathered' },
  lavender: { green: 0x789488, head: 0x9068c8, leaf: 'blade' },
  marjoram: { green: 0x80903c, head: 0xe8a0b0, leaf: 'broad' },
  mint: { green: 0x48b088, head: 0xb0ecdc, leaf: 'broad' },
  saffron: { green: 0x588040, head: 0xe86820, leaf: 'blade' },
  sage: { green: 0xa0b0a0, head: 0x5070c8, leaf: 'broad' },
  thyme: { green: 0x446440, head: 0xc04888, leaf: 'feathered' },
} as const;
