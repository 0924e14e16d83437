type Band = readonly [lowHz: number, highHz: number];

/** How a material answers a blow, in layers. Times are in seconds; gains are loudness beside the other layers. */
export interface Material {
  /** The dull weight of the blow. */
  thud?: { hz: number; decay: number; gain: number };
  /** The modes at which the body rings. The higher ones die sooner. */
  body?: { hz: readonly number[]; decay: number; gain: number };
  /** The noise of the contact: a click if it is short, a swish if it is long. */
  contact?: { hz: number; q: number; attack: number; decay: number; gain: number };
  /** Many small things that shift, most of them early in `spread`. */
  grains?: {
    kind: 'grit' | 'shard' | 'bubble';
    count: number;
    band: Band;
    decay: number;
    spread: number;
    gain: number;
  };
}

export const STONE: Material = {
  thud: { hz: 140, decay: 0.014, gain: 0.7 },
  body: { hz: [620, 1010, 1480, 2150, 2900], decay: 0.006, gain: 0.5 },
  contact: { hz: 1700, q: 0.7, attack: 0.0004, decay: 0.011, gain: 0.7 },
  grains: { kind: 'grit', count: 16, band: [2000, 6000], decay: 0.001, spread: 0.11, gain: 0.22 },
};

export const PICK_ON_STONE: Material = {
  ...STONE,
  body: { hz: [1480, 2330, 3410, 4720, 6100], decay: 0.022, gain: 0.7 },
  grains: { kind: 'grit', count: 26, band: [1500, 6500], decay: 0.0014, spread: 0.2, gain: 0.35 },
};

export const PEBBLE: Material = {
  thud: { hz: 190, decay: 0.012, gain: 0.45 },
  body: { hz: [1150, 1830, 2640, 3700], decay: 0.008, gain: 0.8 },
  contact: { hz: 2300, q: 1, attack: 0.0003, decay: 0.007, gain: 0.7 },
  grains: { kind: 'grit', count: 9, band: [1200, 4200], decay: 0.002, spread: 0.16, gain: 0.4 },
};

export const WOOD: Material = {
  thud: { hz: 125, decay: 0.024, gain: 0.6 },
  body: { hz: [215, 345, 520, 790, 1180, 1690], decay: 0.028, gain: 1 },
  contact: { hz: 1000, q: 0.9, attack: 0.0004, decay: 0.009, gain: 0.45 },
};

export const TRUNK: Material = {
  thud: { hz: 150, decay: 0.02, gain: 0.7 },
  body: { hz: [340, 560, 870, 1310, 1900], decay: 0.02, gain: 1 },
  contact: { hz: 1900, q: 0.8, attack: 0.0003, decay: 0.012, gain: 0.7 },
  grains: { kind: 'grit', count: 18, band: [1200, 4500], decay: 0.0015, spread: 0.13, gain: 0.3 },
};

export const STICK: Material = {
  body: { hz: [610, 1420, 2480], decay: 0.014, gain: 1 },
  contact: { hz: 2200, q: 1, attack: 0.0003, decay: 0.005, gain: 0.45 },
  grains: { kind: 'grit', count: 12, band: [1500, 5000], decay: 0.001, spread: 0.15, gain: 0.3 },
};

export const SOIL: Material = {
  thud: { hz: 115, decay: 0.028, gain: 0.8 },
  contact: { hz: 430, q: 0.6, attack: 0.004, decay: 0.04, gain: 0.9 },
  grains: { kind: 'grit', count: 70, band: [600, 2800], decay: 0.002, spread: 0.22, gain: 0.45 },
};

export const GRAVEL: Material = {
  thud: { hz: 120, decay: 0.02, gain: 0.35 },
  contact: { hz: 900, q: 0.6, attack: 0.006, decay: 0.04, gain: 0.35 },
  grains: { kind: 'grit', count: 110, band: [800, 5200], decay: 0.0016, spread: 0.26, gain: 1 },
};

export const SAND: Material = {
  thud: { hz: 105, decay: 0.025, gain: 0.35 },
  contact: { hz: 1300, q: 0.5, attack: 0.03, decay: 0.055, gain: 0.8 },
  grains: { kind: 'grit', count: 320, band: [2500, 8000], decay: 0.0005, spread: 0.28, gain: 0.4 },
};

export const SNOW: Material = {
  thud: { hz: 100, decay: 0.03, gain: 0.35 },
  contact: { hz: 550, q: 1, attack: 0.03, decay: 0.05, gain: 0.4 },
  grains: { kind: 'shard', count: 150, band: [450, 2100], decay: 0.0012, spread: 0.27, gain: 1 },
};

export const ICE: Material = {
  thud: { hz: 160, decay: 0.014, gain: 0.55 },
  body: { hz: [1320, 2210, 3350, 4800], decay: 0.018, gain: 0.55 },
  contact: { hz: 3000, q: 0.8, attack: 0.0004, decay: 0.012, gain: 0.55 },
  grains: { kind: 'shard', count: 16, band: [2800, 7500], decay: 0.003, spread: 0.16, gain: 0.35 },
};

export const TURF: Material = {
  thud: { hz: 105, decay: 0.026, gain: 0.75 },
  contact: { hz: 1500, q: 0.4, attack: 0.014, decay: 0.04, gain: 0.55 },
  grains: { kind: 'grit', count: 90, band: [2200, 7500], decay: 0.0008, spread: 0.2, gain: 0.45 },
};

export const PLANT: Material = {
  contact: { hz: 2400, q: 0.6, attack: 0.012, decay: 0.045, gain: 0.6 },
  grains: { kind: 'grit', count: 60, band: [1400, 7000], decay: 0.0009, spread: 0.2, gain: 0.8 },
};

export const LEAVES: Material = {
  contact: { hz: 3400, q: 0.5, attack: 0.05, decay: 0.085, gain: 0.8 },
  grains: { kind: 'grit', count: 170, band: [1800, 8500], decay: 0.002, spread: 0.45, gain: 0.7 },
};

export const WICKER: Material = {
  thud: { hz: 180, decay: 0.016, gain: 0.4 },
  body: { hz: [430, 760, 1250], decay: 0.01, gain: 0.4 },
  grains: { kind: 'shard', count: 55, band: [1100, 4600], decay: 0.001, spread: 0.24, gain: 0.9 },
};

export const CLOTH: Material = {
  thud: { hz: 110, decay: 0.026, gain: 0.7 },
  contact: { hz: 520, q: 0.5, attack: 0.018, decay: 0.045, gain: 0.8 },
};

export const LEATHER: Material = {
  thud: { hz: 150, decay: 0.02, gain: 0.7 },
  contact: { hz: 850, q: 0.8, attack: 0.001, decay: 0.022, gain: 1 },
  grains: { kind: 'shard', count: 24, band: [500, 1100], decay: 0.002, spread: 0.18, gain: 0.3 },
};

export const GLASS: Material = {
  body: { hz: [1870, 3120, 4650, 6300, 8100], decay: 0.05, gain: 0.7 },
  contact: { hz: 4200, q: 0.7, attack: 0.0002, decay: 0.012, gain: 0.55 },
  grains: { kind: 'shard', count: 12, band: [2600, 9000], decay: 0.016, spread: 0.2, gain: 0.6 },
};

export const CERAMIC: Material = {
  thud: { hz: 210, decay: 0.012, gain: 0.4 },
  body: { hz: [830, 1390, 2240, 3170, 4420], decay: 0.03, gain: 1 },
  contact: { hz: 2600, q: 1, attack: 0.0002, decay: 0.004, gain: 0.4 },
};

export const ANVIL: Material = {
  thud: { hz: 150, decay: 0.018, gain: 0.5 },
  body: { hz: [940, 1510, 2570, 2593, 3880, 5210, 6930], decay: 0.19, gain: 1 },
  contact: { hz: 3500, q: 0.8, attack: 0.0002, decay: 0.004, gain: 0.35 },
};

export const COINS: Material = {
  body: { hz: [2350, 3720, 5140], decay: 0.06, gain: 0.6 },
  grains: { kind: 'shard', count: 7, band: [2400, 5200], decay: 0.05, spread: 0.22, gain: 1 },
};

export const SHEET_METAL: Material = {
  thud: { hz: 120, decay: 0.022, gain: 0.5 },
  body: { hz: [233, 371, 489, 642, 817, 1034, 1291, 1603, 2087, 2711, 3460], decay: 0.1, gain: 1 },
  contact: { hz: 2100, q: 0.8, attack: 0.0004, decay: 0.025, gain: 0.45 },
};

export const IRON_DOOR: Material = {
  thud: { hz: 85, decay: 0.045, gain: 0.7 },
  body: { hz: [131, 208, 317, 452, 611, 853, 1190, 1720, 2480], decay: 0.15, gain: 1 },
  contact: { hz: 1500, q: 0.8, attack: 0.0004, decay: 0.015, gain: 0.4 },
};

export const WATER: Material = {
  contact: { hz: 1700, q: 0.45, attack: 0.025, decay: 0.08, gain: 0.75 },
  grains: { kind: 'bubble', count: 42, band: [380, 2600], decay: 0.01, spread: 0.45, gain: 0.8 },
};
