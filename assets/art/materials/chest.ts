import { ramp } from '../paint/colour.ts';
import { SIZE, type Picture } from '../paint/picture.ts';
import type { Alternate } from '../paint/scatter.ts';
import { line, stamp } from '../paint/shapes.ts';
import { planks } from './timber.ts';

const IRON = ramp(0x585860, 16);

function framedBoards(colour: number, alternate: Alternate): Picture {
  const frame = ramp(colour, 17);
  const picture = planks({ colour, ringGap: 3, knotty: false }, alternate, []);
  for (const [inset, light, dark] of [
    [0, -1, -3],
    [1, 0, -1],
    [2, -3, -2],
  ]) {
    const [near, far] = [inset, SIZE - 1 - inset];
    line(picture, [near, far], [far, far], frame(dark));
    line(picture, [far, near], [far, far], frame(dark));
    line(picture, [near, near], [far, near], frame(light));
    line(picture, [near, near], [near, far], frame(light));
  }
  return picture;
}

export function chestTop(alternate: Alternate): Picture {
  const picture = framedBoards(0x9a6c3e, alternate);
  for (const left of [6, 23]) {
    picture.rect(left, 0, 3, SIZE, (x) => IRON(left + 1 - x));
    for (let y = 3; y < SIZE; y += 8) stamp(picture, ['6', '1'], [left + 1, y], IRON);
  }
  return picture;
}

export function chestSide(alternate: Alternate): Picture {
  return chestTop(alternate).rect(0, 14, SIZE, 1, 0x7c5432).rect(0, 15, SIZE, 1, 0x34241e);
}

const QUESTION_MARK = [
  '  555555',
  ' 54444443',
  '5443  5443',
  '4432  5443',
  '      5443',
  '    554432',
  '   544432',
  '   5432',
  '   432',
  '',
  '   554',
  '   543',
  '   432',
];

/** Stands for anything whose mod is absent. */
export function unknownCrate(alternate: Alternate): Picture {
  const picture = framedBoards(0x86705a, alternate);
  stamp(picture, QUESTION_MARK, [12, 10], () => 0x3c2e28);
  stamp(picture, QUESTION_MARK, [11, 9], ramp(0xe4d8b8, 12));
  for (const x of [1, 29]) for (const y of [1, 29]) stamp(picture, ['64', '31'], [x, y], IRON);
  return picture;
}
