import { Packr } from 'msgpackr';

// Plain MessagePack. Records would compile code at run time, which the page's CSP forbids.
const packr = new Packr({ useRecords: false, mapsAsObjects: true, variableMapSize: true });

/** Returns an exact-size copy: a view would drag the packer's whole buffer through structured cloning. */
export function pack(value: unknown): Uint8Array {
  return new Uint8Array(packr.pack(value));
}

export function unpack(bytes: Uint8Array): unknown {
  return packr.unpack(bytes);
}
