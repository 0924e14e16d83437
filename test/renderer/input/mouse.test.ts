import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { SpikeFilter } from '../../../renderer/input/spike-filter.ts';
import { WheelSteps } from '../../../renderer/input/wheel-steps.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function filtered(movements: number[], intervalMs = 8) {
  const passed: number[] = [];
  const filter = new SpikeFilter((x) => passed.push(x));
  for (const [index, x] of movements.entries()) {
    filter.move(x, 0, index * intervalMs);
    vi.advanceTimersByTime(intervalMs);
  }
  vi.runAllTimers();
  return passed;
}

test('a lone spike in a smooth stroke is dropped', () => {
  expect(filtered([4, 5, -900, 5, 6])).toEqual([4, 5, 5, 6]);
});

test.each([
  ['a flick that starts abruptly', [3, 400, 350, 120, 10], 8],
  ['a flick that builds up', [10, 60, 300, 900, 20], 8],
  ['one large movement from rest', [700], 8],
  ['a stroke that ends in a large movement', [2, 700], 8],
  ['movements gathered over slow frames', [5, 600, 5], 200],
])('%s passes whole', (_name, movements, intervalMs) => {
  expect(filtered(movements, intervalMs)).toEqual(movements);
});

test('a wheel notch is one step, however large, and a touchpad needs a stretch of movement', () => {
  const wheel = new WheelSteps();
  const roll = (deltaY: number, deltaMode = 0) => wheel.add({ deltaX: 0, deltaY, deltaMode });
  expect([roll(120), roll(-53), roll(3, 1)]).toEqual([1, -1, 1]);
  expect([15, 15, 15, 15, -15].map((delta) => roll(delta))).toEqual([0, 0, 1, 0, 0]);
});
