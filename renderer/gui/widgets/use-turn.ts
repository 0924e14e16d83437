import { signal } from '@preact/signals';
import { useState } from 'preact/hooks';

const TURN_MS = 1400;
let timer: ReturnType<typeof setInterval> | undefined;

/** One clock for all, so that lists of the same length stay in step. It runs only while something shows it. */
const turn = signal(0, {
  watched: () => void (timer = setInterval(() => turn.value++, TURN_MS)),
  unwatched: () => clearInterval(timer),
});

/** Each of the choices in turn, from the first. */
export function useTurn<Choice>(choices: readonly Choice[]): Choice {
  const [start] = useState(turn.peek());
  return choices[choices.length > 1 ? (turn.value - start) % choices.length : 0];
}
