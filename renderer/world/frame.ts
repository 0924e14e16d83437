import type { Box, Stack } from '../../shared/content/values.ts';
import type { EntityState } from '../../shared/protocol/game-messages.ts';
import type { Position } from '../../shared/voxel/coordinates.ts';

/** Yaw 0 looks south (+z) and π/2 east (+x). Pitch 0 is level and π/2 straight up. */
export interface Camera {
  position: Position;
  yaw: number;
  pitch: number;
  /** Vertical, in degrees. */
  fieldOfView: number;
}

/** A small turning item, a full-size falling block, a creature or a player. Its position is the middle of its underside. */
export type EntityFrame = EntityState;

/** All that one picture shows, besides the terrain. */
export interface Frame {
  /** Drives waves, wind and bobbing. It stands still while the game is paused. */
  seconds: number;
  /** Since the world began; the fraction is the time of day, 0.5 at noon. The sun rises at 0.25. */
  days: number;
  camera: Camera;
  /** In blocks. */
  viewDistance: number;
  /** The block to outline; `mined` runs from 0 to 1 as it cracks. `touched` is what fine work would change. */
  target: { position: Position; boxes: readonly Box[]; mined: number; touched?: readonly Box[] } | null;
  /** `swing` runs from 0 to 1 through one stroke; `stride` is the distance walked. Null hides the hand. */
  hand: { stack: Stack | null; swing: number; stride: number } | null;
  entities: readonly EntityFrame[];
}
