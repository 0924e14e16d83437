import { expect, test } from 'vitest';
import { BLENDED, CUTOUT } from '../../../renderer/world/meshing/block-model.ts';
import { bakeDecor } from '../../../renderer/world/models/bake-decor.ts';
import { indexOfColorMap, tintFor, withSummerMaps } from '../../../renderer/world/textures/color-maps.ts';
import { drawTexture } from '../../../main/mods/stand-ins/draw-texture.ts';
import { coverageOf } from '../../../renderer/world/textures/bitmap.ts';
import { plainTexture } from '../../../shared/content/default-looks.ts';
import { cellIndex } from '../../../shared/voxel/coordinates.ts';
import { UP } from '../../../shared/voxel/faces.ts';
import { assetsWith, blockType, picture, pixelAt } from './support/looks.ts';
import { BLOCKS, Scene, startMesher } from './support/scene.ts';

const mesher = await startMesher();
const AT = [5, 40, 5];
const CELL = cellIndex(...AT);

/** The quads of a block drawn as this type. */
async function drawnAs(name, properties) {
  const id = await mesher.add(blockType(name, 1, properties));
  return mesher.mesh(new Scene().fill(AT, AT, BLOCKS.cage), undefined, { looks: new Map([[CELL, id]]) });
}

test('decor is drawn on its face, in the light in front of that', async () => {
  const paper = blockType('paper', 1, { drawType: 'surfacelayer' });
  const id = await mesher.add(paper, await bakeDecor(paper, UP, assetsWith()));
  const scene = new Scene().fill(AT, AT, BLOCKS.stone).light([4, 41, 4], [6, 41, 6], 0, 7);
  const quads = mesher.mesh(scene, undefined, { decor: new Map([[CELL * 6 + UP, id]]) });
  const [top] = quads.filter(({ tile, face }) => tile !== mesher.tileOf(BLOCKS.stone) && face === UP);
  expect(top.corners.map(({ at, levels }) => [at[1], levels[0]])).toEqual(
    new Array(4).fill([41 + 1 / 32, 7]),
  );
});

test('a translucent blendnocull face shows from both sides', async () => {
  const quads = await drawnAs('clearVeil', { renderPass: 'blendnocull' });
  expect(quads.map(({ pass }) => pass)).toEqual(new Array(12).fill(BLENDED));
  const tops = quads.filter(({ corners }) => corners.every(({ at }) => at[1] === 41));
  expect(tops.map(({ face }) => face).sort()).toEqual([4, 5]);
});

test.each([
  [undefined, 255],
  [0.7, 0],
])(
  'with a renderAlphaTest of %s, an opaque pass gives a translucent pixel an alpha of %i',
  async (renderAlphaTest, alpha) => {
    const [{ tile, pass }] = await drawnAs('clearPane', { renderAlphaTest });
    expect([pass, pixelAt(mesher.textures.tiles[tile].mipmaps[0], 0, 0)[3]]).toEqual([CUTOUT, alpha]);
  },
);

test('tiles are laid row by row across a wall', async () => {
  const tiles = [0, 1, 2, 3, 4, 5].map((index) => plainTexture(`test:part${index}`));
  const id = await mesher.add(
    blockType('mural', 1, { textures: { all: { ...tiles[0], tiles, tilesWidth: 3 } } }),
  );
  const indices = await Promise.all(
    tiles.map(async (texture) => (await mesher.textures.tile({ texture })).index),
  );
  const cells = [40, 39].flatMap((y) => [0, 1, 2, 3].map((x) => [x, y, 5]));
  const looks = new Map(cells.map((cell) => [cellIndex(...cell), id]));
  const quads = mesher.mesh(new Scene().fill([0, 39, 5], [3, 40, 5], BLOCKS.cage), undefined, { looks });
  const partAt = ([x, y]) =>
    quads.find(
      ({ face, corners }) =>
        face === 2 && corners.every(({ at }) => at[0] >= x && at[0] <= x + 1 && at[1] >= y && at[1] <= y + 1),
    );
  expect(cells.map((cell) => indices.indexOf(partAt(cell).tile))).toEqual([0, 1, 2, 0, 3, 4, 5, 3]);
});

test('a block hides its neighbour only with a side that its model covers', async () => {
  const slab = blockType('slab', 900, { drawType: 'blocklayer_4' });
  await mesher.add(slab, undefined, slab.id);
  const scene = new Scene().fill([4, 39, 5], [6, 41, 5], BLOCKS.stone).fill(AT, AT, slab);
  const inside = ({ tile, corners }) =>
    tile === mesher.tileOf(BLOCKS.stone) &&
    corners.every(({ at: [x, y] }) => x >= 5 && x <= 6 && y >= 40 && y <= 41);
  expect(
    mesher
      .mesh(scene)
      .filter(inside)
      .map(({ face }) => face)
      .sort(),
  ).toEqual([1, 3, 5]);
});

test("the stand-in for a plant's twigs has gaps, and that for its bark has none", () => {
  const coverage = (name) => coverageOf(drawTexture(`block/plant/fruittree/${name}`, 'surface'));
  expect([coverage('sticks3'), coverage('bark')]).toEqual(['cutout', 'solid']);
});

test('a season map gives its midsummer colour, and an unknown map that of plants', () => {
  const year = picture(3, 1, (x) => [x * 100, 0, 0, 255]);
  const maps = withSummerMaps(
    ['climatePlantTint', 'seasonalOak'].map((code) => ({ code, picture: year, padding: 0 })),
  );
  const mapFor = (names) =>
    maps[
      indexOfColorMap(
        maps.map(({ code }) => code),
        tintFor(names),
      )
    ];
  expect(pixelAt(mapFor({ seasonColorMap: 'seasonalOak' }).picture, 0, 0)).toEqual([100, 0, 0, 255]);
  expect(mapFor({ climateColorMap: 'climateDarkerPlantTint' })).toBe(maps[0]);
  expect(mapFor({ climateColorMap: '' })).toBeUndefined();
});
