import type { ServerApi } from 'wildstead/api';
import { editCommands } from './edit-commands.ts';
import { flyTestLaunches } from './test-launch.ts';
import { showSelections } from './wand.ts';
import { forgetAllWorkspaces, forgetWorkspace } from './workspace.ts';

export { wand } from './wand.ts';

export function startWorldEdit(api: ServerApi): void {
  // A reload may give blocks other meanings, and leaves nobody to mind the previews.
  forgetAllWorkspaces(api.world);
  for (const structure of api.world.structures()) if (structure.isPreview) structure.remove();
  for (const command of editCommands(api)) api.registerCommand(command);
  api.on('playerLeft', ({ player }) => forgetWorkspace(api.world, player));
  showSelections(api);
  flyTestLaunches(api);
}
