import { type Player, type ServerApi, TICKS_PER_SECOND, type World, blockOf } from 'wildstead/api';
import { strike } from '../home/armor.ts';
import { hurt } from './health.ts';

const FALL = { harmlessBlocks: 3.5, damagePerBlock: 1.5 };
/** In ticks under water. */
const BREATH = { max: 20 * TICKS_PER_SECOND, regainedPerTick: 8 };
const DAMAGE_PER_SECOND = { drowning: 3, lava: 7 };

/** Falls, drowning and lava. */
export function startHazards(api: ServerApi): void {
  api.on('playerLanded', ({ player, fallen }) => {
    const damage = (fallen - FALL.harmlessBlocks) * FALL.damagePerBlock;
    if (damage > 0) hurt(player, damage, 'game:death-fall');
  });
  api.on('playerRespawned', ({ player }) =>
    player.setMeter('breath', { value: BREATH.max, max: BREATH.max }),
  );

  api.on('tick', ({ tick }) => {
    for (const player of api.players()) {
      const breath = breathe(api.world, player);
      if (tick % TICKS_PER_SECOND !== 0) continue;
      if (breath === 0) hurt(player, DAMAGE_PER_SECOND.drowning, 'game:death-drowning');
      const isInLava = api.world.liquidAt(blockOf(player.position)).material === 'lava';
      if (isInLava) strike(api.world, player, DAMAGE_PER_SECOND.lava, 'game:death-lava');
    }
  });
}

function breathe(world: World, player: Player): number {
  const { eye } = player;
  const cell = blockOf(eye);
  const level = world.liquidAt(cell).liquidLevel;
  const isCovered = world.liquidAt({ ...cell, y: cell.y + 1 }).liquidLevel > 0;
  const isUnder = level > 0 && (isCovered || eye.y - cell.y < level / 8) && player.gameMode === 'survival';
  const change = isUnder ? -1 : BREATH.regainedPerTick;
  const value = Math.min(Math.max((player.meter('breath')?.value ?? BREATH.max) + change, 0), BREATH.max);
  player.setMeter('breath', { value, max: BREATH.max });
  return value;
}
