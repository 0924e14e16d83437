import { borders, cells } from '../paint/cells.ts';
import { Picture } from '../paint/picture.ts';
import { curve, line, polygon } from '../paint/shapes.ts';
import type { Drawing } from './goods.ts';

/** The outline of each, and where its haft goes through it, if it has an eye. */
const HEADS: Record<string, { outline: number[]; eye?: [number, number] }> = {
  arrowhead: { outline: [16, 7, 23, 23, 18, 20, 17, 26, 15, 26, 14, 20, 9, 23] },
  axehead: { outline: [3, 11, 14, 11, 25, 3, 29, 11, 29, 21, 25, 29, 14, 21, 3, 21], eye: [7, 14] },
  hammerhead: {
    outline: [3, 9, 10, 9, 11, 11, 21, 11, 22, 9, 29, 9, 29, 23, 22, 23, 21, 21, 11, 21, 10, 23, 3, 23],
    eye: [14, 14],
  },
  hoehead: { outline: [11, 4, 21, 4, 20, 14, 29, 17, 29, 27, 3, 27, 3, 17, 12, 14], eye: [14, 7] },
  knifeblade: { outline: [3, 27, 8, 22, 7, 20, 28, 3, 25, 14, 13, 25, 10, 24, 5, 29] },
  pickaxehead: { outline: [2, 24, 5, 14, 11, 8, 21, 8, 27, 14, 30, 24, 22, 16, 10, 16], eye: [14, 10] },
  prospectingpickhead: { outline: [3, 10, 19, 10, 26, 15, 30, 24, 19, 19, 3, 19], eye: [11, 12] },
  shovelhead: { outline: [13, 2, 19, 2, 19, 9, 26, 9, 26, 21, 21, 28, 11, 28, 6, 21, 6, 9, 13, 9] },
  spearhead: { outline: [16, 1, 22, 14, 18, 22, 18, 30, 14, 30, 14, 22, 10, 14] },
};

const BEVEL = 2;
const flakes = cells({ seed: 'flakes', index: 1 }, 6, 5);

/** The tone of a head's flat face. */
const FINISHES = {
  forged: (x: number, y: number) => ([26, 27, 28, 29, 32].includes(x + y) ? 2 : x + y > 38 ? 0 : 1),
  knapped(x: number, y: number) {
    if (borders(flakes, x, y, 0, 1) || borders(flakes, x, y, 1, 0)) return 2;
    return flakes(x, y).dx + flakes(x, y).dy < -0.15 ? -1 : 0.6;
  },
};

export const TOOL_HEADS = Object.keys(HEADS);

export function toolHead(name: string, finish: keyof typeof FINISHES): Drawing {
  const { outline, eye } = HEADS[name];
  const mask = new Picture();
  polygon(mask, outline, 0);
  const isNearEdge = (x: number, y: number, step: number): boolean =>
    !mask.alpha(x + step, y) || !mask.alpha(x, y + step);
  return (picture, tones) => {
    polygon(picture, outline, (x, y) => {
      if (isNearEdge(x, y, -1)) return tones(3);
      if (isNearEdge(x, y, BEVEL)) return tones(isNearEdge(x, y, 1) ? -2 : -1);
      return tones(FINISHES[finish](x, y));
    });
    if (eye) picture.rect(eye[0], eye[1], 5, 5, tones(2)).rect(...eye, 4, 4, tones(-3));
    else if (name === 'knifeblade')
      for (const at of curve([12, 23], [23, 15], [26, 6])) picture.set(...at, tones(3));
    else if (finish === 'forged') line(picture, [16, 11], [16, 21], tones(-1));
  };
}
