import { Box3, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { stackPoses } from '../../../renderer/world/objects/stack-poses.ts';
import { DEFAULT_TRANSFORMS } from '../../../shared/content/default-looks.ts';

const CUBE = [0, 1, 2, 3, 4, 5, 6, 7].flatMap((bits) => [bits >> 2, (bits >> 1) & 1, bits & 1]);
const vec = (x, y = x, z = x) => ({ x, y, z });

function posed(kind, name?, changes?) {
  const usual = DEFAULT_TRANSFORMS[kind];
  const transforms = name ? { ...usual, [name]: { ...usual[name], ...changes } } : usual;
  return stackPoses({ kind, isSprite: false, isTool: false, positions: CUBE }, transforms);
}
const boundsIn = (matrix) => new Box3(new Vector3(), new Vector3(1, 1, 1)).applyMatrix4(matrix);
const widthIn = (matrix) => boundsIn(matrix).getSize(new Vector3()).x;

test.each([
  ['block', undefined],
  ['item', undefined],
  ['item', vec(-22, -135, -180)],
])('the icon of a %s turned by %j is upright and seen from above', (kind, rotation) => {
  const { icon } = posed(kind, rotation && 'gui', { rotation });
  const up = new Vector3(0, 1, 0).transformDirection(icon);
  expect(up.y).toBeGreaterThan(0.8);
  expect(up.z).toBeGreaterThan(0.3);
  expect(icon.determinant()).toBeGreaterThan(0);
});

test('a turn of 137 degrees shows the south side of a block', () => {
  const { icon } = posed('block', 'gui', { rotation: vec(-23, 137, 0) });
  expect(new Vector3(0, 0, 1).transformDirection(icon).z).toBeGreaterThan(0.5);
});

test('a negative x scale leaves the same sides of an icon in view', () => {
  expect(posed('block', 'gui', { scale: vec(-1, 1, 1) }).icon).toEqual(posed('block').icon);
});

test.each([
  ['gui', 'icon'],
  ['fpHand', 'held'],
  ['ground', 'dropped'],
])('%s scales, moves and turns the %s model', (name, pose) => {
  const small = { scale: vec(0.5) };
  const [usual, shrunk] = [posed('block')[pose], posed('block', name, small)[pose]];
  expect(widthIn(shrunk)).toBeLessThan(widthIn(usual) * 0.7);
  const moved = posed('block', name, { ...small, translation: vec(3, 0, 0) })[pose];
  expect(boundsIn(moved).min.x).toBeGreaterThan(boundsIn(shrunk).min.x + 0.05);
  const flipped = posed('block', name, { rotation: vec(180, 0, 0) })[pose];
  expect(new Vector3(0, 1, 0).transformDirection(flipped).y).toBeLessThan(-0.9);
});

test('a wild transform leaves the icon in its slot, and the dropped thing small and above the ground', () => {
  const wild = { scale: vec(40), translation: vec(500, -500, 0) };
  const { min, max } = boundsIn(posed('block', 'gui', wild).icon);
  expect(Math.max(-min.x, -min.y, max.x, max.y)).toBeLessThanOrEqual(0.5001);
  const { dropped } = posed('block', 'ground', wild);
  expect(widthIn(dropped)).toBeLessThan(1);
  expect(boundsIn(dropped).min.y).toBeCloseTo(0);
});
