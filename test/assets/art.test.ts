import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { drawEverything, modelEverything, TEXTURE_FOLDER } from '../../assets/art/catalogue.ts';
import { channels } from '../../assets/art/paint/colour.ts';
import { scatter } from '../../assets/art/paint/scatter.ts';

const ASSETS = join(import.meta.dirname, '../../assets');
const pictures = drawEverything();

function matching(pattern) {
  const found = [...pictures].filter(([name]) => pattern.test(name));
  expect(found).not.toEqual([]);
  return found;
}

function brightness(picture, x, y) {
  return channels(picture.colour(x, y)).reduce((sum, value) => sum + value) / 3;
}

const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const upTo = (count) => Array.from({ length: count }, (_, i) => i);

test('every committed picture is what the scripts draw', () => {
  const stale = [...pictures].filter(([name, picture]) => {
    const png = PNG.sync.read(readFileSync(join(ASSETS, name)));
    return png.width !== picture.width || !png.data.equals(picture.data);
  });
  expect(
    stale.map(([name]) => name),
    'run `npm run art`',
  ).toEqual([]);
});

test('every committed shape that a script makes is what it makes', () => {
  for (const [name, json] of modelEverything())
    expect(JSON.parse(readFileSync(join(ASSETS, name), 'utf8')), `${name}: run \`npm run art\``).toEqual(
      JSON.parse(json),
    );
});

test('the textures folder holds no picture that the scripts do not draw', () => {
  const files = globSync(`${TEXTURE_FOLDER}/**/*.png`, { cwd: ASSETS }).map((file) =>
    file.replaceAll('\\', '/'),
  );
  expect(files.sort()).toEqual([...pictures.keys()].filter((name) => name.startsWith(TEXTURE_FOLDER)).sort());
});

test('no texture is an accidental copy of another', () => {
  const firstWith = new Map();
  for (const [name, { data }] of matching(/textures/)) {
    const pixels = Buffer.from(data).toString('base64');
    expect(firstWith.get(pixels), name).toBeUndefined();
    firstWith.set(pixels, name);
  }
});

test('solid blocks have no holes', () => {
  for (const [name, { data }] of matching(/block\/(soil|clay|wood|metal|hay|stone\/(?!ore|sand\/ripples))/)) {
    expect(
      data.every((value, i) => i % 4 < 3 || value === 255),
      name,
    ).toBe(true);
  }
});

test('textures that take a tint are light enough to show it', () => {
  for (const [name, picture] of matching(
    /grasscoverage|tallgrass|fern\/|plant\/leaves\/(?!branches)|liquid\/water/,
  )) {
    const shown = upTo(picture.height).flatMap((y) =>
      upTo(picture.width)
        .filter((x) => picture.alpha(x, y))
        .map((x) => brightness(picture, x, y)),
    );
    expect(mean(shown), name).toBeGreaterThan(name.includes('leaves') ? 150 : 175);
  }
});

test('alternates share the marks on their borders and differ inside', () => {
  const sites = (index, inner) =>
    scatter({ seed: 'family', index }, 5, 5, 4)
      .filter(({ x, y }) => Math.min(x, y, 31 - x, 31 - y) >= 4 === inner)
      .map(({ x, y, random }) => [x, y, random.next()]);
  expect(sites(1, false).length).toBeGreaterThan(4);
  expect(sites(2, false)).toEqual(sites(1, false));
  expect(sites(2, true)).not.toEqual(sites(1, true));
});

test('alternates of a rock are equally bright, so a cliff shows no chequerboard', () => {
  const overall = (picture) => mean(upTo(1024).map((i) => brightness(picture, i % 32, i >> 5)));
  for (const [name, picture] of matching(/stone\/rock\//)) {
    const first = pictures.get(name.replace(/\d/, '1'));
    expect(Math.abs(overall(picture) - overall(first)), name).toBeLessThan(5);
  }
});
