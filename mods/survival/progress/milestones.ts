import { type Progress, type ServerApi, argument, defineCommand } from 'wildstead/api';
import { NAMES } from './names.ts';

/** A stat of the world. */
export const DEPTH = 'greatestDepth';
/** A stat of a player. */
export const TIER = 'toolTier';

function raise(progress: Progress, stat: string, value: number): void {
  if (value > progress.stat(stat)) progress.setStat(stat, value);
}

export function startMilestones(api: ServerApi): void {
  const { world } = api;
  api.every(1, () => {
    for (const player of api.players()) {
      const { position, progress } = player;
      // A roof or a crown of leaves is no surface, and the sun gets in under those.
      if (world.lightAt(player.eye).sun === 0)
        raise(world.progress, DEPTH, Math.floor(world.rainHeightAt(position) + 1 - position.y));
      for (const stack of player.slots('hotbar')) {
        const type = stack && world.content.typeOf(stack);
        if (type?.tool) raise(progress, TIER, type.toolTier);
      }
    }
  });

  api.registerCommand(
    defineCommand({
      name: 'character gender',
      description: 'Says what your character is, for mods that ask.',
      arguments: { gender: argument.choice('female', 'male', 'other') },
      run({ gender }, caller) {
        caller.requirePlayer().progress.setText(NAMES.gender, gender);
        return `Your character is ${gender}.`;
      },
    }),
  );
}
