import type { Properties, PropertyValues } from './properties.ts';

/** A new kind of file, such as a region or a shop. Any mod can write them, and both sides can read them. */
export interface DataType<Entry> {
  /** Its folder in `config`. A file holds one entry or a list. */
  readonly name: string;
  readonly fields: Properties;
  /** Never set: it carries the type. */
  readonly entry?: Entry;
}

export function defineDataType<Fields extends Properties>(
  name: string,
  fields: Fields,
): DataType<PropertyValues<Fields>> {
  return { name, fields };
}
