import type { Code, Vec3 } from './values.ts';

// How things look, as resolved by the loader: `*` wildcards are already expanded into alternates.

export type BlendMode =
  | 'normal'
  | 'darken'
  | 'lighten'
  | 'multiply'
  | 'screen'
  | 'colordodge'
  | 'colorburn'
  | 'overlay'
  | 'overlaycutout';

export interface CompositeTexture {
  /** `game:block/x` names the asset `game:textures/block/x.png`. */
  base: Code;
  overlays: { base: Code; blendMode: BlendMode }[];
  rotation: 0 | 90 | 180 | 270;
  /** 255 leaves the picture as it is; 0-254 is a percentage. */
  alpha: number;
  alternates: CompositeTexture[];
}

export interface CompositeShape {
  /** `game:block/x` names the asset `game:shapes/block/x.json`. */
  base: Code;
  /** Degrees about the block's centre. */
  rotate: Vec3;
  offset: Vec3;
  scale: number;
  alternates: CompositeShape[];
  overlays: CompositeShape[];
  quantityElements?: number;
  selectiveElements?: string[];
  ignoreElements?: string[];
  voxelizeTexture: boolean;
}

export interface ModelTransform {
  translation: Vec3;
  rotation: Vec3;
  origin: Vec3;
  scale: Vec3;
}

export type ModelTransforms = Record<'gui' | 'ground' | 'tpHand' | 'fpHand', ModelTransform>;

export type Triple = [number, number, number];

export interface ShapeFace {
  /** A texture code, without its `#`. */
  texture: string;
  /** u1, v1, u2, v2 in the shape's declared texture size. */
  uv: [number, number, number, number];
  rotation: number;
  glow: number;
  /** One per corner; -1 leaves the block's own. */
  windMode?: number[];
}

/** Lengths are in sixteenths of a block, angles in degrees. */
export interface ShapeElement {
  name: string;
  from: Triple;
  to: Triple;
  rotationOrigin: Triple;
  rotation: Triple;
  scale: Triple;
  /** Six entries, in face order; null draws nothing. */
  faces: (ShapeFace | null)[];
  children: ShapeElement[];
  shade: boolean;
  /** -1 takes the block's pass. */
  renderPass: number;
  zOffset: number;
  climateColorMap?: string;
  seasonColorMap?: string;
  stepParentName?: string;
}

export interface ElementPose {
  offset?: Triple;
  rotation?: Triple;
  stretch?: Triple;
  shortestRotation: [boolean, boolean, boolean];
}

export interface ShapeAnimation {
  code: string;
  frameCount: number;
  version: number;
  keyframes: { frame: number; elements: Record<string, ElementPose> }[];
}

export interface Shape {
  textures: Record<string, Code>;
  textureWidth: number;
  textureHeight: number;
  textureSizes: Record<string, [number, number]>;
  elements: ShapeElement[];
  animations: ShapeAnimation[];
}
