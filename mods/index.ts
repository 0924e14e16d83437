import type { Mod } from 'wildstead/api';
import { creative } from './creative/index.ts';
import { survival } from './survival/index.ts';

/** The game's own rules. They run in every world. */
export const BUILT_IN_MODS: readonly Mod[] = [survival, creative];
