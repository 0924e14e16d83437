import { describe, expect, test } from 'vitest';
import { bakeDecor } from '../../../renderer/world/models/bake-decor.ts';
import { bakeLook, carriedType } from '../../../renderer/world/models/bake-look.ts';
import { boundsOf, normalOf } from '../../../renderer/world/models/quad.ts';
import { angleOf, steadied } from '../../../renderer/world/objects/moving-parts.ts';
import { ChunkLooks } from '../../../renderer/world/terrain/chunk-looks.ts';
import { plainTexture } from '../../../shared/content/default-looks.ts';
import { placeholderItem } from '../../../shared/content/placeholders.ts';
import { AIR, Registry } from '../../../shared/content/registry.ts';
import { cellIndex } from '../../../shared/voxel/coordinates.ts';
import { FACES } from '../../../shared/voxel/faces.ts';
import { animationOf, assetsWith, blockType, composite, element, rounded, shapeOf } from './support/looks.ts';
import { Scene } from './support/scene.ts';

const assets = assetsWith({
  'test:leaf': shapeOf([element([0, 0, 14], [16, 16, 16], { rotationOrigin: [1, 0, 15] })], {
    animations: [animationOf({ 0: { rotation: [0, 0, 0] }, 9: { rotation: [0, 90, 0] } })],
  }),
  'test:plate': shapeOf([element([0, 0, 0], [16, 2, 16])]),
  'test:pile': shapeOf([0, 4, 8].map((y) => element([0, y, 0], [16, y + 4, 16]))),
});
const door = blockType('door', 1, {
  drawType: 'json',
  shape: composite('test:leaf'),
  textures: { all: plainTexture('test:plain'), 'red-all': plainTexture('test:red') },
});
const holder = blockType('holder', 2, { drawType: 'empty' });
const item = (name, properties) => ({
  ...placeholderItem(`test:${name}`),
  shape: composite('test:plate'),
  ...properties,
});
const registry = new Registry({
  blocks: [blockType('air', 0), door, holder],
  items: [
    item('plate'),
    item('upright', { attributes: { groundstoragetransform: { rotation: { x: 90 }, scale: 0.5 } } }),
  ],
});
// The data is the look.
const sources = { registry, assets, lookOf: (_block, data) => data };

/** In sixteenths. */
function extentOf([quads]) {
  const { min, max } = boundsOf(quads);
  return rounded([...min, ...max], 16);
}

describe('a look', () => {
  const extent = async (look, progress?) => extentOf(await bakeLook(door, look, sources, progress));

  test('holds the last keyframe of its animation, having started from rest', async () => {
    expect(await extent({ animation: 'opened' })).toEqual([0, 0, 0, 2, 16, 16]);
    expect(await extent({ animation: 'opened' }, 0)).toEqual([0, 0, 14, 16, 16, 16]);
  });

  test('mirrors before it turns, and stays right side out', async () => {
    const look = { animation: 'opened', mirrored: true, turns: [{ x: 0, y: 90, z: 0 }] };
    expect(await extent(look)).toEqual([0, 0, 0, 16, 16, 2]);
    expect(normalOf((await bakeLook(door, look, sources))[0][4]).y).toBeCloseTo(1);
  });

  test('gives another shape, unless that is lacking', async () => {
    expect(await extent({ shape: 'test:plate' })).toEqual([0, 0, 0, 16, 2, 16]);
    expect(await extent({ shape: 'test:absent' })).toEqual([0, 0, 14, 16, 16, 16]);
  });

  test('picks textures by their prefix, placed or carried', async () => {
    const attributes = { texturePrefix: 'red-' };
    expect((await bakeLook(door, attributes, sources))[0][0].recipe.texture.base).toBe('test:red');
    const carried = await carriedType({ kind: 'block', code: door.code, count: 1, attributes }, sources);
    expect(carried.textures.all.base).toBe('test:red');
  });
});

describe('a stack in a block', () => {
  const extent = async (name, shown) => {
    const stack = { kind: 'item', code: `test:${name}`, count: 1 };
    const stacks = [{ stack, position: { x: 0.5, y: 0, z: 0.5 }, yaw: 0, maxWidth: 1, ...shown }];
    return extentOf(await bakeLook(holder, { stacks }, sources));
  };

  test('stands on its spot, no wider than it may be', async () => {
    expect(await extent('plate', { maxWidth: 0.5, position: { x: 0.25, y: 0, z: 0.75 } })).toEqual([
      0, 0, 8, 8, 1, 16,
    ]);
  });

  test('is turned and scaled by its groundStorageTransform', async () => {
    expect(await extent('upright', {})).toEqual([4, 0, 7.5, 12, 8, 8.5]);
  });

  test('is stood on end to lean', async () => {
    expect((await extent('plate', { leans: true }))[4]).toBeGreaterThan(15);
  });

  test('shows as much of its pile as there is', async () => {
    expect(await extent('plate', { pile: { shape: 'test:pile', quantityElements: 2 } })).toEqual([
      0, 0, 0, 16, 8, 16,
    ]);
  });
});

describe('decor', () => {
  const decor = (properties, block) =>
    blockType('decor', 3, { behaviors: [{ name: 'Decor', properties }], ...block });
  const outside = [
    [0, 0, -2, 16, 16, 0],
    [16, 0, 0, 18, 16, 16],
    [0, 0, 16, 16, 16, 18],
    [-2, 0, 0, 0, 16, 16],
    [0, 16, 0, 16, 18, 16],
    [0, -2, 0, 16, 0, 16],
  ];

  test.each([...FACES.entries()])(
    'lies on face %i, the %s, as thick as it says and upright',
    async (face) => {
      const paper = await bakeDecor(decor({ thickness: 1 / 8 }, { drawType: 'surfacelayer' }), face, assets);
      const plate = await bakeDecor(
        decor({}, { drawType: 'json', shape: composite('test:plate') }),
        face,
        assets,
      );
      expect([extentOf(paper), extentOf(plate)]).toEqual([outside[face], outside[face]]);
      if (face < 4) expect(paper[0][4].corners[0][1]).toBeCloseTo(1);
    },
  );

  test('that has a variant for each side is drawn as it was built', async () => {
    const sided = decor({ sidedVariants: true }, { drawType: 'json', shape: composite('test:plate') });
    expect(extentOf(await bakeDecor(sided, 1, assets))).toEqual([16, 0, 0, 32, 2, 16]);
  });
});

describe('a door in a chunk', () => {
  const [CLOSED, OPEN] = [10, 11];

  function placeDoor(data) {
    const scene = new Scene().fill([1, 2, 3], [1, 2, 3], door);
    const library = { prepare: () => true, idOfLook: (_block, look) => (look.animation ? OPEN : CLOSED) };
    const looks = new ChunkLooks(scene, sources, library);
    scene.onChunkChanged = (x, y, z) => looks.chunkChanged(x, y, z);
    const [column, cell] = [scene.column(0, 0), cellIndex(1, 2, 3)];
    /** Gives the model that the new mesh has for it. */
    const remesh = () => {
      const extras = looks.extrasOf(column, 0);
      looks.shown(column.chunks[0], extras);
      return extras.looks.get(cell);
    };
    const set = (next) => {
      if (next) column.chunks[0].blockEntities.set(cell, { code: door.code, data: next });
      else column.chunks[0].blockEntities.delete(cell);
      scene.touch(1, 2, 3);
      return remesh();
    };
    return { looks, set, remesh, first: set(data) };
  }

  test('that is first seen open does not swing', () => {
    const { looks, first } = placeDoor({ animation: 'opened' });
    expect([first, looks.motions.size]).toEqual([OPEN, 0]);
  });

  test('leaves the mesh only while it swings, and is never missing or doubled', () => {
    const { looks, set, remesh } = placeDoor({});
    expect(set({ animation: 'opened' })).toBe(CLOSED);
    const [motion] = looks.motions;
    expect(motion).toMatchObject({ position: { x: 1, y: 2, z: 3 }, progress: 0, goal: 1, isLeftOut: false });
    looks.advance(motion, 'playing');
    expect([remesh(), motion.isLeftOut]).toEqual([AIR, true]);
    looks.advance(motion, 'over');
    expect(looks.motions.size).toBe(1);
    expect([remesh(), looks.motions.size]).toEqual([OPEN, 0]);
  });

  test('turns back from where it is, and stops when it is broken', () => {
    const { looks, set, remesh } = placeDoor({});
    set({ animation: 'opened' });
    const [motion] = looks.motions;
    looks.advance(motion, 'playing');
    remesh();
    motion.progress = 0.4;
    expect(set({})).toBe(AIR);
    expect([...looks.motions]).toMatchObject([{ progress: 0.4, goal: 0, look: { animation: 'opened' } }]);
    expect([set(undefined), looks.motions.size]).toEqual([undefined, 0]);
  });

  test('is drawn apart for as long as it wobbles, even when first seen so', () => {
    const { looks, set, remesh, first } = placeDoor({ wobbles: true });
    const [motion] = looks.motions;
    expect([first, motion.wobbles, motion.progress]).toEqual([CLOSED, true, motion.goal]);
    looks.advance(motion, 'playing');
    expect([remesh(), set({ wobbles: true, mirrored: true }), motion.look.mirrored]).toEqual([
      AIR,
      AIR,
      true,
    ]);
    set({ wobbles: false });
    expect(motion.wobbles).toBe(false);
  });

  test('has its moving parts kept out of the mesh, until it goes', () => {
    const wheel = { shape: 'test:plate', axis: 'y', speed: 1 };
    const { looks, set, first } = placeDoor({ parts: [wheel] });
    expect(first).toBeUndefined();
    set({ parts: [{ ...wheel, speed: 2 }] });
    expect([...looks.mechanisms]).toMatchObject([
      { position: { x: 1, y: 2, z: 3 }, look: { parts: [{ speed: 2 }] } },
    ]);
    set(undefined);
    expect(looks.mechanisms.size).toBe(0);
  });
});

describe('a moving part', () => {
  const degreesOf = (part, seconds) => Math.round((angleOf(part, seconds) * 180) / Math.PI);

  test('goes round either way, or swings through its angles', () => {
    expect([degreesOf({ speed: 0.25, phase: 0.25 }, 9), degreesOf({ speed: -0.25 }, 1)]).toEqual([180, 270]);
    expect([0, 0.25, 0.5, 0.875].map((at) => degreesOf({ speed: 1, swing: [0, 40] }, at))).toEqual([
      0, 20, 40, 10,
    ]);
  });

  test('moves evenly between the ticks, and leaps with the clock', () => {
    let clock = 0;
    for (let frame = 1; frame <= 300; frame++) {
      const before = clock;
      clock = steadied(clock, 1 / 60, Math.floor(frame / 3) / 20 / 1440);
      expect((clock - before) * 60).toBeCloseTo(1, 0.8);
    }
    expect(steadied(clock, 1 / 60, 2)).toBeCloseTo(2880);
  });
});
