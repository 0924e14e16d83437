import { type BlockVolume, type CellDetails, UNTOUCHED } from '../api/volume.ts';
import type { Content } from '../api/world.ts';
import { stack } from '../protocol/inventory-action.ts';
import { z } from '../protocol/zod.ts';
import { FACES } from '../voxel/faces.ts';
import { STRUCTURE_SIDE } from '../voxel/placement.ts';
import { check } from './checks.ts';
import { copyJsonObject } from './plain-data.ts';

export const MOST_CELLS = 4_194_304;

const side = z.int().min(1).max(STRUCTURE_SIDE);
const size = z
  .object({ x: side, y: side, z: side })
  .refine(({ x, y, z: depth }) => x * y * depth <= MOST_CELLS, `It has more than ${MOST_CELLS} cells`);

export const cellDetails: z.ZodType<CellDetails> = z.object({
  data: z.record(z.string(), z.json()).optional(),
  slots: z.array(stack.nullable()).max(1024).optional(),
  decor: z.partialRecord(z.enum(FACES), z.string()).optional(),
  ticksLeft: z
    .number()
    .min(0)
    .max(2 ** 40)
    .optional(),
});

export function checkVolume(content: Content, given: BlockVolume): BlockVolume {
  const checked = check("a volume's size", size, given.size);
  const [cells, blockCount] = [checked.x * checked.y * checked.z, content.blocks.length];
  const [solid, liquid] = [given.solid, given.liquid].map((layer) => {
    if (layer.length !== cells)
      throw new RangeError(`The volume has ${cells} cells, and a layer ${layer.length}.`);
    const ids = new Uint32Array(cells);
    ids.set(layer);
    for (let cell = 0; cell < cells; cell++)
      if (ids[cell] >= blockCount && ids[cell] !== UNTOUCHED)
        throw new RangeError(`No block has the id ${ids[cell]}.`);
    return ids;
  });
  const index = z.int().min(0).lt(cells);
  const details = Array.from(given.details, ([cell, each]): [number, CellDetails] => [
    check('a cell of the volume', index, cell),
    check("a cell's details", cellDetails, copyJsonObject(each)),
  ]);
  return { size: checked, solid, liquid, details: new Map(details) };
}
