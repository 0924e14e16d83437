import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LANGUAGES } from '../../renderer/gui/text.ts';

const read = (domain, language): Record<string, string> =>
  JSON.parse(readFileSync(`assets/${domain}/lang/${language}.json`, 'utf8'));

/** Placeholders and markup, in any order. The words of a plural may differ, but not the number of its forms. */
function skeletonOf(text: string) {
  const plain = text.replace(
    /\{(p\d+):([^}]*)\}/g,
    (_, name, forms) => `{${name}:${forms.split('|').length}}`,
  );
  return (plain.match(/\{[^}]*\}|<hk>.*?<\/hk>|<[^>]*>/g) ?? []).sort().join(' ');
}

const files = LANGUAGES.slice(1).flatMap(({ code }) => ['wildstead', 'game'].map((domain) => [domain, code]));

test.each(files)(
  'assets/%s/lang/%s.json has every English key, with its placeholders and markup',
  (domain, code) => {
    const [english, translated] = [read(domain, 'en'), read(domain, code)];
    const faults = Object.keys({ ...english, ...translated }).flatMap((key) => {
      if (!(key in english)) return [`${key} is not in en.json`];
      if (!translated[key]) return [`${key} needs a translation`];
      const [wanted, found] = [english[key], translated[key]].map(skeletonOf);
      return wanted === found ? [] : [`${key} has "${found}" where English has "${wanted}"`];
    });
    expect(faults).toEqual([]);
  },
);
