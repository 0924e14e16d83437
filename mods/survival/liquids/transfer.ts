import {
  type Content,
  type Hint,
  type Player,
  type Position,
  type Stack,
  type World,
  centerOf,
  liquidCapacity,
  liquidIn,
  portionsIn,
  withCount,
} from 'wildstead/api';
import { pour, setHeldLiquid } from './contents.ts';

export const SPLASH = 'game:block/water';

/** A barrel or a bucket that stands in the world. */
export interface Vessel {
  liquid: Stack | null;
  capacity: number;
}

interface Transfer {
  isPouring: boolean;
  inHand: Stack | null;
  inVessel: Stack | null;
}

/** An empty container is filled from the vessel, and any other is poured into it. Undefined if nothing can move. */
export function transferOf(
  content: Content,
  held: Stack | null,
  vessel: Vessel,
  litres = Infinity,
): Transfer | undefined {
  const heldCapacity = held ? liquidCapacity(content.typeOf(held)) : 0;
  const inHand = held && liquidIn(content, held);
  const source = inHand ?? vessel.liquid;
  if (!source || heldCapacity === 0) return undefined;
  const offered = { ...source, count: Math.min(source.count, portionsIn(content.typeOf(source), litres)) };
  const { held: filled, moved } = inHand
    ? pour(content, offered, vessel.liquid, vessel.capacity)
    : pour(content, offered, null, heldCapacity);
  if (moved === 0) return undefined;
  const left = withCount(source, source.count - moved);
  return inHand
    ? { isPouring: true, inHand: left, inVessel: filled }
    : { isPouring: false, inHand: filled, inVessel: left };
}

/** Returns what the vessel holds afterwards. Sneaking moves one litre. */
export function transfer(
  {
    world,
    player,
    position,
    sneaking,
  }: { world: World; player: Player; position: Position; sneaking: boolean },
  vessel: Vessel,
): Stack | null {
  const done = transferOf(world.content, player.heldStack, vessel, sneaking ? 1 : Infinity);
  if (!done) return vessel.liquid;
  setHeldLiquid(world, player, done.inHand);
  world.playSound(SPLASH, centerOf(position), { pitch: done.isPouring ? 1000 : 1400 });
  return done.inVessel;
}

export function transferHints(content: Content, held: Stack | null, vessel: Vessel): Hint[] {
  const possible = transferOf(content, held, vessel);
  if (!possible) return [];
  const key = possible.isPouring ? 'game:hint-liquid-pour' : 'game:hint-liquid-take';
  return [
    { button: 'use', text: key },
    { button: 'use', sneak: true, text: `${key}-litre` },
  ];
}
