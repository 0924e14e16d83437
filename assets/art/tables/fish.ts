import type { Colour } from '../paint/colour.ts';

export interface Species {
  back: Colour;
  belly: Colour;
  fins: Colour;
  mark: Colour;
  marks: 'none' | 'bars' | 'spots' | 'scales' | 'stripe' | 'plates';
  /** From spine to back, in pixels. */
  depth: number;
  /** How far a finless body winds. */
  sway?: number;
  hasBarbels?: boolean;
}

export const FISH = {
  perch: { back: 0x5c8038, belly: 0xe0d890, fins: 0xd85c30, mark: 0x30482c, marks: 'bars', depth: 6 },
  carp: { back: 0xa87024, belly: 0xf0cc68, fins: 0x8c542c, mark: 0x845420, marks: 'scales', depth: 8 },
  trout: { back: 0x708468, belly: 0xf0e8dc, fins: 0x84846c, mark: 0xe87888, marks: 'stripe', depth: 5 },
  pike: { back: 0x2c5c38, belly: 0xb8cc88, fins: 0x70602c, mark: 0xe8e890, marks: 'spots', depth: 4 },
  eel: { back: 0x3c4038, belly: 0xb8a858, fins: 0, mark: 0, marks: 'none', depth: 2.6, sway: 5 },
  salmon: { back: 0xb83434, belly: 0xec8c78, fins: 0x54704c, mark: 0x60242c, marks: 'spots', depth: 6 },
  char: { back: 0x34547c, belly: 0xf88c38, fins: 0xe8e4dc, mark: 0xe8d8e0, marks: 'spots', depth: 5 },
  tilapia: { back: 0x6898b0, belly: 0xe4ecec, fins: 0xb8648c, mark: 0x4c708c, marks: 'bars', depth: 7 },
  catfish: {
    ...{ back: 0x54443c, belly: 0xd8c8a8, fins: 0x40342c, mark: 0, marks: 'none', depth: 5 },
    hasBarbels: true,
  },
  sturgeon: {
    ...{ back: 0x585c70, belly: 0xc8ccd8, fins: 0x44485c, mark: 0xf8f4e4, marks: 'plates', depth: 4 },
    hasBarbels: true,
  },
} satisfies Record<string, Species>;
