import { describe, expect, test } from 'vitest';
import { matchGrid } from '../../../shared/content/grid-recipe.ts';
import { matchBarrel } from '../../../shared/content/recipes/barrel-kind.ts';
import { GridIndex } from '../../../shared/content/recipes/grid-index.ts';
import type { Stack } from '../../../shared/content/values.ts';
import { group, loadMod } from '../../support/memory-mods.ts';

const ITEMS = {
  'itemtypes/bar.json': {
    code: 'bar',
    variantgroups: [group('metal', 'tin', 'zinc')],
    tagsByType: { '*-tin': ['soft', 'metal'], '*': ['metal'] },
  },
  'itemtypes/rod.json': { code: 'rod', variantgroups: [group('metal', 'tin')] },
  'itemtypes/saw.json': { code: 'saw', durability: 100 },
  'itemtypes/brine.json': { code: 'brine', attributes: { waterTightContainerProps: { itemsPerLitre: 100 } } },
  ...Object.fromEntries([...'abz'].map((code) => [`itemtypes/${code}.json`, { code }])),
};
const item = (code: string, rest: object = {}) => ({ type: 'item', code, ...rest });
const stack = (code: string, count = 1, attributes?: Stack['attributes']): Stack => ({
  kind: 'item',
  code: `m:${code}`,
  count,
  ...(attributes && { attributes }),
});
const [a, b] = [stack('a'), stack('b')];
const load = (kind: string, recipe: unknown) => loadMod({ ...ITEMS, [`recipes/${kind}/r.json`]: recipe });

function grid(ingredientPattern: string, ingredients: object, rest: object = {}) {
  const content = load('grid', {
    ingredientPattern,
    width: ingredientPattern.length,
    height: 1,
    ingredients,
    output: item('z'),
    ...rest,
  });
  const craft = (...slots: (Stack | null)[]) =>
    matchGrid(
      content.registry,
      Array.from({ length: 9 }, (_, i) => slots[i] ?? null),
    );
  return { ...content, craft };
}

describe('the crafting grid', () => {
  const AB = { A: item('a'), B: item('b') };

  test('a shape fits at any offset, but is never mirrored, wrapped or crowded', () => {
    const { craft } = grid('AB', AB);
    expect(craft(null, a, b)?.output).toEqual(stack('z'));
    expect(craft(...Array(7).fill(null), a, b)).not.toBeNull();
    expect([craft(b, a), craft(null, null, a, b), craft(a, b, a), craft()]).toEqual([null, null, null, null]);
  });

  test('a space is a cell, while a comma is not', () => {
    const { faults, tallies } = grid('A B', AB, { width: 2 });
    expect([faults, tallies.recipes.of('m')]).toEqual([
      ['error invalid-recipe'],
      { succeeded: 0, failed: 1 },
    ]);
    expect(grid('A,B', AB, { width: 1, height: 2 }).craft(a, null, null, b)).not.toBeNull();
  });

  test('the quantity is for each cell, and each used cell returns its stack', () => {
    const { craft } = grid('AA', { A: item('a', { quantity: 2, returnedStack: item('b') }) });
    expect(craft(stack('a', 2), a)).toBeNull();
    expect(craft(stack('a', 2), stack('a', 5))).toMatchObject({
      gridAfter: [null, stack('a', 3), ...Array(7).fill(null)],
      returned: [b, b],
    });
  });

  test('a named wildcard makes one recipe for each output that exists', () => {
    const { recipes, faults, craft } = grid(
      'A',
      { A: item('bar-*', { name: 'k' }) },
      { output: item('rod-{k}') },
    );
    expect([recipes.grid.length, faults]).toEqual([1, ['warning unknown-code']]);
    expect([craft(stack('bar-tin'))?.output, craft(stack('bar-zinc'))]).toEqual([stack('rod-tin'), null]);
  });

  test('equal names share a value, and different names multiply', () => {
    const count = (second: object) =>
      grid('AB', { A: item('bar-*', { name: 'k' }), B: second }).recipes.grid.length;
    expect([item('bar-*', { name: 'k' }), item('bar-*', { name: 'j' }), item('rod-{k}')].map(count)).toEqual([
      2, 4, 1,
    ]);
  });

  test("a {name} is filtered by the recipe's own lists, and fills attributes", () => {
    const { recipes } = grid(
      'A',
      { A: item('bar-{k}') },
      { skipVariants: { k: ['tin'] }, output: item('z', { attributes: { of: '{k}' } }) },
    );
    expect(recipes.grid.map(({ output }) => output.attributes)).toEqual([{ of: 'zinc' }]);
  });

  test('an unnamed wildcard keeps its lists, unless the recipe expands', () => {
    const A = item('bar-*', { allowedVariants: ['tin'] });
    expect(grid('A', { A }).craft(stack('bar-zinc'))).toBeNull();
    expect(
      grid('AB', { A, B: item('rod-*', { name: 'k' }) }).craft(stack('bar-zinc'), stack('rod-tin')),
    ).not.toBeNull();
  });

  test.each([
    [
      ['metal', 'soft'],
      [true, false],
    ],
    [
      [['soft'], ['metal']],
      [true, true],
    ],
    [{ allOf: ['metal'], noneOf: ['soft'] }, [false, true]],
    [{ noneOf: ['soft'] }, [false, false]],
  ])('the tags %j take tin and zinc: %j', (tags, expected) => {
    const { craft } = grid('A', { A: { type: 'item', tags } });
    expect(['bar-tin', 'bar-zinc'].map((code) => craft(stack(code)) !== null)).toEqual(expected);
  });

  test('shapeless: equal stacks are pooled, and each wildcard needs a pool of its own', () => {
    const plain = grid('AA', { A: item('a') }, { shapeless: true });
    expect(plain.craft(stack('a', 2))?.gridAfter).toEqual(Array(9).fill(null));
    expect([plain.craft(a), plain.craft(stack('a', 2), b)]).toEqual([null, null]);
    const { craft } = grid('AA', { A: item('bar-*') }, { shapeless: true });
    expect(craft(stack('bar-tin'), stack('bar-tin'))).toBeNull();
    expect(craft(stack('bar-tin'), stack('bar-zinc'))).not.toBeNull();
  });

  test('shapeless: a wildcard does not take the pool that an exact ingredient needs', () => {
    expect(
      grid('AB', { A: item('bar-*'), B: item('bar-tin') }, { shapeless: true }).craft(
        stack('bar-tin'),
        stack('bar-zinc'),
      ),
    ).not.toBeNull();
  });

  test('a tool needs its cost left, stays, and breaks at nothing', () => {
    const { craft } = grid('S', { S: item('saw', { isTool: true, toolDurabilityCost: 5 }) });
    const after = (durability: number) => craft(stack('saw', 1, { durability }))?.gridAfter[0];
    expect([4, 9, 5].map(after)).toEqual([undefined, stack('saw', 1, { durability: 4 }), null]);
    expect(craft(stack('saw'))?.gridAfter[0]).toEqual(stack('saw', 1, { durability: 95 }));
    expect(grid('A', { A: item('a', { consume: false }) }).craft(a)?.gridAfter[0]).toEqual(a);
  });

  test('the output is as worn as its inputs; one without durability weighs an eighth', () => {
    const { craft } = grid('SA', { S: item('saw'), A: item('a') }, { output: item('saw') });
    expect(craft(stack('saw', 1, { durability: 10 }), a)?.output.attributes).toEqual({ durability: 20 });
    expect(craft(stack('saw'), a)?.output).toEqual(stack('saw'));
  });

  test("attributes must be present on the input, and are copied under the output's own", () => {
    const { craft } = grid(
      'A',
      { A: item('a', { attributes: { k: 1 } }) },
      { copyAttributesFrom: 'A', output: item('z', { attributes: { j: 0 } }) },
    );
    expect(craft(a)).toBeNull();
    expect(craft(stack('a', 1, { k: 1, j: 2 }))?.output.attributes).toEqual({ k: 1, j: 0 });
  });

  test('of 10,000 recipes, a grid is tried against those of its rarest ingredient', () => {
    const states = Array.from({ length: 10_000 }, (_, i) => `${i}`);
    const recipe = {
      ingredientPattern: 'AN',
      width: 2,
      height: 1,
      ingredients: { A: item('a'), N: item('n-*', { name: 'n' }) },
      output: item('z'),
    };
    const { recipes } = loadMod({
      ...ITEMS,
      'itemtypes/n.json': { code: 'n', variantgroups: [group('n', ...states)] },
      'recipes/grid/r.json': recipe,
    });
    expect(recipes.grid).toHaveLength(10_000);
    expect(new GridIndex(recipes.grid).candidatesFor([a, stack('n-77')])).toHaveLength(1);
  });

  test('a recipe that would expand past the limit is refused', () => {
    const wide = {
      'itemtypes/n.json': {
        code: 'n',
        variantgroups: [group('n', ...Array.from({ length: 100 }, (_, i) => `${i}`))],
      },
    };
    const ingredients = Object.fromEntries([...'ABCDEFGHI'].map((name) => [name, item('n-*', { name })]));
    expect(
      loadMod({
        ...ITEMS,
        ...wide,
        'recipes/grid/r.json': { ingredientPattern: 'ABCDEFGHI', ingredients, output: item('z') },
      }).faults,
    ).toEqual(['error limit-exceeded']);
  });

  test('a bad recipe costs only itself, and a disabled one is not counted', () => {
    const good = {
      ingredientPattern: 'A',
      width: 1,
      height: 1,
      ingredients: { A: item('a') },
      output: item('z'),
    };
    const bad = [
      { output: item('game:z') },
      { output: item('y') },
      { ingredientPattern: 'a' },
      { width: 'one' },
      { output: undefined },
      { enabled: false, output: 5 },
    ];
    const { faults, tallies } = load('grid', [...bad.map((change) => ({ ...good, ...change })), good]);
    expect(faults).toEqual([
      'warning unknown-code',
      'error unknown-code',
      'error invalid-recipe',
      'error invalid-value',
      'error missing-field',
    ]);
    expect(tallies.recipes.of('m')).toEqual({ succeeded: 1, failed: 5 });
  });
});

describe('other crafts', () => {
  const voxelRecipe = (pattern: string[][]) => ({ ingredient: item('a'), pattern, output: item('z') });

  test('a pattern is centred, and smithing swaps its axes', () => {
    expect(load('knapping', voxelRecipe([['#_#']])).recipes.knapping[0].voxels).toEqual([
      [7, 0, 6],
      [7, 0, 8],
    ]);
    expect(load('smithing', voxelRecipe([['#_#']])).recipes.smithing[0].voxels).toEqual([
      [6, 0, 7],
      [8, 0, 7],
    ]);
  });

  test('too many layers, or ragged rows, drop the recipe', () => {
    expect(load('knapping', voxelRecipe([['#'], ['#']])).faults).toEqual(['error invalid-recipe']);
    expect(load('clayforming', voxelRecipe([['#'], ['#']])).faults).toEqual([]);
    expect(load('clayforming', voxelRecipe([['##', '#']])).faults).toEqual(['error invalid-recipe']);
  });

  function barrel(ingredients: object[], output: object, ...inputs: Stack[]) {
    const { registry, recipes } = load('barrel', { code: 'r', ingredients, output });
    return matchBarrel(registry, recipes.barrel[0], inputs);
  }

  test("a barrel's contents must be one whole multiple of the recipe", () => {
    const mix = (count: number) =>
      barrel(
        [item('a', { quantity: 2 }), item('b')],
        item('z', { quantity: 3 }),
        stack('a', 4),
        stack('b', count),
      );
    expect([mix(2), mix(1)]).toEqual([{ output: stack('z', 6), left: [] }, null]);
  });

  test('a liquid is counted in litres, and may be used only in part', () => {
    const result = barrel(
      [item('brine', { litres: 2, consumeLitres: 0.5 }), item('a')],
      item('z'),
      stack('a', 2),
      stack('brine', 500),
    );
    expect(result).toEqual({ output: stack('z', 2), left: [stack('brine', 400)] });
  });

  test("an alloy's shares must be able to add up", () => {
    const alloy = (maxRatio: number) =>
      load('alloy', {
        ingredients: [item('a', { minratio: 0.1, maxratio: 0.2 }), item('b', { maxRatio })],
        output: item('z'),
      });
    expect(alloy(0.9).recipes.alloy[0].ingredients[0]).toEqual({
      kind: 'item',
      code: 'm:a',
      minRatio: 0.1,
      maxRatio: 0.2,
    });
    expect(alloy(0.5).faults).toEqual(['error invalid-recipe']);
  });

  test('a meal keeps the ingredients that exist', () => {
    const { recipes, faults } = load('cooking', {
      code: 'stew',
      ingredients: [
        { code: 'base', minQuantity: 1, maxQuantity: 2, validStacks: [item('bar-*'), item('game:x')] },
      ],
    });
    expect(recipes.cooking[0].ingredients[0].validStacks).toMatchObject([{ code: 'm:bar-*' }]);
    expect(faults).toEqual(['warning unknown-code']);
  });

  test('a folder that nothing reads is pointed out', () => {
    expect(load('gird', {}).diagnostics).toMatchObject([
      { code: 'unknown-recipe-kind', remedy: 'Did you mean "grid"?' },
    ]);
  });
});
