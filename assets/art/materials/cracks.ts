import { Picture } from '../paint/picture.ts';
import { path, type Point } from '../paint/shapes.ts';

const FISSURES: readonly (readonly Point[])[] = [
  [
    [16, 16],
    [13, 13],
    [13, 10],
    [9, 7],
    [8, 3],
    [5, 0],
  ],
  [
    [16, 16],
    [20, 14],
    [22, 10],
    [26, 9],
    [31, 4],
  ],
  [
    [16, 16],
    [17, 20],
    [21, 22],
    [22, 26],
    [27, 31],
  ],
  [
    [16, 17],
    [12, 19],
    [9, 18],
    [5, 22],
    [0, 23],
  ],
  [
    [13, 10],
    [17, 7],
    [17, 4],
    [20, 0],
  ],
  [
    [20, 14],
    [24, 17],
    [28, 17],
    [31, 20],
  ],
  [
    [12, 19],
    [12, 24],
    [9, 27],
    [10, 31],
  ],
  [
    [9, 18],
    [7, 13],
    [3, 12],
    [0, 9],
  ],
  [
    [22, 26],
    [17, 27],
    [12, 24],
  ],
  [
    [17, 7],
    [22, 10],
  ],
  [
    [7, 13],
    [9, 7],
  ],
  [
    [28, 17],
    [27, 22],
    [22, 26],
  ],
];

export const CRACK_STAGES = 8;

/** The same fissures at every stage, reaching further from the middle each time. */
export function cracks(stage: number): Picture {
  const whole = new Picture();
  for (const fissure of FISSURES.slice(0, 4 + Math.round((stage * 8) / 7))) path(whole, fissure, 0);
  const reach = 4 + stage * 2.6;
  return new Picture().fill((x, y) => {
    const distance = Math.hypot(x - 16, y - 16);
    const widened = distance < reach - 11 && whole.alpha(x - 1, y) > 0;
    return widened || (distance < reach && whole.alpha(x, y) > 0) ? 0x1c1618 : undefined;
  }, 215);
}
