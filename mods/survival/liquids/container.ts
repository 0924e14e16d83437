import {
  type BlockContext,
  type BlockHooks,
  type Hint,
  type Position,
  type PropertyValues,
  type Stack,
  type World,
  type WorldReader,
  canReplace,
  centerOf,
  defineBlockBehavior,
  liquidCapacity,
  liquidIn,
  neighbor,
  property,
  stackOf,
  withLiquid,
} from 'wildstead/api';
import { barrel } from './barrel.ts';
import { addLiquid, litresOf, setHeldLiquid } from './contents.ts';
import { drinkHints, drinking } from './drinking.ts';
import { codeIn, describeFill, liquidSetting, portionsFrom } from './portion.ts';
import { SPLASH, type Vessel, transfer, transferHints, transferOf } from './transfer.ts';

/** What it takes to make a block of a liquid. */
const LITRES_PER_BLOCK = 10;

const properties = {
  liquidContainerProps: property.group(
    {
      capacityLitres: property.number(0, 'What it holds.'),
      liquidContentShapeLoc: property.text('', 'One that ends in "nothing" hides the liquid.'),
      surface: property.box('Where the surface lies, from empty to full. Default: inside its selection box.'),
    },
    'How it holds a liquid.',
  ),
};

/** A placed container keeps, as its data, the attributes of its stack. */
function vesselAt({ world, position, block }: BlockContext<unknown, WorldReader>): Vessel {
  const stack = { ...stackOf(block), attributes: world.dataAt(position) };
  return { liquid: liquidIn(world.content, stack), capacity: liquidCapacity(block) };
}

/** The held container's liquid once it has been dipped there. Undefined if it would gain nothing. */
function dipped(world: WorldReader, held: Stack, cell: Position): Stack | undefined {
  const source = portionsFrom(world.content, world.liquidAt(cell));
  const result = source && addLiquid(world.content, held, source);
  return result?.moved ? (liquidIn(world.content, result.container) ?? undefined) : undefined;
}

function spillable(world: WorldReader, held: Stack): Stack | null {
  const liquid = liquidIn(world.content, held);
  return liquid && liquidSetting(world.content.typeOf(liquid), 'allowSpill') !== false ? liquid : null;
}

function spill(world: World, cell: Position, liquid: Stack): void {
  const type = world.content.typeOf(liquid);
  const placesBlock = String(liquidSetting(type, 'whenSpilled', 'action')).toLowerCase() === 'placeblock';
  const block = placesBlock ? world.content.block(codeIn(type, 'whenSpilled')) : undefined;
  const fits = block && (world.blockAt(cell) === world.content.air || canReplace(world.blockAt(cell), block));
  if (block && fits && litresOf(world.content, liquid) >= LITRES_PER_BLOCK) world.setBlock(cell, block);
  world.spawnParticles(centerOf(cell), {
    color: [170, 200, 220],
    count: 24,
    speed: 2,
    size: 0.06,
    gravity: 1,
  });
}

const hooks: BlockHooks<PropertyValues<typeof properties>> = {
  ...drinking,

  resolveName({ content, stack }) {
    const liquid = liquidIn(content, stack);
    return liquid ? ['game:liquid-in', withLiquid(stack, null), liquid] : undefined;
  },

  describe: ({ world: { content }, type, stack }) => [
    describeFill(content, liquidIn(content, stack), liquidCapacity(type)),
  ],

  hintHeld({ world, held, target }) {
    if (target && world.blockAt(target).className === barrel.name) return [];
    const hints: Hint[] = drinkHints(world.content, held);
    if (target && dipped(world, held, target)) return [{ button: 'use', text: 'game:hint-liquid-take' }];
    if (target && spillable(world, held))
      hints.push({ button: 'use', sprint: true, text: 'game:hint-liquid-spill' });
    return hints;
  },

  // A full container takes the click on water too, or holding the button would set it down there.
  canUseHeld: ({ world, held, clicked, sprinting, sneaking }) =>
    (sprinting && spillable(world, held) !== null) ||
    (!sneaking && portionsFrom(world.content, world.liquidAt(clicked)) !== undefined),

  onUseHeld({ world, player, held, clicked, face, sprinting }) {
    const spilled = sprinting ? spillable(world, held) : null;
    const filled = spilled ? null : dipped(world, held, clicked);
    if (filled === undefined) return;
    const isSolid = world.blockAt(clicked).collisionBoxes.length > 0;
    if (spilled) spill(world, isSolid ? neighbor(clicked, face) : clicked, spilled);
    setHeldLiquid(world, player, filled);
    world.playSound(SPLASH, centerOf(clicked));
  },

  resolveLook({ content, block, data, properties: { liquidContainerProps: settings } }) {
    const liquid = liquidIn(content, { ...stackOf(block), attributes: data });
    const outside = block.selectionBoxes.at(0);
    const box = settings.surface ?? outside;
    if (!liquid || !box || settings.liquidContentShapeLoc.endsWith('nothing')) return undefined;
    const margin = box === outside ? 0.8 : 1;
    // In eighths, so that there are few models to make.
    const share = Math.ceil(Math.min(1, litresOf(content, liquid) / liquidCapacity(block)) * 8) / 8;
    const height = box.y1 + (box.y2 - box.y1) * share * margin;
    return {
      surface: {
        of: { kind: liquid.kind, code: liquid.code, count: 1 },
        height,
        width: (box.x2 - box.x1) * margin,
      },
    };
  },

  resolvePlacement({ world, block, held }) {
    const liquid = held && liquidIn(world.content, held);
    return liquid ? { block, data: withLiquid(stackOf(block), liquid).attributes } : block;
  },

  resolvePick: (context) => withLiquid(context.stack, vesselAt(context).liquid),
  resolveDrops: (context) =>
    context.drops.map((drop) =>
      drop.code === context.block.code ? withLiquid(drop, vesselAt(context).liquid) : drop,
    ),

  describePlaced(context) {
    const { liquid, capacity } = vesselAt(context);
    return [describeFill(context.world.content, liquid, capacity)];
  },

  // One of its own kind picks it up.
  hintPlaced: (context) =>
    context.held?.code === context.block.code
      ? []
      : transferHints(context.world.content, context.held, vesselAt(context)),
  canUse: (context) => transferOf(context.world.content, context.held, vesselAt(context)) !== undefined,

  onUse(context) {
    const { world, position, block } = context;
    world.setData(
      position,
      withLiquid(stackOf(block), transfer(context, vesselAt(context))).attributes ?? {},
    );
  },
};

export const containerClasses = ['BlockLiquidContainerTopOpened', 'BlockBucket'].map((name) =>
  defineBlockBehavior(name, {
    description: 'Carries a liquid: it is filled, poured, drunk from and spilled.',
    properties,
    ...hooks,
  }),
);
