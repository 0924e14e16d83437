import english from '../../assets/wildstead/lang/en.json' with { type: 'json' };

export type TextKey = keyof typeof english;

/** Interface text, with each `{name}` filled in. */
export function t(key: TextKey, values: Record<string, string | number> = {}): string {
  return english[key].replace(/\{(\w+)\}/g, (placeholder, name: string) => `${values[name] ?? placeholder}`);
}

export function tIfKnown(key: string): string | undefined {
  return Object.hasOwn(english, key) ? t(key as TextKey) : undefined;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
