import type { BlockType } from '../content/types.ts';
import type { JsonObject, Stack, Vec3 } from '../content/values.ts';
import type { Position } from '../voxel/coordinates.ts';
import type { Face, HorizontalFace } from '../voxel/faces.ts';
import type { Player } from './player.ts';
import type { Property, PropertyValues } from './properties.ts';
import type { World, WorldReader } from './world.ts';

export interface BlockContext<Properties, Access extends WorldReader = World> {
  world: Access;
  position: Position;
  block: BlockType;
  properties: Properties;
}

/** A block, and the data that it is to keep. */
export interface Placed {
  block: BlockType;
  data?: JsonObject;
}

export interface Click {
  /** The face that was clicked. */
  face: Face;
  /** Where the block was clicked, from its lowest corner. */
  point: Vec3;
  /** The compass direction nearest to the player's line of sight. */
  look: HorizontalFace;
  held: Stack | null;
  sneaking: boolean;
}

/**
 * A block's behaviours run in the order of its file, then its class, then its entity class.
 * Hooks that get a `WorldReader` also run on clients, to predict the outcome: keep them pure.
 */
export interface BlockHooks<Properties> {
  /** Chooses what to place; null refuses. `block` is the choice so far. */
  resolvePlacement?(context: BlockContext<Properties, WorldReader> & Click): Placed | BlockType | null;
  /** `stack` is the choice so far. */
  resolvePick?(context: BlockContext<Properties, WorldReader> & { stack: Stack }): Stack;
  /** Whether `onUse` takes this click. Without this hook, it takes all but a sneaking player's. */
  canUse?(context: BlockContext<Properties, WorldReader> & Click): boolean;

  onUse?(context: BlockContext<Properties> & Click & { player: Player }): void;
  /** `drops` is the choice so far. */
  resolveDrops?(context: BlockContext<Properties> & { drops: Stack[] }): Stack[];
  /** The block has been set, by anything but terrain generation. */
  onAdded?(context: BlockContext<Properties>): void;
  /** The block has gone, and had these slots. */
  onRemoved?(context: BlockContext<Properties> & { slots: readonly (Stack | null)[] }): void;
  /** One of the six cells around it changed, or the other layer of its own. */
  onNeighborChanged?(context: BlockContext<Properties>): void;
  onScheduledTick?(context: BlockContext<Properties>): void;
}

export interface BlockBehavior extends BlockHooks<unknown> {
  readonly name: string;
  /** A behaviour reads them from its entry's `properties`, a class from the block's `attributes`. */
  readonly properties: Readonly<Record<string, Property<unknown>>>;
}

export function defineBlockBehavior<Properties extends Record<string, Property<unknown>>>(
  name: string,
  definition: { properties?: Properties } & BlockHooks<PropertyValues<Properties>>,
): BlockBehavior {
  return { ...(definition as BlockHooks<unknown>), name, properties: definition.properties ?? {} };
}
