import type { CreatureType } from '../content/types.ts';
import type { Code, JsonObject, Stack, Vec3 } from '../content/values.ts';
import type { Position } from '../voxel/coordinates.ts';
import type { Hint, Way } from './guidance.ts';
import type { Player } from './player.ts';
import type { Properties, PropertyValues } from './properties.ts';
import type { Content, World } from './world.ts';

interface EntityBase {
  /** The middle of its underside. */
  readonly position: Position;
  /** In blocks a second. */
  readonly velocity: Vec3;
  readonly ageInTicks: number;
  setVelocity(velocity: Vec3): void;
  remove(): void;
}

/** A stack that is loose in the world. */
export interface LooseStack extends EntityBase {
  /** A projectile points the way that it flies, and sticks in the block that it hits. */
  readonly kind: 'item' | 'fallingBlock' | 'projectile';
  readonly stack: Stack;
  /** Null removes the entity. */
  setStack(stack: Stack | null): void;
}

/** An entity of a type in `entities`. It falls and collides; all else is up to its behaviours. */
export interface Creature extends EntityBase {
  readonly kind: 'creature';
  readonly code: Code;
  /** In radians: 0 faces south and π/2 east. */
  readonly yaw: number;
  /** Saved with it. */
  readonly data: Readonly<JsonObject>;
  /** The codes of those that have been started and not stopped, in lower case. Saved with it. */
  readonly animations: readonly string[];
  /** False for a corpse, which takes no damage. Its other hooks still run. */
  readonly isAlive: boolean;
  setYaw(yaw: number): void;
  /** For this tick it walks or swims the way that it faces, in blocks a second, and climbs ledges up to `stepHeight`. */
  walk(speed: number, stepHeight: number): void;
  /**
   * Takes a code from its type's `client.animations`, or from its shape. Several can run at once.
   * One that does not repeat plays once for each call. A code that it lacks shows nothing.
   * A `speed` takes the place of its `animationSpeed`.
   */
  startAnimation(code: string, options?: { speed?: number }): void;
  stopAnimation(code: string): void;
  setData(data: JsonObject): void;
  /** Passes the damage through each `onReceiveDamage`. */
  hurt(damage: number, attacker?: Player): void;
  /** Runs each `onDeath`, and removes it unless it leaves a corpse. */
  kill(options?: { leavesCorpse?: boolean }): void;
}

export type Entity = LooseStack | Creature;

export interface EntityContext<Values> {
  world: World;
  entity: Creature;
  properties: Values;
}

/** The class's run first, then the behaviours' in the order of the file. Those that get no `World` run on clients. */
export interface EntityHooks<Values> {
  onSpawn?(context: EntityContext<Values>): void;
  onTick?(context: EntityContext<Values>): void;
  /** Like `registerWays`, for ways that follow from one type's properties. */
  listWays?(context: { content: Content; type: CreatureType; properties: Values }): Way[];
  /** What clicks on it would do, while the player looks at it. A client knows its animations, and not its data. */
  hintCreature?(context: {
    content: Content;
    type: CreatureType;
    animations: readonly string[];
    held: Stack | null;
    properties: Values;
  }): Hint[];
  /** Whether `onInteract` takes this click. Without this hook, it takes all. */
  canInteract?(context: EntityContext<Values> & { player: Player }): boolean;
  /** A player's right click. */
  onInteract?(context: EntityContext<Values> & { player: Player }): void;
  /** May return another damage, for the hooks after it. */
  onReceiveDamage?(
    context: EntityContext<Values> & { damage: number; attacker?: Player },
  ): number | undefined;
  onDeath?(context: EntityContext<Values>): void;
}

export interface EntityBehavior extends EntityHooks<unknown> {
  readonly name: string;
  readonly description: string;
  /** A behaviour reads them from its entry, a class from the entity's `attributes`. */
  readonly properties: Properties;
}

export function defineEntityBehavior<Settings extends Properties>(
  name: string,
  definition: { description: string; properties?: Settings } & EntityHooks<PropertyValues<Settings>>,
): EntityBehavior {
  return {
    ...(definition as EntityHooks<unknown> & { description: string }),
    name,
    properties: definition.properties ?? {},
  };
}
