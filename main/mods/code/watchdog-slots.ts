// The numbers that a watchdog shares with its thread.

/** The mod whose code is running, or 0. */
export const RUNNING = 0;
/** Rises whenever the main thread gets a break. */
export const BREAKS = 1;
export const BUSIEST = 2;
export const SLOT_COUNT = 3;
