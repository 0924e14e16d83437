import type { Crop } from '../materials/crops.ts';
import { VEGETABLES } from './harvest.ts';

export const CROPS = {
  flax: { habit: 'cereal', green: 0x6c9c68, ripe: 0x6c88d0, leaf: 'blade', ear: 'bolls' },
  spelt: { habit: 'cereal', green: 0x709c48, ripe: 0xd0a85c, leaf: 'blade', ear: 'plump' },
  rye: { habit: 'cereal', green: 0x6c9470, ripe: 0xb8a478, leaf: 'blade', ear: 'bearded' },
  rice: { habit: 'cereal', green: 0x80ac44, ripe: 0xdccc88, leaf: 'blade', ear: 'nodding' },
  amaranth: { habit: 'leafy', green: 0x688444, ripe: 0xa03450, leaf: 'broad', ear: 'plume' },
  sunflower: { habit: 'leafy', green: 0x5c8c3c, ripe: 0xe4b430, leaf: 'broad', ear: 'disc' },
  carrot: { habit: 'root', green: 0x5c9840, ripe: VEGETABLES.carrot, leaf: 'feathered' },
  turnip: { habit: 'root', green: 0x588848, ripe: 0xac78ac, leaf: 'broad' },
  parsnip: { habit: 'root', green: 0x7c9c44, ripe: VEGETABLES.parsnip, leaf: 'feathered' },
  onion: { habit: 'onion', green: 0x60985c, ripe: VEGETABLES.onion, leaf: 'blade' },
  cabbage: { habit: 'head', green: 0x588c5c, ripe: VEGETABLES.cabbage, leaf: 'broad' },
  pumpkin: { habit: 'creeper', green: 0x5c8c3c, ripe: VEGETABLES.pumpkin, leaf: 'broad' },
  bellpepper: { habit: 'leafy', green: 0x488040, ripe: VEGETABLES.bellpepper, leaf: 'broad', ear: 'plump' },
  soybean: { habit: 'leafy', green: 0x6c9c48, ripe: 0xb8c060, leaf: 'broad', ear: 'nodding' },
  peanut: { habit: 'root', green: 0x70a040, ripe: 0xd0a86c, leaf: 'broad' },
  cassava: { habit: 'root', green: 0x40784c, ripe: VEGETABLES.cassava, leaf: 'feathered' },
  pineapple: { habit: 'root', green: 0x5c9070, ripe: 0xc89830, leaf: 'blade' },
} as const satisfies Record<string, Crop>;
