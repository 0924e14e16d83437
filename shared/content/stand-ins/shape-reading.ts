import { rowFor, Vocabulary, type Worded, wordsOf } from './vocabulary.ts';

interface ShapeForm extends Worded {
  /** A shape of the base game that serves better than plain boxes. */
  readonly ours?: string;
}

/** The narrower come first: a `trapdoor` is no door. */
const BLOCK_FORMS = {
  layer: { words: 'voxel layer flat carpet rug lowered' },
  stairs: { words: 'stair' },
  slab: { words: 'slab' },
  ridge: { words: 'ridge roofing+tip' },
  roof: { words: 'roof roofing slope' },
  trapdoor: { words: 'trapdoor hatch' },
  door: { words: 'door' },
  wall: { words: 'palisade gate pane' },
  fence: { words: 'fence' },
  ladder: { words: 'ladder', ours: 'block/wood/ladder' },
  bracket: { words: 'torchholder sconce' },
  torch: { words: 'torch', ours: 'block/wood/torch/ground' },
  chandelier: { words: 'chandelier chandelier+candle' },
  lamp: { words: 'lantern lamp candle' },
  chest: { words: 'chest trunk', ours: 'block/wood/chest/normal' },
  table: { words: 'table desk bench sieve' },
  chair: { words: 'chair stool' },
  bed: { words: 'bed' },
  shelf: { words: 'shelf shelves rack bookshelf' },
  board: { words: 'signwall painting tapestry tabletop' },
  sign: { words: 'sign signpost' },
  post: { words: 'post pole pillar column stand' },
  rails: { words: 'rail' },
  wheel: { words: 'wheel gear rotor' },
  axle: { words: 'axle shaft beam chain rope' },
  pipe: { words: 'chute pipe' },
  cage: { words: 'cage displaycase frame' },
  barrel: { words: 'barrel keg vessel hopper forge' },
  trough: { words: 'trough henbox planter mold' },
  pot: { words: 'bucket basket pot crock jug vase crucible' },
  bowl: { words: 'bowl pan dish' },
  anvil: { words: 'anvil' },
  millstone: { words: 'quern millstone' },
  pile: { words: 'pile heap loose firepit boulder' },
  mushroom: { words: 'mushroom', ours: 'block/plant/mushroom' },
  bush: { words: 'bush leaves hedge' },
  plant: { words: 'plant flower crop grass fern sapling cross' },
  cube: { words: 'cube crate' },
} satisfies Record<string, ShapeForm>;

const ITEM_FORMS = {
  puddle: { words: 'liquid portion' },
  heap: { words: 'crushed powder mash flour grain seed dust salt pile' },
  ingot: { words: 'ingot', ours: 'item/resource/ingot' },
  nugget: { words: 'nugget ore gem', ours: 'item/resource/nugget' },
  meat: { words: 'meat poultry fish fillet' },
  log: { words: 'firewood log root scroll' },
  rod: { words: 'stick rod arrow spear bone candle' },
  sheet: { words: 'plate sheet paper cloth leather hide plank book blanket map' },
  pot: { words: 'basket bucket pot jug bottle' },
  bowl: { words: 'bowl' },
  sack: { words: 'bag sack backpack wearable clothes armor' },
  tool: { words: 'tool axe pickaxe hammer knife shovel hoe sword blade saw' },
} satisfies Record<string, ShapeForm>;

export type ShapeFormName = keyof typeof BLOCK_FORMS | keyof typeof ITEM_FORMS | 'figure' | 'lump' | 'box';

/** What the words of a shape's path say about it. */
export interface ShapeReading {
  form: ShapeFormName;
  /** The path of the base game's shape to use, if one fits. */
  ours: string | undefined;
}

const vocabulary = new Vocabulary([BLOCK_FORMS, ITEM_FORMS].flatMap(wordsOf));
const VARIATION = /(\d+|[-_/](inventory|normal|free|empty))$/;

export function readShapePath(path: string, baseHas: (path: string) => boolean): ShapeReading {
  if (path.startsWith('entity/')) return { form: 'figure', ours: undefined };
  const isItem = path.startsWith('item');
  const table: Partial<Record<ShapeFormName, ShapeForm>> = isItem ? ITEM_FORMS : BLOCK_FORMS;
  const form =
    rowFor(table as Record<ShapeFormName, ShapeForm>, vocabulary.read(path)) ?? (isItem ? 'lump' : 'box');
  const stem = path.replace(VARIATION, '');
  const relatives = [stem, `${stem}1`, `${stem}-normal`, `${stem}/normal`, table[form]?.ours];
  return { form, ours: relatives.find((relative) => relative !== undefined && baseHas(relative)) };
}
