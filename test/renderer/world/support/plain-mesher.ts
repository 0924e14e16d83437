import { FACE_X, FACE_Y, FACE_Z, OPPOSITE_FACE } from '../../../../shared/voxel/faces.ts';

// The obvious mesher for cubes: one face at a time, asking the world for every cell it needs.

const SHADES = [0, 6, 10, 14];

/** Each visible face of a chunk's cubes, with the light at its corners. `typeOf` maps an id to its block. */
export function plainFaces(world, typeOf, [chunkX, chunkY, chunkZ]) {
  const blockAt = ([x, y, z]) => typeOf(world.solidAt(x, y, z));
  const faces = [];
  for (let index = 0; index < 32 ** 3; index++) {
    const cell = [chunkX * 32 + (index & 31), chunkY * 32 + (index >> 10), chunkZ * 32 + ((index >> 5) & 31)];
    const block = blockAt(cell);
    if (block.id === 0) continue;
    for (let face = 0; face < 6; face++) {
      const normal = [FACE_X[face], FACE_Y[face], FACE_Z[face]];
      const front = sum(cell, normal);
      if (hides(blockAt(front), block, face)) continue;
      const [u, v] = [0, 1, 2].filter((axis) => normal[axis] === 0);
      const corners = [
        [-1, -1],
        [-1, 1],
        [1, -1],
        [1, 1],
      ].map(([alongU, alongV]) => cornerLight(world, blockAt, front, step(u, alongU), step(v, alongV)));
      faces.push({ cell, face, block, corners });
    }
  }
  return faces;
}

function hides(neighbor, block, face) {
  if (block.faceCullMode === 'nevercull') return false;
  if (neighbor.sideOpaque & (1 << OPPOSITE_FACE[face])) return true;
  if (neighbor !== block) return false;
  return block.faceCullMode === 'merge' || (block.faceCullMode === 'collapse' && [1, 2, 5].includes(face));
}

function cornerLight(world, blockAt, front, stepU, stepV) {
  const [sideU, sideV, diagonal] = [sum(front, stepU), sum(front, stepV), sum(sum(front, stepU), stepV)];
  const isDark = (cell) => blockAt(cell).lightAbsorption >= 24;
  const shades = (cell) => blockAt(cell).emitSideAo !== 0;
  const samples = [
    front,
    isDark(sideU) ? front : sideU,
    isDark(sideV) ? front : sideV,
    isDark(diagonal) || (isDark(sideU) && isDark(sideV)) ? front : diagonal,
  ];
  const levelAt = (channel, cell) =>
    isDark(cell)
      ? Math.max(
          ...[
            cell,
            ...[0, 1, 2].flatMap((axis) => [sum(cell, step(axis, -1)), sum(cell, step(axis, 1))]),
          ].map((near) => world.lightAt(channel, ...near)),
        )
      : world.lightAt(channel, ...cell);
  const filled = shades(sideU) && shades(sideV) ? 3 : [sideU, sideV, diagonal].filter(shades).length;
  return {
    levels: [0, 1, 2, 3].map(
      (channel) => samples.reduce((total, cell) => total + levelAt(channel, cell), 0) / 4,
    ),
    shade: SHADES[filled],
  };
}

function sum(a, b) {
  return [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
}

function step(axis, length) {
  return [0, 1, 2].map((each) => (each === axis ? length : 0));
}
