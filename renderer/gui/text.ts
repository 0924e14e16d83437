import { computed, signal } from '@preact/signals';
import german from '../../assets/wildstead/lang/de.json' with { type: 'json' };
import english from '../../assets/wildstead/lang/en.json' with { type: 'json' };
import { formatPlainly } from '../../shared/content/format-text.ts';

export type TextKey = keyof typeof english;

export interface Language {
  /** That of its lang files. */
  code: string;
  /** In the language itself. */
  name: string;
  /** For lists, numbers and dates. */
  locale: string;
  isModelTranslated: boolean;
  texts: Partial<Record<TextKey, string>>;
}

export const LANGUAGES: readonly Language[] = [
  { code: 'en', name: 'English', locale: 'en-GB', isModelTranslated: false, texts: english },
  { code: 'de', name: 'Deutsch', locale: 'de', isModelTranslated: true, texts: german },
];

export const chosenLanguage = signal('en');

/** A component that reads it, or any text, follows a change of language. */
export const language = computed(
  () => LANGUAGES.find(({ code }) => code === chosenLanguage.value) ?? LANGUAGES[0],
);

/** Interface text, with each `{name}` filled in. */
export function t(key: TextKey, values: Record<string, string | number> = {}): string {
  const { texts, locale } = language.value;
  return (texts[key] ?? english[key]).replace(/\{(\w+)\}/g, (placeholder, name: string) =>
    formatPlainly(values[name] ?? placeholder, locale),
  );
}

export function tIfKnown(key: string): string | undefined {
  return Object.hasOwn(english, key) ? t(key as TextKey) : undefined;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
