import {
  type Position,
  type Stack,
  TICKS_PER_SECOND,
  distanceBetween,
  stackOf,
  withCount,
} from 'wildstead/api';
import { HOURS_PER_DAY, note, noted, yawTowards } from '../common.ts';
import { eatPortion, eats, isBaitFor, isHungry } from '../diet.ts';
import { EGG, layInBox } from '../hen-box.ts';
import type { Mind } from '../mind.ts';
import { fodderAt, takeFodder } from '../trough.ts';
import { fixturesNear } from '../fixtures.ts';
import { pursue } from './hunting.ts';
import { goTo, stand } from './roaming.ts';
import { type Task, distanceTo } from './task.ts';

const HOURS_PER_EGG = 8;
/** Looking for dropped food is costly, so it is done once in this many thoughts. */
const THOUGHTS_PER_SNIFF = 6;

interface Meal {
  place: Position;
  /** Null if it has gone meanwhile. */
  take(): Stack | null;
}

const middleOf = (cell: Position): Position => ({ ...cell, x: cell.x + 0.5, z: cell.z + 0.5 });

function mealNear(mind: Mind, range: number): Meal | undefined {
  const { world, type, position } = mind;
  const suits = (stack: Stack | null): boolean => stack !== null && eats(type, world.content.typeOf(stack));
  const trough = fixturesNear(world, position, range).find((cell) => suits(fodderAt(world, cell)));
  if (trough) return { place: middleOf(trough), take: () => takeFodder(world, trough) };
  if (world.random() * THOUGHTS_PER_SNIFF > 1) return undefined;
  const dropped = world
    .entitiesNear(position, Math.min(range, 16))
    .find(
      (each) => each.kind === 'item' && each.position.dimension === position.dimension && suits(each.stack),
    );
  if (dropped?.kind !== 'item') return undefined;
  return {
    place: dropped.position,
    take() {
      if (!world.entitiesNear(mind.position, 3).includes(dropped)) return null;
      const { stack } = dropped;
      dropped.setStack(withCount(stack, stack.count - 1));
      return stack;
    },
  };
}

export const seekFood: Task = (mind, settings) => {
  const meal = isHungry(mind) ? mealNear(mind, settings.searchRange) : undefined;
  if (!meal) return undefined;
  return (function* () {
    if (!(yield* goTo(mind, settings, meal.place, 1 + mind.build.width * 0.75))) return;
    while (Math.abs(mind.legs.turnTo(yawTowards(mind.position, meal.place))) > 0.01) yield '';
    yield* stand(settings.eatTime * TICKS_PER_SECOND, settings.eatAnimation);
    if (meal.take()) eatPortion(mind, settings.eatSound);
  })();
};

export const followBait: Task = (mind, settings) => {
  const tempts = (player: Mind['wilds']['players'][number]): boolean =>
    distanceTo(mind, player) <= settings.searchRange && isBaitFor(mind, player);
  const player = mind.wilds.players.find(tempts);
  return player && pursue(mind, settings, player, 2 + mind.build.width / 2, () => tempts(player));
};

export const lay: Task = (mind, settings) => {
  const { world, entity } = mind;
  const egg = world.content.item(EGG);
  if (!egg || !noted(entity, 'portions') || world.days < (noted(entity, 'laysAt') ?? 0)) return undefined;
  const box = fixturesNear(world, mind.position, settings.searchRange).find((cell) =>
    /^[e12]/.test(world.blockAt(cell).variant.eggCount ?? ''),
  );
  return (function* () {
    if (box) yield* goTo(mind, settings, middleOf(box), 0.9);
    yield* stand(2 * TICKS_PER_SECOND, 'sleep');
    const isAtBox = box && distanceBetween(mind.position, middleOf(box)) < 2;
    if (!isAtBox || !layInBox(world, box)) world.spawnStack('item', mind.position, stackOf(egg));
    const portions = Math.max(0, (noted(entity, 'portions') ?? 0) - 1);
    note(entity, { portions, laysAt: world.days + HOURS_PER_EGG / HOURS_PER_DAY });
  })();
};
