import {
  type BlockContext,
  type BlockType,
  type Box,
  type Face,
  HORIZONTAL_FACES,
  type Position,
  type ServerApi,
  type WorldReader,
  blockOf,
  canReplace,
  centerOf,
  defineBlockBehavior,
  isFreeFor,
  matchesPattern,
  neighbor,
  property,
  stackOf,
} from 'wildstead/api';
import { strike } from '../home/armor.ts';
import { isSupportedFrom } from './support.ts';
import { blockNamed } from './variants.ts';

const DELAY_TICKS = 2;
const DAMAGE_PER_BLOCK_FALLEN = 0.5;

const properties = {
  attachableFaces: property.faces(['down'], 'The sides from which it can be held.'),
  attachmentArea: property.box('The patch that a partial block must cover to hold it, in sixteenths.'),
  exceptions: property.texts('Patterns of blocks that hold it from below, whatever their shape.'),
  allowUnstablePlacement: property.boolean(false, 'An attribute. It can be placed with nothing to hold it.'),
  fallSideways: property.boolean(false, 'It needs no support to be placed, and may slide off an edge.'),
  fallSidewaysChance: property.number(0.3, 'The chance of that at each change beside it.'),
  fallSound: property.code('Played as it starts to fall.'),
  impactDamageMul: property.number(1, 'Scales the harm to a player that it lands on.'),
  variantAfterFalling: property.code('The block that it lands as.'),
};
type Support = { attachableFaces: Face[]; attachmentArea?: Box; exceptions: string[] };

function isHeld({ world, position, properties }: BlockContext<Support, WorldReader>): boolean {
  const below = world.blockAt(neighbor(position, 'down')).code;
  return (
    properties.attachableFaces.some((side) =>
      isSupportedFrom(world, position, side, properties.attachmentArea),
    ) ||
    properties.exceptions.some((pattern) =>
      matchesPattern(pattern, pattern.includes(':') ? below : below.replace(/^.*:/, '')),
    )
  );
}

function canFallFrom(world: WorldReader, position: Position, block: BlockType): boolean {
  return isFreeFor(world, neighbor(position, 'down'), block);
}

function checkSoon({ world, position }: BlockContext<unknown>): void {
  world.scheduleTick(position, DELAY_TICKS);
}

export const unstableFalling = defineBlockBehavior('UnstableFalling', {
  description: 'Drops once nothing holds it up, as sand does.',
  properties,
  readsAttributes: true,

  resolvePlacement(context) {
    const { allowUnstablePlacement, fallSideways } = context.properties;
    return allowUnstablePlacement || fallSideways || isHeld(context) ? context.block : null;
  },

  onAdded: checkSoon,
  onNeighborChanged: checkSoon,

  onScheduledTick(context) {
    const { world, position, block, properties } = context;
    const slides = properties.fallSideways && world.random() < properties.fallSidewaysChance;
    const sides = slides
      ? HORIZONTAL_FACES.map((side) => neighbor(position, side)).filter((cell) =>
          isFreeFor(world, cell, block),
        )
      : [];
    const starts = [...(properties.fallSideways || !isHeld(context) ? [position] : []), ...sides];
    const start = starts.find((cell) => canFallFrom(world, cell, block));
    // A block that keeps something stays put: an entity could not carry that.
    if (!start || world.dataAt(position)) return;

    world.setBlock(position, world.content.air);
    const landsAs = blockNamed(world.content, properties.variantAfterFalling) ?? block;
    const attributes = {
      fellFrom: start.y,
      damagePerBlock: DAMAGE_PER_BLOCK_FALLEN * properties.impactDamageMul,
    };
    world.spawnStack('fallingBlock', { ...centerOf(start), y: start.y }, { ...stackOf(landsAs), attributes });
    if (properties.fallSound) world.playSound(properties.fallSound, centerOf(position));
  },
});

/** A falling block hurts whoever it lands on, and settles, or drops as an item if that place is taken. */
export function landFallingBlocks({ world, on, players }: ServerApi): void {
  on('entityCameToRest', ({ entity }) => {
    if (entity.kind !== 'fallingBlock') return;
    const { position } = entity;
    const { attributes, ...stack } = entity.stack;
    const block = world.content.block(stack.code);
    const cell = blockOf(position);
    entity.setStack(null);

    const damage = (Number(attributes?.fellFrom) - position.y) * Number(attributes?.damagePerBlock);
    for (const player of players()) {
      const { x, y, z, dimension } = player.position;
      const isUnder =
        dimension === cell.dimension &&
        Math.max(Math.abs(x - position.x), Math.abs(y - position.y), Math.abs(z - position.z)) < 0.75;
      if (isUnder && damage > 0) strike(world, player, damage, 'game:death-falling-block');
    }
    if (block && canReplace(world.blockAt(cell), block)) world.setBlock(cell, block);
    else world.dropStack(position, stack);
  });
}
