import { type Colour, clamp, mix } from '../paint/colour.ts';
import { Picture } from '../paint/picture.ts';

/** A plant's year. Each stage gives its colours from the top row to the bottom: plants pick a row by place. */
interface Year {
  blossom?: readonly Colour[];
  spring: readonly Colour[];
  /** On the turn, and then in full colour. */
  turning: readonly Colour[];
  autumn: readonly Colour[];
  winter: readonly Colour[];
}

/** The plant tint of a mild climate. */
const SUMMER = 0x7cab55;
const [WIDTH, HEIGHT] = [96, 16];

export const SEASONS = {
  grass: { spring: [0x98d45c], turning: [0x94b054], autumn: [0xa4ac5c], winter: [0xa8a078] },
  foliage: {
    spring: [0x9cd457, 0xb4dc62],
    turning: [0xc8b848, 0x9cb04c],
    autumn: [0xe0562c, 0xf09030, 0xe8bc40],
    winter: [0x94785c, 0xa89068],
  },
  oak: {
    spring: [0xa4e060, 0xc8ec70],
    turning: [0xc4ac44, 0x8cac4c],
    autumn: [0xd8542c, 0xff8830, 0xffb038, 0xc8b444],
    winter: [0x907868, 0xa89078],
  },
  maple: {
    blossom: [0xffa8f0, 0xffc8ff, 0xfff0ff],
    spring: [0xa4e468, 0xc0f078],
    turning: [0xf0a03c, 0xb0b84c],
    autumn: [0xd82c38, 0xff4030, 0xff7430, 0xffa838],
    winter: [0x887478, 0x9c8880],
  },
  birch: {
    spring: [0xb0ec6c, 0xd0f480],
    turning: [0xdcd048, 0xacc04c],
    autumn: [0xffb030, 0xffd438, 0xf4e050],
    winter: [0xa09088, 0xb4a498],
  },
  walnut: {
    spring: [0x98d058, 0xb0d860],
    turning: [0xc4c048, 0x98b44c],
    autumn: [0xffa838, 0xffd044, 0xd0cc48],
    winter: [0x8c7860, 0xa08c6c],
  },
  larch: {
    spring: [0x94d870, 0xa8e078],
    turning: [0xc8c44c, 0x9cb850],
    autumn: [0xff9430, 0xffc03c],
    winter: [0x9c7c5c, 0xb0946c],
  },
  needles: { spring: [0x80b45c], turning: [SUMMER], autumn: [0x74a258], winter: [0x508860] },
} satisfies Record<string, Year>;

/** Each colour holds for a band of rows, so that a tree is mostly of one. */
function colourOfRow(colours: readonly Colour[], down: number): Colour {
  const along = clamp(down * colours.length - 0.5, 0, colours.length - 1);
  const index = Math.floor(along);
  return mix(colours[index], colours[Math.ceil(along)], clamp((along - index - 0.5) * 1.6 + 0.5, 0, 1));
}

/** From January at the left to December at the right. */
export function seasonMap({ spring, blossom = spring, turning, autumn, winter }: Year): Picture {
  const stages: [month: number, colours: readonly Colour[]][] = [
    [0, winter],
    [1.7, winter],
    [2.6, blossom],
    [4.1, blossom],
    [4.4, spring],
    [5.6, [SUMMER]],
    [7.6, [SUMMER]],
    [8.3, turning],
    [9, autumn],
    [10.2, autumn],
    [11.2, winter],
    [12, winter],
  ];
  return new Picture(WIDTH, HEIGHT).fill((x, y) => {
    const month = (x / WIDTH) * 12;
    const next = stages.findIndex(([start]) => start > month);
    const [[start, from], [end, to]] = [stages[next - 1], stages[next]];
    const down = (y + 0.5) / HEIGHT;
    return mix(colourOfRow(from, down), colourOfRow(to, down), (month - start) / (end - start));
  });
}
