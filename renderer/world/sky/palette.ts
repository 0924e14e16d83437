import type { Triple } from '../../../shared/content/looks.ts';

export interface SkyPalette {
  /** The sine of the sun's height. */
  sunHeight: number;
  zenith: Triple;
  horizon: Triple;
  /** Low in the sky, on the sun's side. */
  glow: Triple;
  glowStrength: number;
  /** From the sun, or the moon when the sun is down. */
  direct: Triple;
  ambient: Triple;
  cloud: Triple;
  cloudShade: Triple;
}

const NIGHT: Omit<SkyPalette, 'sunHeight'> = {
  zenith: [0.02, 0.04, 0.11],
  horizon: [0.09, 0.14, 0.26],
  glow: [0.2, 0.16, 0.3],
  glowStrength: 0,
  direct: [0.12, 0.15, 0.22],
  ambient: [0.19, 0.23, 0.43],
  cloud: [0.18, 0.23, 0.35],
  cloudShade: [0.09, 0.12, 0.21],
};

const DAY: Omit<SkyPalette, 'sunHeight'> = {
  zenith: [0.24, 0.48, 0.86],
  horizon: [0.73, 0.85, 0.95],
  glow: [1, 0.97, 0.88],
  glowStrength: 0.45,
  direct: [0.47, 0.41, 0.26],
  ambient: [0.64, 0.68, 0.77],
  cloud: [1, 1, 1],
  cloudShade: [0.72, 0.78, 0.88],
};

/** From midnight to noon. The direct light is out as the sun and moon trade places. */
export const PALETTES: SkyPalette[] = [
  { ...NIGHT, sunHeight: -1 },
  { ...NIGHT, sunHeight: -0.32 },
  {
    sunHeight: -0.13,
    zenith: [0.07, 0.11, 0.28],
    horizon: [0.29, 0.28, 0.46],
    glow: [0.85, 0.38, 0.28],
    glowStrength: 0.85,
    direct: [0, 0, 0],
    ambient: [0.36, 0.36, 0.54],
    cloud: [0.46, 0.31, 0.43],
    cloudShade: [0.17, 0.16, 0.3],
  },
  {
    sunHeight: 0,
    zenith: [0.19, 0.29, 0.56],
    horizon: [0.76, 0.59, 0.62],
    glow: [1, 0.54, 0.22],
    glowStrength: 1,
    direct: [0.72, 0.32, 0.1],
    ambient: [0.56, 0.5, 0.62],
    cloud: [1, 0.66, 0.58],
    cloudShade: [0.45, 0.36, 0.5],
  },
  {
    sunHeight: 0.16,
    zenith: [0.25, 0.44, 0.76],
    horizon: [0.83, 0.8, 0.87],
    glow: [1, 0.8, 0.48],
    glowStrength: 0.9,
    direct: [0.78, 0.5, 0.2],
    ambient: [0.61, 0.61, 0.7],
    cloud: [1, 0.92, 0.82],
    cloudShade: [0.66, 0.63, 0.72],
  },
  { ...DAY, sunHeight: 0.4 },
  { ...DAY, sunHeight: 1 },
];
