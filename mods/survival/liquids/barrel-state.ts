import {
  type BarrelRecipe,
  type BlockContext,
  type Content,
  type JsonObject,
  type Stack,
  TICKS_PER_SECOND,
  centerOf,
  portionsIn,
  portionsPerLitre,
} from 'wildstead/api';
import { SPLASH } from './transfer.ts';

export const HOURS_PER_DAY = 24;

/** A stack under the lid. Time does not touch it, as it does every stack that a block keeps. */
interface Packed extends Omit<Stack, 'count'> {
  quantity: number;
}

/** A barrel's data. */
export interface BarrelState {
  liquid: Stack | null;
  /** A copy of its slot, for clients to show. */
  item: Stack | null;
  /** The result is fixed as the lid goes on, so it does not depend on the recipe staying. */
  seal: { from: number; until: number; inputs: Packed[]; output: Packed; left: Packed[] } | null;
}

export interface Batch {
  recipe: BarrelRecipe;
  inputs: Stack[];
  output: Stack;
  left: Stack[];
}

export type BarrelContext = BlockContext<{ capacityLitres: number }>;

const packed = ({ count, ...rest }: Stack): Packed => ({ ...rest, quantity: count });
export const unpacked = ({ quantity, ...rest }: Packed): Stack => ({ ...rest, count: quantity });

export function stateIn(data: Readonly<JsonObject> | undefined): BarrelState {
  return { liquid: null, item: null, seal: null, ...(data as Partial<BarrelState> | undefined) };
}

export function isLiquid(content: Content, stack: Stack): boolean {
  return portionsPerLitre(content.typeOf(stack)) > 0;
}

export function stateAt({ world, position }: BarrelContext): BarrelState {
  return { ...stateIn(world.dataAt(position)), item: world.slotsAt(position)?.[0] ?? null };
}

export function store({ world, position }: BarrelContext, state: BarrelState): void {
  world.setData(position, state as unknown as JsonObject);
  world.setSlots(position, [state.item]);
}

/** What the contents can be made into. */
export function batchesAt(context: BarrelContext): Batch[] {
  const { content } = context.world;
  const { liquid, item } = stateAt(context);
  const inputs = [liquid, item].filter((stack) => stack !== null);
  return content.recipes.barrel.flatMap((recipe) => {
    const match = content.matchBarrel(recipe, inputs);
    if (!match || !context.world.queries.holds(recipe.condition, { position: context.position })) return [];
    const room = portionsIn(content.typeOf(match.output), context.properties.capacityLitres) || Infinity;
    const output = { ...match.output, count: Math.min(match.output.count, room) };
    return { recipe, inputs, output, left: match.left };
  });
}

/** Takes the lid off these contents. The first liquid stays, and so does one stack; other stacks hop out. */
function open(context: BarrelContext, contents: Stack[]): void {
  const { world, position } = context;
  const { content } = world;
  const top = { ...centerOf(position), y: position.y + 1 };
  const stacks = contents
    .filter((stack) => !isLiquid(content, stack))
    .flatMap((stack) => {
      const most = content.typeOf(stack).maxStackSize;
      const counts = Array.from(
        { length: Math.ceil(stack.count / most) },
        (_, index) => stack.count - index * most,
      );
      return counts.map((count) => ({ ...stack, count: Math.min(count, most) }));
    });
  store(context, {
    liquid: contents.find((stack) => isLiquid(content, stack)) ?? null,
    item: stacks.shift() ?? null,
    seal: null,
  });
  for (const stack of stacks) world.dropStack(top, stack);
  world.playSound(SPLASH, top);
}

export function begin(context: BarrelContext, { recipe, inputs, output, left }: Batch): void {
  const { world, position } = context;
  if (recipe.sealHours <= 0) return open(context, [output, ...left]);
  const until = world.days + recipe.sealHours / HOURS_PER_DAY;
  const seal = {
    from: world.days,
    until,
    inputs: inputs.map(packed),
    output: packed(output),
    left: left.map(packed),
  };
  store(context, { liquid: null, item: null, seal });
  world.playSound('game:block/chestclose', centerOf(position));
  world.scheduleTick(position, TICKS_PER_SECOND);
}

/** Before its time, all comes back as it went in. */
export function unseal(context: BarrelContext): void {
  const { seal, item } = stateAt(context);
  if (!seal) return;
  const contents = context.world.days >= seal.until ? [seal.output, ...seal.left] : seal.inputs;
  open(context, [...contents.map(unpacked), ...(item ? [item] : [])]);
}

export function catchUp(context: BarrelContext): void {
  const { world, position } = context;
  const { seal, liquid, item } = stateAt(context);
  // A liquid that has perished into a solid could not be scooped out.
  if (liquid && !isLiquid(world.content, liquid)) open(context, item ? [item, liquid] : [liquid]);
  if (seal && world.days >= seal.until) unseal(context);
  else if (seal) world.scheduleTick(position, TICKS_PER_SECOND);
}
