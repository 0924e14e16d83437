import { CommandError, defineCommand, defineMod } from 'wildstead/api';

export default defineMod({
  startServer(api) {
    /** Player id to name. */
    let seekers = new Map<string, string>();

    api.on('loaded', () => (seekers = new Map(api.data.world.get<[string, string][]>('seekers'))));
    api.on('saving', () => api.data.world.set('seekers', [...seekers]));

    api.registerCommand(
      defineCommand({
        name: 'lfg list',
        description: 'Lists who is looking for a group.',
        run: () =>
          seekers.size > 0
            ? `Looking for a group: ${[...seekers.values()].join(', ')}`
            : 'Nobody is looking for a group.',
      }),
    );

    api.registerCommand(
      defineCommand({
        name: 'lfg join',
        description: 'Puts you on the list.',
        run(_, caller) {
          const { id, name } = caller.requirePlayer();
          if (seekers.has(id)) throw new CommandError('You are on the list already.');
          seekers.set(id, name);
          return 'You are on the list.';
        },
      }),
    );

    api.registerCommand(
      defineCommand({
        name: 'lfg leave',
        description: 'Takes you off the list.',
        run(_, caller) {
          if (!seekers.delete(caller.requirePlayer().id)) throw new CommandError('You are not on the list.');
          return 'You are off the list.';
        },
      }),
    );
  },
});
