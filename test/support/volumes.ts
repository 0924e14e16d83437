import fc from 'fast-check';
import { expect } from 'vitest';

export const at = (x, y, z, dimension = 0) => ({ x, y, z, dimension });

/** Blocks that lie some way, by their variant or by their data, and some that hold things. */
const PIECES = [
  ['planks-oak-ud'],
  ['planks-oak-ns'],
  ['log-placed-oak-we'],
  ['glass-plain'],
  ['plankstairs-oak-up-north-free'],
  ['plankstairs-oak-down-east-free'],
  ['plankslab-oak-west-free'],
  ['helm-south'],
  ['trapdoor-solid-oak', { face: 'east', angle: 90, opened: false }],
  ['trapdoor-solid-oak', { face: 'up', angle: -90, opened: true }],
  ['chest-east', { type: 'normal-generic', degrees: 22.5 }, true],
  [
    'chiseledblock',
    { material: { kind: 'block', code: 'game:rock-granite', count: 1 }, voxels: '3,0*255', facing: 'west' },
  ],
];

/** For each cell of a small box: a piece or none, what a chest there holds, and whether it is papered. */
export const buildings = fc
  .record({
    x: fc.integer({ min: 1, max: 4 }),
    y: fc.integer({ min: 1, max: 3 }),
    z: fc.integer({ min: 1, max: 4 }),
  })
  .chain((size) => {
    const cell = fc.tuple(
      fc.option(fc.constantFrom(...PIECES), { freq: 3 }),
      fc.integer({ min: 1, max: 64 }),
      fc.boolean(),
    );
    const count = size.x * size.y * size.z;
    return fc.record({
      size: fc.constant(size),
      cells: fc.array(cell, { minLength: count, maxLength: count }),
    });
  })
  .filter(({ cells }) => cells.some(([piece]) => piece));

export function volumeOf({ content }, { size, cells }) {
  const paper = content.blocks.find(({ code }) => code.startsWith('game:wallpaper')).code;
  const volume = {
    size: { ...size },
    solid: new Uint32Array(cells.length),
    liquid: new Uint32Array(cells.length),
    details: new Map(),
  };
  cells.forEach(([piece, count, isPapered], index) => {
    if (!piece) return;
    const [path, data, holds] = piece;
    volume.solid[index] = content.block(`game:${path}`)?.id ?? expect.unreachable(path);
    const slots = holds && [null, { kind: 'item', code: 'game:stick', count }];
    const decor = path === 'planks-oak-ud' && isPapered && { north: paper };
    if (data || decor)
      volume.details.set(index, { ...(data && { data }), ...(slots && { slots }), ...(decor && { decor }) });
  });
  return volume;
}

/** Comparable, and readable when it differs. Scheduled ticks come and go. */
export function described({ content }, { size, solid, liquid, details }) {
  const cells = Array.from(solid, (id, index) => {
    const { ticksLeft: _passing, ...kept } = details.get(index) ?? {};
    return { solid: content.blocks[id].code, liquid: content.blocks[liquid[index]].code, ...kept };
  });
  return { size, cells };
}
