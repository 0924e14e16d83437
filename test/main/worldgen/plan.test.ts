import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { growTree, LOG_ALONG_X } from '../../../main/worldgen/features/tree-model.ts';
import { createGenerator } from '../../../main/worldgen/generator.ts';
import { loadWorld } from './worlds.ts';

const CORPUS = join(import.meta.dirname, '../../../../shared/corpus');
const base = await loadWorld();

async function worldWith(files: Record<string, unknown>) {
  const folder = mkdtempSync(join(tmpdir(), 'wildstead-worldgen-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const modinfo = { type: 'content', modid: 'wilds', name: 'Wilds', version: '1.0.0' };
  writeFileSync(join(folder, 'modinfo.json'), JSON.stringify(modinfo));
  for (const [name, body] of Object.entries(files)) {
    const path = join(folder, 'assets', name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, typeof body === 'string' ? body : JSON.stringify(body, null, 1));
  }
  return loadWorld([folder]);
}

test("the base game's worldgen files have no faults", () => {
  expect(base.faults).toEqual([]);
});

test('every tree of the base game has leaves at every size', () => {
  for (const { key, form, minSize, maxSize, suitabilitySizeBonus } of base.plan.woodland.trees) {
    for (let size = minSize; size <= maxSize + suitabilitySizeBonus; size += 0.02) {
      const parts = growTree(form, size, Math.round(size * 100)).blocks.filter((_, i) => i % 4 === 3);
      expect(parts.filter((part) => part < LOG_ALONG_X).length, `${key} at ${size}`).toBeGreaterThan(30);
    }
  }
});

test('a broken file or entry is named, and costs only itself', async () => {
  const { plan, faults } = await worldWith({
    'wilds/worldgen/deposits/cut.json': '[{ "code": "tin", ',
    'wilds/worldgen/deposits/odd.json': [{ generator: 'disc-sideways', attributes: {} }],
    'wilds/worldgen/blockpatches/some.json': [
      { blockCodes: ['game:loosestik-free'] },
      { blockCodes: ['game:loosestick-free'], chance: 1000, quantity: { avg: 1e9 } },
      { blockCodes: ['game:loosestick-free'] },
    ],
  });
  expect(plan.deposits).toHaveLength(base.plan.deposits.length);
  expect(plan.patches).toHaveLength(base.plan.patches.length + 1);
  const files = new Set(faults.map(({ mod, file }) => `${mod} ${file?.split('/').pop()}`));
  expect(files).toEqual(new Set(['wilds cut.json', 'wilds odd.json', 'wilds some.json']));
  expect(faults.find(({ code }) => code === 'unknown-block')).toMatchObject({
    line: 4,
    remedy: expect.stringContaining('game:loosestick-free'),
  });
});

test("with every settings file unusable, each is named and the base game's is used", async () => {
  const names = ['terrain', 'climate', 'geology', 'soils', 'caves', 'treengenproperties'];
  const world = await worldWith(
    Object.fromEntries(names.map((name) => [`game/worldgen/${name}.json`, '[]'])),
  );
  for (const name of names)
    expect(world.faults.map(({ file }) => file)).toContain(`assets/game/worldgen/${name}.json`);
  expect(world.plan).toEqual(base.plan);
});

test("a mod's deposit takes its grade and rock from the block it replaces, and carries its child", async () => {
  const ore = (name: string) => `game:ore-*-${name}-{stone}`;
  const world = await worldWith({
    'wilds/worldgen/deposits/rich.json': [
      {
        triesPerChunk: 30,
        generator: 'disc-anywhere',
        attributes: {
          inblock: { code: 'game:rock-*', name: 'stone' },
          placeblock: {
            code: ore('nativegold'),
            allowedVariantsByInBlock: { '@rock-(granite|basalt)': ['bountiful'] },
          },
          yPosRel: { avg: 0.2, var: 0.2 },
        },
        childDeposits: [
          { attributes: { placeblock: { code: ore('nativesilver'), allowedVariants: ['bountiful'] } } },
        ],
      },
    ],
  });
  const added = world
    .area('1', 0, 0, 1)
    .codes()
    .filter((code) => /bountiful-native(gold|silver)/.test(code));
  expect(added).toContain('game:ore-bountiful-nativegold-granite');
  expect(added).toContain('game:ore-bountiful-nativesilver-granite');
  expect(added.filter((code) => /gold/.test(code) && !/granite|basalt/.test(code))).toEqual([]);
});

test("a mod's tree grows, even one that forks without end, and a limb inherits from another", async () => {
  const endless = { branchStart: { avg: 0 }, branchQuantity: { avg: 9 }, branchWidthMultiplier: { avg: 1 } };
  const world = await worldWith({
    'wilds/worldgen/treegen/tangle.json': {
      treeBlocks: { logBlockCode: 'game:log-placed-ebony-ud', leavesBlockCode: 'game:leaves-placed-ebony' },
      trunks: [{ ...endless, widthloss: 0.07, dx: 3 }, { inherit: { from: 0, skip: ['dx'] } }],
      branches: [endless],
    },
    'wilds/patches/trees.json': [
      {
        file: 'game:worldgen/treengenproperties.json',
        op: 'add',
        path: '/treeGens/-',
        value: { generator: 'wilds:tangle', weight: 1e6 },
      },
    ],
  });
  expect(world.faults).toEqual([]);
  expect(world.plan.woodland.trees.at(-1)!.form.trunks[1]).toMatchObject({ widthloss: 0.07, dx: 0.5 });
  const { x, z } = createGenerator(base.plan, '1').findSpawn();
  expect(world.area('1', x, z, 1).codes()).toContain('game:log-placed-ebony-ud');
});

test("real mods' deposits and patches appear in the world", async ({ skip }) => {
  skip(!existsSync(CORPUS), 'The corpus of mods is absent.');
  const world = await loadWorld(['simpleworldgen', 'fahlores', 'wildcraft'].map((mod) => join(CORPUS, mod)));
  expect(world.faults.filter(({ severity }) => severity === 'error')).toEqual([]);
  const area = world.area('1', 0, 0, 3);
  const codes = area.codes().join(' ');
  expect(codes).toMatch(/game:ore-\w+-tennantite-/);
  expect(new Set(codes.match(/wildcraft:\w+-\w+/g)).size).toBeGreaterThan(5);

  // The tutorial's blocks are the base game's own, so they are counted with it and without it.
  const count = ({ blocks }, { solid }, pattern, top) => {
    const matches = blocks.map(({ code }) => pattern.test(code));
    let found = 0;
    for (let x = -32; x < 64; x++)
      for (let z = -32; z < 64; z++) for (let y = 0; y < top; y++) if (matches[solid(x, y, z)]) found++;
    return found;
  };
  const plain = base.area('1', 0, 0, 1);
  for (const [pattern, top] of [
    [/:sand-/, 80],
    [/:loosestick-/, 200],
    [/:(bonyremains|drycarcass)-/, 120],
  ])
    expect(count(world, area, pattern, top), `${pattern}`).toBeGreaterThan(
      2 * count(base, plain, pattern, top) + 20,
    );
});
