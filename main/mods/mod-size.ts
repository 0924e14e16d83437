import { formatCount, LIMITS } from '../../shared/content/limits.ts';
import type { Fault } from '../../shared/content/schema/index.ts';

/** Stops the reading of a folder or zip. */
export class ModRefusal extends Error {
  readonly fault: Fault;

  constructor(code: string, problem: string, remedy: string) {
    super(problem);
    this.fault = { severity: 'error', code, problem, remedy };
  }
}

export function checkModSize(files: number, bytes: number): void {
  if (files <= LIMITS.modFiles && bytes <= LIMITS.modBytes) return;
  const limit =
    files > LIMITS.modFiles
      ? `${formatCount(LIMITS.modFiles)} files`
      : `${LIMITS.modBytes / 2 ** 30} GiB unpacked`;
  throw new ModRefusal(
    'limit-exceeded',
    `The mod is over the limit of ${limit}.`,
    'Take out what the game does not need, or split it.',
  );
}
