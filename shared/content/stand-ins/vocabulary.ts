/** "red" is in "cured" and "tin" in "tinted", so a word this short counts only next to a clear break. */
const SHORT = 3;

/** A table's row, with the words that call for it. "wood+path" needs both, and the last marks the place. */
export interface Worded {
  readonly words: string;
}

/** Finds known words in asset paths, which run them together as often as not: `blueclay`, `lighttile2`. */
export class Vocabulary {
  readonly #known: ReadonlySet<string>;
  readonly #longest: number;

  constructor(wordLists: readonly string[]) {
    this.#known = new Set(wordLists.flatMap((words) => words.split(/[ +]/)));
    this.#longest = Math.max(...[...this.#known].map((word) => word.length));
  }

  /** The known words of each part of a path, the file's first and the outermost folder's last. */
  read(path: string): string[][] {
    const parts = path.split('/').reverse();
    return parts.map((part) => part.split(/[^a-z]+/).flatMap((letters) => this.#split(letters)));
  }

  #split(letters: string): string[] {
    const words: string[] = [];
    for (let at = 0, lastEnd = 0; at < letters.length;) {
      const word = this.#wordAt(letters, at);
      const rest = letters.slice(at + word.length);
      const endsClearly = /^s?$/.test(rest) || rest.length > SHORT + 1 || this.#wordAt(rest, 0) !== '';
      if (word.length > SHORT || (word && at === lastEnd && endsClearly)) {
        words.push(word);
        lastEnd = at += word.length;
      } else at++;
    }
    return words;
  }

  #wordAt(letters: string, at: number): string {
    let word = letters.slice(at, at + this.#longest);
    while (word && !this.#known.has(word)) word = word.slice(0, -1);
    return word;
  }
}

/** The row that the innermost part of the path calls for. Within a part, the table's order decides. */
export function rowFor<Name extends string>(
  table: Record<Name, Worded>,
  parts: string[][],
): Name | undefined {
  const everywhere = new Set(parts.flat());
  for (const part of parts.filter((words) => words.length > 0)) {
    for (const name in table) {
      const isCalled = phrasesOf(table[name]).some(
        (phrase) => part.includes(phrase[phrase.length - 1]) && phrase.every((word) => everywhere.has(word)),
      );
      if (isCalled) return name;
    }
  }
  return undefined;
}

const phrases = new WeakMap<Worded, string[][]>();

function phrasesOf(row: Worded): string[][] {
  const found = phrases.get(row) ?? row.words.split(' ').map((phrase) => phrase.split('+'));
  phrases.set(row, found);
  return found;
}

export const wordsOf = (table: Record<string, Worded>): string[] =>
  Object.values(table).map(({ words }) => words);
