import type { BarkStyle } from '../materials/bark.ts';
import type { LeafShape } from '../materials/leaves.ts';
import type { Timber } from '../materials/timber.ts';
import type { Colour } from '../paint/colour.ts';

export interface Wood extends Timber {
  readonly bark: readonly [Colour, BarkStyle];
  readonly leaves?: readonly [Colour, LeafShape];
}

export const WOODS = {
  acacia: {
    colour: 0xb36e42,
    ringGap: 3,
    knotty: false,
    bark: [0x776655, 'diamonds'],
    leaves: [0xcfcbac, 'feathery'],
  },
  baldcypress: {
    colour: 0xb89a68,
    ringGap: 2.6,
    knotty: false,
    bark: [0x83705e, 'fibres'],
    leaves: [0xbcc8b4, 'drooping'],
  },
  birch: {
    colour: 0xd6bd8c,
    ringGap: 4,
    knotty: false,
    bark: [0xd8d4c8, 'papery'],
    leaves: [0xdcdcb8, 'heart'],
  },
  ebony: {
    colour: 0x40342f,
    ringGap: 2.6,
    knotty: false,
    bark: [0x48433f, 'checks'],
    leaves: [0xb0c0b4, 'oval'],
  },
  kapok: {
    colour: 0xc9ae8a,
    ringGap: 5,
    knotty: false,
    bark: [0x8b8c74, 'thorny'],
    leaves: [0xbcd0b0, 'fingered'],
  },
  larch: {
    colour: 0xc08e5c,
    ringGap: 3,
    knotty: true,
    bark: [0x7b5d4c, 'scales'],
    leaves: [0xd0d2b4, 'rosettes'],
  },
  maple: {
    colour: 0xcb9f6e,
    ringGap: 3.6,
    knotty: false,
    bark: [0x77695a, 'splits'],
    leaves: [0xd8c8a8, 'palmate'],
  },
  oak: {
    colour: 0xa67e4e,
    ringGap: 3.2,
    knotty: true,
    bark: [0x6a5239, 'furrows'],
    leaves: [0xc8d0b4, 'lobed'],
  },
  pine: {
    colour: 0xcca465,
    ringGap: 4,
    knotty: true,
    bark: [0x72513a, 'plates'],
    leaves: [0xa8bcbc, 'needles'],
  },
  purpleheart: {
    colour: 0x764c5e,
    ringGap: 3,
    knotty: false,
    bark: [0x83766e, 'smooth'],
    leaves: [0xb0c4b8, 'lance'],
  },
  redwood: {
    colour: 0xa65c42,
    ringGap: 2.6,
    knotty: false,
    bark: [0x804e38, 'cords'],
    leaves: [0xb0c4b4, 'sprays'],
  },
  walnut: {
    colour: 0x70503a,
    ringGap: 3.4,
    knotty: true,
    bark: [0x5c4e40, 'diamonds'],
    leaves: [0xc0c8a8, 'pinnate'],
  },
  aged: { colour: 0x7e7362, ringGap: 3, knotty: true, bark: [0x5c564d, 'fibres'] },
} as const satisfies Record<string, Wood>;
