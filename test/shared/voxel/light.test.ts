import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Chunk } from '../../../shared/voxel/chunk.ts';
import { cellIndex } from '../../../shared/voxel/coordinates.ts';
import { ChunkLight, FULL_SUNLIGHT, RED, SUN } from '../../../shared/voxel/light/chunk-light.ts';
import { lightColumn } from '../../../shared/voxel/light/column-light.ts';
import { buildLightTable, lightColor } from '../../../shared/voxel/light/light-table.ts';
import { LitWorld } from '../../../shared/voxel/lit-world.ts';

const [AIR, ROCK, LEAVES, TORCH, GLOWING_ROCK, WATER, LAVA] = [0, 1, 2, 3, 4, 5, 6];
const table = buildLightTable(
  [
    [0, [0, 0, 0]],
    [99, [0, 0, 0]],
    [1, [0, 0, 0]],
    [0, [7, 3, 14]],
    [99, [40, 5, 31]],
    [2, [0, 0, 0]],
    [4, [2, 7, 9]],
  ].map(([lightAbsorption, lightHsv]) => ({ lightAbsorption, lightHsv })),
);

// Four columns around 0, 0: x and z run from -32 to 31. All but the top chunk is rock.
const COLUMNS = [
  [-1, -1],
  [0, -1],
  [-1, 0],
  [0, 0],
];
const BOTTOM = 224;

class Site {
  world = new LitWorld(0, table);
  chunks = COLUMNS.map(() =>
    Array.from({ length: 8 }, (_, y) => {
      const chunk = new Chunk();
      if (y < 7) chunk.solid.packed.palette[0] = ROCK;
      return chunk;
    }),
  );

  toggle(index) {
    const [x, z] = COLUMNS[index];
    const loaded = this.world.column(x, z);
    // The first takes its neighbour with it.
    const neighbor = index === 0 && this.world.column(...COLUMNS[1]);
    if (loaded) return this.world.removeColumns(neighbor ? [loaded, neighbor] : [loaded]);
    const chunks = this.chunks[index];
    lightColumn(chunks, table).forEach((levels, y) => (chunks[y].light = new ChunkLight(levels)));
    this.world.addColumn({ x, z, chunks, climate: undefined });
  }

  fill({ x, y, z, width, height, depth, id }) {
    const layer = id === WATER || id === LAVA ? 'liquid' : 'solid';
    for (let atX = x; atX < Math.min(x + width, 32); atX++) {
      for (let atZ = z; atZ < Math.min(z + depth, 32); atZ++) {
        for (let atY = y; atY < Math.min(y + height, 256); atY++) {
          if (this.world.isLoaded(atX, atZ)) this.world.setBlock(layer, atX, atY, atZ, id);
          else
            this.chunks[Number(atX >= 0) + 2 * Number(atZ >= 0)][7][layer].set(cellIndex(atX, atY, atZ), id);
          if (id === AIR) this.world.setBlock('liquid', atX, atY, atZ, AIR);
        }
      }
    }
  }
}

/** The rule itself, applied from nothing, brightest cells first. */
function recompute(world, channel) {
  const levels = new Uint8Array(64 * 64 * 32);
  const byLevel = Array.from({ length: 32 }, () => []);
  const offer = (x, y, z, level) => {
    const index = x + 32 + (z + 32) * 64 + (y - BOTTOM) * 4096;
    if (y < BOTTOM || y > 255 || !world.isLoaded(x, z) || level <= levels[index]) return;
    levels[index] = level;
    byLevel[level].push([x, y, z]);
  };
  const greater = (x, y, z, of) => Math.max(of(world.solidAt(x, y, z)), of(world.liquidAt(x, y, z)));
  const absorption = (x, y, z) => greater(x, y, z, (id) => table.absorption[id]);
  forEachCell((x, y, z) => {
    if (channel !== SUN)
      offer(
        x,
        y,
        z,
        greater(x, y, z, (id) => (table.emission[id] >>> (channel * 8)) & 255),
      );
    else if (y === 255) offer(x, y, z, FULL_SUNLIGHT - absorption(x, y, z));
  });
  const steps = [
    [1, 0, 0],
    [-1, 0, 0],
    [0, 0, 1],
    [0, 0, -1],
    [0, 1, 0],
    [0, -1, 0],
  ];
  for (let level = 31; level > 0; level--) {
    for (const [x, y, z] of byLevel[level]) {
      for (const [east, up, south] of steps) {
        const least = channel === SUN && up < 0 ? 0 : 1;
        offer(x + east, y + up, z + south, level - Math.max(least, absorption(x + east, y + up, z + south)));
      }
    }
  }
  return levels;
}

function forEachCell(visit) {
  for (let y = BOTTOM; y < 256; y++)
    for (let z = -32; z < 32; z++) for (let x = -32; x < 32; x++) visit(x, y, z);
}

function firstWrongCell(world) {
  for (let channel = 0; channel < 4; channel++) {
    const expected = recompute(world, channel);
    let [index, wrong] = [0, undefined];
    forEachCell((x, y, z) => {
      const [actual, right] = [world.lightAt(channel, x, y, z), expected[index++]];
      if (actual !== right) wrong ??= { channel, x, y, z, actual, right };
    });
    if (wrong) return wrong;
  }
}

const place = {
  x: fc.integer({ min: -12, max: 6 }),
  y: fc.integer({ min: 244, max: 255 }),
  z: fc.integer({ min: -12, max: 6 }),
};
const size = (max) => fc.integer({ min: 1, max });
const step = fc.oneof(
  fc.record({
    ...place,
    width: size(24),
    height: size(2),
    depth: size(24),
    id: fc.constantFrom(ROCK, ROCK, LEAVES, WATER),
  }),
  fc.record({
    ...place,
    width: size(4),
    height: size(8),
    depth: size(4),
    id: fc.constantFrom(AIR, AIR, ROCK),
  }),
  fc.record({
    ...place,
    width: size(1),
    height: size(1),
    depth: size(1),
    id: fc.constantFrom(TORCH, GLOWING_ROCK, LAVA),
  }),
  fc.record({ toggle: fc.nat(3) }),
  fc.constant({ flush: true }),
);

test('after any edits, loads and unloads, light equals a full recomputation', () => {
  const order = fc.shuffledSubarray([0, 1, 2, 3], { minLength: 3 });
  const property = fc.property(order, fc.array(step, { minLength: 25, maxLength: 50 }), (columns, steps) => {
    const site = new Site();
    for (const index of columns) site.toggle(index);
    for (const next of steps) {
      if (next.flush) site.world.flushLight();
      else if ('toggle' in next) site.toggle(next.toggle);
      else site.fill(next);
    }
    expect(firstWrongCell(site.world)).toBeUndefined();
  });
  fc.assert(property, { numRuns: 25, endOnFailure: true });
});

test('a torch lights the next column, and stops when it is taken away', () => {
  const site = new Site();
  for (const index of [2, 3]) site.toggle(index);
  site.world.setBlock('solid', -1, 230, 5, TORCH);
  expect(site.world.lightAt(RED, 2, 230, 5)).toBe(11);
  site.world.setBlock('solid', -1, 230, 5, AIR);
  expect(site.world.lightAt(RED, 2, 230, 5)).toBe(0);
});

test('lightHsv becomes the colour that content authors expect', () => {
  expect(lightColor([7, 3, 18])).toEqual([144, 125, 89]);
  expect(lightColor([20, 0, 10])).toEqual([80, 80, 80]);
});
