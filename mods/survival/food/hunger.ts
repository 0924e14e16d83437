import { type Player, type ServerApi, TICKS_PER_SECOND } from 'wildstead/api';
import { hurt } from '../rules/health.ts';
import { MAX_SATIETY, changeAllNutrition, changeFullness, changeSatiety, satietyOf } from './nutrition.ts';

/** A full stomach lasts a little over half an hour. */
const LOSS_PER_SECOND = { satiety: 0.75, nutrition: 0.08 };
const RUNNING = { blocksPerSecond: 5, factor: 1.5 };
const STARVING = { damage: 0.5, everySeconds: 8 };
const WARNING_SATIETY = MAX_SATIETY / 4;
const UNHUNGRY_SATIETY = MAX_SATIETY / 2;

function isRunning({ velocity }: Player): boolean {
  return Math.hypot(velocity.x, velocity.z) > RUNNING.blocksPerSecond;
}

/** Hunger counts the seconds played, so neither sleep nor absence starves anyone. */
export function startHunger(api: ServerApi): void {
  api.on('playerJoined', ({ player }) => {
    changeSatiety(player, 0);
    changeAllNutrition(player, 0);
  });
  api.on('playerDied', ({ player }) => changeAllNutrition(player, -MAX_SATIETY));
  api.on('playerRespawned', ({ player }) => changeSatiety(player, MAX_SATIETY / 2 - satietyOf(player)));

  api.on('tick', ({ tick }) => {
    if (tick % TICKS_PER_SECOND !== 0) return;
    for (const player of api.players()) {
      if (!player.isAlive || player.gameMode !== 'survival') continue;
      if (!api.world.settings.hunger) {
        // Fed enough for wounds to heal, with room left to eat for a good diet.
        changeSatiety(player, Math.max(0, UNHUNGRY_SATIETY - satietyOf(player)));
        continue;
      }
      if (player.meter('fullness')?.value) {
        changeFullness(player, -1);
        continue;
      }
      const before = satietyOf(player);
      changeSatiety(player, -LOSS_PER_SECOND.satiety * (isRunning(player) ? RUNNING.factor : 1));
      changeAllNutrition(player, -LOSS_PER_SECOND.nutrition);
      const after = satietyOf(player);
      if (before > WARNING_SATIETY && after <= WARNING_SATIETY) player.tell('game:hunger-hungry');
      if (before > 0 && after === 0) player.tell('game:hunger-starving');
      if (after === 0 && tick % (STARVING.everySeconds * TICKS_PER_SECOND) === 0)
        hurt(player, STARVING.damage, 'game:hunger-starved');
    }
  });
}
