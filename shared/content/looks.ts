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
  /** A pattern that spans blocks, row by row from the top left. */
  tiles?: CompositeTexture[];
  /** Tiles in a row; given whenever `tiles` is. */
  tilesWidth?: number;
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
  windData?: number[];
  /** 1-5; absent on a face that does not glint. */
  reflectiveMode?: number;
}

/** In sixteenths and degrees, within its element. */
export interface AttachmentPoint {
  code: string;
  position: Triple;
  rotation: Triple;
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
  /** Shades by the direction of each corner, not of each face. */
  gradientShade?: boolean;
  attachmentPoints?: AttachmentPoint[];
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
  onActivityStopped: 'playtillend' | 'rewind' | 'stop' | 'easeout';
  onAnimationEnd: 'repeat' | 'stop' | 'hold' | 'easeout';
  keyframes: { frame: number; elements: Record<string, ElementPose> }[];
}

/** An entry of an entity type's `client.animations`: how to play one of its shape's animations. */
export interface EntityAnimation {
  code: string;
  animation: string;
  animationSpeed: number;
  weight: number;
  blendMode: 'add' | 'average' | 'addaverage';
  easeInSpeed: number;
  easeOutSpeed: number;
  elementWeight: Record<string, number>;
  elementBlendMode: Record<string, EntityAnimation['blendMode']>;
  /** It runs while no other does. */
  isDefault: boolean;
}

export interface Shape {
  textures: Record<string, Code>;
  textureWidth: number;
  textureHeight: number;
  textureSizes: Record<string, [number, number]>;
  elements: ShapeElement[];
  animations: ShapeAnimation[];
}
