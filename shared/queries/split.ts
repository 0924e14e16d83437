/** Splits at commas into clauses, and those at spaces into words. Double quotes protect both, and `\"` is a quote. */
export function splitClauses(text: string, atCommas = true): string[][] {
  const clauses: string[][] = [[]];
  let word: string | undefined;
  let isQuoted = false;
  const endWord = (): void => {
    if (word !== undefined) clauses[clauses.length - 1].push(word);
    word = undefined;
  };
  for (let at = 0; at < text.length; at++) {
    const letter = text[at];
    if (letter === '\\' && text[at + 1] === '"') word = (word ?? '') + text[++at];
    else if (letter === '"') [isQuoted, word] = [!isQuoted, word ?? ''];
    else if (isQuoted || !(/\s/.test(letter) || (letter === ',' && atCommas))) word = (word ?? '') + letter;
    else {
      endWord();
      if (letter === ',') clauses.push([]);
    }
  }
  endWord();
  return clauses.filter((words) => words.length > 0);
}
