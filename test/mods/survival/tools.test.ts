import { expect, test } from 'vitest';
import { craft, fell, shoot, wield } from '../../support/crafts/tools.ts';
import { FLOOR, startTestGame } from '../../support/test-game.ts';
import { dataDirWith } from '../../support/test-mod.ts';

const MIDDLE = { x: 0, y: FLOOR, z: 0, dimension: 0 };
const MOD = {
  'mods/m/modinfo.json': { type: 'content', name: 'M', version: '1.0.0' },
  'mods/m/assets/m/entities/dummy.json': {
    code: 'dummy',
    hitboxSize: { x: 1, y: 2 },
    server: { behaviors: [{ code: 'health', maxhealth: 20 }] },
  },
};

test('each tool does its work, and wears', async () => {
  const game = await startTestGame({ dataDir: dataDirWith(MOD) });
  let player = await game.joinOnFloor();
  const { content } = game.world;
  const wear = () =>
    content.typeOf(player.local.inventory.held).durability -
    player.local.inventory.held.attributes.durability;
  const near = (kind) => game.world.entitiesNear(MIDDLE, 16).filter((entity) => entity.kind === kind);
  const fill = (x1, y1, z1, x2, y2, z2, code) =>
    game.run(`/fill ${x1} ${FLOOR + y1} ${z1} ${x2} ${FLOOR + y2} ${z2} ${code}`);

  // Each age lasts longer and works faster than the one before.
  for (const [tool, material] of [
    ['axe-felling', 'wood'],
    ['pickaxe', 'stone'],
    ['shovel', 'soil'],
    ['knife-generic', 'plant'],
  ]) {
    const ages = ['flint', 'copper', 'tinbronze', 'iron'].map((age) => content.item(`game:${tool}-${age}`));
    for (const [index, later] of ages.slice(1).entries()) {
      expect(later.durability).toBeGreaterThan(ages[index].durability);
      expect(later.miningSpeed[material]).toBeGreaterThan(ages[index].miningSpeed[material]);
    }
  }

  // An axe fells one tree, and spares its neighbour and what was built against it.
  await fill(-1, 3, 1, 6, 5, 3, 'leaves-grown-oak');
  await fill(0, 0, 2, 0, 4, 2, 'log-grown-oak-ud');
  await fill(5, 0, 2, 5, 4, 2, 'log-grown-oak-ud');
  await fill(1, 1, 2, 1, 1, 2, 'log-placed-oak-ud');
  await player.say('/give axehead-granite');
  await player.say('/give stick');
  await craft(player, 'axe-felling-granite');
  await fell(player, 'axe-felling-granite', 0, FLOOR, 2);
  const at = (x, y, z) => player.blockAt(x, FLOOR + y, z);
  expect([at(0, 4, 2), at(-1, 5, 1), at(2, 4, 2)]).toEqual(['game:air', 'game:air', 'game:air']);
  expect([at(5, 4, 2), at(4, 4, 2), at(1, 1, 2)]).toEqual([
    'game:log-grown-oak-ud',
    'game:leaves-grown-oak',
    'game:log-placed-oak-ud',
  ]);
  expect(wear()).toBe(5);
  await player.goTo(0.5, FLOOR, 2.5);
  expect(player.count('log-placed-oak-ud')).toBe(5);
  await craft(player, 'firewood');
  expect(player.count('firewood')).toBe(4);
  await player.goTo(0.5, FLOOR, 0.5);

  // Shears cut the leaves around the one that is hit, and keep them.
  await fill(-3, 1, -1, -2, 2, 1, 'leaves-grown-birch');
  await player.say('/give shears-copper');
  await wield(player, 'shears-copper');
  await player.mine(-2, FLOOR + 1, 0);
  await game.tick();
  expect(game.looseItems()['game:leaves-placed-birch']).toBe(12);

  await fill(0, -1, -2, 0, -1, -2, 'soil-medium-normal');
  await fill(0, 0, -2, 0, 0, -2, 'tallgrass-tall-free');
  await player.say('/give hoe-flint');
  await wield(player, 'hoe-flint');
  await player.use(0.5, FLOOR + 0.1, -1.5);
  expect([at(0, -1, -2), at(0, 0, -2), wear()]).toEqual(['game:farmland-dry-medium', 'game:air', 1]);

  // A spear hurts thrust and more when thrown, and an arrow adds to its bow.
  const dummy = game.world.spawnCreature('m:dummy', { ...MIDDLE, x: 3.5, z: 0.5 });
  await player.say('/give spear-generic-flint');
  await wield(player, 'spear-generic-flint');
  player.lookAt(3.5, FLOOR + 1, 0.5);
  await player.hold(['attack'], 1);
  await game.tick();
  expect([dummy.data.health, wear()]).toEqual([17.5, 1]);
  await shoot(player, 3.5, FLOOR + 1, 0.5);
  await game.tick(20);
  expect([dummy.data.health, player.count('spear-generic-flint')]).toEqual([13.75, 0]);
  await player.goTo(2.5, FLOOR, 0.5);
  expect(player.count('spear-generic-flint')).toBe(1);
  await player.goTo(-3.5, FLOOR, 0.5);
  await player.say('/give bow-simple');
  await player.say('/give arrow-copper 2');
  await wield(player, 'bow-simple');
  await shoot(player, dummy.position.x, FLOOR + 1.5, 0.5);
  await game.tick(10);
  expect([dummy.data.health, player.count('arrow-copper'), wear()]).toEqual([10.25, 1, 1]);

  // A spear sticks in a wall, pointing as it flew, is saved there, and drops when the wall goes.
  await fill(-5, 0, -7, -3, 3, -7, 'planks-oak-ud');
  await wield(player, 'spear-generic-flint');
  await shoot(player, -3.5, FLOOR + 2.5, -6);
  await game.tick(10);
  await game.restart();
  player = await game.join();
  await game.tick(10);
  const spear = player.client.entities
    .frames(Infinity)
    .find(({ stack }) => stack?.code === 'game:spear-generic-flint');
  expect(spear.position.z).toBeCloseTo(-6, 0);
  expect(spear.position.y).toBeGreaterThan(FLOOR + 1);
  expect(Math.cos(spear.yaw)).toBeCloseTo(-1);
  await fill(-5, 0, -7, -3, 3, -7, 'air');
  await game.tick(20);
  expect(near('projectile').every(({ position }) => position.y < FLOOR)).toBe(true);
  await player.goTo(-3.5, FLOOR, -5.5);
  await wield(player, 'spear-generic-flint');
  expect(player.local.inventory.held.attributes).toEqual({ durability: 97 });
  expect(game.logged.filter((line) => !line.startsWith('Ash '))).toEqual([]);
});
