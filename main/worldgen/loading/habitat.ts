import type { BlockType } from '../../../shared/content/types.ts';
import type { Json, JsonObject } from '../../../shared/content/values.ts';
import type { Habitat, Patch } from '../terrain-plan.ts';

// In Vintage Story a block's class decides where it may be generated, and most such classes are a
// mod's own C#. So its needs are read from what its file says of it.

const WIND_ON_WATER = 6;
const WIND_UNDER_WATER = 11;
const FLOATING_CLASS = /lily|duckweed|floating/i;
const SUBMERGED_CLASS = /seaweed|waterplant|kelp|coral/i;
const ROOTED_CLASS = /plant|sapling|crop|bush|fertile/i;

type Placement = Patch['placement'];
const IN_WATER: Placement[] = ['underwater', 'underseawater', 'onwater'];
const SALINITIES: Partial<Record<Placement, Habitat['water']>> = {
  nearwater: 'fresh',
  underwater: 'fresh',
  onwater: 'fresh',
  nearseawater: 'salt',
  underseawater: 'salt',
};

/** `names` are in lower case. */
export function settingOf(settings: JsonObject, ...names: string[]): Json | undefined {
  return Object.entries(settings).find(([key]) => names.includes(key.toLowerCase()))?.[1];
}

function depthOf({ attributes }: BlockType, end: 'min' | 'max'): number | undefined {
  const depth = parseFloat(String(settingOf(attributes, `${end}depth`, `${end}waterdepth`)));
  return Number.isFinite(depth) ? depth : undefined;
}

function hangs({ behaviors }: BlockType): boolean {
  const unstable = behaviors.find(({ name }) => name === 'Unstable');
  return String(unstable && settingOf(unstable.properties, 'attachedtofaces')).toLowerCase() === 'up';
}

export function habitatOf(block: BlockType, placement: Placement): Habitat {
  const { className = '', vertexFlags } = block;
  const [least, most] = [depthOf(block, 'min'), depthOf(block, 'max')];
  const isPlant = block.material === 'plant' || ROOTED_CLASS.test(className);
  const holdsWater = block.drawType === 'jsonandwater';
  const floats =
    placement === 'onwater' ||
    FLOATING_CLASS.test(className) ||
    (isPlant && !holdsWater && most === undefined && vertexFlags.windMode === WIND_ON_WATER);
  const looksSubmerged =
    block.renderPass === 'opaquewaterplant' ||
    vertexFlags.windMode === WIND_UNDER_WATER ||
    SUBMERGED_CLASS.test(className);
  const needsWater =
    floats || holdsWater || IN_WATER.includes(placement) || (least === undefined && looksSubmerged);
  const takesWater = needsWater || (least ?? 0) > 0 || (placement === 'anywhere' && !isPlant);
  const waterCode = settingOf(block.attributes, 'watercode');
  const ownWater = typeof waterCode === 'string' ? (/salt/i.test(waterCode) ? 'salt' : 'fresh') : undefined;
  return {
    minDepth: Math.max(least ?? 0, needsWater ? 1 : 0),
    maxDepth: most ?? (takesWater ? Infinity : 0),
    water: ownWater ?? SALINITIES[placement] ?? (floats ? 'fresh' : 'any'),
    floats,
    hangs: hangs(block),
    needsFertileGround: isPlant,
  };
}
