import { CommandError, defineCommand } from '../../../shared/api/command.ts';
import { messageOf } from '../../../shared/errors.ts';
import type { CommandSource, CommandTable } from './command-table.ts';

export interface ServerControls {
  save(): void;
  /** Asks whoever runs the server to stop it. */
  requestStop(): void;
  sourceOf(playerId: string | undefined): CommandSource;
}

export function registerEngineCommands(commands: CommandTable, server: ServerControls): void {
  const save = (): void => {
    try {
      server.save();
    } catch (error) {
      throw new CommandError(messageOf(error));
    }
  };
  const all = [
    defineCommand({
      name: 'help',
      description: 'Lists the commands.',
      allowed: 'everyone',
      arguments: {},
      run: (_, { player }) => commands.describe(server.sourceOf(player?.id)).join('\n'),
    }),
    defineCommand({
      name: 'save',
      description: 'Saves the world now.',
      allowed: 'operators',
      arguments: {},
      run() {
        save();
        return 'Saved.';
      },
    }),
    defineCommand({
      name: 'stop',
      description: 'Saves the world and stops its server.',
      allowed: 'operators',
      arguments: {},
      run() {
        save();
        server.requestStop();
        return 'Saved. Stopping.';
      },
    }),
  ];
  for (const command of all) commands.register('wildstead', command);
}
