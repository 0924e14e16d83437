import { afterAll } from 'vitest';
import { FLOOR, startTestGame } from './test-game.ts';

/** One game for a whole file, since opening one costs seconds. The result gives what `setUp` made of it. */
export function sharedGame(setUp = (game) => game, optionsFor = (_atEnd) => ({})) {
  const cleanUps = [];
  const atEnd = (cleanUp) => void cleanUps.unshift(cleanUp);
  afterAll(async () => {
    for (const cleanUp of cleanUps) await cleanUp();
  });
  let ready;
  return () => (ready ??= startTestGame({ atEnd, ...optionsFor(atEnd) }).then(setUp));
}

/** Each call of the result gives the file's game with a bare floor, and one healthy player with empty hands at its middle. */
export function sharedFloor(optionsFor) {
  const opened = sharedGame(undefined, optionsFor);
  return async () => {
    const game = await opened();
    if (game.players.length > 1) await game.restart();
    await game.run(`/fill -16 ${FLOOR - 12} -16 16 255 16 air`);
    await game.run(`/fill -8 ${FLOOR - 1} -8 8 ${FLOOR - 1} 8 rock-granite`);
    const player = game.players[0] ?? (await game.joinOnFloor());
    const { api } = game.server.players.sessions()[0].player;
    api.closeDialog();
    api.takeEverything();
    api.setMeter('health', { value: 20, max: 20 });
    player.local.controls.look(0, 0);
    await player.goTo(0.5, FLOOR, 0.5);
    for (const entity of game.world.entitiesNear(api.position, 64)) entity.remove();
    api.takeEverything();
    await game.tick(5);
    player.effects.length = 0;
    return { game, player };
  };
}
