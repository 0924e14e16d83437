import { expect, test } from 'vitest';
import { cueFor } from '../../../renderer/audio/effect-cues.ts';
import { ButtonStates } from '../../../renderer/mods/button-states.ts';

/** The state of a key in each tick, given what happens to it before that tick. */
function statesOf(...steps) {
  const states = new ButtonStates();
  return steps.map((actions) => {
    for (const action of actions) states[action]('KeyA');
    states.advance();
    return states.stateOf('KeyA') + (states.isSuppressed('KeyA') ? ' and suppressed' : '');
  });
}

test('a key is pressed, held, released, and then none of those', () => {
  expect(statesOf([], ['press'], ['press'], ['release'], [])).toEqual([
    'none',
    'pressed',
    'held',
    'released',
    'none',
  ]);
});

test('a tap between two ticks is still seen', () => {
  expect(statesOf(['press', 'release'], [], [])).toEqual(['pressed', 'released', 'none']);
});

test('a suppressed key reads as released from the next tick, until it is let go', () => {
  expect(statesOf(['press', 'suppress'], [], ['press'], ['release'], ['press'])).toEqual([
    'pressed and suppressed',
    'released and suppressed',
    'none and suppressed',
    'none',
    'pressed',
  ]);
});

test('a pitch of 1200 is as recorded, and each 1200 is an octave', () => {
  const rateAt = (pitch) => cueFor({ type: 'sound', sound: 'm:a', pitch }, [], () => true).rate;
  expect([0, 1900, 2400].map(rateAt)).toEqual([0.5, expect.closeTo(1.498, 3), 2]);
});
