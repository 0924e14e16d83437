import type { Place } from '../json/nodes.ts';
import { compilePattern, type Pattern } from '../pattern.ts';
import type { BindContext } from '../schema/index.ts';

/** Up to this many patterns, trying each is quicker than an index. */
const FEW_PATTERNS = 24;

export function checkPattern(pattern: string, place: Place, { report }: Pick<BindContext, 'report'>): void {
  const { refusal } = compilePattern(pattern);
  if (refusal === 'invalid') {
    const problem = `"${pattern.slice(0, 120)}" is not a valid regular expression, and matches nothing.`;
    report(place, {
      severity: 'error',
      code: 'invalid-pattern',
      problem,
      remedy: 'Correct it; a pattern with only * needs no @.',
    });
  } else if (refusal === 'runaway') {
    const problem = `The regular expression "${pattern.slice(0, 120)}" could take ages to match, so it is refused and matches nothing.`;
    report(place, {
      severity: 'error',
      code: 'runaway-pattern',
      problem,
      remedy:
        'Do not repeat a group that itself repeats or has overlapping choices, and use fewer wildcards.',
    });
  }
}

/** Finds the first of many patterns that matches a code, at a cost that does not grow with their number. */
export class PatternSet {
  readonly #patterns: Pattern[];
  /** A pattern is filed under the rarest whole dash-separated part that it needs; `*` holds those with none. */
  readonly #byPart: Map<string, number[]> | undefined;

  constructor(patterns: readonly string[]) {
    this.#patterns = patterns.map(compilePattern);
    if (patterns.length <= FEW_PATTERNS) return;
    const partsOf = patterns.map((pattern) =>
      pattern.startsWith('@')
        ? []
        : pattern
            .toLowerCase()
            .split('-')
            .filter((part) => !part.includes('*')),
    );
    const uses = new Map<string, number>();
    for (const part of partsOf.flat()) uses.set(part, (uses.get(part) ?? 0) + 1);
    const rarest = partsOf.map(
      (parts) => parts.sort((a, b) => (uses.get(a) ?? 0) - (uses.get(b) ?? 0))[0] ?? '*',
    );
    this.#byPart = Map.groupBy(patterns.keys(), (index) => rarest[index]);
  }

  /** -1 if none matches. */
  firstMatch(text: string): number {
    const patterns = this.#patterns;
    if (!this.#byPart) {
      for (let i = 0; i < patterns.length; i++) if (patterns[i].matches(text)) return i;
      return -1;
    }
    let first = Infinity;
    for (const part of [...text.toLowerCase().split('-'), '*']) {
      const found = this.#byPart.get(part)?.find((index) => index >= first || patterns[index].matches(text));
      first = Math.min(first, found ?? first);
    }
    return first === Infinity ? -1 : first;
  }
}
