import type { BlockHooks, Placed, Stroke } from '../api/block-behavior.ts';
import type { EntityHooks } from '../api/entity.ts';
import type { Content } from '../api/world.ts';
import type { BlockType } from '../content/types.ts';
import { stack } from '../protocol/inventory-action.ts';
import { z } from '../protocol/zod.ts';
import type { Position } from '../voxel/coordinates.ts';
import { check, checkBlock, checkCell, velocity } from './checks.ts';
import { hint, phrase, way } from './guidance-checks.ts';
import type { ModHost } from './mod-host.ts';
import { copyJsonObject } from './plain-data.ts';

type HookName = keyof BlockHooks<unknown> | keyof EntityHooks<unknown>;
type ResultCheck = (result: never, context: never) => unknown;

const near = z.number().min(-16).max(16);
const vector = z.object({ x: z.number(), y: z.number(), z: z.number() });
const boxes = z.array(z.object({ x1: near, y1: near, z1: near, x2: near, y2: near, z2: near }));
const byte = z.number().min(0).max(255);
const look = z.object({
  shape: z.string().optional(),
  textures: z.record(z.string(), z.string()).optional(),
  texturePrefix: z.string().optional(),
  mirrored: z.boolean().optional(),
  wobbles: z.boolean().optional(),
  turns: z.array(vector).max(8).optional(),
  animation: z.string().optional(),
  parts: z
    .array(
      z.object({
        shape: z.string(),
        axis: z.enum(['x', 'y', 'z']),
        pivot: vector.optional(),
        speed: z.number(),
        phase: z.number().optional(),
        swing: z.array(z.number()).min(1).max(64).optional(),
        turns: z.array(vector).max(8).optional(),
      }),
    )
    .max(16)
    .optional(),
  surface: z.object({ of: stack, height: near, width: near }).optional(),
  stacks: z
    .array(
      z.object({
        stack,
        position: vector,
        yaw: z.number(),
        leans: z.boolean().optional(),
        maxWidth: z.number(),
        pile: z.object({ shape: z.string(), quantityElements: z.int() }).optional(),
      }),
    )
    .max(64)
    .optional(),
  boxes: z
    .array(
      z.object({
        boxes: boxes.max(4096),
        skin: z.union([z.string(), stack]).optional(),
        color: z.tuple([byte, byte, byte]).optional(),
        glow: byte.optional(),
        opacity: z.number().min(0).max(1).optional(),
      }),
    )
    .max(16)
    .optional(),
});

const as = (what: string, format: z.ZodType) => (result: unknown) => check(what, format, result);
const asStack = as('a stack', stack);
const asLines = as('a list of lines', z.array(phrase));
const asHints = as('a list of hints', z.array(hint));
const asNumber = as('a number of zero or more', z.number().min(0));
const noResult = undefined;

function asPlacement(
  result: Placed | BlockType | null,
  { world }: { world: { content: Content } },
): Placed | null {
  if (result === null) return null;
  const { block, data, position }: Placed = 'kind' in result ? { block: result } : result;
  return {
    block: checkBlock(world.content, block),
    ...(data && { data: copyJsonObject(data) }),
    ...(position && { position: checkCell(position) }),
  };
}

const stroke = z.object({ touches: boxes, seconds: z.number().min(0).max(60) });

function asStroke(result: Stroke, { world }: { world: { content: Content } }): Stroke {
  const { becomes } = result;
  return {
    ...check('a stroke', stroke, result),
    becomes: becomes && {
      block: checkBlock(world.content, becomes.block),
      data: copyJsonObject(becomes.data),
    },
  };
}

function asTurned({ block, data }: Partial<Placed>, { content }: { content: Content }): Partial<Placed> {
  return { block: block && checkBlock(content, block), data: data && copyJsonObject(data) };
}

/** Every hook, and how its result is checked. */
const HOOKS: Record<HookName, ResultCheck | undefined> = {
  resolvePlacement: asPlacement,
  resolveTurned: asTurned,
  resolvePick: asStack,
  resolveCrafted: asStack,
  resolveDrops: as('a list of stacks', z.array(stack)),
  resolveBoxes: as('a list of boxes', boxes),
  resolveStroke: asStroke,
  resolveLook: as('a look', look),
  resolveMain: (position: Position) => checkCell(position),
  resolveBounce: as('a bounce', z.object({ velocity, sound: z.string().optional() })),
  resolveName: as('a name', phrase),
  describe: asLines,
  describePlaced: asLines,
  listWays: as('a list of ways', z.array(way)),
  hintHeld: asHints,
  hintPlaced: asHints,
  hintCreature: asHints,
  canInteract: Boolean,
  appliesTo: Boolean,
  canUse: Boolean,
  canUseHeld: Boolean,
  canRemoveDecor: Boolean,
  secondsToUse: asNumber,
  onReceiveDamage: asNumber,
  onLoaded: noResult,
  onStroke: noResult,
  onUse: noResult,
  onUseHeld: noResult,
  onUseInAir: noResult,
  onUseStep: noResult,
  onUseStop: noResult,
  onAttack: noResult,
  onBlockBrokenWith: noResult,
  onAdded: noResult,
  onRestored: noResult,
  onRemoved: noResult,
  onNeighborChanged: noResult,
  onScheduledTick: noResult,
  onRandomTick: noResult,
  onEntityCollide: noResult,
  onSpawn: noResult,
  onTick: noResult,
  onInteract: noResult,
  onDeath: noResult,
};

/** The same hooks, made safe to call: one that throws or returns nonsense is blamed, and gives undefined. */
export function guardHooks<Hooks extends object>(host: ModHost, modId: string, hooks: Hooks): Partial<Hooks> {
  const guarded = Object.entries(HOOKS).flatMap(([name, checkResult]) => {
    const hook = (hooks as Record<string, ((context: never) => unknown) | undefined>)[name];
    if (!hook) return [];
    const checked = (context: never): unknown => {
      const result = hook.call(hooks, context);
      return checkResult && result !== undefined ? checkResult(result as never, context) : result;
    };
    return [[name, host.wrap(modId, checked)]];
  });
  return Object.fromEntries(guarded) as Partial<Hooks>;
}
