import { DYES } from '../../../assets/art/tables/dyes.ts';
import { FLOWERS } from '../../../assets/art/tables/flowers.ts';
import { FRUITS, GRAINS, VEGETABLES } from '../../../assets/art/tables/harvest.ts';
import { METALS } from '../../../assets/art/tables/metals.ts';
import { MUSHROOMS } from '../../../assets/art/tables/mushrooms.ts';
import { GRADED_ORES, UNGRADED_ORES } from '../../../assets/art/tables/ores.ts';
import { ROCKS } from '../../../assets/art/tables/rocks.ts';
import { WOODS } from '../../../assets/art/tables/woods.ts';

export type SubstanceKind =
  'wood' | 'rock' | 'metal' | 'mineral' | 'crop' | 'grain' | 'flower' | 'animal' | 'fluid' | 'powder';

export interface Substance {
  name: string;
  kind: SubstanceKind;
  colour: number;
}

type Table = Record<string, number | { colour: number } | { petals: number }>;

// What the base game has, and what else mods are likely to name.
const TABLES: Record<SubstanceKind, Table> = {
  wood: {
    ...WOODS,
    bamboo: 0xb8ac60,
    beech: 0xc8a078,
    cedar: 0xb07450,
    spruce: 0xc8ac7c,
    fir: 0xc8ac7c,
    elm: 0x9c7450,
    willow: 0xc0a880,
    mahogany: 0x803c2c,
    teak: 0xa07440,
    yew: 0xb87848,
    rotten: 0x5c5440,
    driftwood: 0x9c9484,
  },
  rock: {
    ...ROCKS,
    marble: ROCKS.whitemarble,
    flint: 0x6a6c74,
    gneiss: 0x8a8480,
    schist: 0x74786c,
    travertine: 0xd0bc98,
    diorite: 0xa8a8a4,
  },
  metal: {
    ...METALS,
    bronze: METALS.tinbronze,
    pewter: 0x94989c,
    aluminium: 0xc4c8cc,
    cobalt: 0x687ca0,
    temporal: 0x48b094,
    solder: 0xa0a4a8,
  },
  mineral: {
    ...GRADED_ORES,
    ...UNGRADED_ORES,
    amethyst: 0x9468b8,
    rosequartz: 0xdca4ac,
    smokyquartz: 0x7c6c64,
    emerald: 0x34a468,
    diamond: 0xc4e4e8,
    ruby: 0xb82c48,
    sapphire: 0x385cb8,
    peridot: 0x9cbc48,
    lapislazuli: 0x3450a0,
    jade: 0x64a07c,
    amber: 0xd88c28,
    graphite: 0x484850,
    chromite: 0x44403c,
    ilmenite: 0x4c4448,
    rhodochrosite: 0xd07888,
    pentlandite: 0xa89860,
    fluorite: 0x80a8b0,
    pyrite: 0xc4ac58,
    sylvite: 0xd08868,
  },
  crop: {
    ...FRUITS,
    ...VEGETABLES,
    apple: FRUITS.redapple,
    berry: FRUITS.cranberry,
    strawberry: 0xcc3c40,
    grape: 0x68406c,
    plum: 0x643c68,
    lemon: 0xe4d04c,
    melon: 0x6c9c48,
    tomato: 0xcc4430,
    potato: 0xb8945c,
    beet: 0x842848,
    bean: 0x8c5840,
    nut: 0x9c7040,
    peanut: 0xc49c64,
    cheese: 0xe0bc58,
    ...Object.fromEntries(Object.entries(MUSHROOMS).map(([name, { cap }]) => [name, cap])),
  },
  grain: { ...GRAINS, wheat: 0xd4b060, barley: 0xc8b478, oat: 0xc8b888, corn: 0xe0bc40 },
  flower: {
    ...FLOWERS,
    rose: 0xc44458,
    poppy: 0xcc4030,
    daisy: 0xe8e4d8,
    lavender: 0x9484cc,
    tulip: 0xd45048,
    orchid: 0xc880b8,
  },
  animal: {
    bear: 0x60442c,
    polar: 0xdcd8c8,
    wolf: 0x84807c,
    fox: 0xb86834,
    deer: 0x9c7448,
    hare: 0x9c8868,
    sheep: 0xd4ccb8,
    raccoon: 0x6c6864,
  },
  fluid: {
    water: 0x5890b0,
    milk: 0xece6d4,
    honey: 0xdc9c28,
    blood: 0x7c1c20,
    oil: 0xb8a038,
    wine: 0x702440,
    cider: 0xc89840,
    brine: 0xa0b8b4,
    tannin: 0x74482c,
    vinegar: 0xb8945c,
    alcohol: 0xc8d8dc,
    spirit: 0xc8d8dc,
    tar: 0x2c2628,
    ink: 0x28283c,
  },
  powder: {
    salt: 0xe4e0dc,
    flour: 0xe4d8bc,
    lime: 0xdcdcd0,
    sugar: 0xe8e0d0,
    potash: 0xc8a898,
    ash: 0x8c8884,
    saltpeter: 0xd8d8cc,
    bonemeal: 0xd8d0b8,
  },
};

export const SUBSTANCES = new Map(
  (Object.entries(TABLES) as [SubstanceKind, Table][]).flatMap(([kind, table]) =>
    Object.entries(table).map(([name, row]): [string, Substance] => {
      const colour = typeof row === 'number' ? row : 'colour' in row ? row.colour : row.petals;
      return [name, { name, kind, colour }];
    }),
  ),
);

// "Plain" is whatever colour the material has by itself.
const { plain: _plain, ...dyes } = DYES;

export const COLOURS = new Map(
  Object.entries({
    ...dyes,
    grey: DYES.gray,
    violet: 0x7058b0,
    cyan: 0x58b0b8,
    teal: 0x3c8884,
    magenta: 0xa84c84,
    crimson: 0x982838,
    cream: 0xe0d0a8,
    beige: 0xccb894,
    tan: 0xb89468,
    ochre: 0xc09038,
    smoky: 0x5c5450,
    golden: METALS.gold,
  }),
);
