// A running regular expression cannot be interrupted, so it is judged beforehand: by roughly how
// many ways it has to match one code, all of which it tries before it fails.

const MOST_WAYS = 2 ** 16;
const WAYS_OF_A_RUN = 8;
/** A run that ends at a dash can only stop between the parts of a code. */
const WAYS_OF_A_RUN_TO_A_DASH = 3;

const TOKEN = /\\.|\[(?:\\.|[^\]\\])*\]|\((?:\?(?:<?[=!]|:|<\w+>))?|(?:[*+?]|\{\d+(?:,\d*)?\})\??|./gs;
const LITERAL = /^[\w-]+$/;
/** `(-\w+)*` and `([a-z]+-)+`: the dash fixes where each round ends. */
const DASHED_PART = /^(?:-(?:\\[wd]|\[(?:\w-\w|\w)+\])[*+]|(?:\\[wd]|\[(?:\w-\w|\w)+\])[*+]-)$/;

interface Group {
  /** The finished alternatives. */
  branches: { text: string; ways: number }[];
  text: string;
  ways: number;
}

function close({ branches, text, ways }: Group): number {
  const all = [...branches, { text, ways }];
  const texts = all.map((branch) => branch.text).sort();
  if (!texts.every((branch) => LITERAL.test(branch)))
    return all.reduce((sum, branch) => sum + branch.ways, 0);
  return texts.some((branch, i) => i > 0 && branch.startsWith(texts[i - 1])) ? 2 : 1;
}

export function canRunAway(source: string): boolean {
  const tokens = source.match(TOKEN) ?? [];
  const outer: Group[] = [];
  let group: Group = { branches: [], text: '', ways: 1 };
  let repeatsAmbiguously = false;

  for (const [i, token] of tokens.entries()) {
    const follows = repeatsAmbiguously;
    repeatsAmbiguously = false;
    if (token.startsWith('(')) {
      outer.push(group);
      group = { branches: [], text: '', ways: 1 };
    } else if (token === ')') {
      const inner = group;
      const ways = close(inner);
      group = outer.pop() ?? inner;
      group.ways *= ways;
      group.text += '()';
      repeatsAmbiguously = ways > 1 && !(inner.branches.length === 0 && DASHED_PART.test(inner.text));
    } else if (token === '|') {
      group.branches.push({ text: group.text, ways: group.ways });
      Object.assign(group, { text: '', ways: 1 });
    } else {
      if (token.startsWith('?')) group.ways *= 2;
      else if (/^(?:[*+]|\{\d)/.test(token)) {
        if (follows) return true;
        const next = tokens.slice(i + 1, i + 4).find((later) => later !== ')');
        if (!/^\{\d+\}/.test(token)) group.ways *= next === '-' ? WAYS_OF_A_RUN_TO_A_DASH : WAYS_OF_A_RUN;
      }
      group.text += token;
    }
  }
  return close(group) > MOST_WAYS;
}
