import { expect, test } from 'vitest';
import { ChatHistory } from '../../../renderer/gui/hud/chat-history.ts';

test('the arrows walk the sent lines, skip repeats, and come back to the unsent draft', () => {
  const history = new ChatHistory();
  for (const line of ['one', 'two', 'two']) history.add(line);

  let text = 'draft';
  const walk = ([-1, -1, -1, 1, 1, 1] as const).map((direction) => (text = history.step(direction, text)));
  expect(walk).toEqual(['two', 'one', 'one', 'two', 'draft', 'draft']);
});
