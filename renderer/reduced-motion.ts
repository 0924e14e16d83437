import { signal } from '@preact/signals';

/** The player has asked for less motion, in the game's settings or in their system's. */
export const reducesMotion = signal(false);
