import { type BlockType, type Position, type ServerApi, type World, blockOf, neighbor } from 'wildstead/api';
import { type Cover, CoverHistory } from './cover-history.ts';
import { FROST_TO_FREEZE, ICE, WATER, freezesAt, liesInBasin, turnTo } from './ice.ts';
import { bearsSnow, isWarmed, setSnow, snowIn } from './snow.ts';

export const COLUMN_SIDE = 32;
const LAST_PASS = 'coveredAt';
/** Where a column is sampled, along each side, for its coldest place. */
const SAMPLES = [0, 10, 21, 31];
const SAMPLING_MARGIN_DEGREES = 1;

/** From 0 to 1, in soft patches, so that snow comes and goes in drifts. */
function driftAt({ x, z }: Position): number {
  const waves = Math.sin(x * 0.31 + 2 * Math.sin(z * 0.17)) + Math.sin(z * 0.27 + 2 * Math.sin(x * 0.13));
  return 0.5 + waves * 0.24;
}

/** Brings the snow and ice of one column of the world up to date, some rows at a time. */
export class CoverPass {
  readonly #api: ServerApi;
  readonly #world: World;
  readonly #corner: Position;
  readonly #days: number;
  readonly #history: CoverHistory;
  readonly #middleCelsius: number;
  #row = 0;
  #isCovered = false;
  #swimmersInRow: { row: number; cells: Position[] } | undefined;

  constructor(api: ServerApi, corner: Position) {
    this.#api = api;
    this.#world = api.world;
    this.#corner = corner;
    this.#days = api.days;
    const middle = this.#topAt(COLUMN_SIDE / 2, COLUMN_SIDE / 2);
    const lastPass = api.data.chunk(corner).get<number>(LAST_PASS);
    this.#history = new CoverHistory(api.world, middle, lastPass);
    this.#middleCelsius = api.world.weatherAt(middle, this.#days).temperature;
    if (lastPass === undefined && this.#staysBare()) this.#row = COLUMN_SIDE;
  }

  get isDone(): boolean {
    return this.#row === COLUMN_SIDE || !this.#world.isLoaded(this.#corner);
  }

  advance(rows: number): void {
    const end = Math.min(COLUMN_SIDE, this.#row + rows);
    for (; this.#row < end; this.#row++) {
      for (let x = 0; x < COLUMN_SIDE; x++) this.#cover(this.#topAt(x, this.#row));
    }
    if (end === COLUMN_SIDE)
      this.#api.data.chunk(this.#corner).set(LAST_PASS, this.#isCovered ? this.#days : undefined);
  }

  #topAt(x: number, z: number): Position {
    const top = { ...this.#corner, x: this.#corner.x + x, z: this.#corner.z + z };
    top.y = this.#world.rainHeightAt(top);
    return top;
  }

  #coverAt(place: Position, degreesColder = 0): Cover {
    const { temperature } = this.#world.weatherAt(place, this.#days);
    return this.#history.coverWhere(temperature - this.#middleCelsius - degreesColder);
  }

  #staysBare(): boolean {
    return SAMPLES.every((z) =>
      SAMPLES.every((x) => {
        const { snow, ice } = this.#coverAt(this.#topAt(x, z), SAMPLING_MARGIN_DEGREES);
        return snow === 0 && ice < FROST_TO_FREEZE;
      }),
    );
  }

  #cover(top: Position): void {
    const world = this.#world;
    const { air } = world.content;
    const above = neighbor(top, 'up');
    const [ground, standing, liquid] = [world.blockAt(top), world.blockAt(above), world.liquidAt(top)];
    if (ground.code === ICE) this.#thaw(top);
    else if (liquid !== air) {
      if (liquid.code === WATER && ground === air && standing === air) this.#freeze(top);
    } else if (!bearsSnow(ground)) this.#settle(top, ground);
    else if (world.liquidAt(above) === air) this.#settle(above, standing);
  }

  #settle(cell: Position, block: BlockType): void {
    const present = block === this.#world.content.air ? 0 : snowIn(block);
    if (present === undefined) return;
    const { snow, fallen, melted } = this.#coverAt(cell);
    const due = Math.floor(snow + driftAt(cell));
    let depth = Math.min(Math.max(due, present - Math.ceil(melted), 0), present + Math.ceil(fallen));
    if (depth > 0 && isWarmed(this.#world, cell)) depth = 0;
    if (depth !== present) setSnow(this.#world, cell, block, depth);
    this.#isCovered ||= depth > 0;
  }

  #frostAt(cell: Position): number {
    return this.#coverAt(cell).ice - driftAt(cell) / 2;
  }

  #freeze(cell: Position): void {
    if (!freezesAt(this.#world, cell, this.#frostAt(cell)) || this.#hasSwimmer(cell)) return;
    turnTo(this.#world, cell, ICE);
    this.#isCovered = true;
  }

  #thaw(cell: Position): void {
    const isInFrost = this.#coverAt(cell).melted === 0 && !isWarmed(this.#world, neighbor(cell, 'up'));
    if (isInFrost || freezesAt(this.#world, cell, this.#frostAt(cell))) this.#isCovered = true;
    else if (liesInBasin(this.#world, cell)) turnTo(this.#world, cell, WATER);
  }

  /** Ice leaves a hole to breathe through over whoever is in the water. */
  #hasSwimmer(cell: Position): boolean {
    return this.#swimmers().some(
      ({ x, y, z }) => y <= cell.y && Math.abs(x - cell.x) <= 1 && Math.abs(z - cell.z) <= 1,
    );
  }

  #swimmers(): Position[] {
    if (this.#swimmersInRow?.row !== this.#row) {
      const near = this.#world.entitiesNear(this.#topAt(COLUMN_SIDE / 2, this.#row), COLUMN_SIDE);
      const cells = [...this.#api.players(), ...near].map(({ position }) => blockOf(position));
      this.#swimmersInRow = { row: this.#row, cells };
    }
    return this.#swimmersInRow.cells;
  }
}
