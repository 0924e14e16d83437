import { Vector3 } from 'three';
import { expect, test } from 'vitest';
import {
  elementMatrix,
  momentTowardsHold,
  poseAt,
  secondsToHold,
} from '../../../renderer/world/models/animation.ts';
import { animationOf, element, rounded } from './support/looks.ts';

const turnAt = (animation, frame) => poseAt({ animation, frame, weight: 1 }, 'box').rotation[1];

test('a pose runs from keyframe to keyframe, and from the last round to the first', () => {
  const animation = animationOf({ 0: { rotation: [0, 0, 0] }, 10: { rotation: [0, 90, 0] } });
  expect([0, 5, 10, 20, 35].map((frame) => turnAt(animation, frame))).toEqual([0, 45, 90, 45, 45]);
});

test('each group heeds only the keyframes that set it', () => {
  const animation = animationOf({
    5: { rotation: [0, 0, 0] },
    10: { offset: [4, 0, 0] },
    15: { rotation: [0, 80, 0] },
  });
  expect(poseAt({ animation, frame: 10, weight: 1 }, 'box')).toEqual({
    offset: [4, 0, 0],
    rotation: [0, 40, 0],
    stretch: [1, 1, 1],
  });
  expect(turnAt(animation, 0)).toBe(20);
});

test('a turn takes the short way round when it is told to', () => {
  const turning = (isShort) =>
    animationOf({
      0: { rotation: [0, 350, 0], shortestRotation: [false, isShort, false] },
      10: { rotation: [0, 10, 0] },
    });
  expect([turnAt(turning(false), 5), turnAt(turning(true), 5)]).toEqual([180, 360]);
});

test.each([
  [0, [0, 0, -6]],
  [1, [6, 0, 0]],
])('in version %i an offset and a turn put the corner at %j', (version, expected) => {
  const animation = animationOf({ 0: { offset: [4, 0, 0], rotation: [0, 90, 0] } }, { version });
  const matrix = elementMatrix(element([2, 0, 0], [4, 2, 2]), { animation, frame: 0, weight: 1 });
  expect(rounded(new Vector3().applyMatrix4(matrix).toArray())).toEqual(expected);
});

test('an animation of one keyframe still takes time to get there', () => {
  const animation = animationOf({ 0: { rotation: [0, 90, 0] } });
  expect(secondsToHold(animation)).toBeGreaterThan(0);
  expect(
    [0, 0.5, 1].map((progress) => poseAt(momentTowardsHold(animation, progress), 'box').rotation[1]),
  ).toEqual([0, 45, 90]);
});
