import { type Player, type ServerApi, type World, worn } from 'wildstead/api';

export function wearHeld(world: World, player: Player, amount: number): void {
  const tool = player.heldStack;
  if (!tool || player.gameMode !== 'survival') return;
  const after = worn(world.content, tool, amount);
  player.setHeldStack(after);
  if (!after) world.playSound('game:effect/toolbreak', player.eye);
}

/** Each block broken and each blow struck costs the tool one point of durability. */
export function startToolWear({ world, on }: ServerApi): void {
  const wearBy = (cause: string, player: Player): void => {
    const tool = player.heldStack;
    if (tool && world.content.typeOf(tool).damagedBy.includes(cause)) wearHeld(world, player, 1);
  };
  on('playerBrokeBlock', ({ player }) => wearBy('blockbreaking', player));
  on('playerAttacked', ({ player, creature }) => {
    world.playSound('game:block/leather', creature.position);
    wearBy('attacking', player);
  });
}
