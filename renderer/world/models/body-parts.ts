/** The corners, in sixteenths, of the parts of a person who faces west: what the pieces of a garment hang on. */
export const BODY_PARTS = new Map<string | undefined, readonly [x: number, y: number, z: number]>([
  ['head', [5.3, 28, 5.5]],
  ['neck', [7, 26.5, 7]],
  ['uppertorso', [5.5, 22, 5]],
  ['lowertorso', [5.5, 17.5, 5]],
  ['upperarmr', [6.5, 20, 2.7]],
  ['upperarml', [6.5, 20, 11.2]],
  ['lowerarmr', [6.7, 12.5, 2.8]],
  ['lowerarml', [6.7, 12.5, 11.2]],
  ['upperfootr', [5.9, 9, 4.7]],
  ['upperfootl', [5.9, 9, 8.2]],
  ['lowerfootr', [6, 0, 4.9]],
  ['lowerfootl', [6, 0, 8.1]],
]);

const LIMB_GAP = 1.2;

/** Where a piece goes in a garment that nobody wears. Its limbs stand apart, so that its outline can be read. */
export function laidOutCorner(partName: string | undefined): readonly [x: number, y: number, z: number] {
  const name = partName?.toLowerCase() ?? '';
  const corner = BODY_PARTS.get(name);
  if (!corner) return [0, 0, 0];
  const [x, y, z] = corner;
  return [x, y, z + (name.endsWith('l') ? LIMB_GAP : name.endsWith('r') ? -LIMB_GAP : 0)];
}
