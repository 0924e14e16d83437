import base from '../../assets/wildstead/lang/en.json' with { type: 'json' };
import t0 from './mods/text-list.json' with { type: 'json' };
import t1 from './mods/text-world-mod.json' with { type: 'json' };
import t2 from './mods/text-mod-database.json' with { type: 'json' };
import t3 from './mods/text-mod-detail.json' with { type: 'json' };

const english = { ...base, ...t0, ...t1, ...t2, ...t3 };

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
