import { expect, test } from 'vitest';
import { ACTIONS, actionsOn, rebind, resolveBindings } from '../../../renderer/input/bindings.ts';
import { labelOf } from '../../../renderer/input/key-labels.ts';

test('no two actions share a key by default', () => {
  const bindings = resolveBindings({});
  expect(ACTIONS.map((action) => actionsOn(bindings, bindings[action]))).toEqual(
    ACTIONS.map((action) => [action]),
  );
});

test('a rebound action leaves its old key and reports whom it now shares with', () => {
  const bindings = resolveBindings(rebind({}, 'hotbar3', 'Mouse2'));
  expect(actionsOn(bindings, 'Digit3')).toEqual([]);
  expect(actionsOn(bindings, bindings.use)).toEqual(['use', 'hotbar3']);
});

test('settings keep only changed keys, and those of actions that this version does not know', () => {
  expect(rebind({ jump: 'KeyJ', whistle: 'KeyH' }, 'jump', 'Space')).toEqual({ whistle: 'KeyH' });
});

test.each([
  ['KeyW', { KeyW: 'z' }, 'Z'],
  ['KeyW', { KeyW: 'ц' }, 'Ц'],
  ['KeyW', {}, 'W'],
  ['Digit1', { Digit1: '&' }, '1'],
  ['Minus', { Minus: 'ß' }, 'ß'],
  ['Slash', {}, '/'],
  ['Space', { Space: ' ' }, 'Space'],
  ['Numpad4', { Numpad4: '4' }, 'Numpad 4'],
  ['Mouse2', {}, 'Right click'],
  ['Mouse3', {}, 'Mouse 4'],
  ['F3', {}, 'F3'],
])('%s on the layout %j is labelled %s', (code, layout, label) => {
  expect(labelOf(code, new Map(Object.entries(layout)))).toBe(label);
});
