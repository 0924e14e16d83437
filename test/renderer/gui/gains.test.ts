import { expect, test } from 'vitest';
import { gainsBetween, withGains } from '../../../renderer/gui/hud/gains.ts';

const item = (code: string, count: number) => ({ kind: 'item', code, count }) as const;

test('a notice counts what is new, says if it is out of sight, and grows with more of the same', () => {
  const before = { hotbar: [item('stick', 60), item('flint', 2)], backpack: [null, null, null] };
  const after = {
    hotbar: [item('stick', 64), null],
    backpack: [item('stick', 3), item('flint', 2), item('clay', 4)],
  };
  const gains = gainsBetween(before, after);
  expect(gains).toEqual([
    { stack: item('stick', 7), isInBackpack: false },
    { stack: item('clay', 4), isInBackpack: true },
  ]);
  expect(withGains(gains, [gains[0]]).map(({ stack }) => stack)).toEqual([
    item('clay', 4),
    item('stick', 14),
  ]);
});
