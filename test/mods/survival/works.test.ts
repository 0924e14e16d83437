import { describe, expect, test } from 'vitest';
import { WayIndex } from '../../../shared/handbook/way-index.ts';
import { describePlaced } from '../../../shared/rules/stack-rules.ts';
import { AT, item, machineFloor } from '../../support/machine-floor.ts';
import { FLOOR } from '../../support/test-game.ts';

const { onFloor, at } = machineFloor();

describe('the base machines', () => {
  let index;
  const wordsOf = (note) => note.slice(1).map((word) => String(word).replace('game:machine-', ''));

  test.each([
    ['dryingrack', item('fruit-cherry', 4), 3, item('driedfruit-cherry', 4)],
    ['dryingrack', item('fish-raw', 3), 6, item('fish-cured', 2)],
    ['fruitpress', item('fruit-pineapple', 4), 0.5, item('juiceportion-pineapple', 200)],
    ['fruitpress', item('fruit-pinkapple', 4), 0.5, item('juiceportion-apple', 200)],
    ['preservingcrock', item('fruit-blueberry', 3), 5, item('jelly-blueberry', 2)],
    ['preservingcrock', item('vegetable-onion', 4), 5, item('pickledvegetable-onion', 4)],
    ['compostbin', item('drygrass', 8), 4, item('compost')],
  ])(
    'a %s turns %j into its product in %d hours, as the handbook says',
    async (code, input, hours, output) => {
      const { game, player, click, wait, ready, look } = await at(`game:${code}`);
      await game.run('/weather mild');
      const looks = [look()];
      expect([await click(input), await wait(hours - 0.1)]).toEqual([null, undefined]);
      looks.push(look());
      await wait(0.2);
      expect(ready()).toMatchObject(output);
      expect(new Set([...looks, look()].map((one) => JSON.stringify(one))).size).toBe(3);

      index ??= new WayIndex(player.client.world);
      const ways = index.using(input).filter(({ method }) => method === `game:block-${code}`);
      expect(ways).toMatchObject([{ inputs: [expect.arrayContaining([input])], outputs: [output] }]);
      expect(ways[0].note).toContain(hours < 1 ? hours * 60 : hours);
    },
  );

  test('a tap flows from a living tree, again and again, but not in winter', async () => {
    const { game, player, click, wait, told } = await at('bare');
    const tap = async (log) => {
      await game.run(`/setblock 0 ${FLOOR} 2 air`);
      await game.run(`/setblock 0 ${FLOOR} 3 log-${log}-ud`);
      await game.run(`/setblock 0 ${FLOOR} 2 treetap-south`);
    };
    await game.run('/time set spring');
    await tap('placed-pine');
    expect([await wait(30), told()]).toEqual([undefined, expect.arrayContaining(['treetap-needs-resin'])]);
    await tap('grown-maple');
    expect(await wait(12.1)).toBe('syrup-maple');
    await tap('grown-pine');
    await wait(8.1);
    const take = async () => (await click(), await player.use(0.5, FLOOR + 0.5, 2.75), player.count('resin'));
    expect([await take(), await wait(8.1)]).toEqual([2, 'resin']);
    await game.run('/time set winter');
    await take();
    expect([await wait(9), told()]).toEqual([undefined, ['machine-making', 'machine-pause-winter']]);
    await game.run('/time set spring');

    index ??= new WayIndex(player.client.world);
    expect(wordsOf(index.making(item('syrup-maple'))[0].note)).toEqual([
      'way-alone',
      'game:treetap-needs-maple',
      'way-time',
      '12',
      'way-hours',
      'pause-winter',
    ]);
  });

  test('an incubator hatches an egg for two firewood, and a temporal gear hastens it', async () => {
    const { game, player, api, click, wait } = await at('game:incubator');
    api.setSlot('backpack', 0, item('firewood', 3));
    await click(item('egg-chicken-raw'));
    await click(item('gear-temporal'));
    await wait(0.2);
    expect([player.count('firewood'), game.world.entitiesNear(AT, 4).map(({ code }) => code)]).toEqual([
      1,
      ['game:chicken-baby'],
    ]);
  });
});

describe('conveyors', () => {
  const cell = (x, up, z = 5) => ({ x, y: FLOOR + up, z, dimension: 0 });
  function totals({ world }, cells) {
    const sums = { bone: 0, stick: 0, flint: 0 };
    for (const stack of cells.flatMap((one) => world.slotsAt(one)))
      if (stack) sums[stack.code.slice(5)] += stack.count;
    return sums;
  }

  test('a chute turns with the player, a hopper takes in what falls on it, and an open end lets things out', async () => {
    const { game, player } = await onFloor();
    await game.run(`/setblock 0 ${FLOOR + 1} 3 rock-granite`);
    await player.say('/give chute-elbow');
    await player.use(0.5, FLOOR + 1.5, 3);
    await game.run(`/setblock 0 ${FLOOR + 1} 3 chest-north`);
    await game.run(`/setblock 0 ${FLOOR + 2} 2 hopper`);
    game.world.spawnStack('item', { ...cell(0.5, 3.5, 2.5) }, item('bone', 3));
    await game.tick(80);
    expect(totals(game, [cell(0, 1, 3)]).bone).toBe(3);

    await game.run(`/setblock 0 ${FLOOR + 1} 3 air`);
    for (const entity of game.world.entitiesNear(AT, 9)) entity.remove();
    game.world.setSlots(cell(0, 2, 2), [item('flint', 2), null, null, null]);
    await game.tick(40);
    expect(game.looseItems()).toEqual({ 'game:flint': 2 });
  });

  test.each([
    ['rock-granite', 'game:conveyor-south'],
    ['m:bare', 'game:conveyor-down'],
  ])('a straight chute that is set on %s leads to %s', async (floor, way) => {
    const { game, player } = await onFloor();
    await game.run(`/setblock 0 ${FLOOR - 1} 2 ${floor}`);
    await player.say('/give chute-straight');
    await player.use(0.5, FLOOR, 2.5);
    expect(describePlaced(player.client.world, AT)[0][1]).toBe(way);
  });

  test('a hopper says where it leads, and keeps what a machine refuses without a word', async () => {
    const { game, player, told } = await at('mill');
    const hopper = cell(0, 1, 2);
    await game.run(`/setblock 0 ${FLOOR + 1} 2 hopper`);
    const lines = player.chat.length;
    game.world.setSlots(hopper, [item('fat'), item('stick', 2), null, null]);
    await game.tick(12);
    expect([game.world.slotsAt(hopper).slice(0, 2), player.chat.length]).toEqual([
      [item('fat'), item('stick', 2)],
      lines,
    ]);
    const said = told(hopper);
    for (const below of ['chute-straight', 'rock-granite', 'air']) {
      await game.run(`/setblock 0 ${FLOOR} 2 ${below}`);
      await game.tick();
      said.push(...told(hopper));
    }
    expect(said).toEqual(['conveyor-feeds', 'conveyor-blocked', 'conveyor-blocked', 'conveyor-spills']);
  });

  test('a line of chest, hopper, machine, hopper and chest neither loses nor makes an item over restarts and unloading', async () => {
    const { game } = await onFloor();
    const line = ['chest-north', 'hopper', 'm:kiln', 'hopper', 'chest-north'].map((code, index) => [
      cell(4, 4 - index),
      code,
    ]);
    const cells = line.map(([one]) => one);
    for (const [{ x, y, z }, code] of line) await game.run(`/setblock ${x} ${y} ${z} ${code}`);
    game.world.setSlots(
      cells[0],
      game.world.slotsAt(cells[0]).with(0, item('stick', 6)).with(1, item('bone', 12)),
    );
    /** In sixths of a batch, wherever its parts are. */
    function worth() {
      const { bone, stick, flint } = totals(game, cells);
      const working = game.world.dataAt(cells[2]).work ? 1 : 0;
      return [bone / 2 + flint / 3 + working, stick + flint / 3 + working].map((batches) =>
        Math.round(batches * 6),
      );
    }
    async function run(ticks) {
      for (let tick = 0; tick < ticks; tick++) {
        await game.tick();
        expect(worth()).toEqual([36, 36]);
      }
    }

    await run(63);
    await game.restart();
    const player = await game.join();
    await run(37);
    await player.goTo(400.5, FLOOR, 0.5);
    await game.run('/save');
    expect(game.world.isLoaded(cells[0])).toBe(false);
    await game.run('/time add 1');
    await player.goTo(0.5, FLOOR, 0.5);
    expect(totals(game, [cells[4]]).flint).toBeLessThan(18);
    await run(250);
    expect(totals(game, [cells[4]])).toEqual({ bone: 0, stick: 0, flint: 18 });
  });
});
