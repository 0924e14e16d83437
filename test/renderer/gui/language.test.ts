import { afterEach, expect, test } from 'vitest';
import { LANGUAGES, chosenLanguage, t } from '../../../renderer/gui/text.ts';
import { Lang } from '../../../shared/content/lang.ts';

afterEach(() => void (chosenLanguage.value = 'en'));

test('the interface follows the language, and is English where that lacks a key', () => {
  chosenLanguage.value = 'de';
  expect(t('facts.by-hand', { seconds: 1.5 })).toBe('Bloße Hände bauen es in 1,5 s ab.');
  const { texts } = LANGUAGES[1];
  const { 'title.play': play } = texts;
  delete texts['title.play'];
  expect(t('title.play')).toBe('Play');
  texts['title.play'] = play;
  chosenLanguage.value = 'fr';
  expect(t('title.quit')).toBe('Quit');
});

test('a phrase is put together key by key, with the decimal mark of its language', () => {
  const english = new Lang({ caught: '{0}, {1} kg', 'm:item-eel': 'Eel' });
  const german = new Lang({ caught: '{0} von {1} kg' }, english, 'de');
  expect(german.translate(['game:caught', 'm:item-eel', 2.5])).toBe('Eel von 2,5 kg');
});
