import {
  type Json,
  type JsonObject,
  type LooseStack,
  type Player,
  type Position,
  type ServerApi,
  type Stack,
  TICKS_PER_SECOND,
  type World,
  type WorldReader,
  defineBlockBehavior,
  liquidIn,
  withLiquid,
} from 'wildstead/api';
import { AMBIENT_CELSIUS, withTemperature } from '../heat.ts';
import { type Climate, aged } from './ageing.ts';
import { climateAt, climateInside, openAirAt } from './climate.ts';

const POCKET_TICKS = TICKS_PER_SECOND / 2;
const LOOSE = { everyTicks: 2 * TICKS_PER_SECOND, radius: 16 };

function isStack(value: object): value is Stack {
  const { kind, code, count } = value as Partial<Stack>;
  return (kind === 'item' || kind === 'block') && typeof code === 'string' && typeof count === 'number';
}

/** Brings every stack in a value up to date, however deep. What does not change stays the same object. */
function sweptWithin<Value>(world: WorldReader, value: Value, climate: Climate): Value {
  if (typeof value !== 'object' || value === null) return value;
  if (isStack(value)) return swept(world, value, climate) as Value;
  const before = Object.entries(value as Record<string, Json>);
  const after = before.map(([key, member]) => [key, sweptWithin(world, member, climate)] as const);
  if (after.every(([, member], index) => member === before[index][1])) return value;
  return (Array.isArray(value) ? after.map(([, member]) => member) : Object.fromEntries(after)) as Value;
}

/** A stack as it is by now, with whatever it holds. */
export function swept(world: WorldReader, stack: Stack, climate: Climate): Stack | null {
  const { content, days } = world;
  const type = content.typeOf(stack);
  if (type.isPlaceholder) return stack;
  const { attributes } = stack;
  let now = stack;
  if (attributes) {
    const inner = sweptWithin(world, attributes, climateInside(content, type, attributes, climate));
    if (inner !== attributes) now = { ...now, attributes: inner };
    const liquid = liquidIn(content, now);
    const liquidNow = liquid && swept(world, liquid, climate);
    if (liquidNow !== liquid) now = withLiquid(now, liquidNow);
    const hasCooled = typeof attributes.coldAt === 'number' && attributes.coldAt <= days;
    if (hasCooled) now = withTemperature(now, AMBIENT_CELSIUS, days);
  }
  return type.transitionableProps ? aged(content, now, days, climate) : now;
}

export function sweepBlock(world: World, position: Position): void {
  const [slots, data] = [world.slotsAt(position), world.dataAt(position)];
  if ((!slots && !data) || world.blockAt(position).isPlaceholder) return;
  const climate = climateAt(world, position);
  const [slotsNow, dataNow] = [sweptWithin(world, slots, climate), sweptWithin(world, data, climate)];
  if (slotsNow && slotsNow !== slots) world.setSlots(position, slotsNow);
  if (dataNow !== data) world.setData(position, dataNow as JsonObject);
}

function sweepPlayer(world: World, player: Player): void {
  const climate = openAirAt(world, player.position);
  for (const inventory of ['hotbar', 'backpack'] as const) {
    player.slots(inventory).forEach((stack, index) => {
      const now = stack && swept(world, stack, climate);
      if (now !== stack) player.setSlot(inventory, index, now);
    });
  }
  const { openContainer } = player;
  if (openContainer) sweepBlock(world, openContainer);
}

function sweepLoose(world: World, entity: LooseStack): void {
  const { stack } = entity;
  const now = swept(world, stack, openAirAt(world, entity.position));
  if (now !== stack) entity.setStack(now);
}

export const agesContents = defineBlockBehavior('AgesContents', {
  description: 'Keeps up with the age of the stacks in its slots and data. Every block with a class has it.',
  appliesTo: ({ type }) => type.kind === 'block' && (type.entityClass ?? type.className) !== undefined,
  onRandomTick: ({ world, position }) => sweepBlock(world, position),
});

/** Stacks age by themselves. This sets their speed as they move, and turns those that someone could see. */
export function startSweep(api: ServerApi): void {
  const { world } = api;
  api.on('contentsChanged', ({ position }) => sweepBlock(world, position));
  api.on('entitySpawned', ({ entity }) => {
    if (entity.kind === 'item') sweepLoose(world, entity);
  });
  api.on('tick', ({ tick }) => {
    if (tick % POCKET_TICKS !== 0) return;
    for (const player of api.players()) {
      sweepPlayer(world, player);
      if (tick % LOOSE.everyTicks !== 0) continue;
      for (const entity of world.entitiesNear(player.position, LOOSE.radius))
        if (entity.kind === 'item') sweepLoose(world, entity);
    }
  });
}
