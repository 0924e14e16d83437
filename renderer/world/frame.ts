import type { Dimension } from '../../shared/api/dimension.ts';
import type { Box, Stack } from '../../shared/content/values.ts';
import type { EntityState, ShownPose } from '../../shared/protocol/game-messages.ts';
import type { GraphicsPreset } from '../../shared/protocol/settings.ts';
import type { Position } from '../../shared/voxel/coordinates.ts';
import type { FarPlace, FarTile } from '../../shared/voxel/far-tiles.ts';
import type { Spaces } from '../../shared/voxel/spaces.ts';

/** Two steps, in blocks: the walk's bob repeats after it. */
export const STRIDE_LENGTH = 3.4;

/** Yaw 0 looks south (+z) and π/2 east (+x). Pitch 0 is level and π/2 straight up. */
export interface Camera {
  position: Position;
  yaw: number;
  pitch: number;
  /** About the line of sight. */
  roll?: number;
  /** In third person: how far ahead the player's eye is, and the light that they carry. */
  boom?: number;
  /** Vertical, in degrees. */
  fieldOfView: number;
}

/** A small turning item, a full-size falling block, a creature or a player. Its position is the middle of its underside. */
export type EntityFrame = EntityState & { isOnlyShadow?: boolean };

export interface Lightning {
  id: number;
  /** From 0 to 1, flickering and dying away. */
  flash: number;
  /** As a camera's yaw. */
  bearing: number;
  /** From 0 overhead to 1 at the horizon. */
  remoteness: number;
}

/** The season and the weather at the eye. Amounts run from 0 to 1. */
export interface Skies {
  /** 0 in midwinter and 0.5 in midsummer. */
  yearFraction: number;
  /** In °C: land whose climate is colder than this is frozen today. */
  frostLine: number;
  clouds: number;
  rain: number;
  snow: number;
  storm: number;
  /** Where it blows to. A gale has a length of 1. */
  wind: { x: number; z: number };
  lightning: Lightning | null;
}

export const FAIR_SUMMER: Readonly<Skies> = {
  yearFraction: 0.5,
  frostLine: -100,
  clouds: 0.35,
  rain: 0,
  snow: 0,
  storm: 0,
  wind: { x: 0.2, z: 0 },
  lightning: null,
};

/** The land beyond the loaded columns. */
export interface FarLand {
  /** In blocks. */
  distance: number;
  /** Nearest first. */
  wanted: readonly FarPlace[];
  /** Those that have come, by `farKey`. */
  tiles: ReadonlyMap<number, FarTile>;
}

/** All that one picture shows, besides the terrain. */
export interface Frame {
  /** Drives waves, wind and bobbing. It stands still while the game is paused. */
  seconds: number;
  /** Since the world began; the fraction is the time of day, 0.5 at noon. The sun rises at 0.25. */
  days: number;
  skies: Readonly<Skies>;
  /** By default, the overworld. */
  dimension?: Dimension;
  /** Where the moving structures are seen. */
  spaces?: Spaces;
  /** By default, fast. */
  graphics?: GraphicsPreset;
  camera: Camera;
  /** In blocks. */
  viewDistance: number;
  /** By default, there is none. */
  farLand?: FarLand;
  /** The block to outline; `mined` runs from 0 to 1 as it cracks. `touched` is what fine work would change. */
  target: { position: Position; boxes: readonly Box[]; mined: number; touched?: readonly Box[] } | null;
  /** `swing` runs from 0 to 1 through one stroke; `stride` is the distance walked. A hidden one still gives light. */
  hand: { stack: Stack | null; swing: number; stride: number; pose?: ShownPose; isHidden?: boolean } | null;
  entities: readonly EntityFrame[];
}
