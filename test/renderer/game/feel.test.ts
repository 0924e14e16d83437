import { afterAll, beforeAll, expect, test } from 'vitest';
import { CameraRig } from '../../../renderer/game/camera-rig.ts';
import { paintTile } from '../../../renderer/game/map/paint-tile.ts';
import { isObstructed } from '../../../shared/physics/body.ts';
import { TILE_BYTES } from '../../../shared/protocol/map.ts';
import { hintsAt, hintsOfCreature } from '../../../shared/rules/stack-rules.ts';
import { FLOOR, startTestGame } from '../../support/test-game.ts';

const ORIGIN = { x: 0, z: 0, dimension: 0 };
const HOME = { x: -12, z: 40, dimension: 0, name: 'Home <b>', symbol: 'home' };
const endings = [];
let game, ash;

beforeAll(async () => {
  game = await startTestGame({ atEnd: (end) => endings.push(end) });
  ash = await game.joinOnFloor();
});
afterAll(async () => {
  for (const end of endings.reverse()) await end();
});

const serverSideOf = ({ name }) => game.server.players.apis().find((player) => player.name === name);

async function hold(kind, path) {
  serverSideOf(ash).setHeldStack({ kind, code: `game:${path}`, count: 1 });
  await game.tick();
}

function stanceOf(yaw, pitch, rest = {}) {
  const sight = { position: ash.local.movement.eyeAt(1), yaw, pitch, fieldOfView: 70 };
  return {
    sight,
    spaces: ash.client.world.spaces,
    seconds: 0,
    stride: 0,
    pace: 0,
    secondsSinceHurt: 9,
    ...rest,
  };
}

/** Paints granite red, and all else black. */
function survey({ client: { world, map } }) {
  const colors = {
    prepare: () => true,
    read: (id, _temperature, _rainfall, color) =>
      Object.assign(color, [world.registry.blocks[id].code === 'game:rock-granite' ? 100 : 0, 0, 0]),
  };
  for (let tick = 0; tick < 70; tick++) {
    map.tick(({ x, z, dimension }) => {
      const column = x === 0 && z === 0 ? world.voxels(dimension).column(x, z) : undefined;
      return column && paintTile(column, world.registry.blocks, colors);
    });
  }
}

async function tilesAt({ client: { map } }, place) {
  map.sheetsAt([place]);
  while (map.isLoading) await game.tick();
  return [...map.sheetsAt([place])[0].tiles.values()];
}

test('the camera stands behind or in front, and never inside a wall', async () => {
  const rig = new CameraRig(ash.client.world);
  rig.changePerspective();
  expect(rig.place(stanceOf(0, 0))).toMatchObject({ position: { z: -3.5 }, yaw: 0 });
  rig.changePerspective();
  expect(rig.place(stanceOf(0, 0))).toMatchObject({ position: { z: 4.5 }, yaw: Math.PI });

  await game.run(`/fill -3 ${FLOOR} 2 3 ${FLOOR + 4} 2 rock-granite`);
  await game.tick();
  expect(rig.place(stanceOf(0, 0)).position.z).toBeCloseTo(1.85, 1);
  for (let turn = 0; turn < 200; turn++) {
    const { x, y, z } = rig.place(stanceOf(turn * 0.37, 1.5 * Math.sin(turn), { seconds: turn })).position;
    const lens = { x1: x - 0.1, y1: y - 0.1, z1: z - 0.1, x2: x + 0.1, y2: y + 0.1, z2: z + 0.1 };
    expect(isObstructed(ash.client.world.terrain(0), lens)).toBe(false);
  }
  await game.run(`/fill -3 ${FLOOR} 2 3 ${FLOOR + 4} 2 air`);
});

test('the view bobs and flinches only for those who want it', () => {
  const rig = new CameraRig(ash.client.world);
  const walking = (seconds) => stanceOf(0, 0, { seconds, stride: 0.85, pace: 1, secondsSinceHurt: 0.1 });
  rig.motion = { bobs: false, flinches: false };
  expect(rig.place(walking(1))).toEqual({ ...walking(1).sight, roll: 0 });
  rig.motion = { bobs: true, flinches: true };
  const camera = rig.place(walking(2));
  expect(camera.position.y).toBeLessThan(walking(2).sight.position.y - 0.02);
  expect(camera.roll).toBeGreaterThan(0.05);
});

test('a bow is drawn only with an arrow, and until the button is let go', async () => {
  await hold('item', 'bow-simple');
  await ash.hold(['use'], 4);
  expect(ash.state.pose).toBeUndefined();
  await game.tick();
  serverSideOf(ash).setSlot('hotbar', 5, { kind: 'item', code: 'game:arrow-flint', count: 1 });
  await ash.hold(['use'], 4);
  expect(ash.state.pose).toMatchObject({ name: 'draw', missile: { code: 'game:arrow-flint' } });
  await game.tick(2);
  expect(ash.state.pose).toBeUndefined();
});

test('what is picked up is heard, and flies to the player', async () => {
  game.world.dropStack(
    { x: 1.2, y: FLOOR + 0.2, z: 0.5, dimension: 0 },
    { kind: 'item', code: 'game:stick', count: 1 },
  );
  const beforeMs = performance.now();
  while (ash.count('stick') === 0) await game.tick();
  expect(ash.effects).toContainEqual(expect.objectContaining({ sound: 'game:player/collect' }));
  const flying = ash.local.pickUps.frames(beforeMs, ash.motion, (place) => place);
  expect(flying).toMatchObject([{ stack: { code: 'game:stick' } }]);
});

test('a bed without room for its head says so', async () => {
  await hold('block', 'bed-hay-head-north');
  await game.run(`/setblock 0 ${FLOOR} 3 rock-granite`);
  await ash.use(0.5, FLOOR, 2.5);
  expect(ash.local.hands.refusal.value).toMatchObject({ obstacle: 'surroundings' });
  await game.run(`/setblock 0 ${FLOOR} 3 air`);
  await ash.use(0.5, FLOOR, 2.5);
  expect(ash.blockAt(0, FLOOR, 2)).toMatch(/bed/);
  expect(ash.local.hands.refusal.value).toBeNull();
});

test('hints offer to lay things on floors but not on ceilings, and to strike only the living', () => {
  const { world } = ash.client;
  const texts = (hints) => hints.map(({ text }) => text);
  const firewood = { kind: 'item', code: 'game:firewood', count: 1 };
  const slab = { x: 5, y: FLOOR - 1, z: 5, dimension: 0 };
  expect(texts(hintsAt(world, slab, firewood, 'up')).join()).toContain('lay-down');
  expect(texts(hintsAt(world, slab, firewood, 'down')).join()).not.toContain('lay-down');
  const axe = { kind: 'item', code: 'game:axe-felling-flint', count: 1 };
  expect(texts(hintsAt(world, slab, axe, 'up')).join()).not.toContain('lay-down');

  const hare = {
    code: 'game:hare-male',
    animations: [],
  };
  expect(texts(hintsOfCreature(world, hare, null))).toContain('game:hint-creature-strike');
  expect(texts(hintsOfCreature(world, { ...hare, isCorpse: true }, null))).not.toContain(
    'game:hint-creature-strike',
  );
});

test('explored land, waypoints and the place of death are saved, for each player and dimension', async () => {
  survey(ash);
  await game.run(`/setblock 4 ${FLOOR - 1} 4 planks-oak-ud`);
  await game.tick();
  survey(ash);
  const [painted] = await tilesAt(ash, ORIGIN);
  const redAt = (x, z) => painted.pixels[(x + z * 32) * 3];
  expect([redAt(6, 4), redAt(4, 4)]).toEqual([100, 0]);

  const unseen = { x: 800, z: 0, dimension: 0 };
  ash.client.server.send('mapTiles', [{ column: unseen, pixels: new Uint8Array(TILE_BYTES) }]);
  ash.client.map.setWaypoints([HOME]);
  await ash.say('/kill');
  expect(ash.client.map.deathPlace.value).toEqual(ORIGIN);
  expect(ash.local.ticksSinceHurt).toBeLessThan(5);

  await game.restart();
  [ash] = [await game.join()];
  const birch = await game.join({ name: 'Birch' });
  const [saved, ...more] = await tilesAt(ash, ORIGIN);
  expect([[...saved.pixels], more]).toEqual([[...painted.pixels], []]);
  expect(await tilesAt(ash, { ...ORIGIN, dimension: 2 })).toEqual([]);
  expect(await tilesAt(ash, { ...unseen, x: 100 })).toEqual([]);
  expect([ash.client.map.waypoints.value, ash.client.map.deathPlace.value]).toEqual([[HOME], ORIGIN]);
  expect([birch.client.map.waypoints.value, birch.client.map.deathPlace.value]).toEqual([[], null]);
  expect(await tilesAt(birch, ORIGIN)).toEqual([]);
});
