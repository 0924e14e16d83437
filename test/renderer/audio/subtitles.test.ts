import { expect, test } from 'vitest';
import english from '../../../assets/game/lang/en.json' with { type: 'json' };
import { Subtitles, subtitleKey } from '../../../renderer/audio/subtitles.ts';
import { Lang } from '../../../shared/content/lang.ts';
import { SOUND_FILES } from '../../support/base-sounds.ts';

const at = (x, z) => ({ x, y: 0, z, dimension: 0 });
const cue = (sound, position, category = 'effects') => ({
  sound,
  position,
  category,
  volume: 1,
  rate: 1,
  range: 32,
});

test('a subtitle points to its sound as the player turns, and leaves after three seconds', () => {
  const subtitles = new Subtitles();
  subtitles.isOn = true;
  subtitles.follow({ position: at(0, 0), yaw: 0 }, 0);
  subtitles.hear(cue('game:howl', at(10, 0)), 0);
  subtitles.hear(cue('game:too-far', at(40, 0)), 0);
  subtitles.hear(cue('game:own-step', at(0, 0), 'footsteps'), 0);
  const heard = (yaw, nowMs) => {
    subtitles.follow({ position: at(0, 0), yaw }, nowMs);
    return subtitles.heard.value.map(({ sound, side }) => `${sound} ${side}`);
  };
  expect(heard(0, 100)).toEqual(['game:howl left']);
  expect(heard(Math.PI / 2, 200)).toEqual(['game:howl middle']);
  expect(heard(Math.PI, 300)).toEqual(['game:howl right']);
  expect(heard(0, 3001)).toEqual([]);
});

test('every sound of the base game but music has a subtitle', () => {
  const lang = new Lang(english);
  const sounds = SOUND_FILES.map((file) => `game:${file.replace(/\d*\.ogg$/, '')}`);
  expect(
    sounds.filter((sound) => !sound.startsWith('game:music/') && !lang.find(subtitleKey(sound))),
  ).toEqual([]);
});
