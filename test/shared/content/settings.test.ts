import { expect, test } from 'vitest';
import { builtInCode } from '../../../main/mods/known-code.ts';
import { loadBlock, loadMods, mod, png } from '../../support/memory-mods.ts';

const check = (text: string, folder = 'blocktypes') =>
  loadMods([mod('m', { [`${folder}/b.json`]: text })], { knownCode: builtInCode() }).diagnostics;

test("a bad value in a behaviour's properties is reported once, with its line", () => {
  const diagnostics = check(`{ code: "b", variantgroups: [{ code: "g", states: ["x", "y"] }],
    behaviors: [{ name: "OmniRotatable", properties: {
      rotateH: "true",
      facing: "plaier" } }] }`);
  expect(diagnostics).toMatchObject([
    { severity: 'error', file: 'assets/m/blocktypes/b.json', line: 4, remedy: 'Did you mean "player"?' },
  ]);
});

test('a near miss of a key is corrected, on items too', () => {
  const item = '{ code: "b", behaviors: [{ name: "GroundStorable", properties: { layuot: "Halves" } }] }';
  expect(check(item, 'itemtypes')).toMatchObject([{ code: 'unknown-key', remedy: 'Did you mean "layout"?' }]);
});

test.each([
  ['a class', 'class: "BlockStairs"', 'noDownVariant: "maybe"'],
  ['an entity class', 'entityClass: "GenericContainer"', 'quantitySlots: "many"'],
  ['a door', 'behaviors: [{ name: "Door" }]', 'height: [2]'],
])('the attributes that %s reads are judged, and others are free', (_, code, attribute) => {
  const attributes = `attributes: { ownIdea: 1,\n${attribute} }`;
  expect(check(`{ code: "b", ${code}, ${attributes} }`)).toMatchObject([{ code: 'invalid-value', line: 2 }]);
  expect(check(`{ code: "b", ${attributes} }`)).toEqual([]);
});

test('a block entity behaviour must be supplied, as the doors are', () => {
  const names = ['Door', 'TrapDoor', 'MPAxle'].map((name) => ({ name }));
  expect(check(JSON.stringify({ code: 'b', entityBehaviors: names }))).toMatchObject([
    { severity: 'warning', problem: expect.stringContaining('block entity behaviour "MPAxle"') },
  ]);
});

test('particles keep their defaults, and take their glow from the vertex flags', () => {
  const { block, faults } = loadBlock({
    particleProperties: [
      {
        velocity: [{ avg: 2 }],
        vertexFlags: 0x180,
        windAffectednes: 0.5,
        sizeEvolve: { transform: 'Quadratic', factor: -1 },
      },
    ],
  });
  expect(faults).toEqual([]);
  expect(block('m:b').particleProperties).toMatchObject([
    {
      velocity: [{ avg: 2, var: 0 }, { var: 0.5 }, { var: 0.5 }],
      glowLevel: 128,
      windAffectedness: 0.5,
      sizeEvolve: { transform: 'quadratic', factor: -1 },
      lifeLength: { avg: 1 },
      particleModel: 'cube',
    },
  ]);
});

test('a wildcard gives the tiles of a pattern, and the first stands in for a missing base', () => {
  const pictures = Object.fromEntries([1, 2, 3, 4].map((n) => [`textures/t${n}.png`, png()]));
  const { all } = loadBlock({ texture: { tiles: [{ base: 't*' }], tilesWidth: 2 } }, pictures).block(
    'm:b',
  ).textures;
  expect(all).toMatchObject({ base: 'm:t1', tilesWidth: 2, alternates: [] });
  expect(all.tiles!.map(({ base }) => base)).toEqual(['m:t1', 'm:t2', 'm:t3', 'm:t4']);
});
