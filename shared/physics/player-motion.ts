import type { LoadedWorld } from '../rules/loaded-world.ts';
import { TICK_SECONDS } from '../rules/time.ts';
import type { Position } from '../voxel/coordinates.ts';
import { yawOfSpace } from '../voxel/spaces.ts';
import { type Body, GRAVITY, boundsOf, fallingSpeed, isObstructed, moveBody, shifted } from './body.ts';
import { crossSpaces } from './crossing.ts';
import { type Impact, type Terrain, liquidAround, pushOf } from './terrain.ts';

export const PLAYER_SIZE = { width: 0.6, height: 1.8 };
const EYE_HEIGHT = { standing: 1.65, sneaking: 1.35 };
const STEP_HEIGHT = 0.6;

/** Blocks per second. */
const SPEED = { walk: 4.3, swim: 2.4, fly: 11, climb: 2.8, jump: 9.1, rise: 3.2, sink: 1.2, leapOut: 6.5 };
const SPRINT_FACTOR = { afoot: 1.45, flying: 2.6 };
const SNEAK_FACTOR = 0.33;
/** The share of the way to the wanted speed that is made up in one tick. */
const GRIP = { ground: 0.55, air: 0.16, liquid: 0.25, flight: 0.35 };

/** What the player does for one tick. Yaw 0 looks south and π/2 east; pitch π/2 is up. */
export interface PlayerInput {
  /** -1, 0 or 1. */
  forward: number;
  right: number;
  jump: boolean;
  sneak: boolean;
  sprint: boolean;
  fly: boolean;
  yaw: number;
  pitch: number;
  /** The id of the moving structure that the yaw is counted in. */
  aboard?: number;
}

export interface PlayerMotion extends Body {
  dimension: number;
  flying: boolean;
  sneaking: boolean;
  /** The keys of movement do not move them. */
  isAnchored?: boolean;
  /** How far the player has come down since the top of this fall, weighed by gravity. */
  fallen: number;
}

export function motionAt({ x, y, z, dimension }: Position): PlayerMotion {
  const still = { speedX: 0, speedY: 0, speedZ: 0, fallen: 0 };
  return { x, y, z, dimension, ...still, onGround: false, flying: false, sneaking: false };
}

export function eyeOf({ x, y, z, dimension, sneaking }: PlayerMotion): Position {
  return { x, y: y + (sneaking ? EYE_HEIGHT.sneaking : EYE_HEIGHT.standing), z, dimension };
}

export interface Step {
  /** The height of the fall that this tick ended, or 0. */
  fallen: number;
  impacts: Impact[];
}

const IDLE = { forward: 0, right: 0, jump: false, sneak: false, sprint: false, fly: false };

/**
 * Advances one tick; the server and the client's prediction both call this.
 * The player may end up in another space, and `yaw` is counted in the one that they end up in.
 */
export function movePlayer(
  world: LoadedWorld,
  motion: PlayerMotion,
  given: PlayerInput,
  mayFly: boolean,
): Step & { yaw: number } {
  const { spaces } = world;
  const before = { x: motion.x, y: motion.y, z: motion.z, dimension: motion.dimension };
  const terrain = world.terrain(before.dimension);
  const yaw =
    given.yaw + yawOfSpace(spaces.placements.get(given.aboard ?? 0)) - yawOfSpace(spaces.at(before));
  const step = stepPlayer(terrain, motion, { ...given, ...(motion.isAnchored && IDLE), yaw }, mayFly);
  const crossing = crossSpaces(world, motion, before, { size: PLAYER_SIZE, stepHeight: STEP_HEIGHT });
  if (!crossing) return { ...step, yaw };

  motion.dimension = crossing.dimension;
  if (crossing.hitWall && given.jump && liquidAround(terrain, motion.x, motion.y + 0.3, motion.z))
    motion.speedY = SPEED.leapOut;
  const fallen = motion.onGround ? step.fallen + motion.fallen : 0;
  if (motion.onGround) motion.fallen = 0;
  return { fallen, impacts: step.impacts, yaw: yaw + crossing.turn };
}

/** A tick within one space. */
function stepPlayer(terrain: Terrain, motion: PlayerMotion, input: PlayerInput, mayFly: boolean): Step {
  if (!terrain.isLoaded(Math.floor(motion.x), Math.floor(motion.z))) return { fallen: 0, impacts: [] };
  motion.flying = input.fly && mayFly;
  motion.sneaking = input.sneak && !motion.flying;
  const swimming = !motion.flying && liquidAround(terrain, motion.x, motion.y + 0.3, motion.z) !== undefined;
  const climbing = !motion.flying && blockAtFeet(terrain, motion, 0).climbable;

  steer(terrain, motion, input, swimming);
  const push = motion.flying ? undefined : pushOf(liquidAround(terrain, motion.x, motion.y, motion.z));
  motion.speedX += push?.x ?? 0;
  motion.speedZ += push?.z ?? 0;
  motion.speedY = verticalSpeed(terrain, motion, input, swimming, climbing);
  if (motion.sneaking && motion.onGround) stopAtEdges(terrain, motion);

  const startY = motion.y;
  const impacts = moveBody(terrain, motion, PLAYER_SIZE, STEP_HEIGHT, motion.sneaking);
  const hitWall = impacts.some(({ face }) => face !== 'up' && face !== 'down');
  if (hitWall && climbing && !input.sneak) motion.speedY = SPEED.climb + GRAVITY * TICK_SECONDS;
  else if (hitWall && swimming && input.jump) motion.speedY = SPEED.leapOut;

  // Asked again after the move, because a fast fall crosses a shallow pool within one tick.
  const isHeldUp =
    motion.flying ||
    climbing ||
    impacts.some(({ bounce }) => bounce) ||
    liquidAround(terrain, motion.x, motion.y, motion.z) !== undefined;
  const dropped = (startY - motion.y) * terrain.gravityAt(motion.x, motion.z);
  const fallen = isHeldUp || motion.y > startY ? 0 : motion.fallen + dropped;
  motion.fallen = motion.onGround ? 0 : fallen;
  return { fallen: motion.onGround ? fallen : 0, impacts };
}

function blockAtFeet(terrain: Terrain, { x, y, z }: Body, offset: number): ReturnType<Terrain['solidAt']> {
  return terrain.solidAt(Math.floor(x), Math.floor(y + offset), Math.floor(z));
}

function steer(terrain: Terrain, motion: PlayerMotion, input: PlayerInput, swimming: boolean): void {
  const sprinting = input.sprint && input.forward > 0 && !motion.sneaking;
  let speed = motion.flying ? SPEED.fly : swimming ? SPEED.swim : SPEED.walk;
  if (sprinting) speed *= motion.flying ? SPRINT_FACTOR.flying : SPRINT_FACTOR.afoot;
  if (motion.sneaking && !swimming) speed *= SNEAK_FACTOR;
  if (motion.onGround && !motion.flying) speed *= blockAtFeet(terrain, motion, -0.05).walkSpeedMultiplier;
  const wadedThrough = blockAtFeet(terrain, motion, 0);
  if (wadedThrough.collisionBoxes.length === 0 && !motion.flying) speed *= wadedThrough.walkSpeedMultiplier;
  speed /= Math.hypot(input.forward, input.right) || 1;

  const groundGrip = GRIP.ground * Math.min(1, blockAtFeet(terrain, motion, -0.05).dragMultiplier);
  const footGrip = motion.onGround ? Math.max(groundGrip, 0.05) : GRIP.air;
  const grip = motion.flying ? GRIP.flight : swimming ? GRIP.liquid : footGrip;
  const [sin, cos] = [Math.sin(input.yaw), Math.cos(input.yaw)];
  motion.speedX = approach(motion.speedX, (input.forward * sin - input.right * cos) * speed, grip);
  motion.speedZ = approach(motion.speedZ, (input.forward * cos + input.right * sin) * speed, grip);
}

function approach(speed: number, wanted: number, grip: number): number {
  const next = speed + (wanted - speed) * grip;
  // Without this a player would never quite stand still.
  return Math.abs(next - wanted) < 0.02 ? wanted : next;
}

function verticalSpeed(
  terrain: Terrain,
  motion: PlayerMotion,
  input: PlayerInput,
  swimming: boolean,
  climbing: boolean,
): number {
  const lift = Number(input.jump) - Number(input.sneak);
  if (motion.flying) return approach(motion.speedY, lift * SPEED.fly * 0.8, GRIP.flight);
  if (swimming) return approach(motion.speedY, lift === 0 ? -SPEED.sink : lift * SPEED.rise, GRIP.liquid);
  const start = input.jump && motion.onGround ? SPEED.jump : motion.speedY;
  const falling = fallingSpeed(terrain, motion, start);
  if (!climbing) return falling;
  return Math.max(falling, input.jump ? SPEED.climb : input.sneak ? 0 : -SPEED.climb);
}

/** A sneaking player does not walk off anything higher than a step. */
function stopAtEdges(terrain: Terrain, motion: PlayerMotion): void {
  const bounds = boundsOf(motion, PLAYER_SIZE);
  const hasFooting = (speedX: number, speedZ: number): boolean =>
    isObstructed(terrain, shifted(bounds, speedX * TICK_SECONDS, -STEP_HEIGHT, speedZ * TICK_SECONDS));
  if (!hasFooting(motion.speedX, 0)) motion.speedX = 0;
  if (!hasFooting(motion.speedX, motion.speedZ)) motion.speedZ = 0;
}
