import { expect, test } from 'vitest';
import { WayIndex, keyOf } from '../../../shared/handbook/way-index.ts';
import { hintsAt } from '../../../shared/rules/stack-rules.ts';
import { reachable } from '../../support/reachable.ts';
import { FLOOR, startTestGame } from '../../support/test-game.ts';

const item = (path) => ({ kind: 'item', code: `game:${path}` });
const block = (path) => ({ kind: 'block', code: `game:${path}` });

test('a client knows where things are found, how they are made, and what a click does', async () => {
  const game = await startTestGame();
  const { world } = (await game.joinOnFloor()).client;
  const index = new WayIndex(world);

  expect(index.findsOf(block('rock-granite'))).toContainEqual(expect.objectContaining({ place: 'rock' }));
  const [quarrying] = index.breaking(block('rock-granite'));
  const tools = quarrying.tools[0].map((stack) => world.content.typeOf(stack));
  expect(new Set(tools.map(({ tool }) => tool))).toEqual(new Set(['pickaxe']));
  expect(Math.min(...tools.map(({ toolTier }) => toolTier))).toBeGreaterThanOrEqual(
    quarrying.broken.requiredMiningTier,
  );
  expect(index.using(item('stick')).flatMap(({ outputs }) => outputs.map(keyOf))).toContain(
    'item game:axe-felling-flint',
  );
  expect(index.making(item('fruit-blueberry'))).toContainEqual(
    expect.objectContaining({ method: 'game:way-gathering' }),
  );

  const held = reachable(index);
  expect(held.has(keyOf(item('flint')))).toBe(true);
  expect(held.has(keyOf(block('mantle')))).toBe(false);

  await game.run(`/setblock 0 ${FLOOR} 2 berrybush-blueberry-ripe`);
  await game.tick(2);
  expect(hintsAt(world, { x: 0, y: FLOOR, z: 2, dimension: 0 }, null)).toMatchObject([
    { button: 'use', hold: true, text: 'game:blockhint-gather' },
  ]);
});
