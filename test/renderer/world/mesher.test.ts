import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BLENDED, CUTOUT, LIQUID, SOLID, TWO_SIDED } from '../../../renderer/world/meshing/block-model.ts';
import { CAVES, CAVE_RIM, NEAR, WAVY } from '../../../renderer/world/meshing/mesh-messages.ts';
import { BLACK_TILE } from '../../../renderer/world/textures/texture-store.ts';
import { FACE_X, FACE_Y, FACE_Z, UP } from '../../../shared/voxel/faces.ts';
import { RED, SUN } from '../../../shared/voxel/light/chunk-light.ts';
import { picture } from './support/looks.ts';
import { plainFaces } from './support/plain-mesher.ts';
import { BLOCKS, Scene, forEachCell, startMesher } from './support/scene.ts';

const { air, stone, brick, clearGlass, holesLeaves, cage, snow, holesGrass, clearWater, clearTrickle } =
  BLOCKS;
const { mesh, tileOf } = await startMesher();

const tops = (quads) => quads.filter(({ face }) => face === UP);
const cornersAt = (quads, point) =>
  quads.flatMap(({ corners }) => corners).filter(({ at }) => String(at) === String(point));
const floor = () => new Scene().fill([-2, 39, -2], [33, 40, 33], stone);

/** Cuts a merged quad back into faces, with the light that the GPU would interpolate at their corners. */
function unitFaces({ face, tile, corners }) {
  const normal = [FACE_X[face], FACE_Y[face], FACE_Z[face]];
  const [u, v] = [0, 1, 2].filter((axis) => normal[axis] === 0);
  const [low, high] = [Math.min, Math.max].map((pick) =>
    [0, 1, 2].map((axis) => pick(...corners.map(({ at }) => at[axis]))),
  );
  const lightAt = (pointU, pointV) => {
    const weight = ({ at }) =>
      (1 - Math.abs(at[u] - pointU) / (high[u] - low[u])) *
      (1 - Math.abs(at[v] - pointV) / (high[v] - low[v]));
    const blend = (valueOf) =>
      Math.round(1000 * corners.reduce((total, corner) => total + weight(corner) * valueOf(corner), 0)) /
      1000;
    return {
      levels: [0, 1, 2, 3].map((channel) => blend(({ levels }) => levels[channel])),
      shade: blend(({ shade }) => shade),
    };
  };
  const faces = [];
  const first = low.map((value, axis) => value - Math.max(0, normal[axis]));
  forEachCell(
    first,
    first.map((value, axis) => (normal[axis] ? value : high[axis] - 1)),
    (...cell) => {
      const lights = [
        [0, 0],
        [0, 1],
        [1, 0],
        [1, 1],
      ].map(([du, dv]) => lightAt(cell[u] + du, cell[v] + dv));
      faces.push(JSON.stringify([cell, face, tile, lights]));
    },
  );
  return faces;
}

test('merged quads cover exactly the faces of a plain mesher, with the same light at every corner', () => {
  const coordinate = fc.oneof(fc.integer({ min: -3, max: 34 }), fc.constantFrom(-1, 0, 31, 32));
  const size = fc.oneof(
    fc.integer({ min: 0, max: 3 }),
    fc.integer({ min: 0, max: 3 }),
    fc.integer({ min: 0, max: 12 }),
  );
  const box = fc
    .tuple(coordinate, coordinate, coordinate, size, size, size)
    .map(([x, y, z, width, height, depth]) => [
      [x, y + 32, z],
      [x + width, y + 32 + height, z + depth],
    ]);
  // No cages: a face against an opaque cell borrows light from further than the mesher's border reaches.
  const cube = fc.constantFrom(air, stone, stone, brick, clearGlass, holesLeaves);
  const fills = fc.array(fc.tuple(box, cube), { minLength: 10, maxLength: 60 });
  const lights = fc.array(fc.tuple(box, fc.nat(3), fc.nat(31)), { minLength: 10, maxLength: 40 });
  const typeOf = (id) => Object.values(BLOCKS).find((block) => block.id === id);
  fc.assert(
    fc.property(fills, lights, fc.boolean(), (fills, lights, hasFloor) => {
      const scene = hasFloor ? floor() : new Scene();
      for (const [[from, to], block] of fills) scene.fill(from, to, block);
      for (const [[from, to], channel, level] of lights) scene.light(from, to, channel, level);
      const expected = plainFaces(scene, typeOf, [0, 1, 0]).map(({ cell, face, block, corners }) =>
        JSON.stringify([cell, face, tileOf(block), corners]),
      );
      expect(mesh(scene).flatMap(unitFaces).sort()).toEqual(expected.sort());
    }),
    { numRuns: 20 },
  );
});

test('an evenly lit floor is one quad above and one below, with its texture repeated', () => {
  const quads = mesh(floor());
  expect(quads).toHaveLength(2);
  for (const { at, uv } of tops(quads)[0].corners) {
    expect(uv[0]).toBeCloseTo(at[0], 2);
    expect(uv[1]).toBeCloseTo(at[2], 2);
  }
});

test('a block that is never culled keeps its faces against stone', () => {
  const scene = new Scene().fill([4, 40, 4], [6, 42, 6], stone).fill([5, 41, 5], [5, 41, 5], cage);
  expect(mesh(scene).filter(({ tile }) => tile === tileOf(cage))).toHaveLength(6);
});

test('a floor darkens at a post, more along a wall, and most in a corner', () => {
  const quads = tops(mesh(floor().fill([5, 41, 5], [9, 41, 5], stone).fill([5, 41, 5], [5, 41, 9], stone)));
  const shadesAt = (point) => [...new Set(cornersAt(quads, point).map(({ shade }) => shade))];
  expect(
    [
      [11, 41, 7],
      [10, 41, 6],
      [7, 41, 6],
      [6, 41, 6],
    ].map(shadesAt),
  ).toEqual([[0], [6], [10], [14]]);
});

test('a corner has the mean light of the four cells that meet there', () => {
  const corners = cornersAt(
    tops(mesh(floor().light([5, 41, 5], [5, 41, 5], RED, 20).light([6, 41, 5], [6, 41, 5], SUN, 16))),
    [6, 41, 6],
  );
  expect(corners.map(({ levels }) => levels)).toEqual(Array(4).fill([22, 5, 0, 0]));
});

test('light does not leak between two blocks that touch at an edge', () => {
  const scene = floor()
    .fill([6, 41, 5], [6, 41, 5], stone)
    .fill([5, 41, 6], [5, 41, 6], stone)
    .light([6, 41, 6], [6, 41, 6], RED, 20);
  expect(
    cornersAt(tops(mesh(scene)), [6, 41, 6])
      .map(({ levels }) => levels[RED])
      .sort(),
  ).toEqual([0, 20]);
});

test('only textures with holes or translucence leave the solid pass', () => {
  const passOf = (block) => mesh(new Scene().fill([5, 40, 5], [5, 40, 5], block))[0].pass;
  expect([stone, holesLeaves, holesGrass, clearWater, clearGlass].map(passOf)).toEqual([
    SOLID,
    CUTOUT,
    TWO_SIDED,
    LIQUID,
    BLENDED,
  ]);
});

test('a field of snow is one quad at its own height', () => {
  const quads = mesh(floor().fill([-2, 41, -2], [33, 41, 33], snow)).filter(
    ({ tile }) => tile === tileOf(snow),
  );
  expect(quads.map(({ corners }) => corners[0].at[1])).toEqual([41.25]);
});

test('a lake is one level surface that knows its depth', () => {
  const quads = mesh(floor().fill([-2, 41, -2], [33, 45, 33], clearWater)).filter(
    ({ pass }) => pass === LIQUID,
  );
  expect(quads.map(({ corners }) => corners.map(({ at, shade }) => [at[1], shade]))).toEqual([
    Array(4).fill([45.875, 5]),
  ]);
});

test('where there are waves, a lake has a corner at every block, at the same height and depth', () => {
  const lake = floor().fill([-2, 41, -2], [33, 45, 33], clearWater);
  const quads = mesh(lake, NEAR | CAVES | WAVY).filter(({ pass }) => pass === LIQUID);
  expect(quads).toHaveLength(32 * 32);
  const corners = quads.flatMap(({ corners }) => corners.map(({ at, shade }) => `${at[1]} ${shade}`));
  expect(new Set(corners)).toEqual(new Set(['45.875 5']));
});

test('a depth is measured on into the chunk below', () => {
  const [surface] = mesh(new Scene().fill([-2, 25, -2], [33, 33, 33], clearWater));
  expect(surface.corners.map(({ shade }) => shade)).toEqual([9, 9, 9, 9]);
});

test('flowing water slopes from its source to its own level', () => {
  const scene = floor().fill([5, 41, 5], [5, 41, 5], clearWater).fill([6, 41, 5], [6, 41, 5], clearTrickle);
  const [slope] = tops(mesh(scene)).filter(({ tile }) => tile === tileOf(clearTrickle));
  expect(slope.corners.map(({ at }) => `${at[0]}: ${at[1]}`).sort()).toEqual([
    '6: 41.875',
    '6: 41.875',
    '7: 41.375',
    '7: 41.375',
  ]);
});

test('far away, small plants go and a tree crown is a solid shell', () => {
  const scene = new Scene()
    .fill([5, 40, 5], [7, 42, 7], holesLeaves)
    .fill([20, 40, 20], [20, 40, 20], holesGrass);
  expect(mesh(scene, CAVES).map(({ pass }) => pass)).toEqual(Array(6).fill(SOLID));
});

test('a cave that is not drawn is sealed where sunlight ends, and where it leaves the rim of those that are', () => {
  const scene = new Scene().fill([-1, 31, -1], [32, 64, 32], stone).light([-1, 31, -1], [32, 64, 32], SUN, 0);
  scene.fill([-1, 40, 5], [32, 40, 5], air).light([-1, 40, 5], [9, 40, 5], SUN, 1);
  const sealsOf = (quads) =>
    quads.filter(({ tile }) => tile === BLACK_TILE).map(({ corners }) => corners[0].at[0]);
  const reachOf = (quads) => Math.max(...quads.flatMap(({ corners }) => corners.map(({ at }) => at[0])));
  expect([sealsOf(mesh(scene, NEAR | CAVES)), reachOf(mesh(scene, NEAR | CAVES))]).toEqual([[], 32]);
  expect([sealsOf(mesh(scene, NEAR)), reachOf(mesh(scene, NEAR))]).toEqual([[10], 10]);
  expect(sealsOf(mesh(scene, NEAR | CAVE_RIM))).toEqual([10, 32]);
});

test('plants take their colour from the climate where they stand', async () => {
  const coldBlueHotRed = picture(2, 1, (x) => (x === 0 ? [0, 0, 255, 255] : [255, 0, 0, 255]));
  const tinted = await startMesher([{ code: 'plants', padding: 0, picture: coldBlueHotRed }]);
  const scene = new Scene()
    .fill([1, 40, 1], [1, 40, 1], holesGrass)
    .fill([30, 40, 1], [30, 40, 1], holesGrass);
  scene.column(0, 0).climate.temperature.forEach((_, at, all) => (all[at] = at % 5 > 2 ? 255 : 0));
  expect(tinted.mesh(scene).map(({ corners }) => corners[0].tint)).toEqual([0x001f, 0x001f, 0xf800, 0xf800]);
});
