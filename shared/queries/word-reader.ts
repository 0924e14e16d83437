import type { KnownPlayer } from '../api/progress.ts';
import type { QueryContext, QueryItems, QueryTest, QueryWords } from '../api/queries.ts';
import type { Content } from '../api/world.ts';
import { BASE_DOMAIN, toCode } from '../content/codes.ts';
import { isPattern } from '../content/pattern.ts';
import { didYouMean } from '../content/suggest.ts';
import type { Code, CollectibleKind, Stack } from '../content/values.ts';

export interface Mistake {
  code: 'unknown-query' | 'invalid-query' | 'rule-does-not-apply' | 'unknown-code';
  problem: string;
  remedy?: string;
  /** The item that is missing. */
  subject?: Code;
}

export interface Nesting {
  condition(text: string): QueryTest;
  items(words: string[]): QueryItems;
}

/** A mod's code could catch or forge what is thrown, so the mistake itself is kept apart from it. */
const STOP: Error = Object.freeze(new Error('The query has a mistake.'));
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)$/;

/** A stack of each item that a code or pattern names, or else of each block. `item:` or `block:` before it settles which. */
export function stacksNamed(content: Content, written: string): { code: Code; stacks: Stack[] } {
  const [, only, rest] = /^(?:\((item|block)\))?(.*)$/is.exec(written) as string[];
  const code = toCode(rest, BASE_DOMAIN);
  const of = (kind: CollectibleKind): Stack[] =>
    (only?.toLowerCase() ?? kind) === kind ? content.choicesFor({ kind, code, count: 1 }) : [];
  const items = of('item');
  return { code, stacks: items.length > 0 && !isPattern(code) ? items : [...items, ...of('block')] };
}

function playersNamed(name: string, { world, player, targetPlayer }: QueryContext): KnownPlayer[] {
  if (name === 'current') return player ? [player] : [];
  if (name === 'target') return targetPlayer ? [targetPlayer] : [];
  const all = world.knownPlayers();
  if (name === 'any' || name === 'all') return all;
  if (name === 'host') return all.filter(({ isHost }) => isHost);
  return all.filter((known) => [known.id, known.name].some((own) => own.toLowerCase() === name));
}

/** Gives what `read` makes of the words, or else its mistake. Neither, if it failed of itself. */
export function readWords<Run>(
  given: readonly string[],
  content: Content,
  nesting: Nesting,
  read: (words: QueryWords) => Run,
): { run?: Run; mistake?: Mistake } {
  let next = 0;
  let mistake: Mistake | undefined;
  function stop(found: Mistake): never {
    mistake ??= found;
    throw STOP;
  }
  const rest = (name: string): string[] => words.each(() => words.word(name));

  const words: QueryWords = Object.freeze<QueryWords>({
    content,
    get left() {
      return given.length - next;
    },
    peek: () => given.at(next),
    refuse: (problem) => stop({ code: 'invalid-query', problem: String(problem) }),
    doesNotApply: (reason) =>
      stop({ code: 'rule-does-not-apply', problem: `This rule does not apply here. ${reason}` }),
    word: (name) => (next < given.length ? given[next++] : words.refuse(`The ${name} is missing.`)),
    text: (name) => rest(name).join(' '),
    number(name) {
      const word = words.word(name);
      return NUMBER.test(word) ? Number(word) : words.refuse(`The ${name} must be a number, not "${word}".`);
    },
    range(name) {
      const least = words.number(name);
      const most = NUMBER.test(words.peek() ?? '') ? words.number(name) : Infinity;
      return (value) => value >= least && value <= most;
    },
    choice(name, choices) {
      const word = words.word(name);
      return (
        choices.find((choice) => choice === word.toLowerCase()) ??
        stop({
          code: 'invalid-query',
          problem: `The ${name} cannot be "${word}".`,
          remedy: didYouMean(word.toLowerCase(), choices) ?? `Use one of: ${choices.join(', ')}.`,
        })
      );
    },
    code(name) {
      const { code, stacks } = stacksNamed(content, words.word(name));
      return stacks.length > 0 ? code : stop(unknownCode(code));
    },
    each(read) {
      const values = [read()];
      for (let before = -1; next < given.length && before < next;) {
        before = next;
        values.push(read());
      }
      return values;
    },
    players() {
      const name = words.word('player').toLowerCase();
      return (context, test) => {
        const players = playersNamed(name, context);
        return name === 'all' ? players.length > 0 && players.every(test) : players.some(test);
      };
    },
    item() {
      const which = words.choice('item', ['target', 'input']);
      return (context) => context[which];
    },
    condition: () => nesting.condition(words.word('query')),
    items: () => nesting.items(rest('item query')),
  });

  try {
    const run = read(words);
    if (next < given.length) words.refuse(`"${given[next]}" is one word too many.`);
    return mistake ? { mistake } : { run };
  } catch (error) {
    if (error !== STOP) throw error;
    return { mistake };
  }
}

export function unknownCode(code: Code): Mistake {
  return {
    code: 'unknown-code',
    problem: `There is no item or block ${code}.`,
    remedy: 'In a query, a code without a domain is the base game’s: write a mod’s own as "modid:code".',
    subject: code,
  };
}
