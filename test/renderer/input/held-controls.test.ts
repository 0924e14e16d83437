import { expect, test } from 'vitest';
import { HeldControls } from '../../../renderer/input/held-controls.ts';

function keyboard() {
  const changes: string[] = [];
  return {
    changes,
    keys: new HeldControls((control, held) => changes.push(`${held ? '+' : '-'}${control}`)),
  };
}

test('a key that repeats holds its control once, and is no double tap', () => {
  const { keys, changes } = keyboard();
  keys.press('KeyW', ['forward'], 0);
  keys.press('KeyW', ['forward'], 30);
  keys.release('KeyW');
  expect(changes).toEqual(['+forward', '-forward']);
});

test.each([
  [200, ['+forward', '+sprint', '-forward', '-sprint']],
  [600, ['+forward', '-forward']],
])('a second tap on forward after %i ms gives %j', (delay, expected) => {
  const { keys, changes } = keyboard();
  for (const time of [0, delay]) {
    keys.press('KeyW', ['forward'], time);
    keys.release('KeyW');
  }
  expect(changes.slice(2)).toEqual(expected);
});

test('a sprint lasts while either the sprint key or the double tap holds it', () => {
  const { keys, changes } = keyboard();
  keys.press('ControlLeft', ['sprint'], 0);
  keys.press('KeyW', ['forward'], 0);
  keys.release('KeyW');
  keys.press('KeyW', ['forward'], 100);
  keys.release('ControlLeft');
  expect(changes).not.toContain('-sprint');
});

test('letting go of everything releases each control, and a late key-up adds nothing', () => {
  const { keys, changes } = keyboard();
  keys.press('KeyA', ['left'], 0);
  keys.press('Mouse0', ['attack'], 0);
  keys.releaseAll();
  keys.release('KeyA');
  expect(changes).toEqual(['+left', '+attack', '-left', '-attack']);
});
