import { type Content, type Stack, stackOf } from 'wildstead/api';

const known = new WeakMap<object, Map<string | undefined, Stack[]>>();

/** One of each tool of a kind, such as `knife`. */
export function toolsOfKind({ items }: Content, kind: string): Stack[] {
  const byKind =
    known.get(items) ??
    new Map(
      [...Map.groupBy(items, ({ tool }) => tool)].map(([tool, types]) => [
        tool,
        types.map((type) => stackOf(type)),
      ]),
    );
  known.set(items, byKind);
  return byKind.get(kind.toLowerCase()) ?? [];
}
