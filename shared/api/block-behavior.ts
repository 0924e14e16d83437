import type { BlockType, CollectibleType } from '../content/types.ts';
import type { Box, Code, JsonObject, Stack, Vec3 } from '../content/values.ts';
import type { Position } from '../voxel/coordinates.ts';
import type { Face, HorizontalFace } from '../voxel/faces.ts';
import type { BlockLook } from './block-look.ts';
import type { Entity } from './entity.ts';
import type { Hint, Phrase, Way } from './guidance.ts';
import type { Player } from './player.ts';
import type { Properties as Settings, PropertyValues } from './properties.ts';
import type { Turn } from './volume.ts';
import type { BoxKind, Content, World, WorldReader } from './world.ts';

export interface BlockContext<Properties, Access extends WorldReader = World> {
  world: Access;
  position: Position;
  block: BlockType;
  properties: Properties;
}

export interface HeldContext<Properties, Access extends WorldReader = World> extends Click {
  world: Access;
  held: Stack;
  properties: Properties;
}

export interface PlayerContext<Properties> {
  world: World;
  player: Player;
  properties: Properties;
}

/** Something has run into a block, or rests on it. */
export interface Collision {
  /** The block's face that was hit. */
  face: Face;
  /** Of what hit it, in blocks a second. */
  velocity: Vec3;
}

export interface Bounce {
  velocity: Vec3;
  sound?: Code;
}

export interface Placed {
  block: BlockType;
  /** What the block is to keep. */
  data?: JsonObject;
  /** Somewhere other than beside the clicked face. */
  position?: Position;
}

export interface Click {
  /** The block that was clicked. */
  clicked: Position;
  face: Face;
  /** Where it was clicked, from its lowest corner. */
  point: Vec3;
  /** The compass direction nearest to the player's line of sight. */
  look: HorizontalFace;
  /** Of that line, in radians: 0 is south and π/2 east. */
  yaw: number;
  held: Stack | null;
  sneaking: boolean;
  sprinting: boolean;
}

/** One touch of fine work, which repeats while the button is held and dragged. */
export interface Stroke {
  /** What it would change, from the block's lowest corner. It is highlighted. With none, the click is taken and idle. */
  touches: Box[];
  /** Until the next stroke. */
  seconds: number;
  /** What the block turns into. The player's client shows it at once. */
  becomes?: { block: BlockType; data: JsonObject };
}

export interface StrokeContext<Properties, Access extends WorldReader = World> extends Click {
  world: Access;
  button: 'attack' | 'use';
  properties: Properties;
}

/**
 * Hooks of a block or an item that is in a slot.
 *
 * Behaviours run in the order of the file, then the class, then the entity class. Hooks that get no
 * `World` also run on clients, to predict or to draw: keep them pure.
 */
export interface StackHooks<Properties> {
  /** For a behaviour: the types that have it without naming it, after all that they do name. */
  appliesTo?(context: { type: CollectibleType }): boolean;
  /** Once for each variant, on the server, when content has been loaded. */
  onLoaded?(context: { content: Content; type: CollectibleType; properties: Properties }): void;
  /** Takes a button for fine work, before mining or using. The clicked block is asked, and then what is held. */
  resolveStroke?(context: StrokeContext<Properties, WorldReader>): Stroke | undefined;
  /** A stroke of this behaviour has been made, and the block has become what it said. */
  onStroke?(context: StrokeContext<Properties> & { player: Player; stroke: Stroke }): void;
  /** Whether `onUseHeld` takes a click on a block. It is asked after that block, and before placing. */
  canUseHeld?(context: HeldContext<Properties, WorldReader>): boolean;
  onUseHeld?(context: HeldContext<Properties> & { player: Player }): void;
  /** A right click that nothing else took, or that was aimed at nothing. */
  onUseInAir?(context: PlayerContext<Properties> & { held: Stack }): void;
  /** Each tick while the button stays down, on the behaviour that took the click, held or placed. */
  onUseStep?(context: PlayerContext<Properties> & { seconds: number }): void;
  onUseStop?(context: PlayerContext<Properties> & { seconds: number }): void;
  /** A left click, whatever it is aimed at. */
  onAttack?(context: PlayerContext<Properties> & { held: Stack }): void;
  onBlockBrokenWith?(
    context: PlayerContext<Properties> & { held: Stack; position: Position; block: BlockType },
  ): void;
  /** Adjusts a stack that is being crafted. `inputs` is the grid's stacks, row by row. */
  resolveCrafted?(context: {
    content: Content;
    stack: Stack;
    inputs: Stack[];
    properties: Properties;
  }): Stack;
  /** Like `registerWays`, for ways that follow from one variant's properties. */
  listWays?(context: { content: Content; type: CollectibleType; properties: Properties }): Way[];
  /** In place of its type's name. */
  resolveName?(context: { content: Content; stack: Stack; properties: Properties }): Phrase | undefined;
  /** Further lines for its tooltip. */
  describe?(context: {
    world: WorldReader;
    type: CollectibleType;
    stack: Stack;
    properties: Properties;
  }): Phrase[];
  /** What clicks would do with it in the hand. `target` is the block under the crosshair. */
  hintHeld?(context: {
    world: WorldReader;
    held: Stack;
    target: Position | undefined;
    /** The side of the target that is aimed at. */
    face: Face;
    properties: Properties;
  }): Hint[];
}

/** Hooks of a block in the world. */
export interface BlockHooks<Properties> extends StackHooks<Properties> {
  /** Chooses what to place; null refuses. `block` and `position` are the choice so far. */
  resolvePlacement?(context: BlockContext<Properties, WorldReader> & Click): Placed | BlockType | null;
  /** `stack` is the choice so far. */
  resolvePick?(context: BlockContext<Properties, WorldReader> & { stack: Stack }): Stack;
  /** `boxes` is the choice so far. */
  resolveBoxes?(
    context: BlockContext<Properties, WorldReader> & { kind: BoxKind; boxes: readonly Box[] },
  ): readonly Box[];
  /** `data` is what the placed block keeps, or the attributes of a stack of it. */
  resolveLook?(context: {
    content: Content;
    block: BlockType;
    data: Readonly<JsonObject>;
    properties: Properties;
  }): BlockLook | undefined;
  /** For a block whose data says how it lies. `block` and `data` are the choice so far: its variant has been turned. */
  resolveTurned?(context: {
    content: Content;
    /** As it was before. */
    original: BlockType;
    block: BlockType;
    data: Readonly<JsonObject>;
    turn: Turn;
    properties: Properties;
  }): { block?: BlockType; data?: JsonObject } | undefined;
  /** Throws back what hits it. A bounce ends a fall without harm. */
  resolveBounce?(
    context: BlockContext<Properties, WorldReader> & Collision & { sneaking: boolean },
  ): Bounce | undefined;
  /** Lines under its name, while the player looks at it. */
  describePlaced?(context: BlockContext<Properties, WorldReader>): Phrase[];
  /** What clicks on it would do, while the player looks at it. */
  hintPlaced?(context: BlockContext<Properties, WorldReader> & { held: Stack | null }): Hint[];
  /** For a cell of something larger: where the block is that clicks on it go to. */
  resolveMain?(context: BlockContext<Properties, WorldReader>): Position;
  /** Whether `onUse` takes this click. Without this hook, it takes all but a sneaking player's. */
  canUse?(context: BlockContext<Properties, WorldReader> & Click): boolean;
  /** How long the button must be held before `onUse` runs. */
  secondsToUse?(context: BlockContext<Properties, WorldReader>): number;
  /** For a block that decorates a face: whether mining that face takes it off. */
  canRemoveDecor?(context: { block: BlockType; properties: Properties }): boolean;

  onUse?(context: BlockContext<Properties> & Click & { player: Player }): void;
  /** `drops` is the choice so far. */
  resolveDrops?(context: BlockContext<Properties> & { drops: Stack[] }): Stack[];
  /** The block has been set, by anything but terrain generation or an exchange. */
  onAdded?(context: BlockContext<Properties>): void;
  /** A block that keeps data or slots has been loaded again, and can catch up on the time that it missed. */
  onRestored?(context: BlockContext<Properties>): void;
  /** The block has gone, and had this data and these slots. */
  onRemoved?(
    context: BlockContext<Properties> & { data: Readonly<JsonObject>; slots: readonly (Stack | null)[] },
  ): void;
  /** One of the six cells around it changed, or the other layer of its own. */
  onNeighborChanged?(context: BlockContext<Properties>): void;
  /** Each tick of contact with a player, or with an entity that is moving. */
  onEntityCollide?(
    context: BlockContext<Properties> & Collision & { player?: Player; entity?: Entity },
  ): void;
  onScheduledTick?(context: BlockContext<Properties>): void;
  /** Comes `RANDOM_TICKS_PER_DAY` times a day on average, while a player is near. */
  onRandomTick?(context: BlockContext<Properties>): void;
}

export interface BlockBehavior extends BlockHooks<unknown> {
  readonly name: string;
  /** One sentence, for the reference. */
  readonly description: string;
  /** A behaviour reads them from its entry's `properties`, a class from the type's `attributes`. */
  readonly properties: Settings;
  /** A behaviour that reads the type's `attributes` too, under its own properties. */
  readonly readsAttributes?: boolean;
}

export function defineBlockBehavior<Properties extends Settings>(
  name: string,
  definition: { description: string; properties?: Properties; readsAttributes?: boolean } & BlockHooks<
    PropertyValues<Properties>
  >,
): BlockBehavior {
  return {
    ...(definition as BlockHooks<unknown> & { description: string }),
    name,
    properties: definition.properties ?? {},
  };
}

/** For a behaviour or a class of items. Blocks may name it too. */
export function defineItemBehavior<Properties extends Settings>(
  name: string,
  definition: { description: string; properties?: Properties; readsAttributes?: boolean } & StackHooks<
    PropertyValues<Properties>
  >,
): BlockBehavior {
  return defineBlockBehavior(name, definition);
}
