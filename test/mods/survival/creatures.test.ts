import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { protectionOf } from '../../../mods/survival/home/armor.ts';
import { suitsClimate } from '../../../mods/survival/creatures/habitat.ts';
import { liquidIn } from '../../../shared/content/liquids.ts';
import { SHARED_DIR } from '../../bench/scenario.ts';
import { click, hunt, tickUntil } from '../../support/crafts/creatures.ts';
import { wield } from '../../support/crafts/tools.ts';
import { FLOOR, startTestGame } from '../../support/test-game.ts';
import { dataDirWith } from '../../support/test-mod.ts';
import { IS_THOROUGH } from '../../support/thorough.ts';

const HORSES = join(SHARED_DIR, 'corpus', 'feverstonehorses');
const at = (x, z, y = FLOOR) => ({ x, y, z, dimension: 0 });
const apart = (a, b) => Math.hypot(a.position.x - b.position.x, a.position.z - b.position.z);
const creaturesIn = (game, radius = 40) =>
  game.world.entitiesNear(at(0, 0), radius).filter(({ kind }) => kind === 'creature');
const fill = (game, x1, z1, x2, z2, code, y1 = 0, y2 = y1) =>
  game.run(`/fill ${x1} ${FLOOR + y1} ${z1} ${x2} ${FLOOR + y2} ${z2} ${code}`);
const skipTo = (game, days) => (game.server.world.state.days = days);

async function fence(game, half) {
  await fill(game, -half, -half, half, half, 'woodenfence-oak-ew-free');
  await fill(game, 1 - half, 1 - half, half - 1, half - 1, 'air');
}

test('wild creatures hunt, flee and are hunted', async () => {
  const game = await startTestGame({
    dataDir: dataDirWith({
      'mods/m/modinfo.json': { type: 'content', name: 'M', version: '1.0.0' },
      'mods/m/assets/m/entities/odd.json': {
        code: 'odd',
        server: {
          behaviors: [
            { code: 'juggles' },
            { code: 'taskai', aitasks: [{ code: 'yodel', priority: 9 }, { code: 'wander' }] },
          ],
        },
      },
      'mods/m/assets/m/entities/diver.json': {
        code: 'diver',
        server: {
          behaviors: [
            { code: 'health', maxhealth: 1 },
            { code: 'breathe', maxoxygen: 500 },
          ],
        },
      },
      'mods/m/assets/m/entities/imp.json': {
        code: 'imp',
        eyeHeight: 0.4,
        drops: [{ type: 'item', code: 'game:flint' }],
        server: {
          behaviors: [
            { code: 'health', maxhealth: 1 },
            { code: 'taskai', aitasks: [{ code: 'throwatentity', animation: 'throw', animationSpeed: 2 }] },
          ],
        },
      },
    }),
  });
  const player = await game.joinOnFloor();
  const { world } = game;
  const health = () => player.state.meters.health.value;
  await fence(game, 8);

  // By day a wolf leaves alone whoever is near the world's spawn. At night it finds its way round a wall.
  await fill(game, -4, 3, 4, 3, 'rock-granite', 0, 2);
  skipTo(game, 1.35);
  let wolf = world.spawnCreature('game:wolf-male', at(0.5, 1.5));
  const full = health();
  await game.tick(60);
  expect(health()).toBe(full);
  wolf.remove();
  skipTo(game, 2);
  wolf = world.spawnCreature('game:wolf-male', at(0.5, 5.5));
  let widest = 0;
  await tickUntil(
    game,
    'a bite',
    () => ((widest = Math.max(widest, Math.abs(wolf.position.x - 0.5))), health() < full),
    300,
  );
  expect(widest).toBeGreaterThan(4.5);
  wolf.remove();

  // A shut door keeps it out, and an open one lets it in.
  await player.goTo(0.5, FLOOR, 0.5);
  await fill(game, -7, 3, 7, 3, 'rock-granite', 0, 2);
  await fill(game, 2, 3, 2, 3, 'air', 0, 1);
  await game.run(`/setblock 2 ${FLOOR} 3 door-solid-oak`);
  wolf = world.spawnCreature('game:wolf-male', at(-1.5, 5.5));
  await game.tick(60);
  expect(wolf.position.z).toBeGreaterThan(3);
  world.setData(at(2, 3), { opened: true });
  await tickUntil(game, 'a wolf indoors', () => wolf.position.z < 2.5, 300);
  wolf.remove();
  await fill(game, -7, 3, 7, 3, 'air', 0, 2);
  // It climbs a step, and swims out of a pool.
  await fill(game, -7, -7, -2, -2, 'rock-granite', 0, 1);
  await fill(game, -6, -6, -3, -3, 'water-still-7', 0, 1);
  const swimmer = world.spawnCreature('game:sheep-male', at(-4.5, -4.5));
  await tickUntil(game, 'the bank', () => swimmer.position.y === FLOOR + 2);
  // Under a lid it drowns.
  swimmer.remove();
  await fill(game, -6, -6, -3, -3, 'rock-granite', 2);
  const diver = world.spawnCreature('m:diver', at(-4.5, -4.5));
  await tickUntil(game, 'a drowning', () => !diver.isAlive, 80);
  await fill(game, -6, -6, -3, -3, 'air', 2);
  await fill(game, -7, -7, -2, -2, 'rock-granite', 0, 1);
  await fill(game, -7, -7, -2, -2, 'air', 0, 1);

  // A hare flees.
  skipTo(game, 2.4);
  await player.goTo(0.5, FLOOR, 0.5);
  const hare = world.spawnCreature('game:hare-male', at(1.5, 1.5));
  await tickUntil(game, 'a flight', () => hare.animations.includes('run'), 15);
  await tickUntil(game, 'an escape', () => apart(hare, { position: at(0.5, 0.5) }) > 6, 60);

  // Its corpse yields to a knife once, and leaves a carcass.
  await player.say('/give knife-generic-flint');
  await hunt(player, hare);
  expect([player.count('bushmeat-raw') > 0, player.count('hide-raw-small')]).toEqual([true, 1]);
  expect(creaturesIn(game)).toEqual([]);
  const { x, z } = hare.position;
  const remains = await game.blockAt(Math.floor(x), FLOOR, Math.floor(z));
  // Beside the fence there is no room for one.
  expect(remains).toMatch(/^(carcass-tiny|woodenfence)/);

  // An imp throws stones from out of a knife's reach. A spear reaches it, and it leaves its drops.
  await player.goTo(0.5, FLOOR, 0.5);
  skipTo(game, 3);
  const imp = world.spawnCreature('m:imp', at(0.5, 4.2));
  const strike = async () => {
    player.lookAt(imp.position.x, FLOOR + 0.25, imp.position.z);
    await player.hold(['attack'], 1);
    await game.tick();
  };
  await strike();
  expect(imp.isAlive).toBe(true);
  const unhurt = health();
  await tickUntil(game, 'a hit by a stone', () => health() < unhurt, 100);
  const [thrower] = game.server.world.entities.creatures.values();
  expect(thrower.state.animations).toEqual([['throw', expect.any(Number), 2]]);
  await game.tick(15);
  await player.goTo(0.5, FLOOR, 0.5);
  await player.say('/give spear-generic-flint');
  await wield(player, 'spear-generic-flint');
  await strike();
  expect(imp.isAlive).toBe(false);
  expect(world.entitiesNear(imp.position, 1).map(({ stack }) => stack.code)).toContain('game:flint');

  // What is unknown is warned of, and the creature lives.
  const odd = world.spawnCreature('m:odd', at(0.5, -3.5));
  await tickUntil(game, 'a walk', () => apart(odd, { position: at(0.5, -3.5) }) > 1);
  expect(game.logged.join('\n')).toMatch(/m:odd has the unknown AI task "yodel"/);
  expect(game.logged.join('\n')).toMatch(/juggles/);
});

test("each tier of a blow weakens armour, and more so above the armour's own", () => {
  const against = (tier, more = {}) =>
    protectionOf(
      {
        attributes: {
          protectionModifiers: {
            flatDamageReduction: 1,
            relativeProtection: 0.8,
            protectionTier: 1,
            ...more,
          },
        },
      },
      tier,
    );
  const about = (flat, share) => ({ flat: expect.closeTo(flat), share: expect.closeTo(share) });
  expect(against(0)).toEqual(about(1, 0.8));
  expect(against(1)).toEqual(about(0.9, 0.776));
  expect(against(2)).toEqual(about(0.7, 0.66));
  expect(against(2, { highDamageTierResistant: true })).toEqual(about(0.8, 0.718));
});

test('kept animals breed, grow, give eggs and milk, and stay in a pen across chunk borders', async () => {
  const game = await startTestGame();
  let player = await game.joinOnFloor();
  const named = (path) => creaturesIn(game).filter(({ code }) => code.startsWith(`game:${path}`));
  await player.say('/give trough-genericwood-large-head-north');
  await player.use(0.5, FLOOR, 2.5);
  expect([await game.blockAt(0, FLOOR, 2), await game.blockAt(0, FLOOR, 3)]).toEqual([
    'trough-genericwood-large-feet-north',
    'trough-genericwood-large-head-north',
  ]);
  await fence(game, 4);
  await game.run(`/setblock 0 ${FLOOR} 2 trough-genericwood-small-ns`);
  await game.run(`/setblock -2 ${FLOOR} -2 henbox-empty`);
  await player.say('/give grain-spelt 16');
  await wield(player, 'grain-spelt');
  for (let clicks = 0; clicks < 4; clicks++) await player.use(0.5, FLOOR + 0.2, 2.5);
  expect(player.count('grain-spelt')).toBe(0);
  await player.say('/gamemode creative');
  skipTo(game, 1.3);
  for (const [index, path] of ['sheep-male', 'sheep-female', 'chicken-female'].entries())
    game.world.spawnCreature(`game:${path}`, at(index - 0.5, -0.5));

  await tickUntil(game, 'a pregnancy', () => named('sheep-female')[0].data.dueAt, 3000);
  await tickUntil(game, 'an egg', () => game.world.blockAt(at(-2, -2)).code === 'game:henbox-1egg');
  await game.restart();
  player = await game.join();
  skipTo(game, 3.6);
  await tickUntil(game, 'a lamb', () => named('sheep-baby').length > 0, 60);
  expect(named('sheep-baby')[0].data.generation).toBe(1);
  skipTo(game, 7.4);
  await tickUntil(game, 'growth', () => named('sheep-baby').length === 0);
  expect(named('sheep').filter(({ data }) => data.generation === 1).length).toBeGreaterThan(0);

  // The others would stand in the way of a click.
  const ewe = named('sheep-female').find(({ data }) => data.boreAt);
  for (const other of creaturesIn(game)) if (other !== ewe) other.remove();
  await player.say('/give woodbucket');
  await wield(player, 'woodbucket');
  for (let tries = 0; tries < 10 && !ewe.data.milkedAt; tries++) await click(player, ewe, 'use');
  expect(liquidIn(game.world.content, player.local.inventory.held)).toMatchObject({
    code: 'game:milkportion',
    count: 1000,
  });

  // The pen lies on four columns. They are unloaded, and come back one by one, while the animals run from a wolf.
  for (const path of ['hare-male', 'deer-male', 'chicken-baby', 'boar-male'])
    game.world.spawnCreature(`game:${path}`, at(0.5, 0.5)).setData({ health: 1e6 });
  game.world.spawnCreature('game:wolf-male', at(2.5, 2.5));
  game.players = [];
  player.connection.close();
  const entities = game.server.world.entities;
  for (let reload = 0; reload < (IS_THOROUGH ? 100 : 5); reload++) {
    await game.tick();
    game.server.saver.save();
    expect(entities.creatures.size).toBe(0);
    for (const [x, z] of [
      [16, 16],
      [-16, 16],
      [16, -16],
      [-16, -16],
    ]) {
      await game.world.withArea(at(x, z), at(x, z), () => {});
      await game.tick(10);
    }
    const places = await game.world.withArea(at(-8, -8), at(8, 8), () =>
      creaturesIn(game).map(({ position }) => position),
    );
    expect(places).toHaveLength(6);
    expect(
      places.filter(({ x, y, z }) => y > FLOOR + 1.4 || Math.max(Math.abs(x - 0.5), Math.abs(z - 0.5)) > 4),
    ).toEqual([]);
  }
});

test('animals live in new terrain, and lurkers come only in the dark', async () => {
  const game = await startTestGame({ hasWildlife: true });
  const player = await game.joinOnFloor();
  const all = () => [...game.server.world.entities.creatures.values()].map(({ state }) => state.code);
  await game.world.withArea(at(-96, -96), at(95, 95), () => expect(all().length).toBeGreaterThan(5));
  expect(all().filter((code) => /wolf|lurker/.test(code))).toEqual([]);

  await fill(game, -32, -32, 32, 32, 'rock-granite', -1);
  const suits = (limits) => suitsClimate(game.world, at(8, 8), limits);
  expect([{ minY: 1.2 }, { maxY: 1.2 }, { maxShrubs: 0 }, { minShrubs: 0.1 }].map(suits)).toEqual([
    true,
    false,
    true,
    false,
  ]);
  await fill(game, 0, 0, 4, 4, 'leaves-placed-oak');
  expect([{ minShrubs: 0.1 }, { minForestOrShrubs: 0.1 }, { minShrubs: 0.5 }].map(suits)).toEqual([
    true,
    true,
    false,
  ]);
  await fill(game, 0, 0, 4, 4, 'air');
  await player.say('/gamemode creative');
  skipTo(game, 1.5);
  await game.tick(60);
  expect(all()).not.toContain('game:lurker');
  await game.run('/worldconfig hostileCreatures off');
  skipTo(game, 2);
  await game.tick(600);
  expect(all(), 'with hostile creatures off').not.toContain('game:lurker');
  await game.run('/worldconfig hostileCreatures on');
  await tickUntil(game, 'a lurker', () => all().includes('game:lurker'), 6000);
  const lurker = game.world.spawnCreature('game:lurker', at(3.5, 3.5));
  skipTo(game, 2.5);
  await tickUntil(game, 'its fading', () => !lurker.isAlive, 3000);
});

test.skipIf(!existsSync(HORSES))("the corpus's horses walk about (skipped without the corpus)", async () => {
  const game = await startTestGame({ modPaths: [HORSES], playstyle: 'creative' });
  await game.joinOnFloor();
  skipTo(game, 1.4);
  const horse = game.world.spawnCreature('feverstonehorses:horse-wild-male-shire', at(0.5, 0.5));
  await tickUntil(
    game,
    'a walk',
    () => apart(horse, { position: at(0.5, 0.5) }) > 2 && /walk|trot/.test(horse.animations.join()),
    3000,
  );
  expect(horse.position.y).toBe(FLOOR);
});
