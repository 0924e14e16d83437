import fc from 'fast-check';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { decodeSmallRgba } from '../../../renderer/world/textures/decode-png.ts';
import { plainTexture } from '../../../shared/content/default-looks.ts';
import { AtlasLayout, GRID, PAGE_SIZE, stripOf } from '../../../renderer/world/textures/atlas-layout.ts';
import { blended, composeTexture, composeTile } from '../../../renderer/world/textures/compose.ts';
import { mipmapsOf } from '../../../renderer/world/textures/mipmaps.ts';
import { picture, pixelAt } from './support/looks.ts';

const plain = (...color) => picture(1, 1, () => color);

test.each([
  ['normal', 51, 255],
  ['darken', 51, 255],
  ['lighten', 153, 255],
  ['multiply', 31, 255],
  ['screen', 173, 255],
  ['colordodge', 191, 255],
  ['colorburn', 0, 255],
  ['overlay', 92, 255],
  ['overlaycutout', 153, 0],
])('%s blending of dark grey over light gives %i with alpha %i', (mode, grey, alpha) => {
  expect(pixelAt(blended(plain(153, 153, 153, 255), plain(51, 51, 51, 255), mode), 0, 0)).toEqual([
    grey,
    grey,
    grey,
    alpha,
  ]);
});

test('a texture turns clockwise, and its alpha is a percentage', async () => {
  const redThenBlue = picture(2, 1, (x) => (x === 0 ? [255, 0, 0, 200] : [0, 0, 255, 200]));
  const result = await composeTexture(
    { ...plainTexture('test:a'), rotation: 90, alpha: 50 },
    async () => redThenBlue,
  );
  expect([result.width, pixelAt(result, 0, 0), pixelAt(result, 0, 1)]).toEqual([
    1,
    [255, 0, 0, 100],
    [0, 0, 255, 100],
  ]);
});

test('turf covers soil with one half of its picture, and only the turf is marked for tinting', async () => {
  const pictures = {
    soil: plain(90, 60, 30, 255),
    turf: picture(4, 2, (x, y) => [x * 10, 0, 0, y === 0 ? 255 : 0]),
  };
  const recipe = { texture: plainTexture('soil'), turf: { texture: plainTexture('turf'), half: 'right' } };
  const [result] = await composeTile(recipe, async (code) => pictures[code]);
  expect([pixelAt(result, 0, 0), pixelAt(result, 0, 1)]).toEqual([
    [20, 0, 0, 255],
    [90, 60, 30, 0],
  ]);
});

test('thin blades neither vanish nor darken in mipmaps', () => {
  const blades = picture(32, 32, (x) => (x % 8 === 0 ? [0, 200, 0, 255] : [0, 0, 0, 0]));
  for (const level of mipmapsOf(blades, 6, 'cutout')) expect(pixelAt(level, 0, 0)).toEqual([0, 200, 0, 255]);
});

test('an odd-sized texture keeps its pixels, and a huge one shrinks to fit a page', () => {
  const odd = stripOf([picture(48, 20, (x, y) => [x, y, 0, 255]), picture(48, 20, (x, y) => [x, y, 1, 255])]);
  expect(odd).toMatchObject({ width: 48, height: 20, stride: 64, count: 2 });
  expect([pixelAt(odd.picture, 64 + 47, 19), pixelAt(odd.picture, 63, 31)]).toEqual([
    [47, 19, 1, 255],
    [47, 19, 0, 255],
  ]);
  expect(stripOf([picture(4096, 64, () => [0, 0, 0, 255])])).toMatchObject({ width: PAGE_SIZE, height: 16 });
});

test('tiles of any size get places of their own, on the grid and within a page', () => {
  const cells = fc.oneof(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: PAGE_SIZE / GRID }));
  fc.assert(
    fc.property(fc.array(fc.tuple(cells, cells), { minLength: 30, maxLength: 80 }), (sizes) => {
      const layout = new AtlasLayout();
      const taken = sizes.flatMap(([across, down]) => {
        const { page, x, y } = layout.place(across * GRID, down * GRID);
        expect([x % GRID, y % GRID]).toEqual([0, 0]);
        expect(Math.max(x + across * GRID, y + down * GRID)).toBeLessThanOrEqual(PAGE_SIZE);
        return Array.from(
          { length: across * down },
          (_, at) => `${page} ${x / GRID + (at % across)} ${y / GRID + Math.floor(at / across)}`,
        );
      });
      expect(new Set(taken).size).toBe(taken.length);
    }),
    { numRuns: 20 },
  );
});

test('a small picture decodes to the pixels that were saved, with every kind of row filter', () => {
  const side = fc.integer({ min: 1, max: 9 });
  const pictures = fc
    .tuple(side, side)
    .chain(([width, height]) =>
      fc
        .uint8Array({ minLength: width * height * 4, maxLength: width * height * 4 })
        .map((data) => ({ width, height, data })),
    );
  fc.assert(
    fc.property(pictures, fc.integer({ min: -1, max: 4 }), ({ width, height, data }, filterType) => {
      const file = PNG.sync.write({ width, height, data: Buffer.from(data) }, { filterType });
      expect(decodeSmallRgba(file)).toEqual({ width, height, data: new Uint8ClampedArray(data) });
      expect(() => decodeSmallRgba(file.subarray(0, 44))).toThrow();
      expect(decodeSmallRgba(PNG.sync.write({ width, height, data }, { colorType: 2 }))).toBeUndefined();
    }),
  );
});
