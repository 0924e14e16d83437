import { FACES, type Face } from '../voxel/faces.ts';
import {
  field,
  integer,
  json,
  jsonObject,
  list,
  mapped,
  number,
  object,
  record,
  reference,
  rejectValue,
  required,
  within,
} from './schema/index.ts';
import type { Code, JsonObject, Vec3 } from './values.ts';

const MAX_SIDE = 1024;
/** A decor entry is (face + 6 × placement) × this + the block's id. It can pass 32 bits. */
export const DECOR_IDS = 2 ** 24;

export interface Schematic {
  size: Vec3;
  /** From the lowest corner. A cell is listed twice if it holds a solid and a liquid. */
  blocks: { cell: Vec3; code: Code }[];
  decor: { cell: Vec3; face: Face; code: Code }[];
  /** What our own blocks keep, as written. */
  details: { cell: Vec3; value: JsonObject }[];
  /** How many block entities and entities it has in that game's binary form. */
  unread: number;
}

export const indexOfCell = ({ x, y, z }: Vec3): number => (y << 20) | (z << 10) | x;

function cellOf(index: number): Vec3 {
  return { x: index & 1023, y: (index >> 20) & 1023, z: (index >> 10) & 1023 };
}

const side = (axis: string): ReturnType<typeof required<number>> =>
  required(within(integer, 1, MAX_SIDE), `Blocks along ${axis}.`);

/** Vintage Story's schematic JSON. Its block entities and entities are in that game's binary form, and are not read. */
export const schematic = mapped(
  object(
    {
      sizeX: side('x'),
      sizeY: side('y'),
      sizeZ: side('z'),
      blockCodes: field(record(reference), {}, "The file's own ids, and their codes."),
      indices: field(list(integer), [], 'Each is y << 20 | z << 10 | x.'),
      blockIds: field(list(integer), [], 'The block at each index.'),
      decorIndices: field(list(integer), [], 'Like indices.'),
      decorIds: field(list(number), [], 'The face and the block at each of those.'),
      blockEntities: field(jsonObject, {}, 'Not read.'),
      entities: field(list(json), [], 'Not read.'),
      wildsteadDetails: field(
        record(jsonObject),
        {},
        'By index: the data and slots that our own blocks keep.',
      ),
    },
    ['gameVersion', 'itemCodes', 'replaceMode'],
  ),
  (file, place, context): Schematic | undefined => {
    const { blockCodes, indices, blockIds, decorIndices, decorIds } = file;
    const size = { x: file.sizeX, y: file.sizeY, z: file.sizeZ };
    const blocks = indices.map((index, at) => ({ cell: cellOf(index), code: blockCodes[blockIds[at]] }));
    const decor = decorIndices.map((index, at) => ({
      cell: cellOf(index),
      face: FACES[Math.floor(decorIds[at] / DECOR_IDS) % FACES.length],
      code: blockCodes[decorIds[at] % DECOR_IDS],
    }));
    const details = Object.entries(file.wildsteadDetails).map(([index, value]) => ({
      cell: cellOf(Number(index)),
      value,
    }));
    const unread = Object.keys(file.blockEntities).length + file.entities.length;
    const wrong = [...blocks, ...decor, ...details.map(({ cell }) => ({ cell, code: 'any' }))].find(
      ({ cell: { x, y, z }, code }) => !code || x >= size.x || y >= size.y || z >= size.z,
    );
    if (!wrong) return { size, blocks, decor, details, unread };
    const problem = `The cell ${Object.values(wrong.cell).join(', ')} ${wrong.code ? 'is outside the size' : 'has no block code'}.`;
    return rejectValue(context, place, problem, 'Export the schematic again.');
  },
);
