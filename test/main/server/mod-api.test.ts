import { expect, test } from 'vitest';
import { ModSwitches } from '../../../main/mods/mod-switches.ts';
import { codeMod } from '../../support/code-mod.ts';
import { FLOOR, startTestGame } from '../../support/test-game.ts';
import { dataDirWith } from '../../support/test-mod.ts';

const TEXTURE = "texture: { base: 'game:block/soil/peat' }";
const startWith = (...mods) => startTestGame({ dataDir: dataDirWith(...mods) });
const linesOf = (game, modId) =>
  game.logged.filter((line) => line.startsWith(`[${modId}] `)).map((line) => line.slice(modId.length + 3));

test('phases run in turn for all mods: dependencies first, then by execute order', async () => {
  const logging = (id, order, info) =>
    codeMod(
      id,
      `let log; export default defineMod({ executeOrder: ${order}, dispose: () => log.info('dispose'),
        ...Object.fromEntries(['load', 'start', 'assetsLoaded', 'finalize', 'startServer'].map((phase) => [phase, (api) => (log = api.log).info(phase)])) });`,
      { info },
    );
  const game = await startWith(
    logging('a', 0.5),
    logging('b', 0, { dependencies: { a: '>=1.0 <2' } }),
    logging('c', 0.2, { optionalDependencies: { absent: '1.0.0' } }),
    codeMod(
      'd',
      'export default defineMod({ shouldLoad: (side) => side === "client", start: (api) => api.log.info("start") });',
    ),
  );
  await game.close();
  const phases = ['load', 'start', 'assetsLoaded', 'finalize', 'startServer'].flatMap((phase) =>
    ['c', 'a', 'b'].map((id) => `[${id}] ${phase}`),
  );
  expect(game.logged).toEqual([...phases, '[b] dispose', '[a] dispose', '[c] dispose']);
});

test('a mod whose needs are not met is skipped, with a sentence that says what to do', async () => {
  const needing = (id, info) =>
    codeMod(id, 'export default defineMod({ start: (api) => api.log.info("ran") });', { info });
  const game = await startWith(
    needing('base', { version: '2.1.0' }),
    needing('missing', { dependencies: { nowhere: '' } }),
    needing('old', { optionalDependencies: { base: '3.0.0' } }),
    needing('capped', { dependencies: { base: '^1.4' } }),
    needing('circle', { dependencies: { circle: '' } }),
    needing('future', { apiVersion: 99 }),
    needing('off', {}),
    { 'mods.json': '{ enabled: { off: false } }' },
  );
  expect(game.logged.filter((line) => line.endsWith('ran'))).toEqual(['[base] ran']);
  const text = game.logged.join('\n');
  expect(text).toContain('it needs nowhere, which is not there. Install and turn on nowhere.');
  expect(text).toContain('it needs base 3.0.0 or later, and this is 2.1.0. Update base');
  expect(text).toContain('it needs base ^1.4, and this is 2.1.0. Update capped');
  expect(text).toContain('in a circle: circle → circle. Remove one');
  expect(text).toContain('version 99 of the mod API, and this game has 1. Update the game');
});

test('items and recipes defined in code are in the game, and loaded types can be changed', async () => {
  const game = await startWith(
    codeMod(
      'm',
      `export default defineMod({
        load(api) {
          api.defineItem({ code: 'gem', maxStackSize: 8, ${TEXTURE} });
          api.defineShapedRecipe({ pattern: ['F', ' B'], ingredients: { F: 'game:flint', B: 'game:bone' }, output: 'gem' });
          api.defineShapelessRecipe({ ingredients: ['gem'], output: { code: 'game:resin', count: 3 } });
          api.defineSmeltingRecipe({ input: { code: 'gem', count: 2 }, output: 'game:ingot-gold' });
          api.defineRecipe('knapping', { ingredient: { type: 'item', code: 'game:flint' }, pattern: [['##']], output: { type: 'item', code: 'gem' } });
          api.defineDimension({ code: 'void', gravity: 0.5 });
        },
        finalize(api) {
          api.changeBlock('game:rock-chalk', { resistance: api.readAsset(api.listAssets('config/soft')[0]).seconds });
          api.changeItem('game:flint', { maxStackSize: 3 });
        },
        startServer(api) {
          api.storeConfig({ Known: [api.isModLoaded('m'), api.isModLoaded('absent')].join() });
          api.log.info(api.loadConfig({ known: property.text('', '') }).known);
        },
      });`,
      { files: { 'assets/m/config/soft.json': '{ seconds: 0.25 }' } },
    ),
  );
  const player = await game.join();
  for (const [code, cell] of [
    ['flint', 0],
    ['bone', 4],
  ]) {
    await player.say(`/give ${code}`);
    player.act('swapWithHotbar', 'grid', cell, { hotbarIndex: 0 });
  }
  for (const [type, inventory] of [
    ['quickMove', 'output'],
    ['swapWithHotbar', 'grid'],
    ['quickMove', 'output'],
  ])
    player.act(type, inventory, 0, { hotbarIndex: 0 });
  await game.tick();

  const { content } = player.client.world;
  expect([player.count('resin'), content.block('game:rock-chalk').resistance]).toEqual([3, 0.25]);
  expect(content.item('m:gem').combustibleProps).toMatchObject({
    meltingDuration: 10,
    smeltedRatio: 2,
    smeltedStack: { code: 'game:ingot-gold' },
  });
  expect(content.recipes.knapping.map(({ output }) => output.code)).toContain('m:gem');
  expect(game.world.dimensions().at(-1)).toMatchObject({ code: 'm:void', gravity: 0.5 });
  expect([content.item('game:flint').maxStackSize, linesOf(game, 'm')]).toEqual([3, ['true,false']]);

  await game.join({ name: 'Birch' });
  const guest = game.server.players.apis()[1];
  const mayBuild = (isGranted) => (
    guest.setPrivilege('worldedit', isGranted),
    guest.hasPrivilege('worldedit')
  );
  expect([true, false].map(mayBuild)).toEqual([true, false]);
});

test('item and block hooks follow what the player does', async () => {
  const game = await startWith(
    codeMod(
      'm',
      `export default defineMod({
        load(api) {
          api.defineItem({ code: 'wand', class: 'Wand', attributes: { power: 3 }, ${TEXTURE} });
          api.defineBlock({ code: 'pad', behaviors: [{ name: 'Pad' }], resistance: 0.1, ${TEXTURE} });
        },
        start({ log, side, registerClass, registerBehavior }) {
          registerClass(defineItemBehavior('Wand', {
            description: '', properties: { power: property.number(1, '') },
            onLoaded: ({ type, properties }) => log.info('loaded', type.code, properties.power),
            onUseInAir: () => log.info('used'),
            onUseStep: ({ seconds }) => log.info('step', seconds),
            onUseStop: ({ seconds }) => log.info('stop', seconds),
            onAttack: () => log.info('attack'),
            onBlockBrokenWith: ({ block }) => log.info('broke', block.code),
          }));
          registerBehavior(defineBlockBehavior('Pad', {
            description: '',
            onAdded: ({ world, position }) => world.setData(position, { steps: 0 }),
            onRestored: ({ world, position }) => log.info('restored', world.dataAt(position).by),
            onEntityCollide: ({ world, position, face, player }) => player && world.setData(position, { by: player.name + ' ' + face }),
          }));
        },
      });`,
    ),
  );
  const player = await game.joinOnFloor();
  await game.run(`/setblock 0 ${FLOOR - 1} 0 m:pad`);
  await game.run(`/setblock 0 ${FLOOR + 1} 6 m:pad`);
  await player.say('/give m:wand');
  await player.hold(['use'], 3);
  await player.goTo(0.5, FLOOR, 3.5);
  await player.mine(0, FLOOR + 1, 6);
  await game.restart();
  await game.join();
  expect(linesOf(game, 'm')).toEqual([
    'loaded m:wand 3',
    'used',
    'step 0.05',
    'step 0.1',
    'stop 0.1',
    'attack',
    'broke m:pad',
    'loaded m:wand 3',
    'restored Ash up',
  ]);
});

test('a creature from JSON runs its class and behaviours, is seen by all, and outlasts its mod being off', async () => {
  const game = await startWith(
    codeMod(
      'm',
      `export default defineMod({ start(api) {
        api.registerEntityClass(defineEntityBehavior('Dummy', {
          description: '',
          onSpawn: ({ entity }) => entity.setData({ pats: 0 }),
          onTick: ({ entity }) => entity.setYaw(1),
          onInteract: ({ entity }) => entity.setData({ ...entity.data, pats: entity.data.pats + 1 }),
          onReceiveDamage: ({ damage }) => damage * 4,
          onDeath: ({ world, entity }) => world.dropStack(entity.position, stackOf(world.content.item('game:bone'), entity.data.pats)),
        })); } });`,
      {
        files: {
          'assets/m/entities/dummy.json':
            '{ code: "dummy", class: "Dummy", hitboxSize: { x: 1, y: 2 }, server: { behaviors: [{ code: "health", maxhealth: 3 }] } }',
        },
      },
    ),
  );
  const player = await game.joinOnFloor();
  await game.run(`/summon m:dummy 0.5 ${FLOOR + 2} 3.5`);
  await game.tick(20);
  expect(player.client.entities.frames(Infinity)).toMatchObject([
    { kind: 'creature', code: 'm:dummy', yaw: 1, position: { y: FLOOR } },
  ]);
  for (const control of ['use', 'use', 'attack']) await player.hold([control], 1);

  for (const enabled of [false, true]) {
    new ModSwitches(game.dataDir).set({ m: enabled });
    await game.restart();
    await game.join();
    await game.tick(5);
  }
  await game.players[0].hold(['attack'], 1);
  expect(game.looseItems()).toEqual({ 'game:bone': 2 });
});

test('handlers can cancel placing, breaking and chat, and the client is put right', async () => {
  const game = await startWith(
    codeMod(
      'm',
      `export default defineMod({ startServer(api) {
        for (const name of ['playerPlacingBlock', 'playerBreakingBlock']) api.on(name, (event) => event.position.z > 1 && event.cancel());
        api.on('playerChatting', ({ text, player, cancel }) => text.includes('!') && (cancel(), player.tell('Hush.')));
      } });`,
    ),
  );
  const player = await game.joinOnFloor();
  await game.run(`/setblock 2 ${FLOOR} 2 hay-normal-ud`);
  await player.say('/give rock-slate');
  await player.use(0.5, FLOOR, 2.5);
  expect([player.blockAt(0, FLOOR, 2), player.count('rock-slate')]).toEqual(['game:air', 1]);
  expect(await player.mine(2, FLOOR, 2, 100)).toBe(Infinity);
  expect([await player.say('Hey!'), await player.say('Hey')]).toEqual(['Hush.', 'Ash: Hey']);
});

test('data on a chunk, a player and a stack is saved, and is each mod its own', async () => {
  const keeper = (id) =>
    codeMod(
      id,
      `export default defineMod({ startServer({ data, registerCommand, modId }) {
        registerCommand(defineCommand({ name: modId, description: '', privilege: 'count', arguments: { who: argument.player(), x: argument.integer(0, 99) },
          run({ who, x }) {
            const bump = (store) => (store.set('n', (store.get('n') ?? 0) + 1), store.get('n'));
            who.setHeldStack(data.withStackData(who.heldStack, 'n', (data.ofStack(who.heldStack, 'n') ?? 0) + 1));
            return [bump(data.chunk({ x, y: 0, z: 0, dimension: 0 })), bump(data.player(who.id)), data.ofStack(who.heldStack, 'n')].join();
          } })); } });`,
    );
  const game = await startWith(keeper('one'), keeper('two'));
  await (await game.join()).say('/give stick');
  expect([await game.run('/one ash 0'), await game.run('/one ash 31')]).toEqual(['1,1,1', '2,2,2']);
  await game.restart();
  await game.join();
  expect([await game.run('/one ash 32'), await game.run('/one ash 5'), await game.run('/two ash 0')]).toEqual(
    ['1,3,3', '3,4,4', '1,1,1'],
  );
  expect(await (await game.join({ name: 'Birch' })).say('/one ash 0')).toBe(
    '/one needs the privilege "count".',
  );
});

test('the two sides of a mod exchange checked messages, and sounds reach whom they are for', async () => {
  const game = await startWith(
    codeMod(
      'm',
      `const ping = defineMessage('ping', { count: property.integer(0, '') });
      export default defineMod({
        startServer(api) {
          api.on('playerJoined', ({ player }) => api.send(ping, { count: player.name.length }, player));
          api.onMessage(ping, ({ count }, player) => {
            api.log.info(player.name, count);
            player.playSound('m:own', { pitch: 600, delayMs: 50 });
            api.playSound('m:all');
          });
        },
        startClient: (api) => api.onMessage(ping, ({ count }) => api.send(ping, { count: count * 10 })),
      });`,
    ),
  );
  const [ash, birch] = [await game.join(), await game.join({ name: 'Birch' })];
  birch.client.server.send('modMessage', { channel: 'm:ping', body: { count: 'many' } });
  await game.tick(2);
  expect(linesOf(game, 'm')).toEqual(['Ash 30', 'Birch 50']);
  expect(ash.chat).toEqual(['Birch joined.', expect.stringContaining('The message "ping" was dropped')]);
  expect(ash.effects.filter(({ type }) => type === 'sound')).toMatchObject([
    { sound: 'm:own', pitch: 600, delayMs: 50 },
    { sound: 'm:all' },
    { sound: 'm:all' },
  ]);
});

test('a worldgen hook runs once for each new column, the same in any order; boxes are read and written in bulk', async () => {
  const main = `export default defineMod({ startServer({ on, world, log }) {
    on('columnGenerated', ({ column }) => {
      const x = column.origin.x + Math.floor(column.random() * 32);
      column.setBlock(x, 250, column.origin.z + 8, world.content.block('game:rock-slate'));
      log.info(x, column.surfaceAt(x, column.origin.z) > 0);
    }); } });`;
  const [first, second] = [await startWith(codeMod('m', main)), await startWith(codeMod('m', main))];
  for (const x of [8, 40, 72]) await first.blockAt(x, 0, 8);
  for (const x of [72, 40, 8]) await second.blockAt(x, 0, 8);
  expect(linesOf(second, 'm').reverse()).toEqual(linesOf(first, 'm'));

  await first.restart();
  const [from, to] = [0, 31].map((x) => ({ x, y: 250, z: 8, dimension: 0 }));
  const { world } = first;
  await world.withArea({ ...from, x: 8 }, { ...to, x: 8 }, () =>
    world.writeBlocks({ ...from, y: 251 }, { ...to, y: 251 }, world.readBlocks(from, to)),
  );
  expect(linesOf(first, 'm')).toHaveLength(3);
  expect(await first.blockAt(parseInt(linesOf(first, 'm')[0]), 251, 8)).toBe('rock-slate');
});

test('/modtime gives the time that each mod takes', async () => {
  const game = await startWith(codeMod('busy', 'export default defineMod({ update() {} });'));
  await game.tick(10);
  expect(await game.run('/modtime')).toMatch(/^busy: \d+\.\d+ ms$/m);
});
