import fc from 'fast-check';
import { hash } from 'node:crypto';
import { PNG } from 'pngjs';
import { beforeEach, describe, expect, test } from 'vitest';
import { channels } from '../../../assets/art/paint/colour.ts';
import { loadContent } from '../../../main/mods/load-content.ts';
import { buildShape } from '../../../main/mods/stand-ins/build-shape.ts';
import { drawTexture, RECIPE_VERSION } from '../../../main/mods/stand-ins/draw-texture.ts';
import { findTexture } from '../../../renderer/world/models/texture-lookup.ts';
import { shapeAsset, textureAsset } from '../../../shared/content/codes.ts';
import { readShapePath } from '../../../shared/content/stand-ins/shape-reading.ts';
import { SILHOUETTES, TEXTURE_FORMS } from '../../../shared/content/stand-ins/texture-forms.ts';
import { describeTexture } from '../../../shared/content/stand-ins/texture-reading.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { writeFolder } from './mod-on-disk.ts';

const alphas = ({ data }) => new Set(data.filter((_, i) => i % 4 === 3));
const firstWords = (table) => Object.values<{ words: string }>(table).map(({ words }) => words.split(' ')[0]);

describe('stand-in textures', () => {
  test.each([
    ['block/clay/blueclay2', 'blue clay'],
    ['block/clay/lighttile2', 'tiles'],
    ['block/clay/brick/fire3', 'clay bricks'],
    ['block/stone/polishedrock/redmarble-inside', 'redmarble polished stone'],
    ['block/wood/path/redwood1', 'redwood planks'],
    ['block/stone/path/slate1', 'slate paving'],
    ['block/plant/fruittree/redapple/bark', 'bark'],
    ['block/metal/anvil/arsenicbronze', 'bronze metal'],
    ['block/plant/groundcover/spathe_plate', 'stalks'],
    ['block/plant/wildvegetable/tomato', 'stalks'],
    ['block/leather/tinted', 'leather'],
    ['block/food/cured', 'cooked meat'],
    ['item/tool/hammer/steel', 'steel metal, hammer'],
    ['users/red/assets/survival/textures/block/cloth/linen', 'cloth'],
    ['zorp/constructor', 'earth'],
  ])('%s is %s', (path, description) => {
    expect(describeTexture(path)).toBe(description);
  });

  test('a colour word colours the picture', () => {
    const [red, , blue] = channels(drawTexture('block/cloth/wool/blue', 'surface').colour(5, 5));
    expect(blue).toBeGreaterThan(red + 50);
  });

  test('solids are opaque, plants and flat items are cut out, and glass and liquids let light through', () => {
    expect(alphas(drawTexture('block/zorp/quux', 'surface'))).toEqual(new Set([255]));
    expect(alphas(drawTexture('item/resource/gear', 'surface'))).toEqual(new Set([255]));
    expect(alphas(drawTexture('item/resource/gear', 'flat item'))).toEqual(new Set([0, 255]));
    expect(alphas(drawTexture('block/plant/flower/bluebell', 'surface'))).toEqual(new Set([0, 255]));
    expect(alphas(drawTexture('block/fullytransparent', 'surface'))).toEqual(new Set([0]));
    for (const path of ['block/glass/violet', 'block/liquid/cider'])
      expect(drawTexture(path, 'surface').alpha(20, 10), path).toSatisfy((alpha) => alpha > 0 && alpha < 255);
  });

  test('an overlay never hides what is under it', () => {
    expect(alphas(drawTexture('block/plant/moss/thick', 'overlay')).has(255)).toBe(false);
    expect(alphas(drawTexture('block/stone/ore/zorpite-rich', 'overlay')).has(0)).toBe(true);
  });

  test('any jumble of words gives a picture, and the same one each time', () => {
    const known = [
      ...firstWords(TEXTURE_FORMS).slice(1),
      'item',
      'oak',
      'ruby',
      'flint',
      'red',
      '0',
      '9999',
      '/',
    ];
    const words = fc.array(fc.oneof(fc.constantFrom(...known), fc.string({ maxLength: 3 })), {
      maxLength: 5,
    });
    fc.assert(
      fc.property(words, fc.constantFrom('surface', 'flat item', 'overlay'), (parts, use) => {
        const picture = drawTexture(parts.join(''), use);
        expect(Math.max(...alphas(picture))).toBeGreaterThan(0);
        expect(Buffer.compare(drawTexture(parts.join(''), use).data, picture.data)).toBe(0);
      }),
    );
  });

  test('a change to the drawings comes with a new version, so that clients drop the old ones', () => {
    const pictures = [
      ...firstWords(TEXTURE_FORMS).map((word) => drawTexture(`block/${word}`, 'surface')),
      ...firstWords(SILHOUETTES).map((word) => drawTexture(`item/${word}`, 'flat item')),
    ];
    const digest = hash('sha256', Buffer.concat(pictures.map(({ data }) => data))).slice(0, 12);
    expect([RECIPE_VERSION, digest], 'raise RECIPE_VERSION, and put both here').toEqual([7, 'dd159c6888d7']);
  });
});

describe('stand-in shapes', () => {
  const boxes = (path) =>
    buildShape(readShapePath(path, () => false).form, path, []).elements.map(({ from, to }) => [
      ...from,
      ...to,
    ]);

  test('a layer is as high as its name says, and a slab lies on the side that it names', () => {
    expect(boxes('block/basic/wetlayers/11voxel')).toEqual([[0, 0, 0, 16, 11, 16]]);
    expect(boxes('block/basic/slab/thick-east')).toEqual([[8, 0, 0, 16, 16, 16]]);
  });

  test('a fence reaches only the sides that it lists', () => {
    const reached = (path) =>
      [
        [2, 0],
        [3, 16],
        [5, 16],
        [0, 0],
      ].map(([i, edge]) => boxes(path).some((box) => box[i] === edge));
    expect(reached('block/bone/fence/sw')).toEqual([false, false, true, true]);
    expect(reached('block/bone/fence/empty')).toEqual([false, false, false, false]);
  });

  test('a close relative among our shapes serves first', () => {
    expect(readShapePath('block/wood/rack-inventory', (path) => path === 'block/wood/rack').ours).toBe(
      'block/wood/rack',
    );
  });
});

describe('a mod that names what the base game lacks', () => {
  const blocks = {
    wild: { texture: { base: 'game:block/cloth/wool/teal*' } },
    bare: { texture: { base: 'block/wood/planks/yew1' } },
    typo: { texture: { base: 'block/mine' } },
    table: {
      shape: { base: 'game:block/wood/banquettable' },
      textures: { top: { base: 'game:block/wood/oak' } },
    },
    stool: {
      shape: { base: 'game:block/wood/tallstool' },
      textures: { sides: { base: 'game:block/wood/oak' } },
    },
    naked: { shape: { base: 'game:block/metal/bigcage*' } },
    odd: {
      shape: { base: 'game:block/zorp' },
      selectionbox: { x1: 0.25, y1: 0, z1: 0.25, x2: 0.75, y2: 0.5, z2: 0.75 },
    },
    own: { shape: { base: 'own' }, sounds: { walk: 'game:walk/flagstones' } },
  };
  const files = {
    'modinfo.json': { type: 'content', modid: 'm', name: 'M', version: '1.0.0' },
    'assets/m/shapes/own.json': {
      textures: { a: 'game:block/metal/mesh/brass*' },
      elements: [{ from: [0, 0, 0], to: [4, 4, 4], faces: { up: { texture: '#a' } } }],
    },
    ...Object.fromEntries(
      Object.entries(blocks).map(([code, type]) => [`assets/m/blocktypes/${code}.json`, { code, ...type }]),
    ),
  };
  let content;
  beforeEach(async () => {
    content ??= await loadContent({ modPaths: [writeFolder(scratchFolder(), files)], thorough: true });
    // Reads the mod's files while its folder still exists.
    content.assets.manifest();
  });

  const fetched = (name) => Buffer.from(content.assets.readByHash(content.assets.manifest()[name]));
  const shapeOf = (code) =>
    JSON.parse(fetched(shapeAsset(content.registry.block(code).shape.base)).toString());
  const wornBy = (code) => {
    const shape = shapeOf(code);
    const faces = shape.elements.flatMap(({ faces }) => faces.filter(Boolean));
    return [
      ...new Set<string>(
        faces.map(({ texture }) => findTexture(texture, content.registry.block(code).textures, shape)!.base),
      ),
    ];
  };
  const faultIn = (code) =>
    content.diagnostics.find(({ file }) => file === `assets/m/blocktypes/${code}.json`);

  test.each([
    ['m:wild', 'block/cloth/wool/teal1'],
    ['m:bare', 'block/wood/planks/yew1'],
    ['m:own', 'block/metal/mesh/brass1'],
    ['m:naked', 'stand-in/block/metal/bigcage1'],
  ])('a client gets a drawn picture for %s', (code, path) => {
    const png = PNG.sync.read(fetched(textureAsset(wornBy(code)[0])));
    expect(png.data.equals(drawTexture(path, 'surface').data)).toBe(true);
  });

  test("a built shape wears the type's texture, whatever its code", () => {
    expect([wornBy('m:table'), wornBy('m:stool')]).toEqual([
      ['game:block/wood/oak'],
      ['game:block/wood/oak'],
    ]);
  });

  test('a shape of unknown words fills the selection box', () => {
    expect(shapeOf('m:odd').elements).toMatchObject([{ from: [4, 0, 4], to: [12, 8, 12] }]);
  });

  test('a sound is replaced by one of ours', () => {
    expect(fetched('game:sounds/walk/flagstones.ogg').toString('latin1', 0, 4)).toBe('OggS');
  });

  test("a note says what was used, but a gap among the mod's own files is an error", () => {
    expect(faultIn('wild')).toMatchObject({
      severity: 'note',
      remedy: expect.stringContaining('teal cloth'),
    });
    expect(faultIn('table')).toMatchObject({
      severity: 'note',
      remedy: expect.stringContaining('built: table'),
    });
    expect([faultIn('bare').severity, faultIn('typo').severity]).toEqual(['note', 'error']);
  });
});
