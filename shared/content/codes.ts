import type { Code } from './values.ts';

export const BASE_DOMAIN = 'game';

/** A reference as a file writes it (`Stick`, `game:stick`) to a code. */
export function toCode(reference: string, defaultDomain: string): Code {
  const text = reference.trim().toLowerCase();
  // The colon of `@(?:a|b)` belongs to the regular expression.
  const colon = text.startsWith('@') ? -1 : text.indexOf(':');
  return colon > 0 ? text : `${defaultDomain}:${text.slice(colon + 1)}`;
}

export function domainOf(code: Code): string {
  const colon = code.indexOf(':');
  return colon < 0 ? BASE_DOMAIN : code.slice(0, colon);
}

export function pathOf(code: Code): string {
  return code.slice(code.indexOf(':') + 1);
}

export function textureAsset(code: Code): string {
  return `${domainOf(code)}:textures/${pathOf(code)}.png`;
}

export function shapeAsset(code: Code): string {
  return `${domainOf(code)}:shapes/${pathOf(code)}.json`;
}

export function soundAsset(code: Code): string {
  return `${domainOf(code)}:sounds/${pathOf(code)}.ogg`;
}

export function langAsset(locale: string): string {
  return `${BASE_DOMAIN}:lang/${locale.toLowerCase()}.json`;
}
