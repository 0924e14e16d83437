import { expect, test } from 'vitest';
import { standInForSound } from '../../../main/mods/sound-stand-ins.ts';
import { SOUND_ASSETS } from '../../support/base-sounds.ts';

const standIn = (path: string, available = SOUND_ASSETS) =>
  standInForSound(`game:sounds/${path}.ogg`, available);

test.each([
  ['block/ceremicbreak', 'block/ceramicbreak'],
  ['block/ceramics', 'block/ceramicplace'],
  ['block/barrelopen', 'block/chestopen'],
  ['block/barrelclose', 'block/chestclose'],
  ['block/cokeovendoor-open', 'block/metaldoor'],
  ['block/trapdoor', 'block/door'],
  ['block/heavymetal-hit', 'block/chute'],
  ['block/sandstone-break', 'block/rock-break-pickaxe'],
  ['block/chop7', 'block/chop'],
  ['block/gizmo', 'player/build'],
  ['walk/glass', 'walk/ice'],
  ['walk/leaves2', 'walk/grass'],
  ['creature/hooved/trot', 'walk/stone'],
  ['environment/fireplace', 'environment/fire'],
  ['environment/waterfall', 'environment/creek'],
  ['environment/smallsplash', 'block/water'],
  ['effect/cavein', 'effect/rockslide'],
])('%s sounds like %s', (missing, expected) => {
  expect(standIn(missing)?.replace(/\d*\.ogg$/, '')).toBe(`game:sounds/${expected}`);
});

test.each([
  'creature/wolf/attack',
  'creature/woodpecker/call',
  'music/snowfall',
  'voice/tuba',
  'environment/wind-in-leaves',
  'player/whistle1',
])('%s stays silent', (missing) => expect(standIn(missing)).toBeUndefined());

test('numbered takes get different stand-ins, and only from the sounds on offer', () => {
  expect(new Set([1, 2, 3].map((take) => standIn(`walk/cobble${take}`))).size).toBe(3);
  expect(standIn('walk/cobble', ['game:sounds/walk/stonework.ogg'])).toBeUndefined();
});
