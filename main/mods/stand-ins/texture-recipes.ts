import { bark } from '../../../assets/art/materials/bark.ts';
import * as fabric from '../../../assets/art/materials/fabric.ts';
import { embers, flame } from '../../../assets/art/materials/fire.ts';
import { flower, type Flower } from '../../../assets/art/materials/flowers.ts';
import * as food from '../../../assets/art/materials/foodstuff.ts';
import * as garden from '../../../assets/art/materials/garden.ts';
import { glass } from '../../../assets/art/materials/glass.ts';
import { tallGrass } from '../../../assets/art/materials/grass.ts';
import { clay, gravel, sand, soil } from '../../../assets/art/materials/ground.ts';
import { leaves } from '../../../assets/art/materials/leaves.ts';
import { ice, lava, snow } from '../../../assets/art/materials/liquid.ts';
import * as masonry from '../../../assets/art/materials/masonry.ts';
import * as metal from '../../../assets/art/materials/metal.ts';
import { nugget, oreOverlay, type Ore } from '../../../assets/art/materials/ore.ts';
import * as pottery from '../../../assets/art/materials/pottery.ts';
import { rock, type Rock } from '../../../assets/art/materials/rock.ts';
import { endGrain, longGrain, planks } from '../../../assets/art/materials/timber.ts';
import { climateMap, PLANT_COLOURS, WATER_COLOURS } from '../../../assets/art/materials/tints.ts';
import { mushrooms, reeds } from '../../../assets/art/materials/undergrowth.ts';
import { mix, ramp, type Colour } from '../../../assets/art/paint/colour.ts';
import { Picture, tile } from '../../../assets/art/paint/picture.ts';
import { recoloured } from '../../../assets/art/paint/recolour.ts';
import type { Random } from '../../../assets/art/paint/random.ts';
import type { Alternate } from '../../../assets/art/paint/scatter.ts';
import { FLOWERS } from '../../../assets/art/tables/flowers.ts';
import { patinaOf } from '../../../assets/art/tables/metals.ts';
import { GRADED_ORES, GRADES, UNGRADED_ORES } from '../../../assets/art/tables/ores.ts';
import { ROCKS } from '../../../assets/art/tables/rocks.ts';
import { WOODS, type Wood } from '../../../assets/art/tables/woods.ts';
import type { FormName } from '../../../shared/content/stand-ins/texture-forms.ts';
import type { TextureReading } from '../../../shared/content/stand-ins/texture-reading.ts';

export interface Order {
  reading: TextureReading;
  colour: Colour;
  at: Alternate;
  /** For what the words leave open. The same for all textures of one unknown thing. */
  random: Random;
}

/** The table's row for the named substance, or else any row: a new rock borrows an old one's structure. */
function kindIn<Row>(table: Record<string, Row>, { reading, random }: Order): Row {
  return table[reading.substance?.name ?? ''] ?? random.pick(Object.values(table));
}

function rockOf(order: Order): Rock {
  const kind = kindIn<Rock>(ROCKS, order);
  const { colour } = order;
  return kind.colour === colour ? kind : { ...kind, colour, accent: mix(colour, 0xe0d8c8, 0.25) };
}

const woodOf = (order: Order): Wood => ({ ...kindIn<Wood>(WOODS, order), colour: order.colour });
const oreOf = (order: Order): Ore => ({
  ...kindIn<Ore>({ ...GRADED_ORES, ...UNGRADED_ORES }, order),
  colour: order.colour,
});

function stalks({ reading: { words }, colour, at, random }: Order): Picture {
  const isYoung = ['seedling', 'sprout', 'short'].some((word) => words.has(word));
  // A crop's number is its stage of growth.
  const height = isYoung ? 12 : words.has('crop') ? Math.min(27, 9 + at.index * 3) : 24;
  const leaf = random.pick(['broad', 'feathered', 'blade'] as const);
  const head = words.has('crop') && at.index > 5 ? 0xc8ac60 : undefined;
  return garden.herb({ green: colour, height, leaf, head }, `${at.seed}${at.index}`);
}

const plain =
  (recipe: (colour: Colour, at: Alternate) => Picture) =>
  ({ colour, at }: Order): Picture =>
    recipe(colour, at);
const stony =
  (recipe: (kind: Rock, at: Alternate) => Picture) =>
  (order: Order): Picture =>
    recipe(rockOf(order), order.at);

export const RECIPES: Record<FormName, (order: Order) => Picture> = {
  nothing: () => new Picture(),
  shadow: () => tile().fill(0x201c1c, 40),
  'colour map': ({ at }) => climateMap(at.seed.includes('water') ? WATER_COLOURS : PLANT_COLOURS),
  glass: ({ colour, reading }) => glass(colour, reading.colour || reading.substance ? 115 : 36),
  ice: ({ colour, at }) => ice(colour, 205, at),
  snow: ({ at }) => snow(at),
  lava: ({ at }) => lava(at),
  embers: ({ at }) => embers(at),
  flame: ({ colour, reading }) => (reading.colour ? recoloured(flame(), ramp(colour, 30), 24) : flame()),
  nugget: (order) => nugget(oreOf(order), order.at),
  ore(order) {
    const grade = GRADES.findIndex((word) => order.reading.words.has(word));
    return oreOverlay(oreOf(order), grade + 1 || 3, `${order.at.seed}${order.at.index}`);
  },
  metal: plain(metal.ingot),
  mail: plain(metal.mail),
  tarnish: ({ colour, at }) => metal.tarnished(colour, patinaOf(at.seed), at),
  'plain sheet': plain(metal.brushed),
  sheet: plain(metal.sheet),
  plate: plain(metal.plate),
  shingles: plain(pottery.shingles),
  tiles: plain(pottery.tiles),
  'clay bricks': plain(masonry.clayBricks),
  rock: stony(rock),
  bricks: stony(masonry.stoneBricks),
  cobblestone: stony(masonry.cobblestone),
  drystone: stony(masonry.drystone),
  'polished stone': stony(masonry.polished),
  gravel: stony(({ colour, accent }, at) => gravel(colour, accent, at)),
  paving: plain(pottery.paving),
  sand: plain(sand),
  powder: plain(sand),
  plaster: plain(pottery.plaster),
  ceramic: plain(pottery.ceramic),
  clay: plain(clay),
  soil: ({ colour, at }) => soil(colour, 'roots', at),
  coal: plain(pottery.charred),
  wood: (order) => longGrain(woodOf(order), order.at.seed),
  'bare wood': (order) => longGrain(woodOf(order), order.at.seed),
  planks: (order) => planks(woodOf(order), order.at),
  'end grain': (order) => endGrain(woodOf(order), mix(order.colour, 0x382820, 0.5), order.at.seed),
  bark(order) {
    const kind = kindIn<Wood>(WOODS, order);
    const [colour, style] = kind.bark;
    return bark(kind.colour === order.colour ? colour : mix(order.colour, 0x5c4c3c, 0.5), style, order.at);
  },
  wicker: ({ colour, at }) => fabric.woven(colour, 4, at),
  sacking: ({ colour, at }) => fabric.woven(colour, 2, at),
  straw: plain(garden.strewn),
  cord: plain(fabric.cord),
  cloth: plain(fabric.linen),
  fur: plain(fabric.fur),
  leather: plain(fabric.leather),
  feathers: plain(fabric.plumage),
  paper: plain(fabric.paper),
  web: plain(fabric.webbing),
  bone: plain(food.boneSurface),
  wax: plain(food.wax),
  'cooked meat': plain(food.flesh),
  meat: plain(food.flesh),
  pulp: plain(food.pulp),
  crust: plain(food.crust),
  kernels: plain(food.kernels),
  liquid: ({ colour, at, reading }) => food.brew(colour, reading.words.has('milk') ? 255 : 205, at),
  rind: plain(food.rind),
  berries: plain(garden.berries),
  petals: plain(garden.blossoms),
  leaves: ({ colour, at, random }) =>
    leaves(colour, random.pick(['oval', 'heart', 'lobed', 'lance'] as const), at),
  moss: plain(garden.moss),
  vines: plain(garden.vines),
  mushrooms: ({ colour, random }) =>
    mushrooms({
      cap: colour,
      stalk: 0xd0c0a4,
      capHeight: random.integer(6, 8),
      stalkWidth: random.integer(3, 6),
      figure: random.pick(['ribs', 'rings', 'warts', undefined] as const),
    }),
  fern: ({ colour, at }) => garden.herb({ green: colour, height: 22, leaf: 'feathered' }, at.seed),
  reeds: () => reeds(),
  grass: ({ colour, at, reading }) =>
    recoloured(
      tallGrass(reading.words.has('short') ? 11 : 22, `${at.seed}${at.index}`),
      ramp(colour, 16),
      14,
    ),
  stalks,
  flowers: (order) => flower({ ...kindIn<Flower>(FLOWERS, order), petals: order.colour }),
};
