import { creative } from './creative/index.ts';
import { survival } from './survival/index.ts';

/** The game's own rules. They run in every world, and outside the sandbox. */
export const BUILT_IN_MODS = [
  { id: 'survival', dependencies: [], systems: [survival] },
  { id: 'creative', dependencies: [], systems: [creative] },
];
