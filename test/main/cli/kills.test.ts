import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { RemoteWorld } from '../../../main/launcher/servers/remote-world.ts';
import { checkWorld } from '../../../main/savegame/check-world.ts';
import { openDatabase } from '../../../main/savegame/database.ts';
import { records } from '../../../main/savegame/records.ts';
import { channelPair } from '../../../shared/protocol/channel.ts';
import { chanceAt } from '../../../shared/rules/hash.ts';
import { startServerProcess } from '../../support/command-line.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { TestPlayer } from '../../support/test-player.ts';
import { IS_THOROUGH } from '../../support/thorough.ts';

const KILLS = IS_THOROUGH ? 200 : 3;
const ROCKS = ['slate', 'chalk', 'basalt', 'shale'].map((rock) => `game:rock-${rock}`);
/** The land has things of its own, but no wand. */
const WAND = { kind: 'item', code: 'game:magicwand', count: 1 };

function wandsIn(file) {
  const { database } = openDatabase(file);
  const all = (table, format) =>
    database.prepare(`SELECT data FROM ${table}`).pluck().all().map(format.decode);
  const stacks = [
    ...all('chunks', records.chunk).flatMap((chunk) =>
      chunk.blockEntities.flatMap(([, entity]) => entity.slots),
    ),
    ...all('players', records.player).flatMap(({ slots }) => Object.values(slots).flat()),
    ...all('columns', records.column).flatMap(({ entities }) => entities.map(({ stack }) => stack)),
  ];
  database.close();
  return stacks.filter((stack) => stack?.code === WAND.code);
}

/** Resolves to a player who has a chest open, and a wand in it or in their hand. */
async function joinAtChest(server, remote, isFirstTime) {
  await remote.contact({ address: `127.0.0.1:${server.ready.port}`, name: 'Ash', password: '' }, () => {});
  const [ours, theirs] = channelPair();
  remote.enter(theirs);
  const player = await TestPlayer.join(undefined, ours, 'Ash');
  const [x, y, z] = [player.motion.x, player.motion.y + 2, player.motion.z].map(Math.floor);
  await server.ask(`/setblock ${x} ${y} ${z} chest-north`);
  if (isFirstTime) await server.ask('/give magicwand 1 Ash');
  const hit = { position: { x, y, z, dimension: 0 }, face: 'down', point: { x: 0.5, y: 0, z: 0.5 } };
  player.client.server.send('useBlock', { sequence: 0, hit });
  await expect
    .poll(() => player.count('magicwand', ['hotbar', 'container']) * player.slots.container.length, {
      timeout: 60_000,
    })
    .toBeGreaterThan(0);
  return player;
}

test(
  'killed amid play and saving, a world opens sound, with all of one save and each item once',
  { timeout: KILLS * 80_000 },
  async () => {
    const [dataDir, playerDir] = [scratchFolder(), scratchFolder()];
    const file = join(dataDir, 'saves', 'test.db');
    let mayHold = ['game:air'];
    let committed = 0;
    for (let kill = 0; ; kill++) {
      const server = await startServerProcess(dataDir);
      const corners = [await server.ask('/getblock -40 250 -40'), await server.ask('/getblock 40 250 40')];
      expect(mayHold, `after kill ${kill}`).toContain(corners[0].text);
      expect(corners[1]).toEqual(corners[0]);
      if (corners[0].text === mayHold[1]) committed++;
      if (kill === KILLS)
        return console.info(`${committed} of ${KILLS} kills came after the unanswered save's commit.`);

      const remote = new RemoteWorld(playerDir);
      const player = await joinAtChest(server, remote, kill === 0);
      const moveWand = () => player.act('quickMove', player.slots.container[0] ? 'container' : 'hotbar', 0);
      mayHold = [2 * kill, 2 * kill + 1].map((step) => ROCKS[step % ROCKS.length]);
      moveWand();
      await server.ask(`/fill -40 250 -40 40 250 40 ${mayHold[0]}`);
      expect(await server.ask('/save')).toMatchObject({ ok: true });
      moveWand();
      await server.ask(`/fill -40 250 -40 40 250 40 ${mayHold[1]}`);
      moveWand();
      server.child.stdin.write('/save\n');
      // Any moment must do; these fall before, in and after the commit, while the wand goes to and fro.
      const due = performance.now() + chanceAt(1, kill, 0) ** 3 * 200;
      while (performance.now() < due) await setTimeout(3).then(moveWand);
      server.child.kill('SIGKILL');
      await server.ended;
      remote.close();
      expect([checkWorld(file).problems, wandsIn(file)], `kill ${kill + 1}`).toEqual([[], [WAND]]);
    }
  },
);
