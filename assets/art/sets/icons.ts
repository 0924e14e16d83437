import { CURIOS } from '../materials/curios.ts';
import { type Icon, type Sketch, drawIcon } from '../materials/emblem.ts';
import { type Drawing, GOODS, itemSprite } from '../materials/goods.ts';
import { HIDES, withPips } from '../materials/hides.ts';
import { LARDER, antler } from '../materials/larder.ts';
import { PRODUCE } from '../materials/produce.ts';
import { FLINT } from '../materials/resources.ts';
import { TOOL_HEADS, toolHead } from '../materials/tool-heads.ts';
import { TREE_SEED } from '../materials/tree-seeds.ts';
import { mix } from '../paint/colour.ts';
import { DYES } from '../tables/dyes.ts';
import { HIDE_COLOURS, POWDERS } from '../tables/goods.ts';
import { FRUITS, GRAINS, HERBS, VEGETABLES } from '../tables/harvest.ts';
import { METALS, TOOL_METALS } from '../tables/metals.ts';
import { ROCKS } from '../tables/rocks.ts';
import { KNAPPED_ROCKS } from './items.ts';
import { liquidIcons } from './liquid-icons.ts';
import type { TextureSet } from './texture-set.ts';

const TREE_SEEDS = {
  acacia: [TREE_SEED.pod, 0xb4622c],
  baldcypress: [TREE_SEED.nut, 0x7c9468],
  birch: [TREE_SEED.wings, 0xe0d098],
  ebony: [TREE_SEED.nut, 0x443c44],
  kapok: [TREE_SEED.pod, 0xdcd8b8],
  larch: [TREE_SEED.cone, 0xcca858],
  maple: [TREE_SEED.wings, 0xc85c38],
  oak: [TREE_SEED.acorn, 0xb88440],
  pine: [TREE_SEED.cone, 0x785838],
  purpleheart: [TREE_SEED.pod, 0x8c4890],
  redwood: [TREE_SEED.cone, 0xb04830],
  walnut: [TREE_SEED.nut, 0xb08c58],
} satisfies Record<string, Sketch>;

const MILLED = {
  flax: [LARDER.blossom, 0x6c88d0],
  spelt: [PRODUCE.grain, 0xe0a030],
  rye: [PRODUCE.grain, 0x5c9478],
  rice: [GOODS.bowl, 0xf4f0e4],
  amaranth: [PRODUCE.sprig, 0xb03458],
  sunflower: [LARDER.blossom, 0xf0c424],
  cassava: [PRODUCE.root, VEGETABLES.cassava],
} satisfies Record<string, Sketch>;

const GARDEN = {
  carrot: [PRODUCE.root, VEGETABLES.carrot],
  turnip: [PRODUCE.bulb, 0xbc8cc0],
  onion: [PRODUCE.bulb, VEGETABLES.onion],
  parsnip: [PRODUCE.root, VEGETABLES.parsnip],
  cabbage: [PRODUCE.cabbage, VEGETABLES.cabbage],
  pumpkin: [PRODUCE.gourd, VEGETABLES.pumpkin],
  bellpepper: [PRODUCE.gourd, VEGETABLES.bellpepper],
} satisfies Record<string, Sketch>;

const LEGUMES = {
  soybean: [LARDER.pod, 0x88ac48],
  peanut: [LARDER.peanut, 0xd0a86c],
} satisfies Record<string, Sketch>;

const FRUIT_SHAPES: Record<string, Drawing> = {
  redapple: PRODUCE.fruit,
  pinkapple: PRODUCE.fruit,
  yellowapple: PRODUCE.fruit,
  peach: PRODUCE.fruit,
  cherry: LARDER.cherries,
  cranberry: GOODS.crushed,
  pear: LARDER.pear,
  orange: LARDER.round,
  mango: LARDER.mango,
  pineapple: LARDER.pineapple,
  saguaro: PRODUCE.egg,
  pomegranate: LARDER.crowned,
  lychee: LARDER.knobbly,
  breadfruit: LARDER.knobbly,
};

/** Each cut, and its colour when raw. */
const MEATS = {
  redmeat: [PRODUCE.meat, 0xc04848],
  bushmeat: [LARDER.strips, 0xa04858],
  poultry: [PRODUCE.drumstick, 0xe8b0a0],
  fish: [LARDER.fillet, 0xe89c80],
} satisfies Record<string, Sketch>;

const BAKES = { partbaked: 0xe0c488, perfect: 0xb87c3c, charred: 0x54382c };

/** What lies beside the heap, where heaps are of much the same colour. */
const SOURCES: Record<string, Sketch> = {
  borax: [GOODS.rod, 0x90b0b8],
  alum: [GOODS.gem, 0xb89cd8],
  quartz: [GOODS.gem, 0xc0e4f4],
  ilmenite: [GOODS.plate, 0xb8b4ac],
  cassiterite: [GOODS.gem, 0xdccaa8],
  chromite: [GOODS.gem, 0x5ca080],
  iron: [GOODS.lump, 0x933c34],
  leadoxide: [GOODS.lump, 0x7684a4],
};

const SINGLES: Record<string, Icon> = {
  lime: [GOODS.powder, POWDERS.lime, [GOODS.lump, 0xb8ac88]],
  quicklime: [GOODS.powder, POWDERS.quicklime, [GOODS.drop, 0xe87828]],
  salt: [GOODS.crushed, 0xfce8e8],
  saltpeter: [GOODS.pouch, POWDERS.saltpeter],
  potash: [GOODS.sack, 0x94889c],
  bonemeal: [GOODS.powder, POWDERS.bonemeal, [PRODUCE.drumstick, 0xa86c48]],
  mortar: [PRODUCE.fat, 0x98948c, [GOODS.plate, 0xa85840]],
  blastingpowder: [GOODS.sack, POWDERS.blastingpowder],
  powderedsulfur: [GOODS.sack, POWDERS.sulfur],
  'powder-iron-oxide': [GOODS.powder, 0x9c4c2c],
  'calcined-flint': [GOODS.lump, 0xd0c8c0],
  'sulfate-full-chromite': [GOODS.powder, 0x4c8468],
  'egg-chicken-raw': [PRODUCE.egg, 0xe8d8bc],
  fat: [PRODUCE.fat, 0xf0e4cc],
  'syrup-maple': [GOODS.flask, 0xb86420, [TREE_SEED.leaf, 0xd04828]],
  'syrup-birch': [GOODS.flask, 0xe8c058, [TREE_SEED.leaf, 0x80b048]],
  papyrusroot: [PRODUCE.bulb, 0x8c7848],
  meteoritechunk: [GOODS.lump, 0x586878],
  stainlesscharge: [GOODS.plate, 0x9cacbc, [GOODS.crushed, 0x5ca080]],
  'rawcassava-raw': [PRODUCE.root, 0x805838],
  'rawcassava-soaked': [PRODUCE.root, 0x805838, [GOODS.drop, 0x4c84c4]],
  'rawcassava-dried': [LARDER.slices, 0xf0e8d0],
  magicwand: [CURIOS.wand, 0x58b8e8],
  tradertoken: [CURIOS.token, 0xc6a648],
  recipenote: [CURIOS.sealedNote, 0xb4443c],
  'leather-sturdy-plain': [GOODS.leather, 0x6c4830, [GOODS.scales, 0xa8784c]],
  'antler-whitetail-01': [antler(2, 7, false), 0xe8dcc0],
  'antler-moose-01': [antler(4, 10, true), 0xc0a880],
  'antler-elk-01': [antler(4, 8, false), 0xa88458],
  'antler-caribou-01': [antler(6, 4, false), 0xb8b0a4],
};

const GROUND = 'charcoal flint sulfur borax sylvite alum cinnabar lapislazuli'.split(' ');
const CRUSHED =
  'alum cinnabar lapislazuli quartz bauxite olivine ilmenite cassiterite chromite leadoxide iron'.split(' ');

function* toolHeads(): Generator<[string, Icon]> {
  for (const head of TOOL_HEADS) {
    const [forged, knapped] = [toolHead(head, 'forged'), toolHead(head, 'knapped')];
    for (const metal of [...TOOL_METALS, 'gold', 'silver'] as const)
      yield [`${head}-${metal}`, [forged, METALS[metal]]];
    if (/hammer|prospecting/.test(head)) continue;
    yield [`${head}-flint`, [knapped, FLINT]];
    for (const rock of head === 'pickaxehead' ? [] : KNAPPED_ROCKS)
      yield [`${head}-${rock}`, [knapped, ROCKS[rock].colour]];
  }
}

function* fromAnimals(): Generator<[string, Icon]> {
  for (const [name, [cut, raw]] of Object.entries(MEATS)) {
    yield [`${name}-raw`, [cut, raw]];
    yield [`${name}-cooked`, [cut, mix(raw, 0x8c5420, 0.75)]];
    yield [`${name}-cured`, [cut, mix(raw, 0x683030, 0.5), [GOODS.crushed, 0xfce8e8]]];
  }
  for (const [name, dye] of Object.entries({ ...DYES, plain: 0x9c6840 }))
    yield [`leather-normal-${name}`, [GOODS.leather, mix(0x8c5c38, dye, 0.78)]];
}

function fruitSketch(name: string, colour: number): Sketch {
  return [FRUIT_SHAPES[name] ?? PRODUCE.berries, colour];
}

function* everyIcon(): Generator<[string, Icon]> {
  const { redapple: _red, pinkapple: _pink, yellowapple, ...others } = FRUITS;
  yield* liquidIcons({
    apple: fruitSketch('yellowapple', yellowapple),
    ...Object.fromEntries(Object.entries(others).map(([name, colour]) => [name, fruitSketch(name, colour)])),
  });
  yield* fromAnimals();
  yield* Object.entries(SINGLES);
  yield* toolHeads();
  for (const [name, emblem] of Object.entries(MILLED)) {
    yield [`flour-${name}`, [GOODS.sack, POWDERS.flour, emblem]];
    yield [`dough-${name}`, [PRODUCE.dough, 0xe4d4ac, emblem]];
    for (const [bake, colour] of Object.entries(BAKES))
      yield [`bread-${name}-${bake}`, [PRODUCE.loaf, colour, emblem]];
  }
  for (const [name, colour] of Object.entries(GRAINS))
    yield [`grain-${name}`, [GOODS.crushed, colour, MILLED[name as keyof typeof GRAINS]]];
  const pineapple: Sketch = [LARDER.pineapple, FRUITS.pineapple];
  for (const [name, emblem] of Object.entries({ ...MILLED, ...GARDEN, ...LEGUMES, pineapple }))
    yield [`seeds-${name}`, [PRODUCE.seeds, mix(0xb89c68, emblem[1], 0.3), emblem]];
  for (const [name, sketch] of Object.entries(TREE_SEEDS))
    yield [`treeseed-${name}`, [...sketch, [TREE_SEED.leaf, 0x58943c]]];
  const olive: Sketch = [PRODUCE.berries, VEGETABLES.olive];
  for (const [name, sketch] of Object.entries({ ...GARDEN, olive })) {
    yield [`vegetable-${name}`, sketch];
    yield [`pickledvegetable-${name}`, [GOODS.flask, mix(sketch[1], 0x90a060, 0.4), sketch]];
  }
  yield ['vegetable-cassava', [PRODUCE.root, 0xf4f0e8, [LARDER.slices, 0xf0e8d0]]];
  yield ['vegetable-bambooshoot', [GOODS.drop, 0xb4b860]];
  yield ['vegetable-cookedcattailroot', [LARDER.slices, VEGETABLES.cookedcattailroot]];
  for (const [name, sketch] of Object.entries(LEGUMES)) yield [`legume-${name}`, sketch];
  for (const [name, colour] of Object.entries(FRUITS)) {
    const fruit = fruitSketch(name, colour);
    yield [`fruit-${name}`, fruit];
    yield [`driedfruit-${name}`, [LARDER.dried, mix(colour, 0x6c4020, 0.3), fruit]];
    yield [`jelly-${name}`, [LARDER.jar, mix(colour, 0x702018, 0.2), fruit]];
  }
  for (const [name, { green, head }] of Object.entries(HERBS))
    yield [`herbbundle-${name}`, [PRODUCE.sprig, green, [LARDER.blossom, head]]];
  const powders = Object.entries(POWDERS);
  for (const [name, colour] of powders.filter(([name]) => GROUND.includes(name)))
    yield [`powder-${name}`, [GOODS.powder, colour, SOURCES[name]]];
  for (const [name, colour] of powders.filter(([name]) => CRUSHED.includes(name)))
    yield [`crushed-${name}`, [GOODS.crushed, colour, SOURCES[name]]];
  for (const [wrap, colour] of Object.entries({ reed: 0xa88c48, linen: 0xe4dcc4 })) {
    yield [`poultice-${wrap}-horsetail`, [GOODS.cloth, colour, [PRODUCE.sprig, 0x4c9440]]];
    yield [`poultice-${wrap}-honey-sulfur`, [GOODS.cloth, colour, [GOODS.drop, 0xe8a420]]];
  }
}

/** Flat icons, each named for its item. */
export function* icons(): TextureSet {
  for (const [code, icon] of everyIcon()) yield [`item/icon/${code}`, drawIcon(icon)];
  for (const [state, colour] of Object.entries({ ...HIDE_COLOURS, pelt: 0x80603c }))
    for (const [index, size] of ['small', 'medium', 'large', 'huge'].entries())
      yield [
        `item/icon/hide-${state}-${size}`,
        withPips(itemSprite(HIDES[state as keyof typeof HIDES], colour), index + 1),
      ];
}
