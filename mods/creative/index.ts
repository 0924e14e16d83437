import type { ModSystem, Player } from 'wildstead/api';
import { blockCommands } from './block-commands.ts';
import { startWorldEdit, wand } from './worldedit/index.ts';
import { playerCommands } from './player-commands.ts';
import { queryCommands } from './query-commands.ts';
import { timeCommand } from './time-command.ts';
import { weatherCommand } from './weather-command.ts';

function grantAbilities({ player }: { player: Player }): void {
  const isCreative = player.gameMode === 'creative';
  player.setAbilities(isCreative ? { fly: true, breakInstantly: true, endlessStacks: true, reach: 8 } : {});
}

/** Creative mode, and the commands that change the world at will. */
export const creative: ModSystem = {
  start: (api) => api.registerClass(wand),
  startServer(api) {
    startWorldEdit(api);
    api.on('playerJoined', grantAbilities);
    api.on('playerChangedMode', grantAbilities);
    for (const command of [
      ...blockCommands(api.world),
      ...playerCommands(api),
      ...queryCommands(api),
      timeCommand(api),
      weatherCommand(api),
    ]) {
      api.registerCommand(command);
    }
  },
};
