/** Edits (insert, delete, change, swap of neighbours) from a to b, or more than `most` if it takes more. */
function editDistance(a: string, b: string, most: number): number {
  // Codes share long beginnings and endings, which cost nothing to skip.
  let [start, endA, endB] = [0, a.length, b.length];
  while (start < endA && start < endB && a[start] === b[start]) start++;
  while (endA > start && endB > start && a[endA - 1] === b[endB - 1]) [endA, endB] = [endA - 1, endB - 1];
  if (start === endA || start === endB) return endA + endB - 2 * start;
  if (most === 0) return 1;
  const rest = (fromA: number, fromB: number): number =>
    Math.abs(endA - fromA - (endB - fromB)) >= most
      ? most
      : editDistance(a.slice(start + fromA, endA), b.slice(start + fromB, endB), most - 1);
  const isSwap = a[start] === b[start + 1] && a[start + 1] === b[start];
  return 1 + Math.min(rest(1, 1), rest(1, 0), rest(0, 1), isSwap ? rest(2, 2) : most);
}

/** The candidate that this is most likely a slip of the keyboard for. */
export function closest(word: string, candidates: Iterable<string>): string | undefined {
  const wanted = word.toLowerCase();
  const name = wanted.slice(Math.max(wanted.lastIndexOf('/'), wanted.lastIndexOf(':')) + 1);
  let most = name.length > 5 ? 2 : 1;
  let best: string | undefined;
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - wanted.length) > most) continue;
    const distance = editDistance(wanted, candidate.toLowerCase(), most);
    if (distance > most) continue;
    best = candidate;
    if (distance === 0) break;
    most = distance - 1;
  }
  return best;
}

export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const match = closest(word, candidates);
  return match === undefined ? undefined : `Did you mean "${match}"?`;
}
