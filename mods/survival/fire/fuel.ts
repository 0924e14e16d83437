import { type Content, type Stack, stackOf } from 'wildstead/api';

export interface Fuel {
  celsius: number;
  seconds: number;
}

export function fuelOf(content: Content, stack: Stack | null): Fuel | undefined {
  const props = stack ? content.typeOf(stack).combustibleProps : undefined;
  return props && props.burnTemperature > 0 && props.burnDuration > 0
    ? { celsius: props.burnTemperature, seconds: props.burnDuration }
    : undefined;
}

/** The items that burn at least this hot. */
export function fuelsReaching(content: Content, celsius: number): Stack[] {
  return content.items
    .map((type) => stackOf(type))
    .filter((stack) => (fuelOf(content, stack)?.celsius ?? -1) >= celsius);
}
