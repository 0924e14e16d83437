import {
  type BlockType,
  type Caller,
  type Command,
  CommandError,
  type Position,
  type Vec3,
  type World,
  argument,
  blockOf,
  defineCommand,
  stackOf,
} from 'wildstead/api';
import { placeFor } from './place-for.ts';

const MAX_FILL = { blocks: 4_194_304, side: 1024 };

/** Leaves nothing else in the cell. */
function overwrite(world: World, position: Position, block: BlockType): void {
  if (block.liquidCode) world.setBlock(position, world.content.air);
  else world.removeLiquid(position);
  world.setBlock(position, block);
}

export function blockCommands(world: World): Command[] {
  const locate = (point: Vec3, { player }: Caller, dimension?: number): Position =>
    dimension === undefined ? placeFor(world, player, point) : { ...point, dimension };
  const dimension = argument.optional(argument.dimension());
  return [
    defineCommand({
      name: 'setblock',
      description: 'Puts a block there.',
      privilege: 'creative',
      arguments: { point: argument.point(), code: argument.block(), dimension },
      async run({ point, code: block, dimension }, caller) {
        const position = blockOf(locate(point, caller, dimension));
        if (!world.isInside(position)) throw new CommandError('No block can be there.');
        await world.withArea(position, position, () => overwrite(world, position, block));
        return `Set ${block.code} at ${position.x}, ${position.y}, ${position.z}.`;
      },
    }),

    defineCommand({
      name: 'getblock',
      description: 'Gives the code of the block there.',
      privilege: 'creative',
      arguments: { point: argument.point(), dimension },
      run({ point, dimension }, caller) {
        const position = blockOf(locate(point, caller, dimension));
        return world.withArea(position, position, () => {
          const solid = world.blockAt(position);
          return (solid === world.content.air ? world.liquidAt(position) : solid).code;
        });
      },
    }),

    defineCommand({
      name: 'fill',
      description: 'Fills the box between two corners.',
      privilege: 'creative',
      arguments: { first: argument.point('1'), second: argument.point('2'), code: argument.block() },
      async run({ first, second, code: block }, caller) {
        const [a, b] = [first, second].map((point) => blockOf(locate(point, caller)));
        const [width, height, depth] = [a.x - b.x, a.y - b.y, a.z - b.z].map((span) => Math.abs(span) + 1);
        const count = width * height * depth;
        if (count > MAX_FILL.blocks || Math.max(width, depth) > MAX_FILL.side) {
          throw new CommandError(
            `/fill takes at most ${MAX_FILL.blocks} blocks, and ${MAX_FILL.side} a side. Fill it in parts.`,
          );
        }
        await world.withArea(a, b, () => {
          for (let y = Math.min(a.y, b.y); y <= Math.max(a.y, b.y); y++) {
            for (let z = Math.min(a.z, b.z); z <= Math.max(a.z, b.z); z++) {
              for (let x = Math.min(a.x, b.x); x <= Math.max(a.x, b.x); x++) {
                overwrite(world, { x, y, z, dimension: a.dimension }, block);
              }
            }
          }
        });
        return `Filled ${count} ${count === 1 ? 'block' : 'blocks'} with ${block.code}.`;
      },
    }),

    defineCommand({
      name: 'summon',
      description: 'Spawns a creature there, or drops an item or a block.',
      privilege: 'creative',
      arguments: {
        code: argument.word((word) => (word.includes(':') ? word : `game:${word}`).toLowerCase()),
        point: argument.point(),
      },
      async run({ code, point }, caller) {
        const { content } = world;
        const type = content.hasCreature(code) ? undefined : (content.item(code) ?? content.block(code));
        if (!type && !content.hasCreature(code))
          throw new CommandError(`There is no creature, item or block "${code}".`);
        const position = locate(point, caller);
        await world.withArea(position, position, () =>
          type ? world.spawnStack('item', position, stackOf(type)) : world.spawnCreature(code, position),
        );
        return `Summoned ${code}.`;
      },
    }),
  ];
}
