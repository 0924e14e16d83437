import { expect, test } from 'vitest';
import { channelPair } from '../../../shared/protocol/channel.ts';
import { clientMessages } from '../../../shared/protocol/game-messages.ts';
import { pack, unpack } from '../../../shared/protocol/msgpack.ts';
import { VIEW_DISTANCE } from '../../../shared/protocol/settings.ts';
import { columnOf } from '../../../shared/voxel/coordinates.ts';
import { viewArea } from '../../../shared/voxel/view-area.ts';
import { FLOOR, startTestGame } from '../../support/test-game.ts';
import { IS_THOROUGH } from '../../support/thorough.ts';

const STILL = {
  forward: 0,
  right: 0,
  jump: false,
  sneak: false,
  sprint: false,
  fly: false,
  yaw: 0,
  pitch: 0,
};

test('a second player sees blocks, chat and dropped items', async () => {
  const game = await startTestGame();
  const first = await game.joinOnFloor();
  const second = await game.joinOnFloor({ name: 'Birch', x: 6.5 });
  await first.say('/give rock-slate 2');
  await first.use(0.5, FLOOR, 2.5);
  first.act('drop', 'hotbar', 0, { all: true });
  await first.say('<b>hello</b>');

  expect(second.blockAt(0, FLOOR, 2)).toBe('game:rock-slate');
  expect(second.client.chat.value.at(-1)).toEqual({ kind: 'chat', text: 'Ash: <b>hello</b>' });
  expect(second.client.entities.frames(Infinity).filter(({ kind }) => kind === 'item')).toMatchObject([
    { stack: { code: 'game:rock-slate', count: 1 } },
  ]);
  expect(await second.say('/give flint')).toBe('/give needs the privilege "creative".');
  await expect(game.join({ name: 'birch' })).rejects.toThrow('belongs to another player');
});

test('the server refuses what is too quick, too far or not allowed, and the client is put right', async () => {
  const game = await startTestGame();
  const player = await game.joinOnFloor();
  const { server } = player.client;
  const [near, far] = [2, 8].map((z) => ({ x: 0, y: FLOOR, z, dimension: 0 }));
  await game.run(`/setblock 0 ${FLOOR} 2 log-placed-oak-ud`);
  await game.run(`/setblock 0 ${FLOOR} 8 log-placed-oak-ud`);
  await game.tick();
  for (const [position, ticks] of [
    [near, 5],
    [far, 200],
  ]) {
    server.send('startHolding', position);
    await game.tick(ticks);
    const sequence = server.nextSequence();
    server.send('breakBlock', { sequence, position, face: 'north' });
    player.local.terrain.predict(sequence, position, { block: game.world.content.air });
    await game.tick();
    expect(player.blockAt(0, FLOOR, position.z)).toBe('game:log-placed-oak-ud');
  }

  // A flood of inputs buys only the few seconds that a stalled client may catch up on.
  await game.run(`/fill -60 ${FLOOR - 1} 0 0 ${FLOOR - 1} 0 rock-granite`);
  for (let count = 0; count < 300; count++) {
    server.send('input', { sequence: server.nextSequence(), input: { ...STILL, right: 1, fly: true } });
  }
  await game.tick();
  expect(player.motion.flying).toBe(false);
  expect(player.motion.x).toBeGreaterThan(-14);
});

test('a bad message drops only its sender, with the reason', async () => {
  const game = await startTestGame();
  const bystander = await game.joinOnFloor();
  const wrapping = pack([clientMessages.thumbnail.id, new Uint8Array(1000)]).length - 1000;
  const thumbnailOf = (messageBytes) => new Uint8Array(messageBytes - wrapping);
  const faults = [
    [
      (server) => server.send('input', { sequence: 1, input: { ...STILL, yaw: NaN } }),
      /"input" is malformed at "input.yaw"/,
    ],
    [(server) => server.send('hello', { protocol: 1, name: 'Again' }), /out of turn/],
    [(server) => server.send('thumbnail', thumbnailOf(65_537)), /limit of 64 KiB/],
    [(server) => Array.from({ length: 501 }, () => server.send('selectSlot', 0)), /limit of 500 messages/],
  ];
  for (const [commit, reason] of faults) {
    const guest = await game.join({ name: 'Birch' });
    commit(guest.client.server);
    await game.tick();
    expect(guest.lostReason).toMatch(reason);
  }
  // Just within both limits, after a silent second.
  game.players = [];
  await game.tick(21);
  bystander.client.server.send('thumbnail', thumbnailOf(65_536));
  for (let count = 1; count < 500; count++) bystander.client.server.send('selectSlot', 0);
  await game.tick();
  expect(bystander.lostReason).toBeUndefined();
  expect(game.server.players.sessions()).toHaveLength(1);
});

test('a client of another version, or one that sends noise, is told why it is refused', async () => {
  const game = await startTestGame();
  const answerTo = (bytes) =>
    new Promise((resolve) => {
      const [ours, theirs] = channelPair();
      game.server.connect(theirs, { isOwner: false });
      ours.listen({ message: (answer) => resolve(unpack(answer)[1]), closed() {} });
      ours.send(bytes);
    });
  expect(await answerTo(pack([0, { protocol: 999, name: 'Ash' }]))).toMatch(
    /your game 999. Update the server/,
  );
  expect(await answerTo(pack('noise'))).toMatch(/unknown kind/);
  expect(await answerTo(pack([11, 'chat before hello']))).toMatch(/out of turn/);
});

test('a single-player world stands still while its player loads or pauses', async () => {
  const game = await startTestGame({ canPause: true });
  await game.tick(5);
  const player = await game.join();
  expect(game.server.world.state.tick).toBe(0);
  await game.tick(5);
  player.client.server.send('setPaused', true);
  await game.tick(5);
  expect(game.server.world.state.tick).toBe(5);
});

test.each([VIEW_DISTANCE.min, IS_THOROUGH ? VIEW_DISTANCE.max : 128])(
  'view distance %i fills completely',
  async (viewDistance) => {
    const game = await startTestGame({ terrainThreads: 2 });
    const player = await game.join({ viewDistance });
    const voxels = player.client.world.voxels(0);
    const wanted = viewArea(columnOf(player.motion), viewDistance);
    while (voxels.columnCount < wanted.length && !player.lostReason) {
      const before = voxels.columnCount;
      await game.waitFor(() => voxels.columnCount > before || player.lostReason);
      await game.tick();
    }
    expect(player.lostReason).toBeUndefined();
    const { x, z } = player.motion;
    for (let angle = 0; angle < 2 * Math.PI; angle += 0.05) {
      const edge = {
        x: x + Math.cos(angle) * viewDistance,
        y: 0,
        z: z + Math.sin(angle) * viewDistance,
        dimension: 0,
      };
      expect(player.client.world.reader.isLoaded(edge)).toBe(true);
    }
  },
);

test('terrain left behind is dropped by the client, and by the server once it is saved', async () => {
  const game = await startTestGame();
  const player = await game.joinOnFloor();
  await player.goTo(2000.5, FLOOR, 0.5);
  const origin = { x: 0, y: FLOOR, z: 0, dimension: 0 };
  expect([player.client.world.reader.isLoaded(origin), game.world.isLoaded(origin)]).toEqual([false, true]);
  await game.run('/save');
  expect(game.world.isLoaded(origin)).toBe(false);
  expect(await game.blockAt(0, FLOOR - 1, 0)).toBe('rock-granite');
});

test('commands complete, and explain their mistakes', async () => {
  const game = await startTestGame();
  const player = await game.join();
  expect(await player.client.complete('/gam')).toEqual(['/gamemode']);
  expect(await player.client.complete('/setblock ~ ~ ~ rock-gra')).toEqual(['/setblock ~ ~ ~ rock-granite']);
  expect(await player.say('/gamemod creative')).toMatch(/no command \/gamemod.*gamemode/);
  expect(await player.say('/setblock 0 0')).toBe('Usage: /setblock X Y Z CODE [DIMENSION]');
  expect(await player.say('/setblock 0 300 0 air')).toBe('Y must be from 0 to 255.');
  expect(await player.say('/time set 5:30')).toBe('It is 05:30 on day 2, in the spring of year 1.');
});

test("a mod's handler that throws is blamed once, and the game goes on", async () => {
  const clumsy = {
    id: 'clumsy',
    dependencies: [],
    systems: [{ startServer: (api) => api.on('tick', () => null.oops) }],
  };
  const game = await startTestGame({ extraMods: [clumsy] });
  await game.tick(3);
  expect(game.logged.filter((line) => line.includes('"clumsy" failed'))).toHaveLength(1);
  expect(game.server.world.state.tick).toBe(3);
});
