// `wildstead/api`: all that a code mod can import. Whatever is exported here is a promise.

export type { BlockDrop, BlockType, CollectibleType, ItemType } from '../content/types.ts';
export type { Box, Code, Json, JsonObject, Stack, Vec3 } from '../content/values.ts';
export type { GameMode } from '../protocol/world-listing.ts';
export type { Position } from '../voxel/coordinates.ts';
export type { Face, HorizontalFace } from '../voxel/faces.ts';
export type {
  BlockBehavior,
  BlockContext,
  BlockHooks,
  Click,
  HeldContext,
  Placed,
  StackHooks,
} from './block-behavior.ts';
export type { BlockLook, ShownStack } from './block-look.ts';
export type { Argument, ArgumentContext, Caller, Command } from './command.ts';
export type { CommonApi, Mod, ServerApi, ServerEvents } from './mod.ts';
export type { Abilities, Meter, Player } from './player.ts';
export type { Property } from './properties.ts';
export type { BoxKind, Content, Entity, EntityKind, World, WorldReader } from './world.ts';

export { matchesPattern } from '../content/pattern.ts';
export { shifted } from '../physics/body.ts';
export { isFreeFor } from '../rules/use-block.ts';
export { canMerge, stackOf, withCount, worn } from '../inventory/stacks.ts';
export { canReplace, isSideSolid, turnedBox } from '../rules/blocks.ts';
export { RANDOM_TICKS_PER_DAY, TICKS_PER_SECOND, formatTimeOfDay } from '../rules/time.ts';
export { OVERWORLD, blockOf, centerOf, offset } from '../voxel/coordinates.ts';
export { FACES, HORIZONTAL_FACES, neighbor, opposite } from '../voxel/faces.ts';
export { argument } from './arguments.ts';
export { defineBlockBehavior } from './block-behavior.ts';
export { CommandError, defineCommand } from './command.ts';
export { property } from './properties.ts';
