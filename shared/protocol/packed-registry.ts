import { Packr } from 'msgpackr';
import { Registry, type RegistryData } from '../content/registry.ts';

import { fromRuns, type Run, toRuns } from '../content/runs.ts';
import type { BlockType, ItemType } from '../content/types.ts';

// Variants share most of their parts; this keeps them shared on the wire and in the client.
const packr = new Packr({
  useRecords: false,
  mapsAsObjects: true,
  variableMapSize: true,
  structuredClone: true,
});

interface Packed extends Omit<RegistryData, 'blocks' | 'items'> {
  blocks: Run<BlockType>[];
  items: Run<ItemType>[];
}

export function packRegistry({ data }: Registry): Uint8Array {
  const packed: Packed = { ...data, blocks: toRuns(data.blocks), items: toRuns(data.items) };
  return new Uint8Array(packr.pack(packed));
}

export function unpackRegistry(bytes: Uint8Array): Registry {
  const packed = packr.unpack(bytes) as Packed;
  return new Registry({ ...packed, blocks: fromRuns(packed.blocks), items: fromRuns(packed.items) });
}
