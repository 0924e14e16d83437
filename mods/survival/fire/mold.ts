import {
  type BlockContext,
  type BlockType,
  type Code,
  type Content,
  type Hint,
  type JsonObject,
  type Stack,
  type WorldReader,
  centerOf,
  defineBlockBehavior,
} from 'wildstead/api';
import { giveOrDrop } from '../rules/loose-items.ts';
import {
  SECONDS_PER_DAY,
  block as blockStack,
  lookAgainSoon,
  secondsUntil,
  soundAt,
  sparksAt,
  store,
} from './common.ts';
import { crucibleWith } from './crucible.ts';
import { type Melt, UNITS_PER_INGOT, ingotOf, isMolten, meltIn, metalOf } from './metal.ts';

const COOLING_SECONDS = 20;
export const UNITS_PER_BIT = 5;

/** `setsAt` is there only while it glows. */
type MoldData = Partial<Melt> & { setsAt?: number };
type Context = BlockContext<unknown, WorldReader>;

const dataOf = (data: Readonly<JsonObject> | undefined): MoldData => data ?? {};

export function unitsFor({ attributes: { requiredUnits } }: BlockType): number {
  return typeof requiredUnits === 'number' && requiredUnits > 0 ? requiredUnits : UNITS_PER_INGOT;
}

/** What the mould makes of this metal. Empty if there is no such thing. */
export function castingsOf(content: Content, mold: BlockType, ingot: Code): Stack[] {
  const { drop, drops } = mold.attributes;
  const ownDomain = mold.code.slice(0, mold.code.indexOf(':'));
  return [drops ?? drop ?? []].flat().flatMap((entry): Stack[] => {
    const { type, code, quantity, stacksize, stackSize } = Object(entry) as JsonObject;
    if (typeof code !== 'string') return [];
    const kind = typeof type === 'string' && type.toLowerCase() === 'item' ? 'item' : 'block';
    const named = code.replaceAll('{metal}', metalOf(ingot));
    const codes = named.includes(':') ? [named] : [`${ownDomain}:${named}`, `game:${named}`];
    const found = codes.find((candidate) => content[kind](candidate));
    return found ? [{ kind, code: found, count: Number(quantity ?? stacksize ?? stackSize) || 1 }] : [];
  });
}

function finished({ world, position, block }: Context): Stack[] {
  const { ingot, units = 0, setsAt = 0 } = dataOf(world.dataAt(position));
  return ingot && units >= unitsFor(block) && setsAt <= world.days
    ? castingsOf(world.content, block, ingot)
    : [];
}

/** The lang key of what keeps the held metal out, if anything does. */
function obstacle({ world, position, block }: Context, held: Stack, melt: Melt): string | undefined {
  const { ingot = melt.ingot } = dataOf(world.dataAt(position));
  if (!isMolten(world.content, held, world.days)) return 'game:crucible-solid';
  const fits = ingot === melt.ingot && castingsOf(world.content, block, ingot).length > 0;
  return fits ? undefined : 'game:mold-wrong-metal';
}

function roomIn({ world, position, block }: Context): number {
  return unitsFor(block) - (dataOf(world.dataAt(position)).units ?? 0);
}

export const moldClass = defineBlockBehavior('BlockToolMold', {
  description:
    'Takes `requiredUnits` of molten metal, and gives its `drop`, with `{metal}` filled in. Both are attributes.',

  canUse: (context) => meltIn(context.held) !== undefined || finished(context).length > 0,

  onUse(context) {
    const { world, position, player, held } = context;
    const castings = finished(context);
    if (castings.length > 0) {
      store(world, position, {});
      soundAt(world, position, 'block/anvil');
      for (const stack of castings) giveOrDrop(world, player, stack);
      return;
    }
    const melt = meltIn(held);
    if (!held || !melt || roomIn(context) <= 0 || obstacle(context, held, melt)) return;
    const poured = Math.min(melt.units, roomIn(context));
    const units = (dataOf(world.dataAt(position)).units ?? 0) + poured;
    store(world, position, {
      ingot: melt.ingot,
      units,
      setsAt: world.days + COOLING_SECONDS / SECONDS_PER_DAY,
    });
    const rest = melt.units > poured ? { ...melt, units: melt.units - poured } : undefined;
    player.setHeldStack(crucibleWith(world.content, held, rest));
    soundAt(world, position, 'effect/sizzle');
    sparksAt(world, position);
    lookAgainSoon(world, position);
  },

  onScheduledTick({ world, position }) {
    const { setsAt, ...cold } = dataOf(world.dataAt(position));
    if (setsAt === undefined) return;
    if (setsAt > world.days) lookAgainSoon(world, position);
    else store(world, position, cold);
  },

  resolveLook({ block, data }) {
    const { ingot, setsAt } = dataOf(data);
    if (!ingot) return undefined;
    const top = Math.min(block.selectionBoxes.at(0)?.y2 ?? 0.125, 1);
    const spot = { position: { x: 0.5, y: top * 0.7, z: 0.5 }, yaw: 0, maxWidth: 0.63 };
    const shape = `game:block/clay/mold/${setsAt === undefined ? 'set' : 'melt'}`;
    return { stacks: [{ ...spot, stack: ingotOf(ingot), pile: { shape, quantityElements: 1 } }] };
  },

  describePlaced({ world, position, block }) {
    const { ingot, units = 0, setsAt } = dataOf(world.dataAt(position));
    if (!ingot) return [['game:mold-empty', unitsFor(block)]];
    const casting = castingsOf(world.content, block, ingot).at(0) ?? ingotOf(ingot);
    const amount = ['game:mold-units', units, unitsFor(block), casting] as const;
    return setsAt === undefined
      ? [amount]
      : [amount, ['game:mold-cooling', secondsUntil(setsAt, world.days)]];
  },

  hintPlaced(context): Hint[] {
    const { held } = context;
    const melt = meltIn(held);
    if (finished(context).length > 0) return [{ button: 'use', text: 'game:mold-take' }];
    if (roomIn(context) <= 0) return [];
    if (held && melt) return [{ button: 'use', text: obstacle(context, held, melt) ?? 'game:mold-pour' }];
    return [{ button: 'use', text: 'game:mold-pour', with: [blockStack('crucible-blue-smelted')] }];
  },

  onRemoved({ world, position, block, data }) {
    const { ingot, units = 0 } = dataOf(data);
    if (!ingot) return;
    const bit = world.content.item(`game:metalbit-${metalOf(ingot)}`);
    const count = Math.floor(units / UNITS_PER_BIT);
    const scrap: Stack[] = bit && count > 0 ? [{ kind: 'item', code: bit.code, count }] : [];
    for (const stack of units >= unitsFor(block) ? castingsOf(world.content, block, ingot) : scrap)
      world.dropStack(centerOf(position), stack);
  },
});

export const moldEntity = defineBlockBehavior('ToolMold', {
  description: 'Adds nothing: `BlockToolMold` keeps the metal.',
});
