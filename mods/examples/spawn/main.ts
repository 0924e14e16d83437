import { CommandError, type Position, defineCommand, defineMod } from 'wildstead/api';
// Only the type is imported. The system itself comes from `getSystem`.
import type { TipsSystem } from '../tips/main.ts';

export default defineMod({
  startServer(api) {
    api.getSystem<TipsSystem>('tips')?.addTip('Lost? /spawn takes you back to where you began.');

    api.on('playerJoined', ({ player }) => {
      const store = api.data.player(player.id);
      if (!store.get('spawn')) store.set('spawn', player.position);
    });

    api.registerCommand(
      defineCommand({
        name: 'spawn',
        description: 'Takes you back to where you began.',
        run(_, caller) {
          const player = caller.requirePlayer();
          const spawn = api.data.player(player.id).get<Position>('spawn');
          if (!spawn) throw new CommandError('You have no spawn yet.');
          player.teleport(spawn);
          return 'Welcome back.';
        },
      }),
    );
  },
});
