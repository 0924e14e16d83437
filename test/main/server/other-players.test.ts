import { setImmediate } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { nameTagsOf } from '../../../renderer/game/name-tags.ts';
import { eyeOf } from '../../../shared/physics/player-motion.ts';
import { PLACE_BYTES, packPlace, unpackPlaces } from '../../../shared/protocol/entity-places.ts';
import { WORLD_RADIUS } from '../../../shared/voxel/coordinates.ts';
import { FLOOR, startTestGame } from '../../support/test-game.ts';

const seenBy = ({ client }) => client.entities.players()[0];
const codesOf = ({ animations }) => animations.map(([code]) => code);

function tagsFor({ client, motion, local }) {
  const { yaw, pitch } = local.controls;
  const camera = { position: eyeOf(motion), yaw, pitch, fieldOfView: 70 };
  return nameTagsOf({ camera, entities: client.entities.frames(Infinity) }, client.world.terrain(0));
}

test('a place keeps a thousandth of a block, also at the edge of the world', () => {
  const place = { x: -WORLD_RADIUS + 0.9999, y: -3.25, z: WORLD_RADIUS - 0.3, yaw: 6, pitch: -1.5 };
  const read = unpackPlaces(packPlace(-7, place)).get(-7);
  for (const [key, value] of Object.entries(place)) expect(read[key], key).toBeCloseTo(value, 3);
});

test('players see, hear and make room for each other', async () => {
  const game = await startTestGame();
  const ash = await game.joinOnFloor();
  const birch = await game.joinOnFloor({ name: 'Birch', x: 4.5 });
  await ash.say('/give rock-slate 5');
  await game.tick(10);
  expect(birch.client.entities.players()).toMatchObject([
    { name: 'Ash', position: { x: 0.5, y: FLOOR }, held: { code: 'game:rock-slate', count: 1 } },
  ]);

  // A name shows over its owner, but not through a wall or while they sneak.
  ash.lookAt(4.5, FLOOR + 1.65, 1.5);
  expect(tagsFor(ash)).toMatchObject([{ name: 'Birch' }]);
  expect(tagsFor(ash)[0].right).toBeCloseTo(-0.25 / (2 * Math.tan((35 * Math.PI) / 180)));
  await birch.hold(['sneak'], 4);
  expect(tagsFor(ash)).toEqual([]);
  await game.run(`/setblock 2 ${FLOOR + 1} 0 rock-granite`);
  await game.tick(4);
  expect(codesOf(seenBy(ash))).toEqual(['idle']);
  expect(tagsFor(ash)).toEqual([]);
  await game.run(`/setblock 2 ${FLOOR + 1} 0 air`);

  await game.tick();
  ash.lookAt(4.5, FLOOR, 0.5);
  await ash.hold(['use'], 1);
  expect(ash.effects.filter(({ action }) => action === 'place')).toEqual([]);
  await ash.use(2.5, FLOOR, 0.5);
  expect(birch.blockAt(2, FLOOR, 0)).toBe('game:rock-slate');
  expect(codesOf(seenBy(birch))).toEqual(['idle', 'use']);

  // Only what changes is sent.
  await game.tick(6);
  const reports = vi.spyOn(ash.client.entities, 'update');
  const sizes = () => [reports.mock.lastCall[0].places.length, reports.mock.lastCall[0].details.length];
  await game.tick();
  expect(sizes()).toEqual([0, 0]);
  ash.effects.length = 0;
  await birch.hold(['forward', 'sprint'], 18);
  expect(sizes()).toEqual([PLACE_BYTES, 0]);
  expect(codesOf(seenBy(ash))).toEqual(['sprint']);
  expect(ash.effects.filter(({ action }) => action === 'walk')).toMatchObject(
    Array(2).fill({ position: { x: 4.5 } }),
  );

  birch.connection.close();
  await game.tick(2);
  expect(ash.client.entities.players()).toEqual([]);
});

test('a walker moves evenly on another screen, with 150 ms of delay and 50 of jitter each way', async () => {
  const game = await startTestGame();
  const watcher = await game.joinOnFloor();
  const walker = await game.joinOnFloor({ name: 'Birch', x: 4.5 });
  await walker.goTo(4.5, FLOOR, -7.5);
  let [now, seed] = [1e6, 1];
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  const delay = (owner, method) => {
    const [deliver, queue] = [owner[method].bind(owner), []];
    owner[method] = (first, second) => {
      seed = (seed * 48271) % 2147483647;
      queue.push({ due: now + 100 + (seed % 101), first, second });
    };
    return (secondOf) => {
      while (queue[0]?.due <= now) deliver(queue[0].first, secondOf(queue.shift()));
    };
  };
  const [up, down] = [delay(walker.client.server, 'send'), delay(watcher.client.entities, 'update')];

  const places = [];
  for (let frame = 0; frame < 700; frame++) {
    now += 10;
    if (frame === 400) walker.local.controls.set('forward', true, now);
    up(({ second }) => second);
    await (frame % 5 === 0 ? game.tick() : setImmediate());
    down(() => now);
    places.push(watcher.client.entities.frames(now)[0].position.z);
  }
  const speeds = places.slice(500).map((z, index) => (z - places[499 + index]) * 100);
  expect(Math.min(...speeds)).toBeGreaterThan(4.3 * 0.85);
  expect(Math.max(...speeds)).toBeLessThan(4.3 * 1.15);
  expect((walker.motion.z - places.at(-1)) / 4.3, 'seconds behind').toBeLessThan(0.6);
});

test("a creature's animations reach clients, and are saved", async () => {
  const game = await startTestGame();
  const player = await game.joinOnFloor();
  const creature = game.world.spawnCreature('game:player', { x: 3, y: FLOOR, z: 3, dimension: 0 });
  for (const code of ['Walk', 'hit', 'use']) creature.startAnimation(code);
  await game.tick();
  creature.stopAnimation('HIT');
  await game.tick();
  expect(creature.animations).toEqual(['walk', 'use']);
  expect(player.client.entities.frames(Infinity).map(codesOf)).toEqual([['walk', 'use']]);
  expect(() => creature.startAnimation(7)).toThrow('not the code of an animation');

  await game.restart();
  const { client } = await game.join();
  await game.tick();
  expect(client.entities.frames(Infinity).map(codesOf)).toEqual([['walk', 'use']]);
});
