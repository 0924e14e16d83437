import { expect, test } from 'vitest';
import { loadContent } from '../../../main/mods/load-content.ts';
import { schematic } from '../../../shared/content/schematic.ts';
import { writeFolder } from '../../main/mods/mod-on-disk.ts';
import { scratchFolder } from '../../support/scratch.ts';

const HUT = {
  SizeX: 4,
  SizeY: 3,
  SizeZ: 6,
  BlockCodes: { 1: 'game:rock-granite', 7: 'moss' },
  Indices: [2102275],
  BlockIds: [1],
  DecorIndices: [2102275],
  DecorIds: [67108871],
};

async function load(file) {
  const mod = writeFolder(scratchFolder(), {
    'modinfo.json': { type: 'content', name: 'M', version: '1.0.0' },
    'assets/m/worldgen/schematics/hut.json': file,
  });
  const { assets, diagnostics } = await loadContent({ modPaths: [mod] });
  return { value: assets.bind('m:worldgen/schematics/hut.json', schematic), diagnostics };
}

test('an index names a cell, and a decor id a face and a block', async () => {
  const cell = { x: 3, y: 2, z: 5 };
  expect((await load(HUT)).value).toEqual({
    size: { x: 4, y: 3, z: 6 },
    blocks: [{ cell, code: 'game:rock-granite' }],
    decor: [{ cell, face: 'up', code: 'm:moss' }],
    details: [],
    unread: 0,
  });
});

test('a cell outside the size makes the whole schematic unusable', async () => {
  const { value, diagnostics } = await load({ ...HUT, SizeZ: 5 });
  expect(value).toBeUndefined();
  expect(diagnostics).toMatchObject([
    { severity: 'error', problem: 'The cell 3, 2, 5 is outside the size.' },
  ]);
});
