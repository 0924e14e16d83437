import { Packr } from 'msgpackr';
import { Registry, type RegistryData } from '../content/registry.ts';

// Variants share most of their parts; this keeps them shared on the wire and in the client.
const packr = new Packr({
  useRecords: false,
  mapsAsObjects: true,
  variableMapSize: true,
  structuredClone: true,
});

export function packRegistry(registry: Registry): Uint8Array {
  return new Uint8Array(packr.pack(registry.data));
}

export function unpackRegistry(bytes: Uint8Array): Registry {
  return new Registry(packr.unpack(bytes) as RegistryData);
}
