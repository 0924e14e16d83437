import {
  type BlockContext,
  type BlockType,
  type Code,
  type Content,
  type Hint,
  type Position,
  type Stack,
  type Way,
  type WorldReader,
  centerOf,
  defineItemBehavior,
  neighbor,
  property,
  stackOf,
} from 'wildstead/api';
import { blockNamed, withLastState } from '../blocks/variants.ts';
import { mayPlantAt } from '../regions/regions.ts';
import { cropPropsOf, isCrop, isRipe, isSeedCode, stageOf } from './crop-props.ts';
import { growsAbove } from './growth.ts';
import { isFarmland } from './plot.ts';
import { scatterFromHand } from './scatter.ts';

const SEED_CLASS = 'ItemPlantableSeed';

const seedlingsByContent = new WeakMap<Content, Map<Code, BlockType>>();

/** Each seed, and the first stage of its crop. */
function seedlingsOf(content: Content): Map<Code, BlockType> {
  const known = seedlingsByContent.get(content);
  if (known) return known;
  const seedlings = new Map<Code, BlockType>();
  // Mods whose seeds have a class of their own still tell, by the drops, which crop they belong to.
  for (const block of content.blocks.filter((one) => isCrop(one) && stageOf(one) === 1)) {
    const seed = block.drops?.find(({ kind, code }) => kind === 'item' && isSeedCode(code));
    if (seed && !seedlings.has(seed.code)) seedlings.set(seed.code, block);
  }
  for (const { code, attributes } of content.items.filter(({ className }) => className === SEED_CLASS)) {
    const [domain, path] = code.split(':');
    const named = String(attributes.plantBlockCode ?? `crop-${path.split('-').at(-1)}-1`);
    const block = blockNamed(content, named.includes(':') ? named : `${domain}:${named}`);
    if (block && isCrop(block)) seedlings.set(code, block);
  }
  seedlingsByContent.set(content, seedlings);
  return seedlings;
}

function isSowable(world: WorldReader, soil: Position): boolean {
  const cell = neighbor(soil, 'up');
  const { air } = world.content;
  return isFarmland(world.blockAt(soil)) && world.blockAt(cell) === air && world.liquidAt(cell) === air;
}

export function sowingHints({
  world,
  position,
  held,
}: BlockContext<unknown, WorldReader> & { held: Stack | null }): Hint[] {
  if (!isSowable(world, position)) return [];
  const seedlings = seedlingsOf(world.content);
  if (held) return seedlings.has(held.code) ? [{ button: 'use', text: 'game:hint-sow' }] : [];
  const seeds = [...seedlings.keys()].map((code): Stack => ({ kind: 'item', code, count: 1 }));
  return [{ button: 'use', text: 'game:hint-sow', with: seeds }];
}

export const seedClass = defineItemBehavior(SEED_CLASS, {
  description: 'Is sown on farmland.',
  properties: {
    plantBlockCode: property.code('What it grows into. Default: `crop-<its last state>-1`.'),
  },
});

export const sowable = defineItemBehavior('Sowable', {
  description: 'A click sows it on bare farmland. Every seed that belongs to a crop has it.',
  appliesTo: ({ type }) => type.kind === 'item' && (type.className === SEED_CLASS || isSeedCode(type.code)),

  canUseHeld: ({ world, held, clicked }) =>
    seedlingsOf(world.content).has(held.code) && isSowable(world, clicked),

  onUseHeld({ world, player, held, clicked }) {
    const seedling = seedlingsOf(world.content).get(held.code);
    if (!seedling || !mayPlantAt(world, neighbor(clicked, 'up'), player)) return;
    world.setBlock(neighbor(clicked, 'up'), seedling);
    world.playSound('game:block/plant', centerOf(clicked));
    scatterFromHand(world, player, clicked, [196, 172, 112]);
  },

  describe({ world, type }) {
    const seedling = seedlingsOf(world.content).get(type.code);
    if (!seedling) return [];
    const crop = cropPropsOf(world, seedling);
    return [
      ['game:seed-time', Math.round(crop.days * 10) / 10],
      [`game:seed-uses-${crop.nutrient.toLowerCase()}`, crop.consumption],
      ['game:seed-warmth', growsAbove(crop), crop.heatDamageAbove, crop.coldDamageBelow],
    ];
  },
});

function ripeStageOf(content: Content, block: BlockType): BlockType {
  const next = isRipe(block) ? undefined : withLastState(content, block, String(stageOf(block) + 1));
  return next && next !== block ? ripeStageOf(content, next) : block;
}

export function growingWays(content: Content): Way[] {
  const soils = content.blocks.filter((block) => isFarmland(block) && block.variant.state !== 'moist');
  return [...seedlingsOf(content)].map(([code, seedling]) => {
    const ripe = ripeStageOf(content, seedling);
    return {
      method: 'game:way-growing',
      inputs: [[{ kind: 'item', code, count: 1 }]],
      tools: [soils.map((soil) => stackOf(soil))],
      outputs: ripe.drops?.map((drop) => stackOf(drop, Math.max(1, Math.round(drop.quantity.avg)))) ?? [
        stackOf(ripe),
      ],
      note: 'game:way-growing-note',
    };
  });
}
