import { expect, test } from 'vitest';
import { distanceTowards } from '../../../renderer/input/focus-moves.ts';
import { PadReader } from '../../../renderer/input/gamepad.ts';

function listening(name, heard) {
  return {
    press: (button) => heard.push(`${name} +${button}`),
    release: (button) => heard.push(`${name} -${button}`),
    step: (x, y) => (x || y) && heard.push(`${name} turns`),
  };
}

test('a button that closes a menu does nothing in the world until it is pressed again', () => {
  const heard = [];
  const reader = new PadReader(listening('menu', heard));
  const read = (pressed) => reader.read({ buttons: [{ pressed }], axes: [] }, 0.016);
  read(true);
  reader.world = listening('world', heard);
  for (const pressed of [true, false, true, true]) read(pressed);
  expect(heard).toEqual(['menu +a', 'menu -a', 'world +a']);
});

test('a stick that drifts does nothing, and one that wavers holds on', () => {
  const heard = [];
  const reader = new PadReader(listening('menu', heard));
  for (const y of [-0.1, -0.6, -0.45, -0.55, -0.2])
    reader.read({ buttons: [], axes: [0, y, 0.1, -0.1] }, 0.016);
  expect(heard).toEqual(['menu +stickUp', 'menu -stickUp']);
});

test('the focus goes straight ahead before it goes aslant, and never backwards', () => {
  const cell = (x, y) => ({ left: x * 10, right: x * 10 + 9, top: y * 10, bottom: y * 10 + 9 });
  const down = (x, y) => distanceTowards('down', cell(0, 0), cell(x, y));
  expect(down(0, 1)).toBeLessThan(down(1, 1));
  expect(down(0, 3)).toBeLessThan(down(2, 1));
  expect([down(1, 0), down(0, -1)]).toEqual([Infinity, Infinity]);
});
