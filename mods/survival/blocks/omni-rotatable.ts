import {
  type Click,
  type Face,
  type Stack,
  defineBlockBehavior,
  opposite,
  property,
  stackOf,
} from 'wildstead/api';
import { isHorizontal } from './orientation.ts';

const MODES = ['auto', 'horizontal', 'vertical'] as const;
/** A click nearer than this to a face's centre lays the block flat against it. */
const CENTRE = 0.3;
const EDGES = { x: ['west', 'east'], y: ['down', 'up'], z: ['north', 'south'] } as const;

function modeOf(stack: Stack | null): number {
  return MODES[Number(stack?.attributes?.slabPlaceMode)] ? Number(stack?.attributes?.slabPlaceMode) : 0;
}

/** The level axis within a wall. */
function alongWall(face: Face): 'x' | 'z' {
  return face === 'east' || face === 'west' ? 'z' : 'x';
}

function nearestSide({ face, point }: Click): Face {
  // A tie goes to the first.
  const axes = isHorizontal(face) ? (['y', alongWall(face)] as const) : (['x', 'z'] as const);
  const [first, second] = axes.map((axis) => Math.abs(point[axis] - 0.5));
  if (Math.max(first, second) < CENTRE) return opposite(face);
  const axis = first >= second ? axes[0] : axes[1];
  return EDGES[axis][point[axis] < 0.5 ? 0 : 1];
}

function horizontalAndVertical(
  { face, point, look }: Click,
  fourWay: boolean,
  facesBlock: boolean,
): { h: string; v: string } {
  if (!isHorizontal(face)) return { h: look, v: face };
  const v = point.y < 0.5 ? 'up' : 'down';
  if (!fourWay) return { h: 'north', v };
  const level = point[alongWall(face)];
  const isSideways = Math.abs(level - 0.5) > Math.abs(point.y - 0.5);
  return { h: facesBlock ? opposite(face) : look, v: isSideways ? (level < 0.5 ? 'left' : 'right') : v };
}

interface Turning {
  rotateSides: boolean;
  rotateH: boolean;
  rotateV: boolean;
  rotateV4: boolean;
  facing: 'player' | 'block';
}

function statesFor(
  click: Click,
  { rotateSides, rotateH, rotateV, rotateV4, facing }: Turning,
): Record<string, string> {
  const { face, point, look } = click;
  const mode = MODES[modeOf(click.held)];
  if (mode === 'horizontal')
    return { rot: isHorizontal(face) ? (point.y < 0.5 ? 'down' : 'up') : opposite(face) };
  if (mode === 'vertical') return { rot: isHorizontal(face) ? opposite(face) : look };
  if (rotateSides)
    return { rot: facing === 'block' ? nearestSide(click) : isHorizontal(face) ? look : opposite(face) };
  const { h, v } = horizontalAndVertical(click, rotateV4, facing === 'block');
  if (rotateH) return rotateV ? { rot: h, v } : { rot: h };
  return rotateV ? { rot: v } : {};
}

export const omniRotatable = defineBlockBehavior('OmniRotatable', {
  description:
    'Turns by where it is put. Crafting it from itself cycles its placement mode: auto, horizontal, vertical.',
  properties: {
    rotateSides: property.boolean(false, 'Lies against any of the six faces.'),
    rotateH: property.boolean(false, 'Turns to the four compass directions.'),
    rotateV: property.boolean(false, 'Turns up or down.'),
    rotateV4: property.boolean(false, 'With both of those, also left or right.'),
    facing: property.choice(['player', 'block'], 'What it takes its direction from.'),
    dropChance: property.number(1, 'The chance that it drops anything.'),
  },

  resolvePlacement: (context) =>
    context.world.content.variantOf(context.block, statesFor(context, context.properties)) ?? null,

  resolvePick: ({ block, stack }) => (block.drops?.length ? stackOf(block.drops[0]) : stack),
  resolveDrops: ({ world, drops, properties }) => (world.random() < properties.dropChance ? drops : []),

  resolveCrafted({ content, stack, inputs: [first] }) {
    if (!content.typeOf(first).behaviors.some(({ name }) => name === 'OmniRotatable')) return stack;
    const { slabPlaceMode: _replaced, ...attributes } = stack.attributes ?? {};
    const mode = (modeOf(first) + 1) % MODES.length;
    // Auto is the lack of a mode, so that it stacks with what is mined.
    return { ...stack, attributes: mode === 0 ? attributes : { ...attributes, slabPlaceMode: mode } };
  },

  describe: ({ stack }) => [`game:placemode-${MODES[modeOf(stack)]}`],
});
