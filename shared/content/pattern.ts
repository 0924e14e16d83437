import { domainOf, pathOf } from './codes.ts';
import { canRunAway } from './regex-cost.ts';
import type { Code } from './values.ts';

export interface Pattern {
  matches(text: string): boolean;
  /** Why this pattern matches nothing. */
  refusal?: 'invalid' | 'runaway';
}

const MOST_REMEMBERED = 20_000;
const remembered = new Map<string, Pattern>();
const never = (): boolean => false;

function compileRegex(written: string): Pattern {
  const ignoresCase = written.startsWith('(?i)');
  const source = ignoresCase ? written.slice(4) : written;
  try {
    // No group is added, so `a|b` means "starts with a or ends with b", as mods expect.
    // They also write `@*-a`, which repeats the ^; here only a group can be repeated.
    const regex = new RegExp(`(?:^)${source}$`, ignoresCase ? 'i' : '');
    if (canRunAway(source)) return { matches: never, refusal: 'runaway' };
    // One that is too large only throws when it is first run.
    regex.test('');
    return { matches: (text) => regex.test(text) };
  } catch {
    return { matches: never, refusal: 'invalid' };
  }
}

function compileWildcard(pattern: string): Pattern {
  const [first, ...middle] = pattern.split('*');
  const last = middle.pop();
  if (last === undefined) {
    return { matches: (text) => text.length === first.length && text.toLowerCase() === first };
  }
  return {
    matches(anyCase) {
      const text = anyCase.toLowerCase();
      if (!text.startsWith(first) || !text.endsWith(last)) return false;
      let end = first.length;
      for (const piece of middle) {
        const found = text.indexOf(piece, end);
        if (found < 0) return false;
        end = found + piece.length;
      }
      return end <= text.length - last.length;
    },
  };
}

export function compilePattern(pattern: string): Pattern {
  let compiled = remembered.get(pattern);
  if (!compiled) {
    if (pattern === '') compiled = { matches: never };
    else
      compiled = pattern[0] === '@' ? compileRegex(pattern.slice(1)) : compileWildcard(pattern.toLowerCase());
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    remembered.set(pattern, compiled);
  }
  return compiled;
}

/** `*` is any run and ignores case; `@` starts a case-sensitive regular expression. Both match the whole text. */
export function matchesPattern(pattern: string, text: string): boolean {
  return compilePattern(pattern).matches(text);
}

/** The domains must be equal, unless the pattern's is `*`. */
export function matchesCode(pattern: Code, code: Code): boolean {
  const domain = domainOf(pattern);
  return (domain === '*' || domain === domainOf(code)) && matchesPattern(pathOf(pattern), pathOf(code));
}

export function isPattern(code: Code): boolean {
  return code.includes('*') || pathOf(code).startsWith('@');
}

/** What the `*` of a pattern stands for in a code that it matches; with several, first to last. */
export function wildcardText(pattern: Code, code: Code): string {
  const [patternPath, path] = [pathOf(pattern), pathOf(code)];
  const afterLast = patternPath.length - patternPath.lastIndexOf('*') - 1;
  return path.slice(patternPath.indexOf('*'), path.length - afterLast);
}
