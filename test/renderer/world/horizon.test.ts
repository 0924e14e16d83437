import { Frustum, Plane, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { Horizon } from '../../../renderer/world/horizon/horizon.ts';
import { FOG_END } from '../../../renderer/world/shaders/atmosphere.ts';
import { Atmosphere } from '../../../renderer/world/sky/atmosphere.ts';
import { distanceToColumn } from '../../../renderer/world/terrain/detail.ts';
import { FAR_ROW, SAMPLE, farKey, farTilesAround } from '../../../shared/voxel/far-tiles.ts';

const [GROUND, NEAR, FAR] = [100, 150, 2048];
const GREY = { plain: [0.5, 0.5, 0.5], tinted: [0, 0, 0] };
const EVERYWHERE = new Frustum(...Array.from({ length: 6 }, () => new Plane(new Vector3(0, 1, 0), 1e9)));

/** A level world whose tiles have all come, but for those that `isMissing`. */
function levelWorld(eye, isMissing = () => false) {
  const samples = new Uint8Array(FAR_ROW * FAR_ROW * SAMPLE.size).map((_, at) =>
    at % SAMPLE.size === SAMPLE.y ? GROUND : 0,
  );
  const wanted = farTilesAround(eye, FAR, 0);
  const tiles = new Map(
    wanted
      .filter((place) => !isMissing(place))
      .map((place) => [
        farKey(place.level, place.x, place.z),
        { ...place, samples, trees: new Uint8Array(0), palette: [0] },
      ]),
  );
  const { uniforms } = new Atmosphere();
  const horizon = new Horizon({ of: () => [{ top: GREY, side: GREY, seasonBits: 0 }] }, () => true, uniforms);
  /** Gives where the fog closes after that many quarters of a second. */
  function draw(frames = 60) {
    for (let frame = 0; frame < frames; frame++) {
      uniforms.viewDistance.value = NEAR / FOG_END;
      const sight = { frustum: EVERYWHERE, range: NEAR, elapsed: 0.25 };
      horizon.update({ camera: { position: eye }, farLand: { distance: FAR, wanted, tiles } }, sight, false);
    }
    return Math.round(uniforms.viewDistance.value * FOG_END);
  }
  return { horizon, uniforms, draw };
}

/** The cells of ground that are drawn, each by its north-west corner from the eye. */
function cellsOf({ object }) {
  const cells = [];
  object.traverseVisible(({ geometry, material, matrixWorld }) => {
    const place = geometry?.getAttribute('place');
    if (!place) return;
    const size = material[0].uniforms.cellSize.value;
    const quads = geometry.groups.flatMap(({ start, count }) =>
      Array.from({ length: count / 6 }, (_, quad) => start + 6 * quad),
    );
    for (const at of quads) {
      const corner = geometry.index.getX(at);
      const [x, z] = [place.getX(corner), place.getY(corner)].map((along) => Math.round(along * 255) * size);
      cells.push({ x: x + matrixWorld.elements[12], z: z + matrixWorld.elements[14], size });
    }
  });
  return cells;
}

test.each([
  { x: 0, y: 110, z: 0 },
  { x: -30_000_333, y: 110, z: 1277 },
])('from the near terrain’s rim to the horizon, all ground is drawn once, seen from x $x', (eye) => {
  const { horizon, draw } = levelWorld(eye);
  expect(draw()).toBe(FAR);
  const cells = cellsOf(horizon);
  const counts = new Set();
  for (let step = 0; step < 100; step++) {
    const away = 100 * (FAR / 101) ** (step / 100);
    const [x, z] = [Math.floor(away * Math.sin(step)) + 0.5, Math.floor(away * Math.cos(step)) + 0.5];
    if (distanceToColumn(eye, { x: (eye.x + x) >> 5, z: (eye.z + z) >> 5 }) < NEAR) continue;
    const isUnder = (cell) => x > cell.x && x < cell.x + cell.size && z > cell.z && z < cell.z + cell.size;
    counts.add(cells.filter(isUnder).length);
  }
  expect([...counts]).toEqual([1]);
  expect(Math.min(...cells.map(({ x, z }) => Math.hypot(x, z)))).toBeGreaterThan(NEAR - 16);
});

test('the fog draws back little by little, and never past land that has yet to come', () => {
  const { draw } = levelWorld({ x: 0, y: 110, z: 0 }, ({ level, x, z }) => level === 3 && x === 0 && z === 0);
  expect(draw(1)).toBeLessThan(2 * NEAR);
  expect(draw()).toBe(1024);
});

test('mist shortens the horizon, and a cave has none though a dark house has', () => {
  const eye = { x: 0, y: GROUND + 2, z: 0 };
  const { horizon, uniforms, draw } = levelWorld(eye);
  uniforms.outdoors.value = 0;
  expect(draw()).toBe(FAR);
  uniforms.mist.value = 0.01;
  expect(draw()).toBeLessThan(FAR / 2);
  eye.y = GROUND - 20;
  expect(draw()).toBe(NEAR);
  expect(horizon.object.visible).toBe(false);
});
