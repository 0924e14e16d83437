import { type BlockEntity, Chunk } from './chunk.ts';
import { ChunkLight, type LightLevels } from './light/chunk-light.ts';
import { PalettedCells } from './paletted-cells.ts';

/** A layer's palette and its packed indices, as little-endian bytes. */
export interface PackedLayer<Block> {
  palette: Block[];
  indices: Uint8Array;
}

/** A chunk as plain data. Blocks are ids between threads and on the wire, and codes on disk. */
export interface PackedChunk<Block = number> {
  solid: PackedLayer<Block>;
  liquid: PackedLayer<Block>;
  decor: [cellFace: number, block: Block][];
  blockEntities: [cell: number, entity: BlockEntity][];
}

/** Shares its memory with the chunk. */
export function packChunk(chunk: Chunk): PackedChunk {
  return {
    solid: packLayer(chunk.solid),
    liquid: packLayer(chunk.liquid),
    decor: [...chunk.decor],
    blockEntities: [...chunk.blockEntities],
  };
}

export function unpackChunk(packed: PackedChunk, light?: LightLevels): Chunk {
  const chunk = new Chunk(unpackLayer(packed.solid), unpackLayer(packed.liquid));
  for (const [cellFace, id] of packed.decor) chunk.decor.set(cellFace, id);
  for (const [cell, entity] of packed.blockEntities) chunk.blockEntities.set(cell, entity);
  if (light) chunk.light = new ChunkLight(light);
  return chunk;
}

export function mapBlocks<From, To>(chunk: PackedChunk<From>, convert: (block: From) => To): PackedChunk<To> {
  const mapLayer = ({ palette, indices }: PackedLayer<From>): PackedLayer<To> => ({
    palette: palette.map(convert),
    indices,
  });
  return {
    ...chunk,
    solid: mapLayer(chunk.solid),
    liquid: mapLayer(chunk.liquid),
    decor: chunk.decor.map(([cellFace, block]) => [cellFace, convert(block)]),
  };
}

export function blocksIn<Block>({ solid, liquid, decor }: PackedChunk<Block>): Block[] {
  return [...solid.palette, ...liquid.palette, ...decor.map(([, block]) => block)];
}

function packLayer(cells: PalettedCells): PackedLayer<number> {
  const { palette, words } = cells.packed;
  return { palette, indices: new Uint8Array(words.buffer, words.byteOffset, words.byteLength) };
}

function unpackLayer({ palette, indices }: PackedLayer<number>): PalettedCells {
  // Copied, because the bytes may be an unaligned view into a whole message.
  return new PalettedCells({ palette, words: new Uint32Array(new Uint8Array(indices).buffer) });
}
