import { copyFileSync } from 'node:fs';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { expect, onTestFinished } from 'vitest';
import { WorldFiles } from '../../main/savegame/world-files.ts';
import { openWorld } from '../../main/server/open-world.ts';
import { channelPair } from '../../shared/protocol/channel.ts';
import { TICK_MS } from '../../shared/rules/time.ts';
import { keepWildlifeOut } from './no-wildlife.ts';
import { scratchFolder } from './scratch.ts';
import { TestPlayer } from './test-player.ts';

/** Players stand at this height, on a granite floor in the sky, clear of any terrain. */
export const FLOOR = 240;

/** The real server and savegame, in this process. Time passes only when the test says so. */
class TestGame {
  players = [];
  logged = [];
  nowMs = 0;

  constructor(dataDir, options) {
    this.dataDir = dataDir;
    this.options = options;
    this.file = new WorldFiles(dataDir).fileOf('test');
  }

  async open(options = {}) {
    const log = (line) => this.logged.push(line);
    const { dataDir } = this;
    this.server = await openWorld({
      dataDir,
      name: 'test',
      terrainThreads: 1,
      log,
      ...this.options,
      ...options,
    });
    this.world = this.server.world.api;
  }

  async close() {
    const { server } = this;
    this.server = undefined;
    this.players = [];
    await server?.stop();
  }

  async restart(options) {
    await this.close();
    await this.open(options);
  }

  /** Lets hours pass while nobody is there and the land at `position` is not loaded. */
  async passHoursUnloaded(hours, position) {
    await this.restart();
    this.server.world.state.days += hours / 24;
    await this.tick(2);
    expect(this.world.isLoaded(position)).toBe(false);
  }

  /** The first player is the world's owner. */
  async join({ name = 'Ash', isOwner = this.players.length === 0, viewDistance = 32 } = {}) {
    const [clientEnd, serverEnd] = channelPair();
    this.server.connect(serverEnd, { isOwner, uid: `key of ${name}` });
    const player = Object.assign(await TestPlayer.join(this, clientEnd, name, viewDistance), { name });
    await this.waitFor(() => player.client.world.isLoadedAround(player.motion, 16));
    this.players.push(player);
    return player;
  }

  /** Lays a floor from -8 to 8, and puts a player at its middle, looking south. */
  async joinOnFloor(options = {}) {
    await this.run(`/fill -8 ${FLOOR - 1} -8 8 ${FLOOR - 1} 8 rock-granite`);
    // Spares the search for dry land, and the terrain around that.
    this.server.world.state.spawn ??= { x: 0, y: FLOOR, z: 0 };
    const player = await this.join(options);
    player.local.controls.look(0, 0);
    await player.goTo(options.x ?? 0.5, FLOOR, 0.5);
    return player;
  }

  async tick(count = 1) {
    for (let tick = 0; tick < count; tick++) {
      this.nowMs += TICK_MS;
      for (const player of this.players) player.client.tick();
      await setImmediate();
      this.server.tick();
      await setImmediate();
    }
  }

  /** Lets worker threads finish, without the world moving on. */
  async waitFor(condition) {
    while (!condition()) await setTimeout(2);
  }

  async run(command) {
    const answer = await this.server.runCommand(command);
    expect(answer, command).toMatchObject({ ok: true });
    return answer.text;
  }

  async blockAt(x, y, z) {
    return (await this.run(`/getblock ${x} ${y} ${z}`)).replace('game:', '');
  }

  /** What lies around the floor, by code. */
  looseItems() {
    const counts = {};
    for (const { stack } of this.world.entitiesNear({ x: 0, y: FLOOR, z: 0, dimension: 0 }, 16)) {
      counts[stack.code] = (counts[stack.code] ?? 0) + stack.count;
    }
    return counts;
  }
}

/** It is dry and 15 °C in every season, unless the test asks for `hasWeather` or sets the weather. `savedAs` is a world to start from. */
export async function startTestGame({
  playstyle = 'survival',
  atEnd = onTestFinished,
  dataDir = scratchFolder(atEnd),
  hasWildlife = false,
  hasWeather = false,
  settings,
  savedAs,
  ...options
} = {}) {
  if (!hasWildlife) keepWildlifeOut(dataDir);
  new WorldFiles(dataDir).create({ name: 'test', seed: '1', playstyle, settings });
  const game = new TestGame(dataDir, options);
  if (savedAs) copyFileSync(savedAs, game.file);
  atEnd(() => game.close());
  await game.open();
  if (!hasWeather) await game.run('/weather mild');
  return game;
}
