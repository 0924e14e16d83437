import { type Command, CommandError, defineCommand } from '../../../shared/api/command.ts';
import { messageOf } from '../../../shared/errors.ts';
import type { ServerContext } from '../server-context.ts';

export function engineCommands(server: ServerContext): Command[] {
  const save = (): void => {
    try {
      server.saver.save();
    } catch (error) {
      throw new CommandError(messageOf(error));
    }
  };
  return [
    defineCommand({
      name: 'help',
      description: 'Lists the commands.',
      run: (_, { player }) => server.commands.describe(player).join('\n'),
    }),
    defineCommand({
      name: 'save',
      description: 'Saves the world now.',
      privilege: 'server',
      run() {
        save();
        return 'Saved.';
      },
    }),
    defineCommand({
      name: 'stop',
      description: 'Saves the world and stops its server.',
      privilege: 'server',
      run() {
        save();
        server.requestStop();
        return 'Saved. Stopping.';
      },
    }),
    defineCommand({
      name: 'reload',
      description: 'Loads the mods again.',
      privilege: 'server',
      async run() {
        const { ok, text } = await server.mods.reload();
        if (!ok) throw new CommandError(text);
        return text;
      },
    }),
    defineCommand({
      name: 'modtime',
      description: "Gives the time that each mod's code takes in a tick.",
      privilege: 'server',
      run: () =>
        server.timings.modMs.map(([modId, ms]) => `${modId}: ${ms.toFixed(3)} ms`).join('\n') ||
        'No mod has run yet.',
    }),
  ];
}
