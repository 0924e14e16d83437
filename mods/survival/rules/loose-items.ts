import {
  type LooseStack,
  type Player,
  type ServerApi,
  type Stack,
  TICKS_PER_SECOND,
  type World,
  canMerge,
  merged,
} from 'wildstead/api';

/** Measured from the feet, so that what was dug is reached from the rim of its hole. */
const PICK_UP = { radius: 1.7, minAge: TICKS_PER_SECOND / 2 };
const MERGE_RADIUS = 0.75;

/** Players pick up what lies near them, and like stacks that lie together become one. Nothing expires. */
export function startLooseItems(api: ServerApi): void {
  api.on('tick', () => {
    for (const player of api.players()) if (player.isAlive) pickUp(api.world, player);
  });
  api.on('entityCameToRest', ({ entity }) => {
    if (entity.kind === 'item') merge(api.world, entity);
  });
}

export function giveOrDrop(world: World, player: Player, stack: Stack): void {
  const rest = player.give(stack);
  if (rest) world.dropStack(player.position, rest);
}

function pickUp(world: World, player: Player): void {
  let hasGained = false;
  for (const entity of world.entitiesNear(player.position, PICK_UP.radius)) {
    if (entity.kind !== 'item' || entity.ageInTicks < PICK_UP.minAge) continue;
    const rest = player.give(entity.stack);
    if (rest?.count === entity.stack.count) continue;
    entity.setStack(rest);
    hasGained = true;
  }
  if (hasGained) player.playSound('game:player/collect', { volume: 0.6 });
}

function merge(world: World, entity: LooseStack): void {
  const { stack } = entity;
  const room = world.content.typeOf(stack).maxStackSize - stack.count;
  const twin = world
    .entitiesNear(entity.position, MERGE_RADIUS)
    .filter((other): other is LooseStack => other.kind === 'item' && other !== entity)
    .find((other) => canMerge(other.stack, stack) && other.stack.count <= room);
  if (!twin) return;
  twin.setStack(merged(twin.stack, stack));
  entity.setStack(null);
}
