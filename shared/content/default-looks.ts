import type { CompositeShape, CompositeTexture, ModelTransform, ModelTransforms } from './looks.ts';
import type { Box, Code, CollectibleKind, Vec3 } from './values.ts';

export const UNKNOWN_TEXTURE: Code = 'game:unknown';
export const CUBE_SHAPE: Code = 'game:block/basic/cube';
export const UNIT_BOX: Box = { x1: 0, y1: 0, z1: 0, x2: 1, y2: 1, z2: 1 };
export const ALL_FACES = 0b111111;

const vec = (x: number, y: number, z: number): Vec3 => ({ x, y, z });
const ZERO = vec(0, 0, 0);

function transform(
  translation: Vec3,
  rotation: Vec3,
  scale: number,
  origin = vec(0.5, 0.5, 0.5),
): ModelTransform {
  return { translation, rotation, origin, scale: vec(scale, scale, scale) };
}

export const DEFAULT_TRANSFORMS: Record<CollectibleKind, ModelTransforms> = {
  block: {
    gui: transform(ZERO, vec(-22.6, -45.3, 0), 1),
    ground: transform(ZERO, vec(0, -45, 0), 1.5, vec(0.5, 0, 0.5)),
    tpHand: transform(vec(-2.1, -1.8, -1.5), vec(0, -45, -25), 0.3),
    fpHand: transform(vec(0, -0.15, 0.5), vec(0, -20, 0), 1.3),
  },
  item: {
    gui: transform(ZERO, ZERO, 1),
    ground: transform(ZERO, vec(90, 0, 0), 1.5, vec(0.5, 0.5, 0.53)),
    tpHand: transform(vec(-1.5, -1.6, -1.4), vec(0, -62, 18), 0.33),
    fpHand: transform(vec(0.05, 0, 0), vec(180, 90, -30), 1),
  },
};

export function plainTexture(base: Code): CompositeTexture {
  return { base, overlays: [], rotation: 0, alpha: 255, alternates: [] };
}

export function plainShape(base: Code): CompositeShape {
  return { base, rotate: ZERO, offset: ZERO, scale: 1, alternates: [], overlays: [], voxelizeTexture: false };
}
