import { gradient, type Colour } from '../paint/colour.ts';
import { Picture } from '../paint/picture.ts';

/** Rows run from wet to dry, and columns from -20 °C to 40 °C. */
type ClimateColours = readonly (readonly Colour[])[];

export const PLANT_COLOURS: ClimateColours = [
  [0x6f9c8c, 0x659a72, 0x68a256, 0x6aa848, 0x5ca444],
  [0x86a592, 0x7fa670, 0x84b055, 0x92b350, 0xa6b250],
  [0xa6ad98, 0xaeb082, 0xbfb86c, 0xd6bd68, 0xe2ba6a],
];

export const WATER_COLOURS: ClimateColours = [
  [0x52809f, 0x4684a6, 0x4294aa, 0x42a8a8],
  [0x628cab, 0x5292b6, 0x50a4bc, 0x58bcbc],
];

export function climateMap(colours: ClimateColours): Picture {
  return new Picture(64, 64).fill((x, y) =>
    gradient(
      colours.map((row) => gradient(row, x / 63)),
      y / 63,
    ),
  );
}
