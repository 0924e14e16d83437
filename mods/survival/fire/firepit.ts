import {
  type BlockContext,
  type BlockType,
  type Click,
  type Content,
  type Hint,
  type JsonObject,
  type Phrase,
  type Position,
  type Stack,
  type Way,
  type World,
  type WorldReader,
  canMerge,
  centerOf,
  defineBlockBehavior,
  defineItemBehavior,
  isFreeFor,
  merged,
} from 'wildstead/api';
import { spills } from '../blocks/container.ts';
import { groundCellsFor, isSupportedFrom } from '../blocks/support.ts';
import { SECONDS_PER_DAY, block, item, one, soundAt, stacksWhere, store } from './common.ts';
import { firepitWidgets } from './firepit-dialog.ts';
import {
  FIRST_VESSEL_SLOT,
  FUEL,
  type Fire,
  INPUT,
  OUTPUT,
  type Slots,
  burnUntil,
  celsiusAfter,
  coldFire,
  placeToHeat,
  stoke,
  vesselFor,
} from './firepit-work.ts';
import { fuelOf, fuelsReaching } from './fuel.ts';
import { IGNITERS, ignitable, isForLighting, isIgniter } from './ignition.ts';
import { VESSEL_SLOTS } from './vessels.ts';

const LOGS = 4;
const TICKS_BETWEEN_TENDING = 10;

/** Clients are not sent slots, so this repeats what they need to know of them. */
interface FirepitData {
  fire: Fire;
  hasFuel: boolean;
  shown: Stack | null;
  done: Stack | null;
}

const dataOf = (data: Readonly<JsonObject> | undefined): Partial<FirepitData> => data ?? {};

function logsMissing({ variant }: BlockType): number {
  const stage = /^construct(\d)$/.exec(variant.burnstate ?? '');
  return stage ? LOGS + 1 - Number(stage[1]) : 0;
}

function become(world: World, position: Position, burnstate: string): void {
  const present = world.blockAt(position);
  const next = world.content.variantOf(present, { burnstate });
  if (next && next !== present) world.exchangeBlock(position, next);
}

/** The content without the meals and alloys whose condition is false here. */
function withOpenRecipes({ content, queries }: World, position: Position): Content {
  const isOpen = ({ condition }: { condition?: string }): boolean => queries.holds(condition, { position });
  const { recipes } = content;
  return {
    ...content,
    recipes: { ...recipes, alloy: recipes.alloy.filter(isOpen), cooking: recipes.cooking.filter(isOpen) },
  };
}

function isForHeating(content: Content, stack: Stack | null): boolean {
  if (!stack) return false;
  return (
    Boolean(vesselFor(content, stack) ?? stack.attributes?.melt) || placeToHeat(content, stack) === 'firepit'
  );
}

function isFuel(content: Content, held: Stack | null): boolean {
  return held?.kind === 'item' && !isIgniter(content, held) && fuelOf(content, held) !== undefined;
}

function stateAt(world: World, position: Position): { fire: Fire; slots: Slots } {
  const stored = dataOf(world.dataAt(position)).fire ?? coldFire(world.days);
  return {
    fire: { ...stored, flame: stored.flame && { ...stored.flame } },
    slots: [...(world.slotsAt(position) ?? [null, null, null])],
  };
}

/** A shift-click fills the first free slot, so things are moved on to where they belong. */
function arrange(world: World, position: Position, slots: Slots): void {
  const { content } = world;
  const move = (from: number, to: number): void => {
    if (to >= 0 && !slots[to]) [slots[to], slots[from]] = [slots[from], null];
  };
  const freeInVessel = (): number => slots.indexOf(null, FIRST_VESSEL_SLOT);
  if (slots[FUEL] && !fuelOf(content, slots[FUEL])) move(FUEL, slots[INPUT] ? freeInVessel() : INPUT);
  const length = FIRST_VESSEL_SLOT + (vesselFor(content, slots[INPUT]) ? VESSEL_SLOTS : 0);
  for (const stack of slots.splice(length)) if (stack) world.dropStack(centerOf(position), stack);
  while (slots.length < length) slots.push(null);
  if (slots[OUTPUT] && !dataOf(world.dataAt(position)).done) move(OUTPUT, freeInVessel());
}

/** Catches up to now, makes the change if there is one, and stores what differs. */
function tend(world: World, position: Position, change?: (fire: Fire, slots: Slots) => void): void {
  const { content, days } = world;
  const { fire, slots } = stateAt(world, position);
  const wasLit = fire.flame !== null;
  arrange(world, position, slots);
  const [outputBefore, slotsBefore] = [slots[OUTPUT]?.count, world.slotsAt(position)];
  const happened = burnUntil(withOpenRecipes(world, position), fire, slots, days);
  if (slots[OUTPUT]?.count !== outputBefore) soundAt(world, position, 'effect/sizzle');
  change?.(fire, slots);

  if (slots.length !== slotsBefore?.length || slots.some((stack, index) => stack !== slotsBefore[index]))
    world.setSlots(position, slots);
  const top = slots[INPUT] ?? slots[OUTPUT];
  const data: FirepitData = {
    fire,
    hasFuel: fuelOf(content, slots[FUEL]) !== undefined,
    shown: top && { ...top, count: 1 },
    done: slots[OUTPUT],
  };
  const old = dataOf(world.dataAt(position));
  const looksAlike =
    old.hasFuel === data.hasFuel &&
    old.shown?.code === data.shown?.code &&
    old.done?.count === data.done?.count;
  if (happened || change || !looksAlike) store(world, position, data);

  if (fire.flame) become(world, position, 'lit');
  else if (wasLit || world.blockAt(position).variant.burnstate === 'lit') become(world, position, 'extinct');
  if (fire.celsius > coldFire(days).celsius || fire.flame)
    world.scheduleTick(position, TICKS_BETWEEN_TENDING);
}

export function putOutFirepit(world: World, position: Position): void {
  tend(world, position, (fire) => (fire.flame = null));
}

/** Returns how many went in. */
function putIn(world: World, position: Position, index: number, stack: Stack): number {
  let moved = 0;
  tend(world, position, (_fire, slots) => {
    const present = slots[index];
    if (present && !canMerge(present, stack)) return;
    moved = Math.min(stack.count, world.content.typeOf(stack).maxStackSize - (present?.count ?? 0));
    if (moved > 0) slots[index] = merged(present, { ...stack, count: moved });
  });
  world.scheduleTick(position, 1);
  return moved;
}

function isReadyToLight({ world, position, block: pit }: BlockContext<unknown, WorldReader>): boolean {
  const { fire, hasFuel } = dataOf(world.dataAt(position));
  return logsMissing(pit) === 0 && hasFuel === true && !fire?.flame;
}

/** Whether a click with this gives or takes a flame. Otherwise a torch in the hand does not keep the fire shut. */
function passesFlame(context: BlockContext<unknown, WorldReader> & { held: Stack | null }): boolean {
  const { world, held } = context;
  return isIgniter(world.content, held) ? isReadyToLight(context) : isForLighting(world.content, held);
}

export const firepitClass = defineBlockBehavior('BlockFirepit', {
  description: 'Can be lit once it holds fuel.',
  ...ignitable(isReadyToLight, ({ world, position }) =>
    tend(world, position, (fire, slots) => stoke(world.content, fire, slots)),
  ),
});

export const firepit = defineBlockBehavior('Firepit', {
  description: 'Is built of four firewood, burns fuel, and heats things by their `combustibleProps`.',
  ...spills,
  onScheduledTick: ({ world, position }) => tend(world, position),
  onRestored: ({ world, position }) => world.scheduleTick(position, 1),

  canUse: (context) =>
    logsMissing(context.block) > 0
      ? context.held?.code === 'game:firewood'
      : !context.sneaking && !passesFlame(context),

  onUse({ world, position, block: pit, player, held }) {
    const { content } = world;
    const isFood = isForHeating(content, held);
    const index = isFood ? INPUT : FUEL;
    const goesIn = held && (isFood || isFuel(content, held));
    const moved = goesIn
      ? putIn(world, position, index, isFood && !vesselFor(content, held) ? held : one(held))
      : 0;
    if (moved > 0) {
      player.useUpHeld(moved);
      soundAt(world, position, 'block/loosestick');
      const missing = logsMissing(pit);
      if (missing > 0) become(world, position, missing > 1 ? `construct${LOGS + 2 - missing}` : 'cold');
      if (!vesselFor(content, held)) return;
    }
    tend(world, position);
    player.showDialog({
      title: 'game:firepit-title',
      container: position,
      widgets() {
        // While someone has their hands in it, it is tended every tick.
        world.scheduleTick(position, 1);
        const { fire, slots } = stateAt(world, position);
        const open = withOpenRecipes(world, position);
        burnUntil(open, fire, slots, world.days);
        return firepitWidgets(open, fire, slots);
      },
    });
  },

  resolveLook({ block: pit, data }) {
    const { shown } = dataOf(data);
    if (!shown) return undefined;
    return {
      ...(pit.code === 'game:firepit-lit' && { shape: 'game:block/wood/firepit/lit-low' }),
      stacks: [{ stack: shown, position: { x: 0.5, y: 0.27, z: 0.5 }, yaw: 20, maxWidth: 0.55 }],
    };
  },

  describePlaced({ world, position }) {
    const { fire, shown, done } = dataOf(world.dataAt(position));
    const lines: Phrase[] = [];
    if (shown && shown.code !== done?.code)
      lines.push([fire?.flame ? 'game:firepit-heating' : 'game:firepit-waiting', shown]);
    if (done)
      lines.push([done.count > 1 ? 'game:firepit-ready-several' : 'game:firepit-ready', done, done.count]);
    if (!fire?.flame) return lines;
    return [
      ['game:fire-celsius', Math.round(celsiusAfter(fire, (world.days - fire.at) * SECONDS_PER_DAY))],
      ...lines,
    ];
  },

  hintPlaced(context): Hint[] {
    const { world, position, block: pit, held } = context;
    const { content } = world;
    if (logsMissing(pit) > 0)
      return [{ button: 'use', text: ['game:firepit-add-wood', logsMissing(pit)], with: [item('firewood')] }];
    if (isForHeating(content, held)) return [{ button: 'use', text: 'game:firepit-put' }];
    if (isFuel(content, held)) return [{ button: 'use', text: 'game:fire-add-fuel' }];
    const open: Hint[] = passesFlame(context) ? [] : [{ button: 'use', text: 'game:firepit-open' }];
    if (dataOf(world.dataAt(position)).hasFuel) return open;
    return [...open, { button: 'use', text: 'game:fire-add-fuel', with: [item('firewood'), item('stick')] }];
  },
});

function siteFor(world: WorldReader, click: Pick<Click, 'clicked' | 'face'>): Position | undefined {
  const pit = world.content.block('game:firepit-construct1');
  return groundCellsFor(click).find(
    (cell) =>
      pit &&
      isFreeFor(world, cell, pit) &&
      isSupportedFrom(world, cell, 'down') &&
      world.liquidAt(cell) === world.content.air,
  );
}

export const dryGrass = defineItemBehavior('ItemDryGrass', {
  description: 'A click on the ground begins a firepit.',
  canUseHeld: (context) => siteFor(context.world, context) !== undefined,
  hintHeld: ({ world, target }) =>
    target && siteFor(world, { clicked: target, face: 'up' })
      ? [{ button: 'use', text: 'game:firepit-start' }]
      : [],
  onUseHeld({ world, clicked, face, player }) {
    const [site, pit] = [siteFor(world, { clicked, face }), world.content.block('game:firepit-construct1')];
    if (!site || !pit) return;
    world.setBlock(site, pit);
    player.useUpHeld(1);
    soundAt(world, site, 'block/plant');
  },
});

export function firepitWays(content: Content): Way[] {
  const building: Way = {
    method: 'game:way-firepit',
    inputs: [[item('drygrass')], [item('firewood', LOGS)]],
    outputs: [block('firepit-cold')],
    note: 'game:way-firepit-note',
  };
  const heated = stacksWhere(content, (stack) => placeToHeat(content, stack) === 'firepit');
  return [
    building,
    ...heated.flatMap((stack): Way[] => {
      const props = content.typeOf(stack).combustibleProps;
      const fuels = fuelsReaching(content, Math.max(1, props?.meltingPoint ?? 0));
      if (!props?.smeltedStack || fuels.length === 0) return [];
      return [
        {
          method: 'game:way-heating',
          inputs: [[{ ...stack, count: Math.max(1, props.smeltedRatio) }], fuels],
          tools: [[block('firepit-cold')], IGNITERS],
          outputs: [props.smeltedStack],
          note: ['game:way-heating-note', props.meltingPoint, props.meltingDuration],
        },
      ];
    }),
  ];
}
