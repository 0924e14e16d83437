import { closest } from '../suggest.ts';

const NEIGHBOURS = 30;
const LONGEST_NAME = 1000;

function firstNotBefore(sorted: readonly string[], name: string): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < name) low = middle + 1;
    else high = middle;
  }
  return low;
}

function around(sorted: readonly string[], name: string): string[] {
  const index = firstNotBefore(sorted, name);
  return sorted.slice(Math.max(0, index - NEIGHBOURS), index + NEIGHBOURS);
}

/** The domain stays in front, so that names of one domain stay together. */
function backwards(name: string): string {
  const start = name.indexOf(':') + 1;
  // Made in one go: a string that grows by letters is a chain of them until it is compared.
  const letters = new Array<number>(Math.min(name.length, LONGEST_NAME));
  for (let i = 0; i < letters.length; i++)
    letters[i] = name.charCodeAt(i < start ? i : name.length - 1 - i + start);
  return String.fromCharCode(...letters);
}

/** Answers questions about codes or asset names without going through them all. */
export class SortedNames {
  readonly #names: string[];
  readonly #backwardsByDomain = new Map<string, string[]>();

  constructor(names: Iterable<string>) {
    this.#names = [...names].sort();
  }

  withPrefix(prefix: string): string[] {
    return this.#names.slice(
      firstNotBefore(this.#names, prefix),
      firstNotBefore(this.#names, `${prefix}\uffff`),
    );
  }

  /** A misspelt name sorts near the right one from the front, or else from the back. */
  closest(name: string): string | undefined {
    const domain = name.slice(0, name.indexOf(':') + 1);
    const reversed = this.#backwardsByDomain.get(domain) ?? this.withPrefix(domain).map(backwards).sort();
    this.#backwardsByDomain.set(domain, reversed);
    return closest(name, [...around(this.#names, name), ...around(reversed, backwards(name)).map(backwards)]);
  }
}
