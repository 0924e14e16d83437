import {
  type Content,
  type Phrase,
  type Stack,
  TICKS_PER_DAY,
  type Widget,
  type World,
  type WorldReader,
  type Position,
  canMerge,
  centerOf,
  defineBlockBehavior,
  merged,
  withCount,
} from 'wildstead/api';
import { addSlots, spills } from '../blocks/container.ts';
import { isHorizontal } from '../blocks/orientation.ts';
import type { Port, Slots } from '../conveying/ports.ts';
import { groundFrom, isDriven, showGrinding } from '../food/quern.ts';
import { AT_REST, SECONDS_PER_DAY, driveIn, speedLine, turning } from './drive.ts';
import { QUERN, kindOf, outwardSense, signOf } from './kinds.ts';
import { type Site, networked, propertiesOf } from './network.ts';
import { wheelAt } from './shafts.ts';

const SHAPES = 'game:block/stone/quern';
const ITEMS_PER_TURN = 4;
const [INPUT, OUTPUT] = [0, 1];

const slotsOf = (world: World, position: Position): Slots => world.slotsAt(position) ?? [null, null];

/** How many of the stack fit in with what is there. */
function roomFor(content: Content, present: Stack | null, stack: Stack): number {
  return present && !canMerge(present, stack)
    ? 0
    : content.typeOf(stack).maxStackSize - (present?.count ?? 0);
}

/** How many more it could grind, were nothing put in or taken out. */
function batchOf(content: Content, [input, output]: Slots): number {
  const ground = groundFrom(content, input);
  return input && ground
    ? Math.min(input.count, Math.floor(roomFor(content, output, ground) / ground.count))
    : 0;
}

function afterGrinding(content: Content, slots: Slots, most: number): Slots {
  const [input, output] = slots;
  const [ground, count] = [groundFrom(content, input), Math.min(most, batchOf(content, slots))];
  if (!input || !ground || count <= 0) return slots;
  return [withCount(input, input.count - count), merged(output, { ...ground, count: ground.count * count })];
}

/** `turnBegan` is the day on which the stone began its present turn, so any number of turns can be made up. */
function grind({ world, position }: Site): void {
  const { content, days } = world;
  const { turnBegan: kept, ...data } = world.dataAt(position) ?? {};
  const { speed } = driveIn(data) ?? AT_REST;
  const began = typeof kept === 'number' ? Math.min(kept, days) : days;
  const turnsPerDay = speed * SECONDS_PER_DAY;
  const turns = Math.floor((days - began) * turnsPerDay);
  const before = slotsOf(world, position);
  const slots = afterGrinding(content, before, turns * ITEMS_PER_TURN);
  if (slots !== before) {
    world.setSlots(position, slots);
    showGrinding(world, position);
  }
  if (speed === 0 || batchOf(content, slots) <= 0) {
    if (kept !== undefined) world.setData(position, data);
    return;
  }
  const turnBegan = began + turns / turnsPerDay;
  if (turnBegan !== kept) world.setData(position, { ...data, turnBegan });
  world.scheduleTick(position, Math.ceil((turnBegan + 1 / turnsPerDay - days) * TICKS_PER_DAY));
}

/** Returns how many it took. */
function pourIn({ world, position }: Site, stack: Stack, most: number): number {
  const slots = slotsOf(world, position);
  const count = Math.min(most, stack.count, roomFor(world.content, slots[INPUT], stack));
  if (count <= 0 || !groundFrom(world.content, stack)) return 0;
  world.setSlots(position, slots.with(INPUT, merged(slots[INPUT], { ...stack, count })));
  return count;
}

function stateOf(world: WorldReader, position: Position): Phrase[] {
  const data = world.dataAt(position);
  if (!driveIn(data)?.faces.length) return [];
  return [speedLine(driveIn(data)), ...(data?.turnBegan === undefined ? [] : ['game:quern-working'])];
}

/** Without a shaft it is only a hand mill, and a block in the hand is being built on to it. */
function takesClick(world: WorldReader, position: Position, held: Stack | null): boolean {
  const isJoined = Boolean(driveIn(world.dataAt(position))?.faces.length);
  return isJoined && (held?.kind !== 'block' || groundFrom(world.content, held) !== undefined);
}

function adviceAt({ world, position }: Site): Phrase {
  const slots = slotsOf(world, position);
  if (!isDriven(world, position)) return 'game:quern-undriven';
  if (!groundFrom(world.content, slots[INPUT])) return 'game:quern-empty';
  return batchOf(world.content, slots) > 0 ? 'game:quern-working' : 'game:quern-full';
}

function widgetsAt(site: Site): Widget[] {
  const slot = (first: number): Widget => ({ kind: 'slots', columns: 1, first, count: 1 });
  return [
    { kind: 'row', widgets: [slot(INPUT), { kind: 'text', text: 'game:quern-becomes' }, slot(OUTPUT)] },
    { kind: 'text', text: adviceAt(site) },
  ];
}

export const drivenQuern = defineBlockBehavior(QUERN.name, {
  description:
    'Has a slot to grind from and one to grind into, and grinds while a shaft on any side turns it.',
  properties: propertiesOf(QUERN),
  ...networked(grind),
  ...spills,
  onAdded(context) {
    addSlots(context, 2);
    context.world.scheduleTick(context.position, 1);
  },

  resolveLook({ data }) {
    const drive = driveIn(data);
    if (!drive?.faces.length) return undefined;
    const [first] = drive.faces.toSorted((a, b) => Number(isHorizontal(a)) - Number(isHorizontal(b)));
    // A spindle is one piece with the stone, and a pinion rolls on its rim.
    const sense = outwardSense(QUERN, first, drive.faces) * (isHorizontal(first) ? -1 : signOf(first));
    const stone = turning(drive, drive.sense * sense, `${SHAPES}/runner`, 'y');
    const wheels = drive.faces.map((face) =>
      wheelAt(QUERN, drive, face, `${SHAPES}/${isHorizontal(face) ? 'pinion' : 'spindle'}`),
    );
    return { shape: `${SHAPES}/bedstone`, turns: [], parts: [stone, ...wheels] };
  },

  canUse: ({ world, position, held, sneaking }) => !sneaking && takesClick(world, position, held),

  onUse(context) {
    const { world, position, block, held, player } = context;
    const count = held ? pourIn(context, held, held.count) : 0;
    if (count > 0) {
      player.useUpHeld(count);
      return world.playSound('game:block/sand', centerOf(position));
    }
    world.setSlots(position, slotsOf(world, position));
    player.showDialog({
      title: block.code.replace(':', ':block-'),
      container: position,
      widgets: () => widgetsAt(context),
    });
  },

  describePlaced: ({ world, position }) => stateOf(world, position),

  hintPlaced({ world, position, held }) {
    if (groundFrom(world.content, held))
      return isDriven(world, position) ? [{ button: 'use', text: 'game:quern-pour' }] : [];
    return takesClick(world, position, held) ? [{ button: 'use', text: 'game:blockhint-open' }] : [];
  },
});

/** Conveyors feed it what can be ground, and take only what has been. */
export const quernPort: Port = {
  matches: (block) => kindOf(block) === QUERN,
  put(opening, offered, most) {
    for (const [index, stack] of offered.entries()) {
      const count = stack ? pourIn(opening, stack, most) : 0;
      if (stack && count > 0) return offered.with(index, withCount(stack, stack.count - count));
    }
    return offered;
  },
  take({ world, position }, accept) {
    const slots = slotsOf(world, position);
    const ground = slots[OUTPUT];
    const count = ground ? accept(ground) : 0;
    if (ground && count > 0)
      world.setSlots(position, slots.with(OUTPUT, withCount(ground, ground.count - count)));
  },
};
