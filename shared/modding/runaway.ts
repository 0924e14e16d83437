/** When a sandboxed mod is stopped. */
export const RUNAWAY_LIMITS = { stallMs: 5000, grownBytes: 1.5 * 2 ** 30 };

const CAUSES = {
  loop: `it ran for ${RUNAWAY_LIMITS.stallMs / 1000} seconds without a break`,
  memory: `the game grew by ${RUNAWAY_LIMITS.grownBytes / 2 ** 30} GB while it was the busiest mod`,
};

export function describeRunaway(modId: string, cause: keyof typeof CAUSES): string {
  return `The mod "${modId}" was stopped: ${CAUSES[cause]}.`;
}

/** Finds that sentence on a line of its own. A killed process can leave nothing but its output. */
export function findRunaway(text: string): { modId: string; sentence: string } | undefined {
  const found = /^The mod "(\w+)" was stopped: .*$/m.exec(text);
  return found ? { modId: found[1], sentence: found[0] } : undefined;
}
