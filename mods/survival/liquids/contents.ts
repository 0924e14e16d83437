import {
  type Content,
  type Player,
  type Stack,
  type World,
  liquidCapacity,
  liquidIn,
  portionsIn,
  portionsPerLitre,
  withCount,
  withLiquid,
} from 'wildstead/api';
import { giveOrDrop } from '../rules/loose-items.ts';

// Amounts are those of one container, however many its stack has.

export function litresOf(content: Content, liquid: Stack | null): number {
  return liquid ? liquid.count / (portionsPerLitre(content.typeOf(liquid)) || 1) : 0;
}

/** Pours as much as fits on what a vessel of that capacity holds. Two liquids do not mix; the first keeps its age. */
export function pour(
  content: Content,
  liquid: Stack,
  onto: Stack | null,
  capacity: number,
): { held: Stack | null; moved: number } {
  const present = onto?.count ?? 0;
  const room = onto && onto.code !== liquid.code ? 0 : portionsIn(content.typeOf(liquid), capacity) - present;
  const moved = Math.max(0, Math.min(liquid.count, room));
  return { held: withCount(onto ?? liquid, present + moved), moved };
}

/** `moved` is how many portions fitted. */
export function addLiquid(
  content: Content,
  container: Stack,
  liquid: Stack,
): { container: Stack; moved: number } {
  const capacity = liquidCapacity(content.typeOf(container));
  const { held, moved } = pour(content, liquid, liquidIn(content, container), capacity);
  return { container: withLiquid(container, held), moved };
}

/** Takes that much, or all that there is. */
export function takeLiquid(
  content: Content,
  container: Stack,
  litres: number,
): { container: Stack; taken: Stack | null } {
  const liquid = liquidIn(content, container);
  if (!liquid) return { container, taken: null };
  const count = Math.min(liquid.count, portionsIn(content.typeOf(liquid), litres));
  return {
    container: withLiquid(container, withCount(liquid, liquid.count - count)),
    taken: withCount(liquid, count),
  };
}

/** Changes one container of the held stack. If there are more, it goes among the player's other things. */
export function setHeldLiquid(world: World, player: Player, liquid: Stack | null): void {
  const held = player.heldStack;
  if (!held) return;
  const changed = withLiquid({ ...held, count: 1 }, liquid);
  player.setHeldStack(withCount(held, held.count - 1) ?? changed);
  if (held.count > 1) giveOrDrop(world, player, changed);
}
