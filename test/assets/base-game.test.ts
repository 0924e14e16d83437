import { describe, expect, test } from 'vitest';
import { loadContent } from '../../main/mods/load-content.ts';
import { shapeAsset, textureAsset } from '../../shared/content/codes.ts';
import { formatDiagnostic } from '../../shared/content/diagnostic.ts';
import { matchGrid } from '../../shared/content/grid-recipe.ts';
import { matchesCode } from '../../shared/content/pattern.ts';

const { registry, assets, diagnostics } = await loadContent({ thorough: true });
const lang = assets.lang('en');
const types = [...registry.blocks, ...registry.items];
const codesOf = (list) => list.map(({ code }) => code);
const ofKind = (kind) => (kind === 'block' ? registry.blocks : registry.items);
const exists = ({ kind, code }) => ofKind(kind).some((type) => matchesCode(code, type.code));
const block = (path) => registry.block(`game:${path}`);
const item = (path) => registry.item(`game:${path}`);

const INGREDIENTS = {
  A: 'axe-felling-flint',
  B: 'stonebrick-granite',
  C: 'ingot-copper',
  D: 'soil-low-none',
  F: 'flint',
  G: 'drygrass',
  H: 'knifeblade-flint',
  I: 'pickaxehead-copper',
  K: 'knife-generic-flint',
  L: 'log-placed-oak-ud',
  O: 'stone-granite',
  P: 'plank-oak',
  Q: 'plank-birch',
  S: 'stick',
  U: 'debarkedlog-oak-ud',
  W: 'planks-oak-ud',
  Z: 'saw-copper',
};

function craft(rows) {
  const grid = Array.from({ length: 9 }, (_, slot) => {
    const path = INGREDIENTS[rows.split('/')[Math.floor(slot / 3)]?.[slot % 3]];
    return path ? { kind: item(path) ? 'item' : 'block', code: `game:${path}`, count: 1 } : null;
  });
  return matchGrid(registry, grid);
}

describe('the base game', () => {
  test('loads with no diagnostic', () => {
    expect(diagnostics.map(formatDiagnostic)).toEqual([]);
  });

  test('names every block, item and creative tab', () => {
    expect(codesOf(types.filter((type) => lang.nameOf(type).startsWith('game:')))).toEqual([]);
    const tabs = [...new Set(types.flatMap(({ creativeTabs }) => creativeTabs))];
    expect(tabs).toHaveLength(9);
    expect(tabs.filter((tab) => !lang.has(`tabname-${tab}`))).toEqual([]);
  });

  test('lists no two things under one name in the creative inventory', () => {
    const byName = Map.groupBy(
      types.filter(({ creativeTabs }) => creativeTabs.length > 0),
      (type) => lang.nameOf(type),
    );
    expect([...byName.values()].filter((alike) => alike.length > 1).map(codesOf)).toEqual([]);
  });

  test('drops and crafts only things that exist', () => {
    const drops = registry.blocks.flatMap(({ drops }) => drops ?? []);
    const stacks = registry.data.gridRecipes.flatMap(({ cells, output }) => [...cells, output]);
    const named = new Map([...drops, ...stacks].filter(Boolean).map((each) => [each.kind + each.code, each]));
    expect(named.size).toBeGreaterThan(200);
    expect(codesOf([...named.values()].filter((each) => !exists(each)))).toEqual([]);
  });

  test('has every texture and shape that it names', () => {
    const parts = (look) => [look, ...[...(look.alternates ?? []), ...(look.overlays ?? [])].flatMap(parts)];
    const textures = types.flatMap((type) => Object.values(type.textures)).flatMap(parts);
    const named = new Set([
      ...textures.map(({ base }) => textureAsset(base)),
      ...registry.data.colorMaps.map(({ texture }) => textureAsset(texture)),
      ...types.flatMap(({ shape }) => (shape ? parts(shape) : [])).map(({ base }) => shapeAsset(base)),
    ]);
    const files = new Set([...assets.list('textures/'), ...assets.list('shapes/')]);
    expect([...named].filter((name) => !files.has(name))).toEqual([]);
    expect(named).not.toContain(textureAsset('game:unknown'));
  });

  test('lets light past, and hides neighbours only behind solid sides, wherever a block does not fill its cell', () => {
    const isFull = ({ selectionBoxes: [box] }) =>
      box && box.x2 - box.x1 === 1 && box.y2 - box.y1 === 1 && box.z2 - box.z1 === 1;
    const small = registry.blocks.filter(
      (each) => ['json', 'cross'].includes(each.drawType) && !isFull(each),
    );
    expect(codesOf(small)).toContain('game:chest-north');
    expect(codesOf(small.filter((each) => each.lightAbsorption > 0))).toEqual([]);
    expect(codesOf(small.filter((each) => each.sideOpaque & ~each.sideSolid))).toEqual([]);
  });

  test('gives every block that can be seen a sound', () => {
    const silent = registry.blocks.filter(({ sounds }) => !sounds.place && !sounds.ambient);
    expect(codesOf(silent.filter(({ drawType }) => drawType !== 'empty'))).toEqual([]);
  });

  test('makes wood lighter than water, and stone heavier', () => {
    const made = (material) =>
      registry.blocks.filter((each) => each.material === material && each.creativeTabs.length);
    expect(codesOf(made('wood').filter(({ materialDensity }) => materialDensity >= 1000))).toEqual([]);
    expect(codesOf(made('stone').filter(({ materialDensity }) => materialDensity <= 1000))).toEqual([]);
  });

  test('builds a fence, too tall to jump, that reaches exactly the sides in its code', () => {
    const fences = registry.blocks.filter(({ code }) => code.startsWith('game:woodenfence-oak-'));
    expect(fences).toHaveLength(16);
    for (const { variant, collisionBoxes: boxes } of fences) {
      const edges = { n: ['z1', 0], e: ['x2', 1], s: ['z2', 1], w: ['x1', 0] };
      const reached = Object.entries(edges).filter(([, [key, edge]]) =>
        boxes.some((box) => box[key] === edge),
      );
      expect(reached.map(([side]) => side).join('') || 'empty').toBe(variant.type);
      expect(boxes.map(({ y2 }) => y2)).toEqual(boxes.map(() => 1.5));
    }
  });

  test.each([
    ['ladder-wood-north', 'z', 0],
    ['ladder-wood-east', 'x', 1],
    ['ladder-wood-south', 'z', 1],
    ['ladder-wood-west', 'x', 0],
    ['torchholder-copper-filled-north', 'z', 0],
    ['torchholder-copper-filled-east', 'x', 1],
    ['torch-basic-lit-north', 'z', 1],
    ['torch-basic-lit-east', 'x', 0],
    ['torch-basic-lit-south', 'z', 0],
    ['torch-basic-lit-west', 'x', 1],
  ])('%s touches the wall at %s = %i', (path, axis, wall) => {
    const [box] = block(path).selectionBoxes;
    const [near, far] = [box[`${axis}${wall + 1}`], box[`${axis}${2 - wall}`]];
    expect(near).toBeCloseTo(wall);
    expect(Math.abs(far - wall)).toBeLessThan(0.5);
  });
});

describe('the first half hour', () => {
  test.each([
    ['loosestick-free', 'stick'],
    ['looseflints-granite-free', 'flint'],
    ['loosestones-granite-free', 'stone-granite'],
    ['looseores-lignite-shale-free', 'ore-lignite'],
    ['tallgrass-tall-free', 'drygrass'],
    ['leaves-grown-oak', 'stick'],
    ['soil-low-normal', 'soil-low-none'],
    ['log-grown-oak-we', 'log-placed-oak-ud'],
  ])('bare hands get from %s to %s', (path, dropped) => {
    const { requiredMiningTier, resistance, drops } = block(path);
    expect(requiredMiningTier).toBe(0);
    expect(resistance).toBeLessThanOrEqual(4);
    expect(codesOf(drops.filter(({ tool }) => !tool)).slice(0, 1)).toEqual([`game:${dropped}`]);
  });

  test.each(['rock-granite', 'ore-poor-nativecopper-granite'])('%s needs a flint pickaxe', (path) => {
    const { requiredMiningTier, material, resistance } = block(path);
    const { toolTier, miningSpeed } = item('pickaxe-flint');
    expect([requiredMiningTier, toolTier]).toEqual([1, 1]);
    expect(resistance / miningSpeed[material]).toBeLessThan(2.5);
  });

  test.each([
    ['L', 4, 'plank-oak'],
    ['L/__Z', 12, 'plank-oak'],
    ['P/Q', 4, 'stick'],
    ['PP/PP', 1, 'planks-oak-ud'],
    ['PQP/Q_Q/PPP', 1, 'chest-north'],
    ['G/S', 2, 'torch-basic-extinct-up'],
    ['S_S/SSS/S_S', 3, 'ladder-wood-north'],
    ['H/S', 1, 'knife-generic-flint'],
    ['S_I', 1, 'pickaxe-copper'],
    ['OO/OO', 2, 'cobblestone-granite'],
    ['OOO/OOO', 3, 'drystone-granite'],
    ['OO', 2, 'stonebrick-granite'],
    ['BB/BB', 2, 'stonebricks-granite'],
    ['OOO/OOO/OOO', 4, 'rockpolished-granite'],
    ['GGG/GGG/GGG', 1, 'hay-normal-ud'],
    ['GG/GG/GG', 1, 'rope'],
    ['DD/DD', 4, 'packeddirt'],
    ['KL', 1, 'debarkedlog-oak-ud'],
    ['AL', 4, 'firewood'],
    ['AU', 4, 'firewood'],
    ['WWW', 6, 'plankslab-oak-down-free'],
    ['W/WW', 4, 'plankstairs-oak-up-north-free'],
    ['PSP/PSP', 4, 'woodenfence-oak-ew-free'],
    ['SPS/SPS', 1, 'woodenfencegate-oak-north-closed-free'],
    ['PP/PP/PP', 1, 'door-solid-oak'],
    ['PPP/PPP', 2, 'trapdoor-solid-oak'],
    ['H_H/_S', 1, 'wrench-flint'],
  ])('%s crafts %i %s', (rows, count, path) => {
    expect(craft(rows)?.output).toMatchObject({ code: `game:${path}`, count });
  });

  test.each(['F/S', 'FF/FS/_S', 'CCC/_S/_S'])('%s crafts nothing: a tool needs a head', (rows) => {
    expect(craft(rows)).toBe(null);
  });

  test('an axe that splits a log stays on the grid, a little worn', () => {
    const durability = item('axe-felling-flint').durability - 1;
    expect(craft('AL').gridAfter.filter(Boolean)).toMatchObject([
      { code: 'game:axe-felling-flint', attributes: { durability } },
    ]);
  });

  test('no recipe is hidden by another', () => {
    const hidden = registry.data.gridRecipes.filter((recipe) => {
      const grid = Array(9).fill(null);
      for (const [index, cell] of recipe.cells.entries()) {
        if (!cell) continue;
        const wanted = cell.code.replace('*', cell.allowedVariants?.[0] ?? '*');
        const { kind, code } = ofKind(cell.kind).find((type) => matchesCode(wanted, type.code));
        grid[Math.floor(index / recipe.width) * 3 + (index % recipe.width)] = {
          kind,
          code,
          count: cell.count || 1,
          attributes: cell.liquid && {
            ucontents: [{ type: 'item', code: cell.liquid.code, makefull: true }],
          },
        };
      }
      return matchGrid(registry, grid)?.recipe !== recipe;
    });
    expect(codesOf(hidden.map(({ output }) => output))).toEqual([]);
  });
});
