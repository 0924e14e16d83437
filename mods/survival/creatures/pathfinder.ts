import type { Position, Vec3, World } from 'wildstead/api';
import { type Build, footingAt, isWet, passageThrough } from './footing.ts';

/** Cells that all searches together may visit in one tick. */
export const CELLS_PER_TICK = 300;
const CELLS_PER_SEARCH = 500;
const COSTS = { water: 4, climb: 0.5 };
/** Above 1, a search hurries towards its goal, for a slightly longer path. */
const HASTE = 1.3;
/** The four straight ways come first: a diagonal needs the two beside it. */
const WAYS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
  [1, 1],
  [-1, 1],
  [-1, -1],
  [1, -1],
] as const;

interface Node extends Vec3 {
  cost: number;
  left: number;
  parent?: Node;
}

export interface Search {
  /** Once it is over: to the goal, or to the nearest place found. */
  path?: Vec3[];
  isCancelled?: boolean;
}

/** A*, which pauses after each cell. */
function* explore(
  world: World,
  build: Build,
  from: Position,
  goal: Vec3,
  within: number,
): Generator<void, Vec3[]> {
  const [startX, startZ] = [Math.floor(from.x), Math.floor(from.z)];
  const leftFrom = (x: number, y: number, z: number): number =>
    Math.sqrt((x + 0.5 - goal.x) ** 2 + (y - goal.y) ** 2 + (z + 0.5 - goal.z) ** 2);
  const keyOf = (x: number, y: number, z: number): number =>
    ((x - startX + 512) * 1024 + z - startZ + 512) * 512 + Math.floor(y);
  const rank = (node: Node): number => node.cost + HASTE * node.left;
  let best: Node = { x: startX, y: from.y, z: startZ, cost: 0, left: leftFrom(startX, from.y, startZ) };
  /** The most promising is last. */
  const open = [best];
  const costs = new Map([[keyOf(startX, from.y, startZ), 0]]);
  const floors = new Float64Array(WAYS.length);

  for (let visited = 0; visited < CELLS_PER_SEARCH && best.left > within; visited++) {
    const node = open.pop();
    if (!node) break;
    if (node.left < best.left) best = node;
    for (let way = 0; way < WAYS.length; way++) {
      if (way >= 4 && (floors[way - 4] !== node.y || floors[(way - 3) % 4] !== node.y)) continue;
      const [x, z] = [node.x + WAYS[way][0], node.z + WAYS[way][1]];
      const y = (floors[way] = footingAt(world, build, from.dimension, x, node.y, z));
      if (!Number.isFinite(y)) continue;
      const next = {
        x,
        y,
        z,
        parent: node,
        left: leftFrom(x, y, z),
        cost: node.cost + (way < 4 ? 1 : Math.SQRT2),
      };
      next.cost +=
        Math.abs(y - node.y) * COSTS.climb + (isWet(world, next, from.dimension) ? COSTS.water : 0);
      if (next.cost >= (costs.get(keyOf(x, y, z)) ?? Infinity)) continue;
      costs.set(keyOf(x, y, z), next.cost);
      open.splice(open.findLastIndex((other) => rank(other) >= rank(next)) + 1, 0, next);
    }
    yield;
  }
  const path: Vec3[] = [];
  for (let node = best; node.parent; node = node.parent)
    path.push(passageThrough(world, node, from.dimension));
  return path.reverse();
}

/** Works through the searches in turn, so that many at once make creatures wait, and not the tick. */
export class Pathfinder {
  readonly #queue: { search: Search; steps: Generator<void, Vec3[]> }[] = [];

  find(world: World, build: Build, from: Position, goal: Vec3, within: number): Search {
    const search = {};
    this.#queue.push({ search, steps: explore(world, build, from, goal, within) });
    return search;
  }

  work(): void {
    for (let cells = 0; cells < CELLS_PER_TICK && this.#queue.length > 0; cells++) {
      const { search, steps } = this.#queue[0];
      const step = search.isCancelled ? steps.return([]) : steps.next();
      if (!step.done) continue;
      search.path = step.value;
      this.#queue.shift();
    }
  }
}
