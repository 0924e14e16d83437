import type { Box, Code, Stack, Vec3 } from '../content/values.ts';

/** A stack that is drawn inside a block, such as a tool laid on the ground. */
export interface ShownStack {
  stack: Stack;
  /** Where the middle of its underside goes, from the block's lowest corner. */
  position: Vec3;
  /** Degrees about the vertical. */
  yaw: number;
  /** Stands it up, to lean towards the north before `yaw` turns it. */
  leans?: boolean;
  /** It is shrunk, if need be, to be no wider than this, in blocks. */
  maxWidth: number;
  /** Draws this shape, wearing the stack's textures, in place of the stack's own model. */
  pile?: { shape: Code; quantityElements: number };
}

/** Plain boxes that are drawn inside a block. They are cheap to change, even every tick. */
export interface ShownBoxes {
  boxes: Box[];
  /** A texture, or a stack whose textures they wear. Without one they are unlit marks in `color`. */
  skin?: Code | Stack;
  /** Red, green and blue, from 0 to 255. It tints a skin. */
  color?: [number, number, number];
  /** Of a skin, from 0 to 255. */
  glow?: number;
  /** Of marks, from 0 to 1. */
  opacity?: number;
}

/**
 * A shape that turns or swings by the world's clock, so every player sees it alike and nothing is sent
 * while it moves. It has made `phase + speed × seconds` turns, with the seconds since the world began.
 */
export interface MovingPart {
  /** It wears the block's textures, and the look's. */
  shape: Code;
  axis: 'x' | 'y' | 'z';
  /** A point on the axis, from the block's lowest corner. The default is its centre. */
  pivot?: Vec3;
  /** In turns a second, anticlockwise as seen from the axis' positive end. */
  speed: number;
  /** In turns. The default is 0. */
  phase?: number;
  /** In place of going round, it passes evenly through these angles, in degrees, once each turn. */
  swing?: number[];
  /** Rotations of the moving whole about the block's centre, in degrees. The first acts first. */
  turns?: Vec3[];
}

/** How the data that a block keeps, or a stack's attributes, change its model. */
export interface BlockLook {
  /** In place of the block's own shape. */
  shape?: Code;
  /** Pictures, such as `game:item/food/fruit/pear`, in place of these texture codes' own. */
  textures?: Record<string, Code>;
  /** Each texture code is first looked up with this before it. */
  texturePrefix?: string;
  /** Swaps east and west, before any turn. */
  mirrored?: boolean;
  /** Rotations about the block's centre, in degrees. The first acts first. */
  turns?: Vec3[];
  /** An animation of the shape. It plays when it is set, holds its last frame, and runs back when it goes. */
  animation?: string;
  /** It bulges in and out, as a machine at work does. */
  wobbles?: boolean;
  /** Beside a placed block's model, which `shape` can cut down to what stands still. */
  parts?: MovingPart[];
  stacks?: ShownStack[];
  /** Beside a placed block's model. In a stack's look, those with a skin take the model's place. */
  boxes?: ShownBoxes[];
  /** The level, eight-sided surface of a liquid, in the middle of the block. It wears the texture `liquid` of `of`, or else its first. */
  surface?: { of: Stack; height: number; width: number };
}
