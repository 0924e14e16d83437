import type { Phrase } from '../api/guidance.ts';
import { BASE_DOMAIN, domainOf, pathOf } from './codes.ts';
import { formatText } from './format-text.ts';
import { type Pattern, compilePattern } from './pattern.ts';
import type { CollectibleType } from './types.ts';

/** Unlike a code, a key keeps its case. */
export function toLangKey(key: string, domain: string): string {
  return key.includes(':') ? key : `${domain}:${key}`;
}

const withDomain = (key: string): string => toLangKey(key, BASE_DOMAIN);

/** The text of one locale. Entries are keyed `domain:key`; a key without a domain means `game`. */
export class Lang {
  readonly #exact = new Map<string, string>();
  /** Keys whose only `*` is last, by what precedes it. */
  readonly #prefixes = new Map<string, { order: number; text: string }>();
  readonly #patterns: { pattern: Pattern; text: string }[] = [];
  readonly #fallback: Lang | undefined;

  /** For numbers. */
  readonly #locale: string;

  constructor(entries: Record<string, string>, fallback?: Lang, locale = 'en') {
    this.#locale = locale;
    this.#fallback = fallback;
    for (const [written, text] of Object.entries(entries)) {
      const key = withDomain(written);
      const star = key.indexOf('*');
      this.#exact.set(key, text);
      if (star === key.length - 1) this.#prefixes.set(key.slice(0, -1), { order: this.#exact.size, text });
      else if (star >= 0) this.#patterns.push({ pattern: compilePattern(key), text });
    }
  }

  /** The text with its arguments filled in; the key itself if no locale has it. */
  get(key: string, ...args: unknown[]): string {
    const text = this.#exact.get(withDomain(key));
    if (text !== undefined) return formatText(text, args, this.#locale);
    return this.#fallback?.get(key, ...args) ?? key;
  }

  has(key: string): boolean {
    return this.#exact.has(withDomain(key)) || (this.#fallback?.has(key) ?? false);
  }

  /** Like `get`, but entries whose keys hold a `*` count too. */
  find(key: string): string | undefined {
    const full = withDomain(key);
    const text =
      this.#exact.get(full) ??
      this.#findByPrefix(full) ??
      this.#patterns.find(({ pattern }) => pattern.matches(full))?.text;
    return text === undefined ? this.#fallback?.find(key) : formatText(text, []);
  }

  /** For what a mod gives as either a key with its domain or the text itself. Of keys joined by `|`, the first known one counts. */
  translate(keyOrText: Phrase): string {
    if (typeof keyOrText !== 'string') {
      const [key, ...values] = keyOrText;
      const shown = (value: (typeof values)[number]): unknown =>
        typeof value === 'number'
          ? value
          : typeof value === 'string'
            ? this.translate(value)
            : this.nameOf(value);
      return this.has(key) ? this.get(key, ...values.map(shown)) : formatText(key, values.map(shown));
    }
    const keys = /^\w+:\S+$/.test(keyOrText) ? keyOrText.split('|') : [];
    return keys.map((key) => this.find(key)).find((text) => text !== undefined) ?? keyOrText;
  }

  nameOf({ kind, code, isPlaceholder }: Pick<CollectibleType, 'kind' | 'code' | 'isPlaceholder'>): string {
    if (isPlaceholder) return code;
    const key = `${domainOf(code)}:${kind}-${pathOf(code)}`;
    return this.find(key) ?? key;
  }

  descriptionOf({ kind, code }: Pick<CollectibleType, 'kind' | 'code'>): string {
    return this.find(`${domainOf(code)}:${kind}desc-${pathOf(code)}`) ?? '';
  }

  /** The first loaded wins, not the longest. */
  #findByPrefix(key: string): string | undefined {
    let first: { order: number; text: string } | undefined;
    for (let length = key.length; length > 0; length--) {
      const entry = this.#prefixes.get(key.slice(0, length));
      if (entry && (!first || entry.order < first.order)) first = entry;
    }
    return first?.text;
  }
}
