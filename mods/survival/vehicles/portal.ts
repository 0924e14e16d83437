import {
  type BlockType,
  type Code,
  type Player,
  type Position,
  type ServerApi,
  type World,
  blockOf,
  centerOf,
  defineBlockBehavior,
  offset,
  property,
} from 'wildstead/api';

const NAME = 'Portal';
const OVERWORLD_CODE = 'game:overworld';

/** Two portals that lead to each other. A far end was made by the journey, and drops nothing. */
type Link = { to?: Position; isFarEnd?: boolean };

const linkAt = (world: World, cell: Position): Link => (world.dataAt(cell) ?? {}) as Link;

function targetOf(block: BlockType): Code | undefined {
  const entry = block.behaviors.find(({ name }) => name === NAME);
  return (
    entry &&
    (typeof entry.properties.dimension === 'string'
      ? entry.properties.dimension.toLowerCase()
      : OVERWORLD_CODE)
  );
}

export const portal = defineBlockBehavior(NAME, {
  description:
    'Takes whoever steps into it to a dimension, or from there to the overworld. The first journey sets up its other end.',
  properties: { dimension: property.text(OVERWORLD_CODE, 'The full code of where it leads.') },
  resolveDrops: ({ world, position, drops }) => (linkAt(world, position).isFarEnd ? [] : drops),
  describePlaced: () => ['game:portal-step-in'],
});

/** Where its other end is, which is set up if it is not there. Undefined if its dimension's mod is not loaded. */
async function otherEnd(world: World, cell: Position, block: BlockType): Promise<Position | undefined> {
  const { to, isFarEnd } = linkAt(world, cell);
  if (to && !world.isInside(to)) return undefined;
  // The way back stays open when the first end has been taken away.
  if (to && (await world.withArea(to, to, () => targetOf(world.blockAt(to)) !== undefined))) return to;
  if (to && isFarEnd) return blockOf(await world.arrivalIn(to.dimension, to));

  const code = targetOf(block) === world.dimensionAt(cell).code ? OVERWORLD_CODE : targetOf(block);
  const dimension = world.dimensions().find((each) => each.code === code && !each.isAbsent);
  if (!dimension) return undefined;
  const end = blockOf(await world.arrivalIn(dimension.id, cell));
  await world.withArea(end, end, () => {
    if (targetOf(world.blockAt(end)) === undefined)
      world.setBlock(end, block, { to: { ...cell }, isFarEnd: true });
    if (world.blockAt(cell) === block) world.setData(cell, { to: { ...end } });
  });
  return end;
}

export function startPortals({ world, players, on }: ServerApi): void {
  /** Those who must step out before a portal takes them again. */
  const inside = new WeakSet<Player>();
  const travelling = new WeakSet<Player>();

  async function travel(player: Player, cell: Position, block: BlockType): Promise<void> {
    inside.add(player);
    travelling.add(player);
    try {
      const end = await otherEnd(world, cell, block);
      if (!end) return player.tell('game:portal-closed');
      await world.withArea(end, end, () => player.teleport(offset(end, 0.5, 0, 0.5)));
      for (const place of [cell, end])
        world.spawnParticles(centerOf(place), { color: [200, 160, 255], count: 40, speed: 2, gravity: 0 });
      const { code } = world.dimensionAt(end);
      player.tell(code.replace(':', ':dimension-'));
    } finally {
      travelling.delete(player);
    }
  }

  on('playerJoined', ({ player }) => inside.add(player));
  on('tick', () => {
    for (const player of players()) {
      const cell = blockOf(offset(player.position, 0, 0.1, 0));
      if (travelling.has(player) || !world.isLoaded(cell)) continue;
      const block = world.blockAt(cell);
      if (targetOf(block) === undefined) inside.delete(player);
      else if (!inside.has(player) && player.isAlive) void travel(player, cell, block);
    }
  });
}
