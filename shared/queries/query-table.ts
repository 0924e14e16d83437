import type { QueryDefinition, QueryItems, QueryTest, QueryWords } from '../api/queries.ts';
import type { Content } from '../api/world.ts';
import { didYouMean } from '../content/suggest.ts';
import { checkStack } from '../modding/checks.ts';
import type { ModHost } from '../modding/mod-host.ts';
import { splitClauses } from './split.ts';
import { type Mistake, type Nesting, readWords, stacksNamed, unknownCode } from './word-reader.ts';

interface Runs {
  condition: QueryTest;
  items: QueryItems;
}
export type QueryKind = keyof Runs;

export interface Parsed<Run> {
  run: Run;
  mistakes: Mistake[];
}

type Entry<Run> = QueryDefinition<Run> & { modId: string };

const LIMITS = { length: 10_000, depth: 16, remembered: 20_000 };
/** What an item query's name looks like, as against an item's code. */
const NAME_LIKE = /^[A-Z]+(_[A-Z]+)+$/;
/** Machines and fishing fill these in just before the query is asked. */
const FILLED_IN_LATER = /\b(DROP_IN(_ID|_PRESERVE|_QUALITY)?|NEARBY_FLOWER_ID|BOBBER_[XY]|WATER_DEPTH)\b/;
const NEVER: Runs = { condition: () => false, items: () => [] };

/** The conditions and item queries that mods have registered, and every text that has been parsed with them. */
export class QueryTable {
  /** By name, in upper case. */
  readonly defined: { [Kind in QueryKind]: Map<string, Entry<Runs[Kind]>> } = {
    condition: new Map(),
    items: new Map(),
  };
  readonly #parsed: { [Kind in QueryKind]: Map<string, Parsed<Runs[Kind]>> } = {
    condition: new Map(),
    items: new Map(),
  };
  readonly #host: ModHost;
  #depth = 0;

  constructor(host: ModHost) {
    this.#host = host;
  }

  register<Kind extends QueryKind>(kind: Kind, modId: string, definition: QueryDefinition<Runs[Kind]>): void {
    const name = String(definition.name).toUpperCase();
    const prefix = `${modId.toUpperCase()}_`;
    if (!/^[\w.-]+$/.test(name)) throw new Error(`"${name}" cannot name a query. Use letters, digits and _.`);
    if (this.#host.isSandboxed(modId) && !name.startsWith(prefix))
      throw new Error(`A mod's queries start with its id. Name it "${prefix}${name}".`);
    if (this.defined[kind].has(name))
      throw new Error(`"${name}" is registered already. Choose another name.`);
    const { usage, description, example, read } = definition;
    this.defined[kind].set(name, { modId, name, usage: String(usage), description, example, read });
  }

  /** `onFirstSight` hears of the mistakes of a text that had not been parsed yet. */
  parse<Kind extends QueryKind>(
    kind: Kind,
    text: string,
    content: Content,
    onFirstSight?: (mistake: Mistake) => void,
  ): Parsed<Runs[Kind]> {
    const remembered = this.#parsed[kind];
    let parsed = remembered.get(text);
    if (parsed) return parsed;
    const mistakes: Mistake[] = [];
    const nesting = this.#nesting(content, mistakes);
    const run =
      text.length > LIMITS.length
        ? (mistakes.push(tooMuch(`${LIMITS.length} letters long`)), NEVER[kind])
        : kind === 'condition'
          ? nesting.condition(text)
          : nesting.items(splitClauses(text, false)[0] ?? []);
    if (remembered.size >= LIMITS.remembered) remembered.clear();
    remembered.set(text, (parsed = { run: run as Runs[Kind], mistakes }));
    for (const mistake of mistakes) onFirstSight?.(mistake);
    return parsed;
  }

  /** For a text in a file. Of one with blanks in it, only the name can be judged. */
  mistakesIn(kind: QueryKind, text: string, content: Content): Mistake[] {
    const { mistakes } = this.parse(kind, text, content);
    if (!FILLED_IN_LATER.test(text)) return mistakes;
    return mistakes.filter(({ code, problem }) => code === 'unknown-query' && !FILLED_IN_LATER.test(problem));
  }

  #nesting(content: Content, mistakes: Mistake[]): Nesting {
    const read = <Run extends Runs[QueryKind]>(entry: Entry<Run>, words: string[]): Run | undefined => {
      if (this.#depth >= LIMITS.depth) return void mistakes.push(tooMuch(`${LIMITS.depth} levels deep`));
      this.#depth++;
      const { run, mistake } =
        this.#host.wrap(entry.modId, () =>
          readWords(words, content, nesting, (reader: QueryWords) => {
            this.#host.harden(entry.modId, reader);
            return entry.read(reader);
          }),
        )() ?? {};
      this.#depth--;
      if (mistake) {
        const usage = `Write it as: ${entry.name} ${entry.usage}`.trim();
        const remedy = mistake.code === 'rule-does-not-apply' ? 'Take it out.' : (mistake.remedy ?? usage);
        mistakes.push({ ...mistake, problem: `${entry.name}: ${mistake.problem}`, remedy });
      }
      return run;
    };

    const nesting: Nesting = {
      condition: (text) => {
        let isKnown = true;
        const tests = splitClauses(text).map(([first, ...words]): QueryTest => {
          const isNegated = first.startsWith('!');
          const name = isNegated ? first.slice(1) : first;
          const entry = this.defined.condition.get(name.toUpperCase());
          if (!entry) [isKnown] = [false, mistakes.push(this.#unknown('condition', name))];
          const run = entry && read(entry, words);
          const test = run ? this.#host.wrap(entry.modId, run) : NEVER.condition;
          return (context) => (test(context) === true) !== isNegated;
        });
        return isKnown ? (context) => tests.every((test) => test(context)) : NEVER.condition;
      },
      items: ([first = '', ...words]) => {
        const entry = this.defined.items.get(first.toUpperCase());
        if (entry) {
          const run = read(entry, words);
          const checked: QueryItems = (context) => Array.from(run?.(context) ?? [], checkStack);
          const safe = this.#host.wrap(entry.modId, checked);
          return (context) => safe(context) ?? [];
        }
        const { code, stacks } = stacksNamed(content, first);
        if (words.length === 0 && stacks.length > 0) return () => [...stacks];
        mistakes.push(
          words.length > 0 || NAME_LIKE.test(first) ? this.#unknown('items', first) : unknownCode(code),
        );
        return NEVER.items;
      },
    };
    return nesting;
  }

  #unknown(kind: QueryKind, name: string): Mistake {
    return {
      code: 'unknown-query',
      problem: `There is no ${kind === 'items' ? 'item query' : 'condition'} "${name}".`,
      remedy:
        didYouMean(name.toUpperCase(), this.defined[kind].keys()) ??
        'Look it up in docs/query-reference.md, or install the mod that has it.',
    };
  }
}

function tooMuch(limit: string): Mistake {
  return { code: 'invalid-query', problem: `A query can be at most ${limit}.`, remedy: 'Make it simpler.' };
}
