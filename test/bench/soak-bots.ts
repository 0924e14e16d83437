import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { RemoteWorld } from '../../main/launcher/servers/remote-world.ts';
import { channelPair } from '../../shared/protocol/channel.ts';
import { TICK_MS } from '../../shared/rules/time.ts';
import { blockOf, offset } from '../../shared/voxel/coordinates.ts';
import { TestPlayer } from '../support/test-player.ts';

/** Time as `TestPlayer` asks for it, by the real clock. */
const REAL_TIME = {
  get nowMs() {
    return performance.now();
  },
  tick: (count = 1) => setTimeout(count * TICK_MS),
  async waitFor(holds) {
    for (let ticks = 0; !holds(); ticks++) {
      if (ticks > 2400) throw new Error(`A bot waited two minutes for ${holds}.`);
      await setTimeout(TICK_MS);
    }
  },
};

/** The real client without a window, logged in over TLS as the launcher does it. */
export async function joinAsBot(folder: string, port: number, name: string) {
  const remote = new RemoteWorld(join(folder, name));
  await remote.contact({ address: `127.0.0.1:${port}`, name, password: '' }, () => {});
  const [ours, theirs] = channelPair();
  remote.enter(theirs);
  const bot = await TestPlayer.join(REAL_TIME, ours, name, 32, true);
  bot.client.onEffect = () => {};
  const clock = setInterval(() => bot.client.tick(), TICK_MS);
  return Object.assign(bot, {
    leave() {
      clearInterval(clock);
      bot.connection.close();
      remote.close();
      if (bot.lostReason) throw new Error(`${name} was dropped: ${bot.lostReason}`);
    },
  });
}

async function goTo(bot, { x, y, z }) {
  if (bot.state.deathMessage) bot.client.server.send('respawn', null);
  await bot.say(`/tp ${x + 0.5} ${y} ${z + 0.5}`);
  await REAL_TIME.waitFor(() => bot.client.world.isLoadedAround(bot.motion, 16));
}

/** Walks a little way, sets a block down and mines it, and throws something away. */
export async function potter(bot, center) {
  await goTo(bot, offset(center, Math.floor(Math.random() * 9) - 4, 0, Math.floor(Math.random() * 9) - 4));
  bot.local.controls.look(Math.random() * 2 * Math.PI, 0);
  await bot.hold(['forward', 'jump'], 15);
  if (bot.count('packeddirt') < 2) await bot.say('/give packeddirt 8');
  const slot = Math.max(
    0,
    bot.slots.hotbar.findIndex((stack) => stack?.code === 'game:packeddirt'),
  );
  bot.local.selectSlot(slot);
  const { x, z } = blockOf(offset(bot.motion, 2, 0, 0));
  await bot.use(x + 0.5, center.y, z + 0.5);
  await bot.mine(x, center.y, z, 100);
  bot.act('drop', 'hotbar', slot, { all: false });
  await REAL_TIME.tick(20);
}

/** Flies east over new land, a column at a time, so that terrain is made, saved and unloaded throughout. */
export async function roam(bot, center, round) {
  if (round === 0) await bot.say('/gamemode creative');
  await goTo(bot, { x: center.x + 32 * round, y: 200, z: center.z });
  await bot.hold(['forward'], 120);
}
