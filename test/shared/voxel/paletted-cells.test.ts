import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CHUNK_VOLUME } from '../../../shared/voxel/coordinates.ts';
import { PalettedCells } from '../../../shared/voxel/paletted-cells.ts';

function idsOf(cells) {
  const ids = new Uint32Array(CHUNK_VOLUME);
  cells.unpack(ids);
  return Buffer.from(ids.buffer);
}

test('cells read back what was written, however many ids there are and however wide', () => {
  const writes = fc.array(fc.tuple(fc.nat(CHUNK_VOLUME - 1), fc.nat(499_999)), {
    maxLength: 400,
    size: 'max',
  });
  const property = fc.property(writes, (pairs) => {
    const [cells, plain] = [new PalettedCells(), new Uint32Array(CHUNK_VOLUME)];
    for (const [cell, id] of pairs) cells.set(cell, (plain[cell] = id));

    expect(pairs.every(([cell]) => cells.get(cell) === plain[cell])).toBe(true);
    for (const copy of [cells, cells.compacted(), PalettedCells.fromIds(plain)]) {
      expect(idsOf(copy).equals(Buffer.from(plain.buffer))).toBe(true);
    }
  });
  fc.assert(property, { numRuns: 40 });
});

test('a uniform chunk stores only its id, also after an edit is undone', () => {
  const cells = PalettedCells.fromIds(new Uint32Array(CHUNK_VOLUME).fill(70_000));
  expect(cells.packed).toEqual({ palette: [70_000], words: new Uint32Array(0) });
  cells.set(5, 1);
  cells.set(5, 70_000);
  expect(cells.compacted().packed.words).toHaveLength(0);
});
