/** Without case or accents, so that "epee" finds "Épée". */
export function searchable(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** A test for searchable text: it must hold every word of the query, in any order. */
export function matcherFor(query: string): (text: string) => boolean {
  const words = searchable(query).split(/\s+/);
  return (text) => words.every((word) => text.includes(word));
}
