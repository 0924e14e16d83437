import type { Particles } from '../api/particles.ts';
import type { SoundOptions } from '../api/sound.ts';
import type { Content } from '../api/world.ts';
import type { BlockType } from '../content/types.ts';
import type { Stack, Vec3 } from '../content/values.ts';
import { stack } from '../protocol/inventory-action.ts';
import { z } from '../protocol/zod.ts';
import { DIMENSION_COUNT, type Position, isWithinBorder } from '../voxel/coordinates.ts';
import { copyJsonObject } from './plain-data.ts';

// A mod's types are stripped, not checked. So whatever it hands the engine is checked and copied here,
// and a mistake throws at the mod's own line instead of spoiling a save.

const MAX_SPEED = 200;

export function check<Value>(what: string, format: z.ZodType<Value>, value: unknown): Value {
  const result = format.safeParse(value);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw new TypeError(
    `This is not ${what}${path.length > 0 ? ` (at "${path.join('.')}")` : ''}. ${message}.`,
  );
}

export function checkNumber(value: number): number {
  if (!Number.isFinite(value)) throw new TypeError(`This takes a finite number, not ${String(value)}.`);
  return value;
}

const animationCode = z.string().min(1).max(64);

export function checkAnimationCode(code: string): string {
  return check('the code of an animation', animationCode, code).toLowerCase();
}

export function checkPosition({ x, y, z, dimension }: Position): Position {
  const hasDimension = Number.isInteger(dimension) && dimension >= 0 && dimension < DIMENSION_COUNT;
  if (
    hasDimension &&
    Number.isFinite(x) &&
    Number.isFinite(z) &&
    isWithinBorder(x, z) &&
    Math.abs(checkNumber(y)) < 1e6
  ) {
    return { x, y, z, dimension };
  }
  throw new TypeError(`This is not a position in the world: x ${x}, y ${y}, z ${z}, dimension ${dimension}.`);
}

export function checkCell(position: Position): Position {
  const cell = checkPosition(position);
  if (Number.isInteger(cell.x) && Number.isInteger(cell.y) && Number.isInteger(cell.z)) return cell;
  throw new TypeError(
    `A block's position has whole numbers, unlike ${cell.x}, ${cell.y}, ${cell.z}. Use blockOf.`,
  );
}

const speed = z.number().min(-MAX_SPEED).max(MAX_SPEED);
export const velocity = z.object({ x: speed, y: speed, z: speed });

export function checkVelocity(value: Vec3): Vec3 {
  return check('a velocity', velocity, value);
}

export function checkBlock(content: Content, block: BlockType | undefined): BlockType {
  const known = block && (content.blocks[block.id] === block ? block : content.block(block.code));
  if (!known)
    throw new TypeError(`This is not a block type${block ? '' : ': perhaps content.block found none'}.`);
  return known;
}

export function checkStack(value: Stack): Stack {
  return check('a stack', stack, copyJsonObject(value));
}

const soundOptions = z.object({
  pitch: z.number().min(0).max(2400).optional(),
  volume: z.number().min(0).max(1).optional(),
  delayMs: z.number().min(0).max(600_000).optional(),
});

export function checkSoundOptions(options: SoundOptions = {}): SoundOptions {
  return check('a way to play a sound', soundOptions, options);
}

const byte = z.number().min(0).max(255);
const particles = z.object({
  color: z.tuple([byte, byte, byte]),
  count: z.int().min(1).max(256).default(8),
  speed: speed.default(1),
  size: z.number().min(0).max(2).default(0.08),
  lifeSeconds: z.number().min(0).max(60).default(1),
  gravity: z.number().min(-10).max(10).default(0.3),
});

export function checkParticles(value: Particles): Required<Particles> {
  return check('a burst of particles', particles, value);
}
