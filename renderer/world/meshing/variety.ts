/** In blocks: about a crown's width, so that neighbouring trees differ. */
const PATCH = 9;

function scattered(x: number, z: number): number {
  const mixed = Math.imul(x, 0x9e3779b1) ^ Math.imul(z, 0x85ebca6b);
  const stirred = Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35);
  return (stirred ^ (stirred >>> 13)) >>> 24;
}

/** Level about the middle of a patch, and steep towards the next. */
function ease(along: number): number {
  return along * along * along * (along * (along * 6 - 15) + 10);
}

/** From 0 to 255, in soft patches over the world. */
export function varietyAt(x: number, z: number): number {
  const patchX = Math.floor(x / PATCH);
  const patchZ = Math.floor(z / PATCH);
  const east = ease(x / PATCH - patchX);
  const south = ease(z / PATCH - patchZ);
  const northRow = scattered(patchX, patchZ) * (1 - east) + scattered(patchX + 1, patchZ) * east;
  const southRow = scattered(patchX, patchZ + 1) * (1 - east) + scattered(patchX + 1, patchZ + 1) * east;
  return Math.round(northRow * (1 - south) + southRow * south);
}
