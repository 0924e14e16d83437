import {
  type BlockType,
  type CollectibleType,
  type Content,
  type JsonObject,
  type Player,
  type Position,
  type Stack,
  TICKS_PER_SECOND,
  type Way,
  type World,
  type WorldReader,
  blockOf,
  defineBlockBehavior,
  matchesPattern,
  offset,
  stackOf,
} from 'wildstead/api';
import { giveOrDrop } from '../rules/loose-items.ts';
import { soundAt } from './common.ts';

const WASHES_PER_BLOCK = 8;
const TICKS = { perWash: 1.5 * TICKS_PER_SECOND, perSplash: TICKS_PER_SECOND / 2 };
const WATER_REACH = 2;

type Load = { material: string; washes: number };

function loadOf(attributes: Readonly<JsonObject> | undefined): Load | undefined {
  const { material, washes } = attributes ?? {};
  return typeof material === 'string' && typeof washes === 'number' ? { material, washes } : undefined;
}

/** What this pan can find in that block. The last pattern that fits counts, so that a patch can add one. */
function findsIn(
  content: Content,
  pan: CollectibleType,
  material: BlockType,
): { stack: Stack; chance: number }[] {
  const path = material.code.slice(material.code.indexOf(':') + 1);
  const tables = Object.entries(Object(pan.attributes.panningDrops) as JsonObject);
  const table = tables.findLast(
    ([pattern]) => matchesPattern(pattern, path) || pattern === material.code,
  )?.[1];
  return (Array.isArray(table) ? table : []).flatMap((entry) => {
    const { type, code, chance } = Object(entry) as JsonObject;
    if (typeof code !== 'string') return [];
    const named = (code.includes(':') ? code : `game:${code}`).replace('{rocktype}', material.variant.rock);
    const found =
      typeof type === 'string' && type.toLowerCase() === 'block' ? content.block(named) : content.item(named);
    return found ? [{ stack: stackOf(found), chance: Number((Object(chance) as JsonObject).avg) || 0 }] : [];
  });
}

function canScoop(world: WorldReader, held: Stack, position: Position): boolean {
  return findsIn(world.content, world.content.typeOf(held), world.blockAt(position)).length > 0;
}

function waterNear(world: World, player: Player): Position | undefined {
  const feet = blockOf(player.position);
  for (let x = -WATER_REACH; x <= WATER_REACH; x++)
    for (let z = -WATER_REACH; z <= WATER_REACH; z++)
      for (const cell of [offset(feet, x, 0, z), offset(feet, x, -1, z)])
        if (world.liquidAt(cell).liquidCode?.includes('water')) return cell;
  return undefined;
}

function wash(world: World, player: Player, held: Stack, { material, washes }: Load): void {
  const pan = world.content.typeOf(held);
  player.setHeldStack(washes > 1 ? { ...held, attributes: { material, washes: washes - 1 } } : stackOf(pan));
  for (const { stack, chance } of findsIn(
    world.content,
    pan,
    world.content.block(material) ?? world.content.air,
  )) {
    if (world.random() >= chance) continue;
    giveOrDrop(world, player, stack);
    world.playSound('game:block/loosestone', player.position);
  }
}

export const pan = defineBlockBehavior('BlockPan', {
  description: 'Takes up a block that its attribute `panningDrops` lists, and washes it out beside water.',

  canUseHeld: ({ world, held, clicked }) =>
    loadOf(held.attributes) !== undefined || canScoop(world, held, clicked),

  onUseHeld({ world, held, clicked, player }) {
    if (loadOf(held.attributes)) return;
    player.setHeldStack({
      ...held,
      attributes: { material: world.blockAt(clicked).code, washes: WASHES_PER_BLOCK },
    });
    world.setBlock(clicked, world.content.air);
    soundAt(world, clicked, 'block/gravel');
  },

  onUseInAir({ world, held, player }) {
    if (loadOf(held.attributes)) world.playSound('game:block/sand', player.position);
  },

  onUseStep({ world, player, seconds }) {
    const [held, ticks] = [player.heldStack, Math.round(seconds * TICKS_PER_SECOND)];
    const load = loadOf(held?.attributes);
    const water = ticks > 0 && ticks % TICKS.perSplash === 0 && waterNear(world, player);
    if (!held || !load || !water) return;
    const { eye, look } = player;
    const before = {
      ...eye,
      x: eye.x + Math.sin(look.yaw) * 0.9,
      y: eye.y - 0.7,
      z: eye.z + Math.cos(look.yaw) * 0.9,
    };
    world.spawnParticles(before, { color: [150, 170, 190], size: 0.04, gravity: 0.8 });
    soundAt(world, water, 'block/water');
    if (ticks % TICKS.perWash === 0) wash(world, player, held, load);
  },

  resolveLook: ({ data }) => loadOf(data) && { shape: 'game:block/wood/pan/filled' },

  describe({ stack }) {
    const load = loadOf(stack.attributes);
    return [
      load
        ? ['game:pan-washes', { kind: 'block', code: load.material, count: 1 }, load.washes]
        : 'game:pan-empty',
    ];
  },

  hintHeld({ world, held, target }) {
    if (loadOf(held.attributes)) return [{ button: 'use', hold: true, text: 'game:pan-needs-water' }];
    return target && canScoop(world, held, target) ? [{ button: 'use', text: 'game:pan-fill' }] : [];
  },

  listWays({ content, type }) {
    const ways = new Map<string, Way>();
    for (const material of content.blocks) {
      for (const { stack, chance } of findsIn(content, type, material)) {
        const key = `${stack.code} ${chance}`;
        const note = ['game:way-pan-note', Number((chance * 100).toFixed(1))] as const;
        const way: Way = ways.get(key) ?? {
          method: 'game:way-pan',
          inputs: [[]],
          tools: [[stackOf(type)]],
          outputs: [stack],
          note,
        };
        way.inputs[0].push(stackOf(material));
        ways.set(key, way);
      }
    }
    return [...ways.values()];
  },
});
