import { expect, test } from 'vitest';
import { createGenerator } from '../../../main/worldgen/generator.ts';
import { mod } from '../../support/memory-mods.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { writeFolder } from '../mods/mod-on-disk.ts';
import { fingerprint, loadWorld } from './worlds.ts';

const base = await loadWorld();
const places = base.survey('1');
const worldWith = (files: object) => loadWorld([writeFolder(scratchFolder(), mod('m', { ...files }))]);
const blockFiles = (types: Record<string, object>) =>
  Object.fromEntries(
    Object.entries(types).map(([code, type]) => [
      `blocktypes/${code}.json`,
      { code, blockMaterial: 'plant', sideSolid: { all: false }, ...type },
    ]),
  );

/** Every block of the mod around a place, with what is under it and how deep the water there is. */
function findings(world, { x: middleX, z: middleZ }) {
  const { west, north, size, solid, liquid } = world.area('1', middleX, middleZ, 1);
  const found = [];
  for (let x = west; x < west + size; x++) {
    for (let z = north; z < north + size; z++) {
      for (let y = 60; y < 230; y++) {
        const { code, modId } = world.blocks[solid(x, y, z)];
        if (modId !== 'm') continue;
        let depth = 0;
        while (liquid(x, y + depth, z) || world.blocks[solid(x, y + depth, z)].material === 'ice') depth++;
        found.push({
          code,
          x,
          y,
          z,
          depth,
          under: world.blocks[solid(x, y - 1, z)],
          isOverWater: liquid(x, y - 1, z) > 0,
        });
      }
    }
  }
  return Object.assign(
    Object.groupBy(found, ({ code }) => code),
    { solid },
  );
}

test('patches put each plant where it can live, wherever they are told to look', async () => {
  const plants = {
    herb: {},
    pad: { vertexFlags: { windMode: 'Water' } },
    weed: { drawtype: 'jsonandwater', attributes: { minDepth: 2, maxDepth: 3 } },
    sedge: { attributes: { minDepth: 0, maxDepth: 1 } },
    kelp: { class: 'GiantKelp', attributes: { waterCode: 'saltwater' } },
  };
  const world = await worldWith({
    ...blockFiles(plants),
    'worldgen/blockpatches/all.json': [
      { blockCodes: Object.keys(plants), placement: 'Anywhere', chance: 60 },
    ],
  });
  const river = places.find(({ height, sea, heat }) => sea < 0.1 && heat > 5 && height < -2);
  const found = findings(world, river);
  const depthsOf = (code) => [...new Set(found[code].map(({ depth }) => depth))].sort();
  expect(depthsOf('m:herb')).toEqual([0]);
  expect(found['m:herb'].every(({ under }) => under.fertility > 0)).toBe(true);
  expect(found['m:pad'].every(({ depth, isOverWater }) => depth === 0 && isOverWater)).toBe(true);
  expect(depthsOf('m:weed')).toEqual([2, 3]);
  expect(depthsOf('m:sedge')).toEqual([0, 1]);
  expect(found['m:kelp']).toBeUndefined();
  const ocean = places.find(({ height, sea, heat }) => sea > 0.9 && heat > 5 && height < -5);
  expect(findings(world, ocean)['m:kelp'].every(({ depth }) => depth > 0)).toBe(true);
});

test('an alluvial deposit names no blocks, and covers the ground with sand and gravel', async () => {
  const world = await worldWith({
    'worldgen/deposits/wash.json': [
      {
        generator: 'disc-alluvialdeposit',
        triesPerChunk: 6,
        attributes: { radius: { avg: 6 }, thickness: { avg: 2 } },
      },
    ],
  });
  expect(world.faults).toEqual([]);
  const { x, z } = createGenerator(base.plan, '1').findSpawn();
  const looseGround = ({ plan, blocks }) =>
    createGenerator(plan, '1')
      .generate(x >> 5, z >> 5)
      .solid.filter((id) => /sand|gravel/.test(blocks[id].material)).length;
  expect(looseGround(world)).toBeGreaterThan(looseGround(base) + 300);
});

test("under a deposit's top layer lies the block that its top names", async () => {
  const attributes = {
    inblock: { code: 'game:soil-*' },
    placeblock: { code: 'turf' },
    thickness: { avg: 2 },
  };
  const world = await worldWith({
    ...blockFiles({ turf: { attributes: { placeBelowBlockCode: 'marl' } }, marl: {} }),
    'worldgen/deposits/marl.json': { generator: 'disc-followsurfacebelow', triesPerChunk: 1, attributes },
  });
  const found = findings(world, createGenerator(base.plan, '1').findSpawn());
  expect(found['m:turf'].map(({ under }) => under.code)).toContain('m:marl');
  expect(found['m:turf'].map(({ under }) => under.code)).not.toContain('m:turf');
});

test("a mod's tree gets its odd logs, its moss, and vines that hang from the side that they are named for", async () => {
  const sides = [{ code: 'side', states: ['north', 'east', 'south', 'west'] }];
  const world = await worldWith({
    ...blockFiles({
      resin: { blockMaterial: 'wood' },
      moss: {},
      vine: { variantgroups: sides },
      tip: { variantgroups: sides },
    }),
    'worldgen/treegen/tree.json': {
      treeBlocks: {
        logBlockCode: 'game:log-grown-oak-ud',
        leavesBlockCode: 'game:leaves-grown-oak',
        otherLogBlockCode: 'resin',
        otherLogChance: 0.2,
        vinesBlockCode: 'vine-north',
        vinesEndBlockCode: 'tip-north',
        mossDecorCode: 'moss',
      },
      trunks: [{ widthloss: 0.08, branchStart: { avg: 1 }, foliage: { radius: 3 } }],
    },
    'patches/trees.json': Object.entries({
      '/treeGens': [{ generator: 'm:tree', minSize: 1 }],
      '/shrubGens': [],
      '/vinesMinTemp': 0,
      '/vinesMinRain': 0,
    }).map(([path, value]) => ({ file: 'game:worldgen/treengenproperties', path, value })),
  });
  expect(world.faults).toEqual([]);
  const wood = places.find(
    ({ forest, rain, heat, height }) => forest > 0.6 && rain > 0.6 && heat > 5 && height > 5,
  )!;
  const found = findings(world, wood);
  expect(found['m:resin'].length).toBeGreaterThan(5);
  const behindTheirTops = found['m:vine-north']
    .filter(({ x, y, z }) => (z + 1) % 32 !== 0 && world.blocks[found.solid(x, y + 1, z)].modId !== 'm')
    .map(({ x, y, z }) => world.blocks[found.solid(x, y, z + 1)].material);
  expect(behindTheirTops.filter((material) => material === 'leaves').length).toBeGreaterThan(
    0.9 * behindTheirTops.length,
  );
  expect(found['m:vine-north'].every(({ under }) => under.modId === 'm')).toBe(true);
  expect(found['m:tip-east'].length).toBeGreaterThan(0);

  const { decor, solid } = createGenerator(world.plan, '1').generate(wood.x >> 5, wood.z >> 5);
  const mossy = [...decor].map(
    ([key, id]) => `${world.blocks[id].code} ${world.blocks[solid[Math.floor(key / 6)]].material}`,
  );
  expect(new Set(mossy)).toEqual(new Set(['m:moss wood']));
});

const settings = ['terrain', 'climate', 'geology', 'soils', 'caves', 'treengenproperties'];
const overrides = (body: unknown) =>
  Object.fromEntries(settings.map((name) => [`assets/game/worldgen/${name}.json`, body]));
const patch = (name: string, op: string, path: string, value?: unknown) => ({
  file: `game:worldgen/${name}`,
  op,
  path,
  value,
});

test.each(
  Object.entries({
    'cut short': overrides('{ "soils": ['),
    'of the wrong kind': overrides([]),
    'in another format': overrides({ code: 'landforms', variants: [] }),
    'of unknown blocks': {
      'assets/game/worldgen/treegen/oak.json': { treeBlocks: { logBlockCode: 'nothing' }, trunks: [{}] },
      'assets/game/worldgen/soils.json': { water: 'nothing', soils: [7] },
    },
    'spoilt by patches': {
      'patches/p.json': [
        patch('geology', 'remove', '/provinces'),
        patch('terrain', 'replace', '/seaLevel', 'high'),
        patch('terrain', 'replace', '/rivers/width', -1),
        patch('soils', 'replace', '/soils', {}),
      ],
    },
    'of a boundless deposit': {
      'worldgen/deposits/all.json': {
        generator: 'disc-anywhere',
        triesPerChunk: 1000,
        attributes: {
          inblock: { code: 'game:*' },
          placeblock: { code: 'game:air' },
          radius: { avg: 64 },
          thickness: { avg: 99 },
        },
      },
    },
  }),
)('worldgen files %s leave the terrain as it was', async (_, files) => {
  const world = await worldWith(files);
  const { x, z } = places.find(({ forest }) => forest > 0.6)!;
  const column = ({ plan }) => fingerprint(createGenerator(plan, '1').generate(x >> 5, z >> 5));
  expect(column(world)).toBe(column(base));
  expect(world.plan.shape).toEqual(base.plan.shape);
  expect(world.plan.woodland).toEqual(base.plan.woodland);
});
