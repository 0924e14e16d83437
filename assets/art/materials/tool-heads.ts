import { curve, line, slab } from '../paint/shapes.ts';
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

export const TOOL_HEADS: Record<string, Drawing> = Object.fromEntries(
  Object.entries(HEADS).map(([name, { outline, eye }]): [string, Drawing] => [
    name,
    (picture, tones) => {
      slab(picture, outline, tones, 1);
      if (eye) picture.rect(...eye, 4, 4, tones(-3));
      else if (name === 'knifeblade')
        for (const at of curve([12, 23], [23, 15], [26, 6])) picture.set(...at, tones(3));
      else line(picture, [16, 11], [16, 21], tones(-1));
    },
  ]),
);
