// `wildstead/api`: all that a code mod can import. Whatever is exported here is a promise.

export type { NatFloat } from '../content/nat-float.ts';
export type { Nutrition, Transition } from '../content/material-values.ts';
export type { GridRecipe } from '../content/grid-recipe.ts';
export type { AlloyRecipe } from '../content/recipes/alloy-kind.ts';
export type { BarrelRecipe } from '../content/recipes/barrel-kind.ts';
export type { CookingRecipe } from '../content/recipes/cooking-kind.ts';
export type { Ingredient } from '../content/recipes/ingredient.ts';
export type { Recipes } from '../content/recipes/load-recipes.ts';
export type { VoxelRecipe } from '../content/recipes/voxel-kind.ts';
export type {
  BehaviorEntry,
  BlockDrop,
  BlockType,
  ClimateLimits,
  CollectibleType,
  CreatureType,
  ItemType,
  SpawnConditions,
  SpawnRule,
} from '../content/types.ts';
export type { Box, Code, CollectibleKind, Json, JsonObject, Stack, Vec3 } from '../content/values.ts';
export type { WornPlace } from '../inventory/slots.ts';
export type { StackTypes } from '../inventory/stacks.ts';
export type { GameMode } from '../protocol/world-listing.ts';
export type { Position } from '../voxel/coordinates.ts';
export type { Face, HorizontalFace } from '../voxel/faces.ts';
export type {
  BlockBehavior,
  BlockContext,
  BlockHooks,
  Bounce,
  Click,
  Collision,
  HeldContext,
  Placed,
  PlayerContext,
  StackHooks,
  Stroke,
  StrokeContext,
} from './block-behavior.ts';
export type { BlockLook, MovingPart, ShownBoxes, ShownStack } from './block-look.ts';
export type { ButtonState } from './buttons.ts';
export type { Season, SettingValue, Weather, WeatherOverride, WorldDate, WorldSettings } from './calendar.ts';
export type { ClientApi, ClientEvents, ClientPlayer, Cursor, Hotkey, Input } from './client-api.ts';
export type { Argument, ArgumentContext, Caller, Command } from './command.ts';
export type { DataType } from './data.ts';
export type { Dimension } from './dimension.ts';
export type { Creature, Entity, EntityBehavior, EntityContext, EntityHooks, LooseStack } from './entity.ts';
export type { Hint, Phrase, Way } from './guidance.ts';
export type {
  Checklist,
  ChecklistStep,
  Handbook,
  HandbookCategory,
  HandbookEntry,
  PagePart,
} from './handbook.ts';
export type { MessageType } from './messages.ts';
export type {
  AssetsApi,
  BaseApi,
  BlockTypeChanges,
  Cancel,
  CommonApi,
  FinalizeApi,
  ItemTypeChanges,
  LoadApi,
  Logger,
  ModSystem,
  RunningApi,
  ServerSideApi,
  Side,
} from './mod.ts';
export type { Particles } from './particles.ts';
export type { Abilities, Controls, HandPose, Meter, Player } from './player.ts';
export type { KnownPlayer, Progress } from './progress.ts';
export type {
  Condition,
  ItemQuery,
  ItemSpawn,
  ModifierMode,
  QuantityModifier,
  Queries,
  QueryContext,
  QueryDefinition,
  QueryItems,
  QuerySubject,
  QueryTest,
  QueryWords,
} from './queries.ts';
export type { Properties, Property, PropertyValues } from './properties.ts';
export type { RecipeStack, RecipeType, ShapedRecipe, ShapelessRecipe, SmeltingRecipe } from './recipes.ts';
export type { Cancellable, ModData, NewColumn, ServerApi, ServerEvents, Store } from './server-api.ts';
export type { SoundCategory, SoundCue, SoundOptions } from './sound.ts';
export type { Angles, MovingStructure } from './structure.ts';
export type { BlockVolume, CellDetails, Schematics, Turn } from './volume.ts';
export type { Dialog, HudElement, Widget } from './widgets.ts';
export type { BoxKind, Content, World, WorldReader } from './world.ts';

export { liquidCapacity, liquidIn, portionsIn, portionsPerLitre, withLiquid } from '../content/liquids.ts';
export { matchesPattern } from '../content/pattern.ts';
export { WORN_PLACES } from '../inventory/slots.ts';
export { canMerge, merged, stackOf, withCount, worn } from '../inventory/stacks.ts';
export { bagSlotsOf, wornPlaceOf } from '../inventory/worn.ts';
export { shifted } from '../physics/body.ts';
export { categoryOf, contextTagsOf, hasContextTags, priceOf, qualityOf } from '../queries/item-traits.ts';
export { canReplace, isFreeFor, isSideSolid, turnedBox } from '../rules/blocks.ts';
export { RANDOM_TICKS_PER_DAY, TICKS_PER_DAY, TICKS_PER_SECOND, formatTimeOfDay } from '../rules/time.ts';
export { turnedFace } from '../rules/turning.ts';
export {
  MINI_DIMENSION,
  OVERWORLD,
  blockOf,
  centerOf,
  distanceBetween,
  offset,
} from '../voxel/coordinates.ts';
export { FACES, HORIZONTAL_FACES, neighbor, opposite } from '../voxel/faces.ts';
export { argument } from './arguments.ts';
export { defineBlockBehavior, defineItemBehavior } from './block-behavior.ts';
export { Button } from './buttons.ts';
export { CommandError, defineCommand } from './command.ts';
export { defineDataType } from './data.ts';
export { defineEntityBehavior } from './entity.ts';
export { defineMessage } from './messages.ts';
export { API_VERSION, defineMod } from './mod.ts';
export { property, readValues } from './properties.ts';
export { defineRecipeType } from './recipes.ts';
export { UNTOUCHED, emptyVolume } from './volume.ts';
