import type { SubstanceKind } from './substances.ts';
import type { Worded } from './vocabulary.ts';

export interface TextureForm extends Worded {
  /** When the path names no other. */
  readonly colour: number;
  /** What it can take its colour from; by default, anything. Apple bark is not red. */
  readonly of?: readonly SubstanceKind[];
  /** How far a colour word changes it: 1 unless told. Blue clay is not sky blue. */
  readonly dye?: number;
}

const WOODEN = { colour: 0xa67e4e, of: ['wood'], dye: 0.6 } as const;
const STONY = { colour: 0x8e8a85, of: ['rock', 'mineral'], dye: 0.6 } as const;
const METALLIC = { colour: 0x939296, of: ['metal', 'mineral'], dye: 0.7 } as const;
const LEAFY = { colour: 0x6c9848, of: [], dye: 0.6 } as const;

/** The narrower come first: `polishedrock` is polished, and `cobblestone` is not stone. */
export const TEXTURE_FORMS = {
  nothing: { words: 'transparent invisible blank+block grasscoverage+none air null', colour: 0 },
  shadow: { words: 'darker shadow overlay', colour: 0 },
  'colour map': { words: 'planttint watertint colormap environment+tint', colour: 0 },
  glass: { words: 'glass glasspane pane window leaded clear lens', colour: 0xc4dcdc },
  ice: { words: 'ice frost glacier', colour: 0xb0d0dc, of: [] },
  snow: { words: 'snow', colour: 0xf1f4f6, of: [] },
  lava: { words: 'lava magma molten', colour: 0 },
  embers: { words: 'ember', colour: 0 },
  nugget: { words: 'nugget ungraded crystal gem', colour: 0xa89878 },
  ore: { words: 'ore', colour: 0xa89878, of: ['mineral', 'metal'] },
  mail: { words: 'chain chainmail mail mesh', ...METALLIC },
  tarnish: { words: 'tarnished rust rusty corroded oxidized verdigris scrap', ...METALLIC },
  'plain sheet': { words: 'sheet+plain', ...METALLIC },
  sheet: { words: 'sheet riveted metal+door', ...METALLIC },
  plate: { words: 'plate metalplate', ...METALLIC },
  shingles: { words: 'shingle roof roofing scale lamellar', colour: 0x94745c },
  tiles: { words: 'tile mosaic glazed', colour: 0xb88860, dye: 0.85 },
  'clay bricks': { words: 'clay+brick claybrick mudbrick refractory', colour: 0xa0543c, dye: 0.5 },
  bricks: { words: 'brick stonebrick ashlar', ...STONY },
  cobblestone: { words: 'cobble cobblestone', ...STONY },
  drystone: { words: 'drystone', ...STONY },
  'polished stone': { words: 'polished', ...STONY },
  planks: { words: 'plank board parquet wood+path wood+door crate barrel chest shelf panel', ...WOODEN },
  paving: { words: 'path paving road', ...STONY },
  gravel: { words: 'gravel rubble crushed', ...STONY },
  sand: { words: 'sand', ...STONY, colour: 0xd0b888 },
  powder: { words: 'powder dust pigment', colour: 0xc8bca4 },
  plaster: { words: 'plaster daub stucco mortar concrete wallpaper', colour: 0xdcd4c0, dye: 0.7 },
  ceramic: { words: 'ceramic hardened terracotta pottery porcelain fired', colour: 0xb07450, dye: 0.7 },
  clay: { words: 'clay mud rammed cob packed', colour: 0x9c8468, of: [], dye: 0.4 },
  soil: {
    words: 'soil planter dirt loam earth farmland compost peat ground rot',
    colour: 0x6c543a,
    of: [],
    dye: 0.3,
  },
  coal: {
    words: 'coal charcoal charred coke burnt bituminous anthracite soot',
    colour: 0x38343a,
    of: [],
    dye: 0.2,
  },
  flame: { words: 'fire flame', colour: 0xf68c28, of: [] },
  'end grain': { words: 'treetrunk endgrain rings', ...WOODEN },
  'bare wood': { words: 'debarked stripped handle beam', ...WOODEN },
  bark: { words: 'bark log trunk stick branch twig firewood', ...WOODEN, colour: 0x6a5239 },
  wicker: { words: 'wicker basket wattle skep woven', colour: 0xb89860, of: [] },
  straw: {
    words: 'hay singlehay straw thatch drygrass bedding nest item+reed',
    colour: 0xc6a654,
    of: ['wood'],
    dye: 0.5,
  },
  cord: { words: 'string rope twine cord thread yarn fiber fibre sinew', colour: 0xc0a878, of: [] },
  sacking: { words: 'burlap sack canvas jute', colour: 0xac9064, of: [] },
  cloth: {
    words: 'cloth clothes linen wool fabric silk cotton blanket rug carpet banner sail',
    colour: 0xccc0a0,
    of: [],
  },
  fur: { words: 'fur pelt fleece hair hide+bear', colour: 0x80603c, of: ['animal'] },
  leather: { words: 'leather hide skin saddle', colour: 0x8c5c38, of: ['animal'], dye: 0.75 },
  feathers: { words: 'feather fletching', colour: 0xd4d0c8, of: [] },
  paper: { words: 'paper parchment map scroll page book label', colour: 0xdccca4, of: [] },
  web: { words: 'web webbing cobweb net', colour: 0xdcdcd8, of: [] },
  bone: { words: 'bone skull antler horn tusk ivory shell egg', colour: 0xd8ccb0, of: [], dye: 0.5 },
  wax: { words: 'wax beeswax candle fat tallow butter soap resin honeycomb', colour: 0xe4d098, of: [] },
  'cooked meat': { words: 'cooked roast cured smoked', colour: 0x8c5434, of: [], dye: 0.1 },
  meat: { words: 'meat bushmeat poultry fish flesh', colour: 0xb04c48, of: [], dye: 0.3 },
  pulp: { words: 'fill mash jam stew soup porridge meal pickled', colour: 0xa86840 },
  crust: { words: 'pie bread dough crust cake', colour: 0xcc9c58, of: [] },
  kernels: { words: 'grain seed', colour: 0xc8a860 },
  liquid: { words: 'liquid juice potion dye portion', colour: 0x8ca49c },
  berries: { words: 'ripe berries berrybush+fruit', colour: 0xa82c3c, of: ['crop'] },
  rind: { words: 'bulb root cap fruit food+vegetable', colour: 0xb88848, of: ['crop'] },
  petals: { words: 'petal blossom bloom', colour: 0xdcc8d0, of: ['flower'] },
  leaves: { words: 'leaves leaf foliage needles bush berrybush hedge fruittree', ...LEAFY, colour: 0x98b878 },
  moss: { words: 'moss lichen algae sod grasscoverage cactus', ...LEAFY, colour: 0x648440 },
  vines: { words: 'vine ivy creeper seaweed kelp', ...LEAFY },
  mushrooms: { words: 'mushroom fungus', colour: 0xa87c50, of: ['crop'] },
  fern: { words: 'fern frond', ...LEAFY },
  reeds: { words: 'reed cattail papyrus sedge tule rush', ...LEAFY },
  grass: { words: 'grass', ...LEAFY, colour: 0x98b878 },
  stalks: { words: 'stem stalk crop sapling seedling sprout herb', ...LEAFY },
  flowers: { words: 'flower potted', colour: 0xd8c058, of: ['flower'] },
  // Folders that hold many forms. A named substance tells more than they do, so their words are apart.
  wood: { words: '', ...WOODEN },
  rock: { words: '', ...STONY },
  metal: { words: '', ...METALLIC },
} as const satisfies Record<string, TextureForm>;

export type FormName = keyof typeof TEXTURE_FORMS;

const OF_PLANTS =
  'nothing,snow,bark,end grain,planks,straw,kernels,berries,rind,petals,leaves,moss,vines,mushrooms,fern,reeds,grass,stalks,flowers'.split(
    ',',
  );

/** All that a folder of plants can hold: there, a "spathe" is no path and a "plate" is no metal. */
export const PLANT_FORMS = Object.fromEntries(
  Object.entries<Worded>(TEXTURE_FORMS).filter(([name]) => OF_PLANTS.includes(name)),
) as Record<FormName, Worded>;

export const BROAD_FORMS = {
  wood: { words: 'wood wooden timber' },
  rock: { words: 'stone rock' },
  metal: { words: 'metal ingot tool armor machine' },
  stalks: { words: 'plant' },
  pulp: { words: 'food' },
  leather: { words: 'creature entity wearable' },
} satisfies Partial<Record<FormName, Worded>>;

export const FORM_OF_KIND: Record<SubstanceKind, FormName> = {
  wood: 'wood',
  rock: 'rock',
  metal: 'metal',
  mineral: 'nugget',
  crop: 'rind',
  grain: 'kernels',
  flower: 'flowers',
  animal: 'fur',
  fluid: 'liquid',
  powder: 'powder',
};

const worded = <Name extends string>(table: Record<Name, string>): Record<Name, Worded> =>
  Object.fromEntries(Object.entries<string>(table).map(([name, words]) => [name, { words }])) as Record<
    Name,
    Worded
  >;

/** The outlines of flat items. */
export const SILHOUETTES = worded({
  pickaxe: 'pickaxe pick',
  axe: 'axe hatchet cleaver',
  shovel: 'shovel spade',
  knife: 'knife dagger',
  hammer: 'hammer mallet',
  saw: 'saw',
  shears: 'shears scissors tongs',
  chisel: 'chisel',
  wrench: 'wrench',
  hoe: 'hoe',
  scythe: 'scythe sickle',
  spear: 'spear javelin',
  sword: 'sword blade falx',
  arrow: 'arrow',
  bow: 'bow',
  club: 'club',
  seeds: 'seed nut bean',
  sack: 'flour sack',
  crushed: 'crushed gravel',
  powder: 'powder dust pigment salt lime sugar ash potash bonemeal',
  pouch: 'bag pouch backpack',
  gem: 'gem crystal diamond emerald ruby sapphire',
  pelt: 'pelt fur fleece',
  hide: 'hide skin',
  leather: 'leather',
  garment: 'clothes shirt coat tunic armor',
  cloth: 'cloth linen wool fabric blanket',
  book: 'book',
  paper: 'paper parchment map scroll page letter',
  gear: 'gear cog wheel',
  nails: 'nail',
  chain: 'chain',
  scales: 'scale lamellae',
  plate: 'plate sheet ingot plank',
  rod: 'rod stick pole handle',
  candle: 'candle',
  comb: 'honeycomb wax beeswax',
  bowl: 'bowl soup stew',
  jug: 'jug pot crock vase',
  flask: 'bottle flask potion vial',
  drop: 'liquid juice portion',
  berries: 'berry berries blueberry cranberry redcurrant blackcurrant cherry grape',
  root: 'root carrot parsnip cassava',
  cabbage: 'cabbage lettuce',
  gourd: 'pumpkin melon gourd',
  bulb: 'bulb onion turnip beet vegetable',
  fruit: 'fruit apple',
  grain: 'grain',
  dough: 'dough',
  loaf: 'bread loaf cake pie',
  egg: 'egg',
  drumstick: 'poultry',
  fish: 'fish',
  meat: 'meat bushmeat',
  wedge: 'cheese',
  fat: 'fat tallow butter',
  sprig: 'herb leaf leaves plant sapling flower reed',
  lump: 'ore nugget stone coal clay rot',
});

export type SilhouetteName = keyof typeof SILHOUETTES;
