import type { ClientContent } from '../../game/client-content.ts';

/** Builds something costly once for each joined world, however often its screen is opened. */
export function perContent<Value>(
  build: (content: ClientContent) => Value,
): (content: ClientContent) => Value {
  const built = new WeakMap<ClientContent, Value>();
  return (content) => {
    const value = built.get(content) ?? build(content);
    built.set(content, value);
    return value;
  };
}
