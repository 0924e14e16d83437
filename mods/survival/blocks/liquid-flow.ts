import {
  type BlockType,
  FACES,
  type Face,
  HORIZONTAL_FACES,
  type HorizontalFace,
  type Position,
  type World,
  isSideSolid,
  neighbor,
  opposite,
} from 'wildstead/api';

export const SOURCE_LEVEL = 7;
const FALLING_LEVEL = 6;
/** How far liquid on level ground looks for a way down. */
const DROP_RANGE = 3;
const WASHED_AWAY = 5000;

/** One step of one cell of liquid. Codes end in `-<flow>-<level>`. */
export class LiquidFlow {
  readonly #world: World;
  readonly #position: Position;
  readonly #liquid: BlockType;

  constructor(world: World, position: Position, liquid: BlockType) {
    this.#world = world;
    this.#position = position;
    this.#liquid = liquid;
  }

  step(spreadsAllWays: boolean): void {
    const position = this.#position;
    const level = this.#liquid.liquidLevel;
    if (level < SOURCE_LEVEL) {
      if (this.#isBetweenSources()) return this.#put(position, 'still', level + 1);
      if (!this.#isFed())
        return this.#put(position, this.#liquid.code.split('-').at(-2) ?? 'still', level - 1);
    }

    const below = neighbor(position, 'down');
    const restsOnLake = level === SOURCE_LEVEL && this.#levelAt(below) === SOURCE_LEVEL;
    if (this.#canPass(position, 'down') && !restsOnLake) return this.#pour(below, 'd', FALLING_LEVEL);
    for (const way of this.#waysToSpread(spreadsAllWays))
      this.#pour(neighbor(position, way), way[0], level - 1);
  }

  #isFed(): boolean {
    const position = this.#position;
    const feeds = (side: Face, least: number): boolean =>
      this.#canPass(position, side) && this.#levelAt(neighbor(position, side)) >= least;
    return feeds('up', 1) || HORIZONTAL_FACES.some((side) => feeds(side, this.#liquid.liquidLevel + 1));
  }

  #isBetweenSources(): boolean {
    const sides = HORIZONTAL_FACES.map((side) => neighbor(this.#position, side));
    const corners = sides.map((side, index) => neighbor(side, HORIZONTAL_FACES[(index + 1) % sides.length]));
    const sources = (cells: Position[]): number =>
      cells.filter((cell) => this.#levelAt(cell) === SOURCE_LEVEL).length;
    return sources(sides) >= 3 || (sources(sides) === 2 && sources(corners) >= 3);
  }

  #waysToSpread(spreadsAllWays: boolean): HorizontalFace[] {
    const open = HORIZONTAL_FACES.filter((way) => this.#canPass(this.#position, way));
    const distances = open.map((way) => this.#distanceToDrop(this.#position, way, 1));
    const nearest = Math.min(...distances);
    const best = open.filter((_, index) => distances[index] === nearest);
    return nearest === Infinity && !spreadsAllWays ? best.slice(0, 1) : best;
  }

  #distanceToDrop(from: Position, way: HorizontalFace, distance: number): number {
    const cell = neighbor(from, way);
    // A lake is no way down, or its edge would never fill a hole dug beside it.
    if (this.#levelAt(cell) === SOURCE_LEVEL) return Infinity;
    if (this.#canPass(cell, 'down')) return distance;
    if (distance === DROP_RANGE) return Infinity;
    const onward = HORIZONTAL_FACES.filter((next) => next !== opposite(way) && this.#canPass(cell, next));
    return Math.min(...onward.map((next) => this.#distanceToDrop(cell, next, distance + 1)));
  }

  #canPass(from: Position, way: Face): boolean {
    const world = this.#world;
    const to = neighbor(from, way);
    const { liquidCode = this.#liquid.liquidCode } = world.liquidAt(to);
    const isWalled = this.#holdsBack(from, way) || this.#holdsBack(to, opposite(way));
    return to.y >= 0 && !isWalled && liquidCode === this.#liquid.liquidCode;
  }

  /** The attribute gives the height of the barrier on each face, from 0 to 1. */
  #holdsBack(position: Position, side: Face): boolean {
    const block = this.#world.blockAt(position);
    const barriers = block.attributes.liquidBarrierOnSides;
    const height = Array.isArray(barriers) ? barriers[FACES.indexOf(side)] : undefined;
    return typeof height === 'number'
      ? height >= this.#liquid.liquidLevel / SOURCE_LEVEL
      : isSideSolid(block, side);
  }

  #levelAt(position: Position): number {
    const there = this.#world.liquidAt(position);
    return there.liquidCode === this.#liquid.liquidCode ? there.liquidLevel : 0;
  }

  #pour(position: Position, flow: string, level: number): void {
    if (this.#levelAt(position) >= level) return;
    if (this.#world.blockAt(position).replaceable >= WASHED_AWAY) this.#world.breakBlock(position);
    this.#put(position, flow, level);
  }

  #put(position: Position, flow: string, level: number): void {
    const variant = this.#world.content.block(this.#liquid.code.replace(/[^-]*-[^-]*$/, `${flow}-${level}`));
    if (variant) this.#world.setBlock(position, variant);
    else this.#world.removeLiquid(position);
  }
}
