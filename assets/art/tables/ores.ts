import type { Ore } from '../materials/ore.ts';

export const GRADES = ['poor', 'medium', 'rich', 'bountiful'] as const;

export const GRADED_ORES = {
  nativecopper: { colour: 0xcc7440, accent: 0x58a88c, habit: 'nuggets' },
  malachite: { colour: 0x38a070, accent: 0x1c6450, habit: 'bubbles' },
  cassiterite: { colour: 0x54402f, accent: 0xdccaa8, habit: 'crystals' },
  sphalerite: { colour: 0x9a7038, accent: 0x45322c, habit: 'cubes' },
  bismuthinite: { colour: 0xa8b4ac, accent: 0xb47cb0, habit: 'blades' },
  galena: { colour: 0x7684a4, accent: 0xd0d8e4, habit: 'cubes' },
  limonite: { colour: 0xbc8632, accent: 0x70401f, habit: 'crusts' },
  hematite: { colour: 0x933c34, accent: 0x8e8c98, habit: 'bubbles' },
  magnetite: { colour: 0x383c4c, accent: 0x9aa4b8, habit: 'cubes' },
  nativegold: { colour: 0xe4b23c, accent: 0xf4ecdc, habit: 'nuggets' },
  nativesilver: { colour: 0xc8d0d8, accent: 0x6c6880, habit: 'blades' },
  pentlandite: { colour: 0xb8a468, accent: 0x4c4838, habit: 'blades' },
  chromite: { colour: 0x30383a, accent: 0x5ca080, habit: 'bubbles' },
  ilmenite: { colour: 0x4c4048, accent: 0xc89c7c, habit: 'blades' },
  uranium: { colour: 0x94c038, accent: 0x2c3428, habit: 'crusts' },
  platinum: { colour: 0xdcd8c8, accent: 0x8c8878, habit: 'nuggets' },
  rhodium: { colour: 0xe0a8b8, accent: 0x84505c, habit: 'crystals' },
} as const satisfies Record<string, Ore>;

export const UNGRADED_ORES = {
  quartz: { colour: 0xd8d2d0, accent: 0xb8a4a4, habit: 'crystals' },
  lignite: { colour: 0x46342a, accent: 0x6c5038, habit: 'seams' },
  bituminouscoal: { colour: 0x2e2d35, accent: 0x7c8498, habit: 'seams' },
  sulfur: { colour: 0xd8c648, accent: 0xb8862c, habit: 'crusts' },
  cinnabar: { colour: 0xbc3c38, accent: 0xe8b4a0, habit: 'crusts' },
  olivine: { colour: 0x88a83c, accent: 0x566c38, habit: 'crystals' },
  alum: { colour: 0xccbce0, accent: 0x8c7ca4, habit: 'cubes' },
  sylvite: { colour: 0xd89078, accent: 0xf0d8c8, habit: 'cubes' },
  lapislazuli: { colour: 0x2c48a8, accent: 0xd8b850, habit: 'crusts' },
  borax: { colour: 0xd8d4be, accent: 0xa4b0b4, habit: 'blades' },
} as const satisfies Record<string, Ore>;
