import {
  type BlockContext,
  type BlockType,
  FACES,
  type Face,
  type Phrase,
  type Position,
  type PropertyValues,
  type ServerApi,
  type Stack,
  type World,
  type WorldReader,
  blockOf,
  centerOf,
  defineBlockBehavior,
  neighbor,
  offset,
  opposite,
  property,
  readValues,
  stackOf,
  withCount,
} from 'wildstead/api';
import { addSlots, spills } from '../blocks/container.ts';
import { DEGREES_TO, aboutY, turnedDegrees } from '../blocks/orientation.ts';
import { remembered } from '../queries/listing.ts';
import { type Opening, PORTS, type Port, type Slots, putInSlots, stowed } from './ports.ts';

const NAME = 'ItemFlow';
const TICKS_PER_MOVE = 5;
const RATTLE_CHANCE = 0.2;
/** Each is a quarter turn to the left of the last. */
const COMPASS: readonly Face[] = ['north', 'west', 'south', 'east'];
const TIPPED: Partial<Record<Face, Face>> = { north: 'down', south: 'up', up: 'north', down: 'south' };

const settings = {
  pullFaces: property.faces([], 'Where it draws from containers and machines, as it stands facing north.'),
  acceptFromFaces: property.faces([], 'Where other conveyors can feed it.'),
  pushFaces: property.faces([], 'Where it passes things on. Several take turns.'),
  quantitySlots: property.integer(1, 'How many stacks it holds.'),
  itemFlowRate: property.integer(1, 'How many items it moves, four times a second.'),
  collectsItems: property.boolean(false, 'It takes in what lies on it.'),
  canPointDown: property.boolean(
    false,
    'Hung from above, or set on what it can feed, its north points down.',
  ),
};
type Settings = PropertyValues<typeof settings>;

const settingsOf = remembered((block: BlockType) =>
  readValues(settings, block.attributes, block.code.split(':')[0]),
);
const isConveyor = (block: BlockType): boolean => block.entityClass === NAME;

function turned(world: WorldReader, position: Position, faces: readonly Face[]): Face[] {
  const { degrees = 0, pointsDown } = world.dataAt(position) ?? {};
  return faces.map((face) => {
    if (pointsDown) return TIPPED[face] ?? face;
    return COMPASS.includes(face) ? COMPASS[(COMPASS.indexOf(face) + Number(degrees) / 90) % 4] : face;
  });
}

const isOpenAt = (world: WorldReader, position: Position, face: Face): boolean =>
  turned(world, position, settingsOf(world.blockAt(position)).acceptFromFaces).includes(face);

const conveyorPort: Port = {
  matches: isConveyor,
  put: (opening, offered, most) =>
    isOpenAt(opening.world, opening.position, opening.face) ? putInSlots(opening, offered, most) : offered,
  take() {},
};

const portOf = (block: BlockType): Port | undefined =>
  [conveyorPort, ...PORTS].find((port) => port.matches(block));

function portBeside(world: World, from: Position, face: Face): [Port | undefined, Opening] {
  const position = neighbor(from, face);
  return [portOf(world.blockAt(position)), { world, position, face: opposite(face) }];
}

/** An open end lets things fall out. */
function pushTo(world: World, position: Position, face: Face, slots: Slots, most: number): Slots {
  const [port, opening] = portBeside(world, position, face);
  if (port) return port.put(opening, slots, most);
  const index = slots.findIndex((stack) => stack !== null);
  const stack = slots[index];
  if (!stack || world.blockAt(opening.position) !== world.content.air) return slots;
  const count = Math.min(most, stack.count);
  return world.spawnStack('item', centerOf(opening.position), { ...stack, count })
    ? slots.with(index, withCount(stack, stack.count - count))
    : slots;
}

function move({ world, position, properties }: BlockContext<Settings>): void {
  const before = world.slotsAt(position) ?? [];
  const { itemFlowRate, collectsItems } = properties;
  let slots = before;
  const exits = turned(world, position, properties.pushFaces);
  const first = Math.floor(world.random() * exits.length);
  for (let tried = 0; tried < exits.length && slots === before && before.some(Boolean); tried++)
    slots = pushTo(world, position, exits[(first + tried) % exits.length], slots, itemFlowRate);

  const accept = (stack: Stack, most = itemFlowRate): number => {
    const [after, count] = stowed(world.content, slots, stack, most);
    slots = after;
    return count;
  };
  for (const face of turned(world, position, properties.pullFaces)) {
    const [port, opening] = portBeside(world, position, face);
    port?.take(opening, accept);
  }
  for (const entity of collectsItems ? world.entitiesNear(offset(centerOf(position), 0, 0.5, 0), 0.8) : []) {
    const count =
      entity.kind === 'item' && entity.position.y > position.y + 0.4 ? accept(entity.stack, Infinity) : 0;
    if (entity.kind === 'item' && count > 0)
      entity.setStack(withCount(entity.stack, entity.stack.count - count));
  }
  if (slots === before) return;
  world.setSlots(position, slots);
  if (world.random() < RATTLE_CHANCE)
    world.playSound('game:block/chute', centerOf(position), { volume: 0.2 });
}

function describeExit(world: WorldReader, from: Position, face: Face): Phrase {
  const position = neighbor(from, face);
  const block = world.blockAt(position);
  const way = `game:conveyor-${face}`;
  if (block === world.content.air) return ['game:conveyor-spills', way];
  const isOpen = isConveyor(block) ? isOpenAt(world, position, opposite(face)) : portOf(block) !== undefined;
  return [isOpen ? 'game:conveyor-feeds' : 'game:conveyor-blocked', way, stackOf(block)];
}

const wake = ({ world, position }: Pick<Opening, 'world' | 'position'>): void =>
  world.scheduleTick(position, TICKS_PER_MOVE);

export const conveyor = defineBlockBehavior(NAME, {
  description: 'A hopper or a chute: it moves items between containers, machines and its like.',
  properties: settings,

  resolvePlacement({ world, position, block, face, look, properties }) {
    const isOnPort = face === 'up' && portOf(world.blockAt(neighbor(position, 'down'))) !== undefined;
    const pointsDown = properties.canPointDown && (isOnPort || face === 'down');
    return { block, data: { pointsDown, degrees: DEGREES_TO[look] } };
  },
  resolveLook: ({ data }) => ({
    turns: [data.pointsDown ? { x: -90, y: 0, z: 0 } : aboutY(Number(data.degrees ?? 0))],
  }),

  describePlaced: ({ world, position, properties }) =>
    turned(world, position, properties.pushFaces).map((face) => describeExit(world, position, face)),

  onAdded: (context) => addSlots(context, context.properties.quantitySlots),
  resolveTurned: ({ data, turn }) =>
    'degrees' in data ? { data: { ...data, degrees: turnedDegrees(data.degrees, turn) } } : undefined,

  onRestored: wake,
  onNeighborChanged: wake,
  onScheduledTick: move,
  ...spills,
});

/** A conveyor rests until something in it or beside it changes, so an idle line costs nothing. */
export function startConveying({ world, on }: ServerApi): void {
  const wakeAt = (position: Position): void =>
    void (isConveyor(world.blockAt(position)) && wake({ world, position }));
  on('contentsChanged', ({ position }) =>
    [position, ...FACES.map((face) => neighbor(position, face))].forEach(wakeAt),
  );
  on('entityCameToRest', ({ entity }) => wakeAt(blockOf(offset(entity.position, 0, -0.1, 0))));
}
