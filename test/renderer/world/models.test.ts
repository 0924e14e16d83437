import { Vector3 } from 'three';
import { describe, expect, test } from 'vitest';
import { plainTexture } from '../../../shared/content/default-looks.ts';
import { bakeBlock, bakeCarried } from '../../../renderer/world/models/bake.ts';
import { normalOf, rotationMatrix } from '../../../renderer/world/models/quad.ts';
import { placeholderItem } from '../../../shared/content/placeholders.ts';
import { FACES, FACE_X, FACE_Y, FACE_Z } from '../../../shared/voxel/faces.ts';
import {
  assetsWith,
  blockType,
  composite,
  element,
  face,
  picture,
  rounded,
  shapeOf,
} from './support/looks.ts';

const cube = (properties) => element([0, 0, 0], [16, 16, 16], properties);

async function bake(shape, compositeProperties = {}, blockProperties = {}) {
  const block = blockType('thing', 1, {
    drawType: 'json',
    shape: composite('test:shape', compositeProperties),
    ...blockProperties,
  });
  return (await bakeBlock(block, assetsWith({ 'test:shape': shape })))[0];
}

/** Where the `from` and `to` corners of the last element end up, in sixteenths. */
async function endsOf(root, compositeProperties) {
  const [north, , south] = (await bake(shapeOf([root]), compositeProperties)).slice(-6);
  return { from: rounded(north.corners[2], 16), to: rounded(south.corners[3], 16) };
}

describe('shape geometry', () => {
  const turned = element([4, 0, 4], [12, 4, 12], { rotationOrigin: [8, 0, 8], rotation: [0, 90, 0] });

  test('rotations act about z, then y, then x', () => {
    expect(rounded(new Vector3(1, 0, 0).applyMatrix4(rotationMatrix(90, 90, 0)).toArray())).toEqual([
      0, 1, 0,
    ]);
  });

  test('an element turns about its origin', async () => {
    const slanted = element([8, 0, 8], [12, 2, 10], { rotationOrigin: [8, 0, 8], rotation: [0, 45, 0] });
    expect((await endsOf(slanted)).to).toEqual([12.2426, 2, 6.5858]);
    expect(await endsOf(turned)).toEqual({ from: [4, 0, 12], to: [12, 4, 4] });
  });

  test("a child counts from its parent's corner and turns with it", async () => {
    const child = element([0, 4, 0], [2, 10, 1], { rotationOrigin: [0, 4, 0], rotation: [0, 0, 90] });
    expect(await endsOf({ ...turned, children: [child] })).toEqual({ from: [4, 4, 12], to: [5, 6, 18] });
  });

  test('an element scales from its origin', async () => {
    expect(await endsOf(element([4, 0, 4], [6, 2, 6], { scale: [2, 1, 1] }))).toEqual({
      from: [8, 0, 4],
      to: [12, 2, 6],
    });
  });

  test("a composite shape turns about the block's centre, then moves", async () => {
    const moved = { rotate: { x: 0, y: 90, z: 0 }, offset: { x: 1, y: 0, z: 0 } };
    expect(await endsOf(element([0, 0, 0], [16, 16, 4]), moved)).toEqual({
      from: [16, 0, 16],
      to: [20, 16, 0],
    });
  });

  test('faces point outward, even on a mirrored element', async () => {
    const normals = async (scale) =>
      (await bake(shapeOf([cube({ scale })]))).map((quad) => rounded(normalOf(quad).toArray()));
    expect(await normals([1, 1, 1])).toEqual(
      FACES.map((_, side) => [FACE_X[side], FACE_Y[side], FACE_Z[side]]),
    );
    expect(await normals([-1, 1, 1])).toEqual(
      FACES.map((_, side) => [0 - FACE_X[side], FACE_Y[side], FACE_Z[side]]),
    );
  });

  test.each([
    [{ quantityElements: 2 }, 2],
    [{ selectiveElements: ['Stem/leaf'] }, 2],
    [{ selectiveElements: ['stem/*'] }, 3],
    [{ ignoreElements: ['stem/*'] }, 2],
    [{ ignoreElements: ['stem'] }, 1],
    [{ overlays: [composite('test:shape', { quantityElements: 1 })] }, 5],
  ])('%j leaves %i of four elements', async (filter, count) => {
    const plant = shapeOf([
      cube({ name: 'stem', children: [cube({ name: 'leaf' }), cube({ name: 'bud' })] }),
      cube({ name: 'pot' }),
    ]);
    expect(await bake(plant, filter)).toHaveLength(6 * count);
  });
});

describe('shape textures', () => {
  const southFace = async (properties) =>
    (
      await bake(
        shapeOf([cube({ faces: [null, null, face(properties), null, null, null] })], { textureHeight: 32 }),
      )
    )[0];

  test("uvs count in the shape's declared size, whatever the picture's", async () => {
    const { uvs } = await southFace({ uv: [4, 0, 12, 8] });
    expect([uvs[0], uvs[2]].map(([u, v]) => [u * 64, v * 128])).toEqual([
      [16, 0],
      [48, 32],
    ]);
  });

  test('a face rotation turns the picture clockwise', async () => {
    const { corners, uvs } = await southFace({ uv: [4, 0, 12, 8], rotation: 90 });
    const topRight = corners.findIndex(([x, y]) => x === 1 && y === 1);
    expect(uvs[topRight]).toEqual([4 / 16, 0]);
  });

  test("a code finds itself, then its narrowest alias, then all, then the shape's own, then the placeholder", async () => {
    const shape = shapeOf([cube({ faces: FACES.map((texture) => face({ texture })) })], {
      textures: { up: 'test:own' },
    });
    const found = async (...codes) => {
      const textures = Object.fromEntries(codes.map((code) => [code, plainTexture(`test:${code}`)]));
      return (await bake(shape, {}, { textures }))
        .map(({ recipe }) => recipe.texture.base.split(':')[1])
        .join(' ');
    };
    expect(await found('all', 'horizontals', 'westeast', 'east')).toBe(
      'horizontals east horizontals westeast all all',
    );
    expect(await found('north')).toBe('north unknown unknown unknown own unknown');
  });
});

test.each([
  ['cube', 6, 1],
  ['empty', 0, 0],
  ['cross', 2, 1],
  ['blocklayer_3', 6, 3 / 8],
  ['crossandsnowlayer_2', 8, 1],
  ['jsonandsnowlayer', 12, 0.5],
  ['surfacelayer', 1, 1 / 256],
])('the drawtype %s has %i faces and is %f high', async (drawType, count, height) => {
  const quads = await bake(shapeOf([element([0, 0, 0], [16, 8, 16])]), {}, { drawType });
  expect(quads).toHaveLength(count);
  expect(Math.max(0, ...quads.flatMap(({ corners }) => corners.map(([, y]) => y)))).toBe(height);
});

test('an item without a shape is its picture, with an edge wherever the picture has one', async () => {
  const dot = picture(4, 4, (x, y) => [0, 0, 0, x === 1 && y === 0 ? 255 : 0]);
  const item = { ...placeholderItem('test:dot'), shape: undefined };
  const [, , west, east, top, bottom, ...rest] = await bakeCarried(item, {
    ...assetsWith(),
    picture: async () => dot,
  });
  expect([west.corners[0][0], east.corners[0][0], top.corners[0][1], bottom.corners[0][1], rest]).toEqual([
    0.25,
    0.5,
    1,
    0.75,
    [],
  ]);
});

test('a piece of a garment hangs where it sits on a body', async () => {
  const heightOn = async (stepParentName) =>
    (await bake(shapeOf([element([0, 0, 0], [4, 4, 4], { stepParentName })])))[0].corners[0][1];
  expect((await heightOn('Head')) - (await heightOn('LowerFootL'))).toBe(1.75);
});
