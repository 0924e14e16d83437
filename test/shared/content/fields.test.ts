import { describe, expect, test } from 'vitest';
import { sample } from '../../../shared/content/nat-float.ts';
import { rollDrops } from '../../../shared/rules/drops.ts';
import { miningSeconds } from '../../../shared/rules/mining.ts';
import { group, loadBlock, loadMod, loadMods, mod, png } from '../../support/memory-mods.ts';

const blockOf = (type: object, assets = {}) => loadBlock(type, assets).block('m:b');
const box = (...[x1, y1, z1, x2, y2, z2]: number[]) => ({ x1, y1, z1, x2, y2, z2 });

describe('binding', () => {
  test('keys and choices ignore case, numbers may be text, and halves round to even', () => {
    expect(
      blockOf({
        MAXSTACKSIZE: '8',
        durability: 2.5,
        toolTier: 3.5,
        tool: 'AXE',
        climbable: 'True',
        blockMaterial: 'Liquid',
        renderpass: 1,
      }),
    ).toMatchObject({
      ...{
        maxStackSize: 8,
        durability: 2,
        toolTier: 4,
        tool: 'axe',
        climbable: true,
        material: 'water',
        renderPass: 'opaquenocull',
      },
    });
  });

  test.each([
    { durability: '1.5' },
    { durability: null },
    { durability: '' },
    { climbable: 'yes' },
    { tool: 'spoon' },
    { damagedBy: 'fire' },
    { drops: [{ code: 'b', quantity: 2 }] },
  ])('%j is an error that costs only that field', (bad) => {
    const { faults, block } = loadBlock({ ...bad, resistance: 2 });
    expect([faults, block('m:b').resistance]).toEqual([['error invalid-value'], 2]);
  });

  test('blocks and items have their own defaults', () => {
    const { block, item } = loadBlock({}, { 'itemtypes/b.json': { code: 'b' } });
    expect(block('m:b')).toMatchObject({
      maxStackSize: 64,
      resistance: 6,
      material: 'stone',
      drawType: 'json',
      lightAbsorption: 99,
      sideSolid: 63,
      shape: { base: 'game:block/basic/cube' },
    });
    expect([item('m:b').maxStackSize, item('m:b').shape]).toEqual([1, undefined]);
  });

  test('an object keeps the defaults of the members that it omits', () => {
    const { transforms, transitionableProps } = blockOf({
      guiTransform: { rotation: { x: 1 }, scale: 2 },
      transitionableProps: [{ type: 'Perish', freshHours: { var: 1 } }],
    });
    expect(transforms.gui).toMatchObject({ rotation: { x: 1, y: -45.3, z: 0 }, scale: { x: 2, y: 2, z: 2 } });
    expect(transitionableProps).toMatchObject([
      { type: 'perish', freshHours: { avg: 36, var: 1 }, transitionHours: { avg: 12 } },
    ]);
  });

  test('aliases bind to their field, and the later spelling wins', () => {
    expect(
      blockOf({
        miningTier: 2,
        nutritionProps: { saturation: 80 },
        grindingProps: { grindedStack: { code: 'b', stackSize: 2, quantity: 3 } },
      }),
    ).toMatchObject({
      toolTier: 2,
      nutritionProps: { satiety: 80, foodCategory: 'fruit' },
      grindingProps: { groundStack: { kind: 'block', code: 'm:b', count: 3 } },
    });
  });

  test('a face wins over its group, that over all, and that over sideSolidOpaqueAo', () => {
    const type = {
      sidesolid: { down: true, all: false, horizontals: true, north: false },
      sideopaque: { up: true },
      sideSolidOpaqueAo: { all: false },
    };
    expect(blockOf(type)).toMatchObject({
      sideSolid: 0b101110,
      sideOpaque: 0b010000,
      emitSideAo: 0,
      sideAo: 0b111111,
    });
  });

  test('boxes turn to their bounds; null is none; the joint keys win', () => {
    const turned = (written: object) => blockOf({ collisionbox: written }).collisionBoxes[0];
    expect(turned({ ...box(0, 0, 0, 1, 1, 0.25), rotateY: 90 })).toEqual(box(0, 0, 0, 0.25, 1, 1));
    expect(turned({ ...box(0, 0, 0, 1, 0.5, 1), rotateX: 90 })).toEqual(box(0, 0, 0, 1, 1, 0.5));
    expect(turned({ rotateY: 45 }).x1).toBeCloseTo(-0.2071);
    expect(blockOf({ collisionbox: null })).toMatchObject({
      collisionBoxes: [],
      selectionBoxes: [box(0, 0, 0, 1, 1, 1)],
    });
    const half = box(0, 0, 0, 1, 0.5, 1);
    expect(blockOf({ collisionSelectionBox: half, collisionboxes: [] })).toMatchObject({
      collisionBoxes: [half],
      selectionBoxes: [half],
    });
  });

  test('creative tabs list the variants that their patterns match', () => {
    const { registry } = loadBlock({
      variantgroups: [group('g', 'x', 'y')],
      creativeinventory: { general: ['*'], decor: ['*-y'] },
    });
    expect(registry.blocks.map(({ creativeTabs }) => creativeTabs)).toEqual([
      [],
      ['general'],
      ['general', 'decor'],
    ]);
  });
});

describe('looks', () => {
  const pictures = { 'textures/t1.png': png(), 'textures/t2.png': png(), 'textures/over.png': png() };
  const shapes = { 'shapes/s1.json': {}, 'shapes/s2.json': {} };

  test('the further matches of a texture wildcard are alternates, with its rotation but not its overlays', () => {
    expect(
      blockOf({ texture: { base: 't*', rotation: 90, overlays: ['over'] } }, pictures).textures.all,
    ).toMatchObject({
      base: 'm:t1',
      overlays: [{ base: 'm:over', blendMode: 'normal' }],
      alternates: [{ base: 'm:t2', rotation: 90, overlays: [] }],
    });
    expect(blockOf({ texture: { base: 'none*' } }).textures.all.base).toBe('m:none1');
  });

  test("a shape's wildcard alternates inherit its rotation; listed ones inherit base and filters only", () => {
    const { shape } = blockOf(
      { shape: { base: 's*', rotateY: 90, offsetX: 1, quantityElements: 2, alternates: [{}] } },
      shapes,
    );
    expect(shape.alternates).toMatchObject([
      { base: 'm:s2', rotate: { y: 90 }, offset: { x: 0 } },
      { base: 'm:s1', rotate: { y: 0 }, quantityElements: 2 },
    ]);
  });

  test('a stale texture in a shape is a fault only where the type does not override it', () => {
    const shape = {
      textures: { wood: 'stale' },
      elements: [{ to: [1, 1, 1], faces: { up: { texture: '#wood' } } }],
    };
    const faultsWith = (textures: object) =>
      loadBlock({ shape: { base: 's' }, textures }, { ...pictures, 'shapes/s.json': shape }).faults;
    expect(faultsWith({ wood: { base: 't1' } })).toEqual([]);
    expect(faultsWith({})).toEqual(['error missing-texture']);
  });
});

describe('values', () => {
  test('distributions turn the same draws into different samples', () => {
    const quantityOf = (dist: string) =>
      blockOf({ drops: [{ code: 'b', quantity: { avg: 2, var: 4, dist } }] }).drops![0].quantity;
    expect(
      ['uniform', 'InvExp', 'inversegaussian'].map((dist) => sample(quantityOf(dist), () => 0.75)),
    ).toEqual([4, 4.25, 0]);
  });

  test('a lastDrop that drops ends the list', () => {
    const others = { 'blocktypes/p.json': { code: 'p' }, 'blocktypes/q.json': { code: 'q' } };
    const roll = (first: object) =>
      rollDrops(
        { content: { typeOf: () => ({}) }, queries: { holds: () => true }, random: () => 0.5 },
        blockOf({ drops: [{ code: 'P', lastDrop: true, ...first }, { code: 'q' }] }, others).drops!,
        {},
      );
    expect(roll({})).toEqual([{ kind: 'block', code: 'm:p', count: 1 }]);
    expect(roll({ quantity: { avg: 0 } })).toEqual([{ kind: 'block', code: 'm:q', count: 1 }]);
  });

  test('a tier needs a tool that has it and lists the material', () => {
    const seconds = (requiredMiningTier: number, tool?: object) => {
      const { block, item } = loadBlock(
        { requiredMiningTier },
        { 'itemtypes/t.json': { code: 't', ...tool } },
      );
      return miningSeconds(block('m:b'), tool && item('m:t'));
    };
    expect(seconds(2, { toolTier: 2, miningSpeed: { Stone: 4 } })).toBe(1.5);
    expect([
      seconds(2, { toolTier: 1, miningSpeed: { stone: 4 } }),
      seconds(2),
      seconds(2, { toolTier: 3, miningSpeed: { wood: 4 } }),
    ]).toEqual([Infinity, Infinity, Infinity]);
    expect(seconds(0)).toBe(6);
  });
});

describe('diagnostics', () => {
  test('each names the mod, file, line and a likely correction', () => {
    const text =
      '{ code: "b",\n resistence: 2,\n drawtype: "cubes",\n texture: { base: "plankz" },\n drops: [{ type: "item", code: "stick" }, \n{ code: "game:stick" }] }';
    const { diagnostics } = loadMod(
      { 'BlockTypes/B.json': text, 'textures/planks.png': png() },
      { 'itemtypes/stick.json': { code: 'stick' } },
    );
    expect(diagnostics.map(({ mod, file }) => `${mod} ${file}`)).toEqual(
      Array(5).fill('m assets/m/BlockTypes/B.json'),
    );
    expect(diagnostics.map(({ line, remedy }) => [line, remedy])).toEqual([
      [2, 'Did you mean "resistance"?'],
      [3, 'Did you mean "cube"?'],
      [4, 'Did you mean "m:planks"?'],
      [5, 'Did you mean "game:stick"?'],
      [6, 'Did you mean the item? Set "type" to "item".'],
    ]);
  });

  test("what the base game lacks is not the mod's error, and is never dropped", () => {
    const { faults, block } = loadBlock({
      texture: { base: 'game:a' },
      shape: { base: 'game:b' },
      sounds: { walk: 'game:c' },
      drops: [{ code: 'game:d' }],
    });
    expect(faults).toEqual([
      'note missing-texture',
      'note missing-shape',
      'note missing-sound',
      'warning unknown-code',
    ]);
    expect(block('m:b').drops).toEqual([]);
  });

  test('in the base game alone, the same gap is an error', () => {
    expect(
      loadMods([], { base: { 'blocktypes/b.json': { code: 'b', texture: { base: 'a' } } } }).faults,
    ).toEqual(['error missing-texture']);
  });

  test("a gap for a state from the base game's list is only a warning", () => {
    const type = { code: 'b', variantgroups: [{ loadFromProperties: 'wood' }], texture: { base: '{wood}' } };
    expect(
      loadMod(
        { 'blocktypes/b.json': type },
        { 'worldproperties/wood.json': { code: 'wood', variants: [{ code: 'oak' }] } },
      ).faults,
    ).toEqual(['warning missing-texture']);
  });

  test('a file that asks for much that we lack gets a few lines, which count it all', () => {
    const drops = Array.from({ length: 100 }, (_, i) => ({ code: `game:thing${i}` }));
    expect(loadBlock({ drops }).diagnostics.map(({ count = 1 }) => count)).toEqual([1, 1, 1, 1, 1, 1, 1, 93]);
  });

  test('repeats are grouped', () => {
    const { diagnostics } = loadBlock({
      variantgroups: [group('g', ...'pqrstu')],
      texture: { base: '{g}' },
      resistance: 'hard',
    });
    expect(diagnostics).toHaveLength(2);
    expect(diagnostics[0]).toMatchObject({
      count: 6,
      problem: expect.stringContaining('Likewise m:q, m:r, m:s and 2 more.'),
    });
  });

  test('an unknown class or behaviour warns, and the block still loads', () => {
    const knownCode = {
      classes: new Set(['BlockStairs']),
      behaviors: new Set(['Pillar']),
      entityClasses: new Set<string>(),
    };
    const type = {
      code: 'b',
      class: 'BlockStair',
      entityClass: 'Oven',
      behaviors: [{ name: 'Pillar' }, { name: 'Glows' }],
    };
    const { faults, diagnostics, blockCodes } = loadMods([mod('m', { 'blocktypes/b.json': type })], {
      knownCode,
    });
    expect(faults).toEqual(['warning unknown-class', 'warning unknown-class', 'warning unknown-behavior']);
    expect(diagnostics[0]).toMatchObject({ remedy: 'Did you mean "BlockStairs"?' });
    expect(blockCodes).toEqual(['m:b']);
  });
});
