import { type Check, carries, carriesAtLeast, carriesFood, either, isSheltered, standsBy } from './checks.ts';

export interface Step {
  /** Saved with the player, and part of its lang keys. No two lists share one. */
  id: string;
  page: string;
  /** What is made of a thing counts too, for a player who is quicker than the checks. */
  isDone: Check;
}

export interface List {
  /** The stem of its lang keys. */
  id: string;
  steps: Step[];
  /** The lists that must be done before it shows. */
  after?: string[];
}

const ROASTS = ['*meat-cooked', 'poultry-cooked'];
const METAL_PICKAXES = ['pickaxe-copper', 'pickaxe-*bronze', 'pickaxe-*iron', 'pickaxe-steel'];
const CASTINGS = ['crucible-*-smelted', 'pickaxehead-copper', ...METAL_PICKAXES];

export const CHAPTERS: List[] = [
  {
    id: 'firstday',
    steps: [
      { id: 'stick', page: 'item-stick', isDone: either(carriesAtLeast(2, 'stick'), carries('knife-*')) },
      { id: 'flint', page: 'item-flint', isDone: carries('flint', 'knifeblade-*', 'knife-*') },
      { id: 'blade', page: 'item-knifeblade-flint', isDone: carries('knifeblade-*', 'knife-*') },
      { id: 'knife', page: 'item-knife-generic-flint', isDone: carries('knife-*') },
      { id: 'axe', page: 'item-axe-felling-flint', isDone: carries('axe-*') },
      { id: 'firewood', page: 'item-firewood', isDone: carries('firewood') },
      { id: 'firestarter', page: 'item-firestarter', isDone: carries('firestarter', 'torch-*-lit-*') },
      { id: 'fire', page: 'fire', isDone: standsBy('game:firepit-lit') },
      { id: 'torch', page: 'block-torch-basic-extinct-up', isDone: carries('torch-*-lit-*') },
      { id: 'food', page: 'first-day', isDone: carriesFood },
      { id: 'clay', page: 'item-clay-blue', isDone: carries('clay-*', 'claypot-*') },
      { id: 'pot', page: 'block-claypot-blue-raw', isDone: carries('claypot-*') },
      { id: 'kiln', page: 'clay', isDone: carries('claypot-*-fired', 'claypot-*-cooked') },
    ],
  },
  {
    id: 'hotmeal',
    after: ['firstday'],
    steps: [
      { id: 'spear', page: 'item-spear-generic-flint', isDone: carries('spear-*', 'bow-*') },
      { id: 'hunt', page: 'hunting', isDone: carries('*meat-*', 'poultry-*') },
      { id: 'roast', page: 'fire', isDone: carries(...ROASTS) },
      { id: 'stew', page: 'clay', isDone: carries('claypot-*-cooked', 'bowl-*-meal') },
      { id: 'bowl', page: 'block-bowl-blue-fired', isDone: carries('bowl-*-meal') },
    ],
  },
  {
    id: 'metalage',
    // Not after the meal: a player who does not hunt would never be led to copper.
    after: ['firstday'],
    steps: [
      {
        id: 'nuggets',
        page: 'item-nugget-nativecopper',
        isDone: either(carriesAtLeast(20, 'nugget-nativecopper', 'nugget-malachite'), carries(...CASTINGS)),
      },
      { id: 'mould', page: 'clay', isDone: carries('toolmold-*-fired-*', ...CASTINGS) },
      { id: 'charcoal', page: 'fire', isDone: carries('charcoal', ...CASTINGS) },
      { id: 'melt', page: 'metal', isDone: carries(...CASTINGS) },
      { id: 'copper', page: 'item-pickaxe-copper', isDone: carries(...METAL_PICKAXES) },
      { id: 'bronze', page: 'metal', isDone: carries(...METAL_PICKAXES.slice(1)) },
      { id: 'iron', page: 'metal', isDone: carries(...METAL_PICKAXES.slice(2)) },
    ],
  },
];

/** Shown from late afternoon until morning, however far the player has come. */
export const NIGHT: List = {
  id: 'nightfall',
  steps: [
    { id: 'shelter', page: 'night', isDone: isSheltered },
    { id: 'bed', page: 'night', isDone: standsBy('game:bed-') },
  ],
};
