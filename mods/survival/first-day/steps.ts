import { type Player, type Stack, type World, blockOf, matchesPattern, offset } from 'wildstead/api';

const FIRE_REACH = 3;

export interface Step {
  /** Saved with the player, and part of its lang keys. */
  id: string;
  page: string;
  isDone(player: Player, world: World): boolean;
}

function carriedBy(player: Player): Stack[] {
  return [...player.slots('hotbar'), ...player.slots('backpack')].filter((stack) => stack !== null);
}

/** What is made of a thing counts too, for a player who is quicker than the checks. */
function carries(...patterns: string[]): Step['isDone'] {
  return (player) =>
    carriedBy(player).some((stack) => patterns.some((pattern) => matchesPattern(`*:${pattern}`, stack.code)));
}

function carriesFood(player: Player, { content }: World): boolean {
  return carriedBy(player).some((stack) => {
    const food = content.typeOf(stack).nutritionProps;
    return food && food.satiety > 0 && food.health >= 0;
  });
}

function standsByFire(player: Player, world: World): boolean {
  const feet = blockOf(player.position);
  for (let y = -1; y <= 1; y++)
    for (let z = -FIRE_REACH; z <= FIRE_REACH; z++)
      for (let x = -FIRE_REACH; x <= FIRE_REACH; x++)
        if (world.blockAt(offset(feet, x, y, z)).code === 'game:firepit-lit') return true;
  return false;
}

export const STEPS: Step[] = [
  { id: 'stick', page: 'item-stick', isDone: carries('stick', 'knife-*') },
  { id: 'flint', page: 'item-flint', isDone: carries('flint', 'knifeblade-*', 'knife-*') },
  { id: 'blade', page: 'item-knifeblade-flint', isDone: carries('knifeblade-*', 'knife-*') },
  { id: 'knife', page: 'item-knife-generic-flint', isDone: carries('knife-*') },
  { id: 'axe', page: 'item-axe-felling-flint', isDone: carries('axe-*') },
  { id: 'firewood', page: 'item-firewood', isDone: carries('firewood') },
  { id: 'firestarter', page: 'item-firestarter', isDone: carries('firestarter', 'torch-*-lit-*') },
  { id: 'fire', page: 'fire', isDone: standsByFire },
  { id: 'torch', page: 'block-torch-basic-extinct-up', isDone: carries('torch-*-lit-*') },
  { id: 'food', page: 'first-day', isDone: carriesFood },
  { id: 'clay', page: 'item-clay-blue', isDone: carries('clay-*', 'claypot-*') },
  { id: 'pot', page: 'block-claypot-blue-raw', isDone: carries('claypot-*') },
  { id: 'kiln', page: 'clay', isDone: carries('claypot-*-fired', 'claypot-*-cooked') },
];
