import { expect, test } from 'vitest';
import { RED } from '../../../shared/voxel/light/chunk-light.ts';
import { codeMod } from '../../support/code-mod.ts';
import { FLOOR, startTestGame } from '../../support/test-game.ts';
import { dataDirWith } from '../../support/test-mod.ts';
import { IS_THOROUGH } from '../../support/thorough.ts';
import { writeFolder } from '../mods/mod-on-disk.ts';

const block = (code, rest = {}) => ({
  [`assets/m/blocktypes/${code}.json`]: JSON.stringify({
    code,
    texture: { base: 'game:block/soil/peat' },
    ...rest,
  }),
});

const greeter = (word, files = {}, extra = '') =>
  codeMod(
    'm',
    `export default defineMod({
      startServer(api) {
        api.registerCommand(defineCommand({ name: 'greet', description: '', arguments: {}, run: () => '${word}' }));
        api.on('tick', () => api.data.world.set('ticks', (api.data.world.get('ticks') ?? 0) + 1));
        api.every(1, () => {});
        ${extra}
      },
      startClient(api) {
        api.on('tick', () => {});
        api.showHud({ anchor: 'top', widgets: () => [{ kind: 'text', text: '${word}' }] });
      },
    });`,
    { files },
  );

const hudOf = (player) => player.client.mods.hud.value.map(({ widgets }) => widgets[0].text);

test('saving a file reloads code and content on both sides, while the player stays where they are', async () => {
  const game = await startTestGame({
    dataDir: dataDirWith(greeter('one', block('lamp'))),
    reloadsOnSave: true,
  });
  const player = await game.joinOnFloor();
  await game.run(`/setblock 2 ${FLOOR} 2 m:lamp`);
  await game.tick();
  const { motion } = player;

  writeFolder(
    game.dataDir,
    greeter('two', { ...block('first'), ...block('lamp', { lightHsv: [0, 0, 12] }) }),
  );
  while (hudOf(player)[0] !== 'two' || !player.client.world.content.block('m:first')) await game.tick();
  expect([await player.say('/greet'), player.motion, player.lostReason]).toEqual(['two', motion, undefined]);
  expect([player.blockAt(2, FLOOR, 2), player.client.world.voxels(0).lightAt(RED, 3, FLOOR, 2)]).toEqual([
    'm:lamp',
    11,
  ]);

  await game.run(`/setblock 3 ${FLOOR} 3 m:first`);
  await game.restart({ reloadsOnSave: false });
  expect([await game.blockAt(2, FLOOR, 2), await game.blockAt(3, FLOOR, 3)]).toEqual(['m:lamp', 'm:first']);
});

test.each([
  ['a syntax error', greeter('two', {}, 'const = 1;'), /main\.ts:6/],
  ['a broken content file', greeter('two', { 'assets/m/blocktypes/bad.json': '{ code' }), /bad\.json:1/],
  ['a throw as it starts', greeter('two', block('added'), 'throw new Error("Oh no");'), /main\.ts:6: Oh no/],
])('after %s the error is shown, and the last good version keeps running', async (_, edit, message) => {
  const game = await startTestGame({ dataDir: dataDirWith(greeter('one')) });
  const player = await game.join();
  writeFolder(game.dataDir, edit);
  expect(await player.say('/reload')).toMatch(message);
  expect(await player.say('/greet')).toBe('one');
  while (hudOf(player).length === 0) await game.tick();
  expect(hudOf(player)).toEqual(['one']);
});

const RELOADS = IS_THOROUGH ? 20 : 4;

test('reloads leave no handler, timer or old version behind', async () => {
  const game = await startTestGame({ dataDir: dataDirWith(greeter('one')) });
  const player = await game.join();
  const { server } = game;
  const counts = () => [
    server.events.count,
    server.mods.timers.count,
    player.client.mods.events.count,
    hudOf(player).length,
  ];
  await game.tick();
  const before = counts();

  const versions = [];
  for (let reload = 0; reload < RELOADS; reload++) {
    versions.push(
      new WeakRef(server.mods.current.host),
      new WeakRef(server.mods.current.registry),
      new WeakRef(player.client.world.behaviors),
    );
    await game.run('/reload');
    await game.tick();
  }
  expect(counts()).toEqual(before);
  expect(server.saver.getModData('m', '["world","ticks"]')).toBe(RELOADS + 1);
  gc();
  expect([...versions.keys()].filter((index) => versions[index].deref())).toEqual([]);
});
