import type { GraphicsPreset, Settings } from '../../shared/protocol/settings.ts';

export interface Graphics {
  /** Choosing the preset sets the setting of this name. */
  farDistance: number;
  /** Two square maps around the eye: how far each reaches in blocks, its side in pixels, and the filter's. */
  shadows: { reaches: readonly [number, number]; size: number; taps: number } | null;
  /** Whether the picture is drawn off screen first, for bloom and tone mapping. */
  isDeveloped: boolean;
  /** For each pixel of a developed picture. 0 leaves edges unsmoothed. */
  samples: number;
  /** Waves, and the play of light under water. */
  hasWaves: boolean;
  /** Whether water mirrors the land of a developed picture, and not only the sky. */
  hasReflections: boolean;
}

export const GRAPHICS: Record<GraphicsPreset, Graphics> = {
  fast: {
    farDistance: 0,
    shadows: null,
    isDeveloped: false,
    samples: 0,
    hasWaves: false,
    hasReflections: false,
  },
  balanced: {
    farDistance: 1024,
    shadows: { reaches: [20, 72], size: 1024, taps: 2 },
    isDeveloped: true,
    samples: 0,
    hasWaves: true,
    hasReflections: false,
  },
  fancy: {
    farDistance: 2048,
    shadows: { reaches: [28, 144], size: 2048, taps: 3 },
    isDeveloped: true,
    samples: 4,
    hasWaves: true,
    hasReflections: true,
  },
};

const SOFTWARE = /swiftshader|llvmpipe|softpipe|lavapipe|software|basic render/i;
const FEEBLE = /\bHD Graphics|mali|videocore|\bV3D|powervr|svga3d|virgl|virtualbox|parallels/i;
const STRONG =
  /geforce (rtx|gtx)|nvidia rtx|quadro|radeon.* (rx \d|pro )|arc.* [ab]\d{3}|apple m\d+ (pro|max|ultra)/i;

/** By the name that WebGL gives the graphics chip. */
export function presetFor(chip: string): GraphicsPreset {
  if (SOFTWARE.test(chip) || FEEBLE.test(chip)) return 'fast';
  return STRONG.test(chip) ? 'fancy' : 'balanced';
}

export function settingsOfPreset(graphics: GraphicsPreset): Pick<Settings, 'graphics' | 'farDistance'> {
  return { graphics, farDistance: GRAPHICS[graphics].farDistance };
}

/** The name of the graphics chip, or null without WebGL 2. */
export function graphicsChip(): string | null {
  const context = document.createElement('canvas').getContext('webgl2');
  if (!context) return null;
  const details = context.getExtension('WEBGL_debug_renderer_info');
  const name = String(context.getParameter(details?.UNMASKED_RENDERER_WEBGL ?? context.RENDERER));
  context.getExtension('WEBGL_lose_context')?.loseContext();
  return name;
}
