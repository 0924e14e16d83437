import { expect, test } from 'vitest';
import { WorkPacer } from '../../../renderer/world/work-pacer.ts';

function burst({ isDrawing }) {
  const clock = { ms: 1000 };
  const pacer = new WorkPacer(() => clock.ms);
  const done = [];
  if (isDrawing) pacer.frameDrawn();
  for (let task = 0; task < 5; task++) pacer.run(() => (clock.ms++, done.push(task)));
  return { clock, done };
}

test('a burst of terrain work is spread out while frames are drawn, and keeps its order', async () => {
  const { clock, done } = burst({ isDrawing: true });
  expect(done).toEqual([0, 1]);
  clock.ms += 16;
  await expect.poll(() => done, { timeout: 60_000 }).toEqual([0, 1, 2, 3]);
  clock.ms += 16;
  await expect.poll(() => done, { timeout: 60_000 }).toEqual([0, 1, 2, 3, 4]);
});

test('on a loading screen it is all done at once', () => {
  expect(burst({ isDrawing: false }).done).toEqual([0, 1, 2, 3, 4]);
});
