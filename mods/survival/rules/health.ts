import { type Phrase, type Player, type ServerApi, TICKS_PER_SECOND, defineCommand } from 'wildstead/api';
import { MAX_SATIETY, changeSatiety, extraHealthOf, satietyOf } from '../food/nutrition.ts';

const BASE_HEALTH = 20;
const HEALING = { points: 0.5, everyTicks: 4 * TICKS_PER_SECOND, satiety: 8, minSatiety: MAX_SATIETY / 4 };

function maxHealthOf(player: Player): number {
  return BASE_HEALTH + extraHealthOf(player);
}

function setHealth(player: Player, value: number): void {
  const max = maxHealthOf(player);
  player.setMeter('health', { value: Math.min(Math.max(value, 0), max), max });
}

function healthOf(player: Player): number {
  return player.meter('health')?.value ?? BASE_HEALTH;
}

export function heal(player: Player, points: number): void {
  if (player.isAlive) setHealth(player, healthOf(player) + points);
}

export function hurt(player: Player, damage: number, deathMessage: Phrase): void {
  if (player.gameMode === 'creative' || !player.isAlive) return;
  setHealth(player, healthOf(player) - damage);
  if (damage > 0) player.playSound('game:player/hurt', { volume: Math.min(1, 0.4 + damage / 5) });
  if (healthOf(player) === 0) player.kill(deathMessage);
}

/** Wounds heal slowly, at the cost of food. The dead leave what they carried where they fell, unless the world lets them keep it. */
export function startHealth(api: ServerApi): void {
  api.on('playerJoined', ({ player }) => setHealth(player, healthOf(player)));
  api.on('playerRespawned', ({ player }) => setHealth(player, BASE_HEALTH));

  api.on('tick', ({ tick }) => {
    if (tick % HEALING.everyTicks !== 0) return;
    for (const player of api.players()) {
      const heals = healthOf(player) < maxHealthOf(player) && satietyOf(player) > HEALING.minSatiety;
      if (heals && player.isAlive) changeSatiety(player, -HEALING.satiety);
      heal(player, heals ? HEALING.points : 0);
    }
  });

  api.on('playerDied', ({ player }) => {
    setHealth(player, 0);
    const { position } = player;
    const belongings =
      player.gameMode === 'survival' && !api.world.settings.keepItems && api.world.isLoaded(position)
        ? player.takeEverything()
        : [];
    for (const stack of belongings) api.world.dropStack(position, stack);
    const place = [position.x, position.y, position.z].map(Math.floor).join(', ');
    if (belongings.length > 0) player.tell(['game:belongings-lie-at', place]);
  });

  api.registerCommand(
    defineCommand({
      name: 'kill',
      description: 'Ends your life, for when you are stuck.',
      run(_, caller) {
        caller.requirePlayer().kill('game:death-giving-up');
        return 'You died.';
      },
    }),
  );
}
