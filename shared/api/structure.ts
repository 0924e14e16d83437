import type { Box, JsonObject, Vec3 } from '../content/values.ts';
import type { Position } from '../voxel/coordinates.ts';
import type { Creature } from './entity.ts';

/** In radians. Yaw π/2 turns south to east, pitch lifts the south end, and roll the east side. */
export interface Angles {
  yaw: number;
  pitch: number;
  roll: number;
}

/**
 * Blocks that move and turn as one. They lie still in `MINI_DIMENSION`, where all block code works on them,
 * and are seen in another dimension. Whoever is aboard has a position among them too.
 */
export interface MovingStructure {
  /** For good. */
  readonly id: number;
  /** Where its pivot is seen. */
  readonly position: Position;
  readonly angles: Angles;
  /** In blocks a second. Whatever stops it takes away that part. */
  readonly velocity: Vec3;
  /** In radians a second. */
  readonly spin: Angles;
  /** What it turns about, among its own blocks. */
  readonly pivot: Position;
  /** Around its own blocks. */
  readonly bounds: Box;
  /** A preview is seen, and nothing else: it is neither touched nor ticked, and goes when the world closes. */
  readonly isPreview: boolean;
  /** False while it is unloaded, and once it has gone. */
  readonly isPresent: boolean;
  /** Saved with it. */
  readonly data: Readonly<JsonObject>;
  setVelocity(velocity: Vec3): void;
  setSpin(spin: Partial<Angles>): void;
  setData(data: JsonObject): void;
  /** At once, whatever is in the way. It stays in its dimension. */
  moveTo(position: Vec3, angles?: Partial<Angles>): void;
  /** From now on it moves and turns with that creature, through anything. Null frees it. */
  tieTo(carrier: Creature | null): void;
  /** Where a place of the dimension around it is among its own blocks. */
  toInside(position: Position): Position;
  /**
   * Puts its blocks back, level and turned to the nearest quarter, with all who are aboard.
   * If a block or a body is in the way, it changes nothing and returns that cell.
   */
  setDown(): Position | undefined;
  /** Its blocks are gone, and those aboard fall. */
  remove(): void;
}
