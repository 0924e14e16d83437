import { type BlockVolume, type CellDetails, UNTOUCHED, emptyVolume } from '../api/volume.ts';
import type { Content } from '../api/world.ts';
import { FACES, type Face } from '../voxel/faces.ts';
import { AIR } from './registry.ts';
import { DECOR_IDS, type Schematic, indexOfCell } from './schematic.ts';
import type { Code, Vec3 } from './values.ts';

/** The version of Vintage Story whose codes ours follow. */
const GAME_VERSION = '1.20.0';
/** "Clear the box first", which is how a volume with air in it is pasted. */
const REPLACE_ALL = 1;

/** Every code must have a block. What the file leaves out is air. */
export function volumeOf(content: Content, { size, blocks, decor, details }: Schematic): BlockVolume {
  const volume = emptyVolume(size, AIR);
  const indexOf = ({ x, y, z }: Vec3): number => x + (z + y * size.z) * size.x;
  for (const { cell, code } of blocks) {
    const { id, liquidLevel } = content.block(code) ?? content.air;
    volume[liquidLevel > 0 ? 'liquid' : 'solid'][indexOf(cell)] = id;
  }
  for (const { cell, value } of details) volume.details.set(indexOf(cell), value as CellDetails);
  for (const { cell, face, code } of decor) {
    const known = volume.details.get(indexOf(cell));
    volume.details.set(indexOf(cell), { ...known, decor: { ...known?.decor, [face]: code } });
  }
  return volume;
}

export function schematicOf(content: Content, { size, solid, liquid, details }: BlockVolume): object {
  const ids = new Map<Code, number>();
  const idOf = (code: Code): number => ids.get(code) ?? ids.set(code, ids.size + 1).size;
  const indexOf = (cell: number): number =>
    indexOfCell({
      x: cell % size.x,
      y: Math.floor(cell / size.x / size.z),
      z: Math.floor(cell / size.x) % size.z,
    });
  const [Indices, BlockIds, DecorIndices, DecorIds]: number[][] = [[], [], [], []];
  for (let cell = 0; cell < solid.length; cell++) {
    for (const id of [solid[cell], liquid[cell]]) {
      if (id === AIR || id === UNTOUCHED) continue;
      Indices.push(indexOf(cell));
      BlockIds.push(idOf(content.blocks[id].code));
    }
  }
  const WildsteadDetails: Record<number, CellDetails> = {};
  for (const [cell, { decor = {}, ...kept }] of details) {
    if (Object.keys(kept).length > 0) WildsteadDetails[indexOf(cell)] = kept;
    for (const [face, code] of Object.entries(decor)) {
      DecorIndices.push(indexOf(cell));
      DecorIds.push(FACES.indexOf(face as Face) * DECOR_IDS + idOf(code));
    }
  }
  return {
    ...{ GameVersion: GAME_VERSION, SizeX: size.x, SizeY: size.y, SizeZ: size.z, ReplaceMode: REPLACE_ALL },
    BlockCodes: Object.fromEntries(Array.from(ids, ([code, id]) => [id, code])),
    ...{
      ItemCodes: {},
      Indices,
      BlockIds,
      DecorIndices,
      DecorIds,
      BlockEntities: {},
      Entities: [],
      WildsteadDetails,
    },
  };
}
