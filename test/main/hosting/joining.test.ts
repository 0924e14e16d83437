import fc from 'fast-check';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { host } from '../../../main/hosting/host.ts';
import { DEFAULT_CONFIG } from '../../../main/hosting/server-config.ts';
import { claimName } from '../../../main/masterserver/client.ts';
import { startMasterserver } from '../../../main/masterserver/masterserver.ts';
import { dial, parseAddress } from '../../../main/network/dial.ts';
import { Identity } from '../../../main/network/identity.ts';
import { loginStatement } from '../../../main/network/login.ts';
import { OWN_VERSION } from '../../../main/network/own-version.ts';
import { probeServer } from '../../../main/network/probe.ts';
import { TICK_MS } from '../../../shared/rules/time.ts';
import { distanceBetween } from '../../../shared/voxel/coordinates.ts';
import { codeMod } from '../../support/code-mod.ts';
import { startRelay } from '../../support/delaying-relay.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { FLOOR, startTestGame } from '../../support/test-game.ts';
import { dataDirWith } from '../../support/test-mod.ts';
import { TestPlayer } from '../../support/test-player.ts';
import { launcherInStandIn } from '../launcher/stand-in-shell.ts';
import { writeFolder } from '../mods/mod-on-disk.ts';

/** A real server on a real port, whose clock the test turns. */
async function hostedGame(config = {}, options = {}) {
  const game = await startTestGame(options);
  await game.joinOnFloor();
  const open = async (more = {}) => {
    const hosting = await host(game.server, game.dataDir, 'test', {
      ...DEFAULT_CONFIG,
      host: '127.0.0.1',
      port: 0,
      ...config,
      ...more,
    });
    onTestFinished(hosting.close);
    return Object.assign(game, { hosting, address: hosting.addresses[0] });
  };
  return Object.assign(await open(), { openAgain: open });
}

/** A player's own computer, with the real launcher. */
async function friend(game, name) {
  const { dataDir, loadPage } = launcherInStandIn();
  const { page } = await loadPage();
  onTestFinished(() => page.closeWorld());
  const steps = [];
  const contact = (order = {}) =>
    page.call('contactServer', { address: game.address, name, password: '', ...order }, (step) =>
      steps.push(step),
    );
  async function enter() {
    const channel = await page.claimChannel((await page.call('enterServer', null)).channel);
    const player = Object.assign(await TestPlayer.join(game, channel, name, 32, true), { name });
    await game.waitFor(() => player.client.world.isLoadedAround(player.motion, 16));
    game.players.push(player);
    return player;
  }
  const join = (order?) => contact(order).then(enter);
  return { dataDir, uid: Identity.load(dataDir).uid, page, steps, contact, enter, join };
}

async function reasonLost(game, player) {
  await game.waitFor(() => player.lostReason);
  return player.lostReason;
}

test('the password, the whitelist, names, the limit, roles and bans decide who plays, and each refusal says why', async () => {
  const list = await startMasterserver({ dataDir: scratchFolder(), host: '127.0.0.1', port: 0 });
  onTestFinished(list.close);
  const masterserver = `http://127.0.0.1:${list.port}`;
  const game = await hostedGame({ password: 'sésame', whitelist: true, maxPlayers: 2, masterserver });
  const [birch, thief] = [await friend(game, 'Birch'), await friend(game, 'Cedar')];
  const password = 'sésame';

  expect(await birch.contact()).toEqual({
    outcome: 'wantsPassword',
    reason: 'This server needs a password.',
  });
  expect(await birch.contact({ password: 'guess' })).toMatchObject({ reason: 'That password is wrong.' });
  await expect(birch.contact({ password })).rejects.toThrow(`/whitelist add ${birch.uid}`);
  expect((await game.server.runCommand('/whitelist add Birch')).text).toMatch(/Nobody named "Birch"/);
  await claimName(masterserver, Identity.load(birch.dataDir), 'Birch');
  await game.run('/whitelist add Birch');
  await game.run(`/whitelist add ${thief.uid}`);
  const player = await birch.join({ password });
  expect(player.client.players.value).toEqual([
    { name: 'Ash', role: 'host' },
    { name: 'Birch', role: 'player' },
  ]);

  await expect(thief.contact({ password })).rejects.toThrow('full, with 2 of 2');
  expect(await player.say('/kick Ash')).toMatch(/needs the privilege "moderate"/);
  await game.run('/role Birch moderator');
  expect(await player.say('/kick Ash')).toBe('Ash hosts this world.');
  expect(await player.say('/op Birch')).toMatch(/needs the privilege/);
  await game.run('/give flint 3 Birch');
  await game.run('/kick Birch for a moment');
  expect(await reasonLost(game, player)).toBe('You were kicked: for a moment');
  for (const name of ['Birch', 'ＢIRCH', 'ash'])
    await expect(thief.contact({ password, name })).rejects.toThrow('belongs to another player');

  await game.run(`/ban ${thief.uid} stealing names`);
  await game.hosting.close();
  await game.restart();
  await game.openAgain();
  await expect(thief.contact({ password })).rejects.toThrow(
    'You are banned from this server: stealing names',
  );
  expect((await birch.join({ password })).count('flint')).toBe(3);
});

test('content is downloaded once, code runs only as it was agreed to, and a changed certificate stops the login', async () => {
  const greeter = (text) =>
    codeMod('greeter', `export default defineMod({ startClient: (api) => api.tell('${text}') });`);
  const game = await hostedGame({}, { dataDir: dataDirWith(greeter('hello')) });
  const birch = await friend(game, 'Birch');
  const asking = { outcome: 'ready', newCode: [{ id: 'greeter', name: 'greeter', version: '1.0.0' }] };
  expect(await birch.contact()).toEqual(asking);
  expect(birch.steps.join()).toContain('Downloading');
  expect(await birch.contact()).toEqual(asking);
  expect((await birch.enter()).chat).toContain('hello');

  const reopen = async () => {
    const { port } = game.hosting;
    await game.hosting.close();
    await game.restart();
    await game.openAgain({ port });
  };
  await reopen();
  birch.steps.length = 0;
  expect(await birch.contact()).toEqual({ outcome: 'ready', newCode: [] });
  expect(birch.steps).toEqual([`Connecting to ${game.address}`]);

  const player = await birch.enter();
  writeFolder(game.dataDir, greeter('changed'));
  await game.run('/reload');
  expect(await reasonLost(game, player)).toMatch(/code of the server's mods has changed/);
  expect(player.chat).not.toContain('changed');
  await birch.page.closeWorld();
  writeFolder(birch.dataDir, { 'cache/downloads.db': 'damaged' });
  expect(await birch.contact()).toEqual(asking);
  await birch.enter();

  const was = game.hosting.fingerprint;
  rmSync(join(game.dataDir, 'server-key.pem'));
  await reopen();
  const now = game.hosting.fingerprint;
  expect(await birch.contact()).toEqual({ outcome: 'certificateChanged', was, now });
  expect(await birch.contact({ certificate: now })).toEqual(asking);
});

test('another version, a login meant for another server, and noise are refused; a silent player falls', async () => {
  const game = await hostedGame();
  async function answerTo(message) {
    const { socket: stream } = await dial(parseAddress(game.address));
    const socket = new WebSocket('ws://server/', { createConnection: () => stream });
    await once(socket, 'open');
    socket.send(JSON.stringify(message(stream)));
    return JSON.parse((await once(socket, 'message'))[0]).refusal;
  }
  const identity = new Identity();
  const signed = (statement) => ({
    ...OWN_VERSION,
    name: 'Birch',
    password: '',
    publicKey: identity.publicKey,
    signature: identity.sign(statement),
  });
  const earlier = (await dial(parseAddress(game.address))).socket;
  const replayed = loginStatement(earlier, game.hosting.fingerprint);
  earlier.destroy();

  expect(await answerTo(() => ({ protocol: 999, gameVersion: 'wildstead-9.0.0' }))).toBe(
    `The server runs ${OWN_VERSION.gameVersion} and you run wildstead-9.0.0, which cannot play together. Ask its host to update the server.`,
  );
  expect(await answerTo((stream) => signed(loginStatement(stream, 'AA:BB')))).toMatch(
    /not signed for this server/,
  );
  expect(await answerTo(() => signed(replayed))).toMatch(/not signed for this server/);
  expect(await answerTo(() => 'noise')).toMatch(/could not be read/);
  expect((await probeServer(game.address)).status).toMatchObject({ players: 1, hasPassword: false });

  const [ash] = game.players;
  await game.run(`/tp player Ash 0.5 ${FLOOR + 3} 0.5`);
  game.players = [];
  await game.tick(100);
  expect(ash.motion.y).toBe(FLOOR);
  await game.hosting.close();
  await expect(probeServer(game.address)).rejects.toThrow('refused the connection');
});

test('with 150 ms of delay and jitter, walking, mining and building are never corrected', async () => {
  const game = await hostedGame();
  const jitter = fc.sample(fc.integer({ min: 0, max: 60 }), 97);
  let [isSlow, pieces] = [false, 0];
  const relay = await startRelay(game.hosting.port, () =>
    isSlow ? 150 + jitter[pieces++ % jitter.length] : 0,
  );
  onTestFinished(relay.close);
  const player = await (await friend(game, 'Birch')).join({ address: `127.0.0.1:${relay.port}` });
  await game.run('/give soil-low-none 9 Birch');
  await game.run(`/tp player Birch 4.5 ${FLOOR} -6.5`);
  await game.tick();
  await game.waitFor(() => player.motion.x === 4.5 && player.count('soil-low-none') === 9);

  // In real time from here, so that messages are in flight over several ticks.
  isSlow = true;
  const tick = game.tick.bind(game);
  const seen = [];
  game.tick = async (count = 1) => {
    for (let done = 0; done < count; done++) {
      await tick();
      await new Promise((resolve) => setTimeout(resolve, TICK_MS));
      if (seen.at(-1) !== player.blockAt(4, FLOOR, 4)) seen.push(player.blockAt(4, FLOOR, 4));
    }
  };
  const { movement } = player.local;
  const reconcile = movement.reconcile.bind(movement);
  const corrections = [];
  movement.reconcile = (...update) => {
    const predicted = { ...movement.motion };
    reconcile(...update);
    corrections.push(distanceBetween(predicted, movement.motion));
  };

  player.local.controls.look(0, 0);
  await player.hold(['forward', 'sprint'], 14);
  await player.hold(['forward', 'jump'], 16);
  await game.tick(6);
  await player.use(4.5, FLOOR, 4.5);
  // Against the new block before the server has heard of it, and then through where it was.
  await player.hold(['forward'], 16);
  await player.mine(4, FLOOR, 4);
  await player.hold(['forward'], 8);
  while (game.world.blockAt({ x: 4, y: FLOOR, z: 4, dimension: 0 }).id !== 0) await game.tick();
  await game.tick(10);

  expect(seen).toEqual(['game:air', 'game:soil-low-none', 'game:air']);
  expect(player.motion.z).toBeGreaterThan(4.5);
  expect(corrections.length).toBeGreaterThan(50);
  expect(Math.max(...corrections)).toBe(0);
});
