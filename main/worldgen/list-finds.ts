import type { NatFloat } from '../../shared/content/nat-float.ts';
import { AIR, type Registry } from '../../shared/content/registry.ts';
import type { Find, Range } from '../../shared/handbook/finds.ts';
import { type Condition, FOREST, RAIN, TEMPERATURE } from './land/site.ts';
import type { Deposit, DepositHost, Species, TerrainPlan } from './terrain-plan.ts';

const FACTORS = { temperature: TEMPERATURE, rain: RAIN, forest: FOREST };

function climateOf(conditions: readonly Condition[]): Pick<Find, keyof typeof FACTORS> {
  return Object.fromEntries(
    Object.entries(FACTORS).flatMap(([name, wanted]) =>
      conditions.filter(({ factor }) => factor === wanted).map(({ min, max }) => [name, [min, max]]),
    ),
  );
}

function depthOf({ anchor, level }: Deposit): Range | undefined {
  const spread = ({ avg, offset, var: reach }: NatFloat): Range => [
    Math.max(0, Math.round(avg + offset - reach)),
    Math.max(0, Math.round(avg + offset + reach)),
  ];
  return anchor === 'belowSurface' ? spread(level) : undefined;
}

function blocksOfTree({ form: { blocks, extras } }: Species): number[] {
  return extras ? [...blocks, extras.otherLog, ...extras.vines, ...extras.vineEnds, ...extras.moss] : blocks;
}

/** What a plan can generate, and where. A deposit counts only in blocks that are themselves generated. */
export function listFinds(plan: TerrainPlan, registry: Registry): Find[] {
  const finds: Find[] = [];
  const generated = new Set<number>();
  const codesOf = (ids: Iterable<number>): string[] =>
    [...new Set(ids)].filter((id) => id > AIR).map((id) => registry.blocks[id].code);
  function add(place: string, ids: number[], details: Partial<Find> = {}): void {
    const blocks = codesOf(ids);
    if (blocks.length > 0) finds.push({ blocks, place, ...details });
    for (const id of ids) generated.add(id);
  }
  function addVeins(hosts: Map<number, DepositHost>, details: Partial<Find>, signChance: number): void {
    for (const [host, { grades, lowerGrades, surfaceBlock }] of hosts) {
      if (!generated.has(host)) continue;
      add('deposit', [...grades, ...lowerGrades], { ...details, near: codesOf([host]) });
      if (signChance > 0) add('sign', [surfaceBlock], { near: codesOf(grades) });
    }
  }

  const { geology, soil, caves, woodland } = plan;
  add('rock', [geology.floor, ...geology.rocks]);
  add('water', [soil.water]);
  add('water', [soil.ice], { temperature: [-Infinity, soil.freezesBelow] });
  add('cave', [caves.lava]);
  for (const { top = [], under = [], cover, conditions } of soil.soils) {
    add('ground', [...top, ...under], climateOf(conditions));
    add('onsurface', cover, climateOf(conditions));
  }
  for (const deposit of plan.deposits.filter(({ tries }) => tries > 0)) {
    const depth = depthOf(deposit);
    const details = { ...climateOf(deposit.conditions), ...(depth && { depth }) };
    add('ground', deposit.sediments.flat(), climateOf(deposit.conditions));
    addVeins(deposit.hosts, details, deposit.surfaceBlockChance * deposit.showsOnSurfaceChance);
    for (const { hosts } of deposit.children) addVeins(hosts, details, 0);
  }
  for (const { blocks, stack, placement, conditions, chance } of plan.patches) {
    const ids = [...blocks, ...stack.map(({ block }) => block)].flat();
    if (chance > 0) add(placement, ids, climateOf(conditions));
  }
  for (const tree of woodland.trees) add('tree', blocksOfTree(tree), climateOf(tree.conditions));
  for (const shrub of woodland.shrubs) add('shrub', blocksOfTree(shrub), climateOf(shrub.conditions));
  return finds;
}
