import { expect, test } from 'vitest';
import { flatten } from '../../assets/art/figures/model.ts';
import { creatureShapes } from '../../assets/art/sets/creatures.ts';
import { CREATURES } from '../../assets/art/tables/creatures.ts';

const REPEATING = { idle: 'Repeat', walk: 'Repeat', run: 'Repeat', eat: 'Repeat', sleep: 'Repeat' };

test('every creature has all eight animations, and only its death holds', () => {
  for (const [name, [{ animations }]] of Object.entries(CREATURES)) {
    const endings = Object.fromEntries(animations.map(({ code, onAnimationEnd }) => [code, onAnimationEnd]));
    expect(endings, name).toEqual({ ...REPEATING, hurt: 'EaseOut', attack: 'EaseOut', die: 'Hold' });
  }
});

test('no two parts of a creature share a name, so an animation moves only the one it means', () => {
  for (const [name, [{ root }]] of Object.entries(CREATURES)) {
    const parts = flatten([root]).map((part) => part.name);
    expect(parts, name).toEqual([...new Set(parts)]);
  }
});

test('a creature shape stays under 30 kB, because it is read at every start', () => {
  for (const [name, shape] of creatureShapes())
    expect(JSON.stringify(shape).length, name).toBeLessThan(30_000);
});
