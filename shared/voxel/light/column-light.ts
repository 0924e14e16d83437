import type { PalettedCells } from '../paletted-cells.ts';
import { CHUNK_AREA, CHUNK_MASK, CHUNK_SIZE, CHUNK_VOLUME, GREATEST_HEIGHT } from '../coordinates.ts';
import { BLUE, FULL_SUNLIGHT, type LightLevels, RED, SUN } from './chunk-light.ts';
import { IntQueue } from './int-queue.ts';
import type { LightTable } from './light-table.ts';

// Lights one column as if it stood alone, in flat arrays, so that a worker can do the bulk of the work.
// `LitWorld` then only has to carry light across the borders. The rule is stated in light-engine.ts.
// Index = x + z * 32 + y * 1024, up to the open sky.
const MOST_CELLS = CHUNK_AREA * GREATEST_HEIGHT;
const absorption = new Uint8Array(MOST_CELLS);
const emission = new Uint8Array(MOST_CELLS);
const levels = new Uint8Array(MOST_CELLS);
let cellCount = 0;
const liquidValues = new Uint8Array(CHUNK_VOLUME);
const queue = new IntQueue();

type Layers = readonly { solid: PalettedCells; liquid: PalettedCells }[];

export function lightColumn(column: Layers, table: LightTable): LightLevels[] {
  const light = column.map((): LightLevels => [FULL_SUNLIGHT, 0, 0, 0]);
  const matters = (id: number): boolean => table.absorption[id] !== 0 || table.emission[id] !== 0;
  const highest = column.findLastIndex(
    ({ solid, liquid }) => solid.palette.some(matters) || liquid.palette.some(matters),
  );
  if (highest < 0) return light;
  // No lamp reaches through a whole chunk.
  const chunks = column.slice(0, highest + 2);
  cellCount = chunks.length * CHUNK_VOLUME;
  unpackGreater(chunks, (id) => table.absorption[id], absorption);
  seedSunlight();
  spread(0);
  storeChannel(light, SUN);

  const emits = (id: number): boolean => table.emission[id] !== 0;
  if (!chunks.some(({ solid, liquid }) => solid.palette.some(emits) || liquid.palette.some(emits)))
    return light;
  for (let channel = RED; channel <= BLUE; channel++) {
    unpackGreater(chunks, (id) => (table.emission[id] >>> (channel * 8)) & 255, emission);
    levels.set(emission.subarray(0, cellCount));
    seedEmitters();
    spread(1);
    storeChannel(light, channel);
  }
  return light;
}

/** Gives each cell the greater of its solid's and its liquid's value. */
function unpackGreater(chunks: Layers, valueOf: (id: number) => number, target: Uint8Array): void {
  chunks.forEach(({ solid, liquid }, y) => {
    const start = y * CHUNK_VOLUME;
    const ofSolids = Uint8Array.from(solid.palette, valueOf);
    if (ofSolids.every((value) => value === ofSolids[0]))
      target.fill(ofSolids[0], start, start + CHUNK_VOLUME);
    else solid.unpackAs(ofSolids, target, start);

    const ofLiquids = Uint8Array.from(liquid.palette, valueOf);
    if (ofLiquids.every((value) => value === 0)) return;
    liquid.unpackAs(ofLiquids, liquidValues);
    for (let cell = 0; cell < CHUNK_VOLUME; cell++) {
      if (liquidValues[cell] > target[start + cell]) target[start + cell] = liquidValues[cell];
    }
  });
}

/** Drops sunlight straight down, then queues each cell that stands beside a darker one. */
function seedSunlight(): void {
  const top = (lastNonZero(absorption) | (CHUNK_AREA - 1)) + 1;
  levels.fill(0, 0, top).fill(FULL_SUNLIGHT, top, cellCount);
  for (let layer = top - CHUNK_AREA, anyLit = 1; layer >= 0 && anyLit !== 0; layer -= CHUNK_AREA) {
    anyLit = 0;
    for (let cell = layer; cell < layer + CHUNK_AREA; cell++) {
      const above = cell + CHUNK_AREA < cellCount ? levels[cell + CHUNK_AREA] : FULL_SUNLIGHT;
      if (above > absorption[cell]) anyLit = levels[cell] = above - absorption[cell];
    }
    for (let cell = layer; cell < layer + CHUNK_AREA; cell++) {
      if ((cell & CHUNK_MASK) !== CHUNK_MASK) shareBetween(cell, cell + 1);
      if (cell + CHUNK_SIZE < layer + CHUNK_AREA) shareBetween(cell, cell + CHUNK_SIZE);
    }
  }
}

function shareBetween(a: number, b: number): void {
  if (levels[a] > levels[b]) offer(b, levels[a], 1);
  else if (levels[b] > levels[a]) offer(a, levels[b], 1);
}

/** The last index of the last group of four that is not all zero, or -1. */
function lastNonZero(bytes: Uint8Array): number {
  const words = new Uint32Array(bytes.buffer);
  let word = cellCount / 4 - 1;
  while (word >= 0 && words[word] === 0) word--;
  return word * 4 + 3;
}

function seedEmitters(): void {
  const words = new Int32Array(emission.buffer, 0, cellCount / 4);
  for (let word = 0; word < words.length; word++) {
    if (words[word] === 0) continue;
    for (let cell = word * 4; cell < word * 4 + 4; cell++) if (emission[cell] > 1) queue.push(cell);
  }
}

function offer(cell: number, fromLevel: number, leastCost: number): void {
  const level = fromLevel - Math.max(leastCost, absorption[cell]);
  if (level <= levels[cell]) return;
  levels[cell] = level;
  queue.push(cell);
}

function spread(leastCostDownwards: number): void {
  while (!queue.isEmpty) {
    const cell = queue.shift();
    const level = levels[cell];
    const x = cell & CHUNK_MASK;
    const inLayer = cell & (CHUNK_AREA - 1);
    if (x > 0) offer(cell - 1, level, 1);
    if (x < CHUNK_MASK) offer(cell + 1, level, 1);
    if (inLayer >= CHUNK_SIZE) offer(cell - CHUNK_SIZE, level, 1);
    if (inLayer < CHUNK_AREA - CHUNK_SIZE) offer(cell + CHUNK_SIZE, level, 1);
    if (cell >= CHUNK_AREA) offer(cell - CHUNK_AREA, level, leastCostDownwards);
    if (cell < cellCount - CHUNK_AREA) offer(cell + CHUNK_AREA, level, 1);
  }
}

function storeChannel(light: LightLevels[], channel: number): void {
  const words = new Int32Array(levels.buffer);
  light.slice(0, cellCount / CHUNK_VOLUME).forEach((chunk, y) => {
    const start = y * CHUNK_VOLUME;
    const even = Math.imul(levels[start], 0x01010101);
    const end = (start + CHUNK_VOLUME) / 4;
    let word = start / 4;
    while (word < end && words[word] === even) word++;
    chunk[channel] = word === end ? levels[start] : levels.slice(start, start + CHUNK_VOLUME);
  });
}
