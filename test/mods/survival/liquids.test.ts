import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { INSTALL_DIR } from '../../../main/install-paths.ts';
import { liquidIn } from '../../../shared/content/liquids.ts';
import { emptyBarrelSlot, fillContainer, startBarrel, useOnBarrel } from '../../support/crafts/liquids.ts';
import { craft, wield } from '../../support/crafts/tools.ts';
import { FLOOR, startTestGame } from '../../support/test-game.ts';
import { dataDirWith } from '../../support/test-mod.ts';

const CORPUS = process.env.WILDSTEAD_CORPUS ?? join(INSTALL_DIR, '..', 'shared', 'corpus');
if (!existsSync(CORPUS)) console.warn(`A mod's barrel recipe is not tried: there is no folder ${CORPUS}.`);

const POND = [2, FLOOR - 1, 0];
const BARREL = [0, FLOOR, 2];
const cell = ([x, y, z]) => ({ x, y, z, dimension: 0 });

const MOD = {
  'mods/m/modinfo.json': { type: 'content', name: 'M', version: '1.0.0' },
  'mods/m/assets/m/recipes/grid/mud.json': {
    ingredientPattern: 'BF',
    width: 2,
    height: 1,
    ingredients: { B: { type: 'block', code: 'game:woodbucket' }, F: { type: 'item', code: 'game:flint' } },
    attributes: {
      liquidContainerProps: {
        requiresContent: { type: 'item', code: 'game:waterportion' },
        requiresLitres: 6,
      },
    },
    output: { type: 'item', code: 'game:gear-rusty' },
  },
};

async function besideBarrel(dataDir) {
  const game = await startTestGame({ dataDir });
  const player = await game.joinOnFloor();
  await game.run(`/setblock 2 ${FLOOR - 2} 0 rock-granite`);
  await game.run(`/setblock ${POND.join(' ')} air`);
  await game.run(`/setblock ${POND.join(' ')} water-still-7`);
  await game.run(`/setblock ${BARREL.join(' ')} barrel`);
  await player.say('/give woodbucket');
  return { game, player };
}

function heldLiquid(player) {
  const liquid = liquidIn(player.client.world.registry, player.local.inventory.held);
  return liquid && `${liquid.count / 100} L ${liquid.code}`;
}

const skipHours = (game, hours) => (game.server.world.state.days += hours / 24);

test('liquids are carried, crafted with, mixed, sealed, drunk and spilled', async () => {
  const { game, player: first } = await besideBarrel(dataDirWith(MOD));
  let player = first;

  // A recipe takes its litres, leaves the bucket, and does not work with too little.
  await fillContainer(player, 'woodbucket', ...POND);
  expect(heldLiquid(player)).toBe('10 L game:waterportion');
  await player.say('/give flint 2');
  await craft(player, 'gear-rusty');
  await expect(craft(player, 'gear-rusty')).rejects.toThrow('the makings');
  player.local.act({ type: 'close' });
  await wield(player, 'woodbucket');
  expect(heldLiquid(player)).toBe('4 L game:waterportion');

  // Set down and picked up, it keeps what it holds.
  await player.use(-1.5, FLOOR, 0.5);
  expect(player.blockAt(-2, FLOOR, 0)).toBe('game:woodbucket');
  await player.use(-1.5, FLOOR + 0.3, 0.5);
  await wield(player, 'woodbucket');
  expect(heldLiquid(player)).toBe('4 L game:waterportion');

  // Mixing uses as much salt as there is water for.
  await useOnBarrel(player, ...BARREL);
  expect(heldLiquid(player)).toBe(null);
  await player.say('/give salt 7');
  await startBarrel(player, { add: 'salt', output: 'brineportion' }, ...BARREL);
  await emptyBarrelSlot(player, ...BARREL);
  expect(player.count('salt')).toBe(3);

  // Two liquids do not mix.
  await fillContainer(player, 'woodbucket', ...POND);
  await useOnBarrel(player, ...BARREL);
  expect(heldLiquid(player)).toBe('10 L game:waterportion');
  player.local.act({ type: 'close' });

  // A sealed barrel survives a restart halfway, and has opened if its time came while it was unloaded.
  await player.say('/give vegetable-carrot 6');
  await startBarrel(player, { add: 'vegetable-carrot', output: 'pickledvegetable-carrot' }, ...BARREL);
  skipHours(game, 1.5);
  await game.restart();
  player = await game.join();
  await game.tick(25);
  expect(game.world.slotsAt(cell(BARREL))).toEqual([null]);
  await game.passHoursUnloaded(1.5, cell(BARREL));
  player = await game.join();
  await game.tick(2);
  expect(player.client.world.reader.dataAt(cell(BARREL)).liquid).toMatchObject({
    code: 'game:brineportion',
    count: 100,
  });
  await emptyBarrelSlot(player, ...BARREL);
  expect(player.count('pickledvegetable-carrot')).toBe(6);

  // A spilled bucket of water is a spring, and spilled brine is gone.
  await wield(player, 'woodbucket');
  const spillAt = async (x) => {
    player.lookAt(x + 0.5, FLOOR, -1.5);
    await player.hold(['sprint'], 1);
    await player.hold(['sprint', 'use'], 1);
    await game.tick();
    expect(heldLiquid(player)).toBe(null);
    return game.world.liquidAt(cell([x, FLOOR, -2])).liquidLevel;
  };
  expect(await spillAt(0)).toBe(7);
  await game.run(`/fill -2 ${FLOOR} -4 2 ${FLOOR} -1 air`);
  await useOnBarrel(player, ...BARREL);
  expect(heldLiquid(player)).toBe('1 L game:brineportion');
  expect(await spillAt(-3)).toBeLessThan(7);

  // One bowl of a stack is filled with juice, which feeds.
  await player.say('/give fruit-blueberry 6');
  await startBarrel(player, { add: 'fruit-blueberry', output: 'juiceportion-blueberry' }, ...BARREL);
  await player.say('/give bowl-fired 2');
  await wield(player, 'bowl-fired');
  await useOnBarrel(player, ...BARREL);
  await wield(player, 'bowl-fired', (stack) => stack.attributes);
  expect(heldLiquid(player)).toBe('1 L game:juiceportion-blueberry');
  const { api } = game.server.players.sessions()[0].player;
  api.setMeter('satiety', { ...api.meter('satiety'), value: 100 });
  player.lookAt(0, FLOOR + 9, 0);
  await player.hold(['use'], 24);
  expect(heldLiquid(player)).toBe(null);
  expect(api.meter('satiety').value).toBeGreaterThan(330);
  expect(player.count('bowl-fired')).toBe(2);
  expect(game.logged.filter((line) => !line.startsWith('Ash '))).toEqual([]);
});

test.skipIf(!existsSync(CORPUS))("a mod's barrel recipe ages logs while nobody is there", async () => {
  const dataDir = dataDirWith({});
  cpSync(join(CORPUS, 'furtherrecipes'), join(dataDir, 'mods', 'furtherrecipes'), { recursive: true });
  const { game, player } = await besideBarrel(dataDir);
  await fillContainer(player, 'woodbucket', ...POND);
  await useOnBarrel(player, ...BARREL);
  await player.say('/give log-placed-birch-ud 4');
  await startBarrel(player, { add: 'log-placed-birch-ud', output: 'log-placed-aged-ud' }, ...BARREL);
  skipHours(game, 48);
  await game.restart();
  const back = await game.join();
  await game.tick();
  expect(game.world.dataAt(cell(BARREL))).toMatchObject({ seal: null, liquid: { count: 600 } });
  await emptyBarrelSlot(back, ...BARREL);
  expect(back.count('log-placed-aged-ud')).toBe(4);
});
