import type { Properties, PropertyValues } from './properties.ts';

/** A kind of message between a mod's server and client sides. Each that arrives is checked against it. */
export interface MessageType<Body> {
  readonly name: string;
  readonly fields: Properties;
  /** Never set: it carries the type. */
  readonly body?: Body;
}

export function defineMessage<Fields extends Properties>(
  name: string,
  fields: Fields,
): MessageType<PropertyValues<Fields>> {
  return { name, fields };
}
