import type { Lang } from '../../../shared/content/lang.ts';
import { addressOf } from '../../../shared/handbook/shelves.ts';
import type { Thing } from '../../../shared/handbook/way-index.ts';
import { language, t } from '../text.ts';

const MOST_NAMED = 4;

export const rounded = (value: number): number => Number(value.toPrecision(3));

export function linkTo(lang: Lang, thing: Thing): string {
  const name = lang.nameOf(thing).replaceAll('<', '&lt;');
  return `<a href="handbook://${addressOf(thing)}">${name}</a>`;
}

export function listOf(words: readonly string[], type: Intl.ListFormatType = 'conjunction'): string {
  const others = words.length - MOST_NAMED;
  const shown = others > 1 ? [...words.slice(0, MOST_NAMED), t('facts.others', { count: others })] : words;
  return new Intl.ListFormat(language.value.locale, { type }).format(shown);
}
