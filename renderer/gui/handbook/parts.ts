import type { Code, Stack } from '../../../shared/content/values.ts';
import type { Address } from '../../../shared/handbook/shelves.ts';
import type { KnownWay } from '../../../shared/handbook/way-index.ts';
import type { Listing } from './contents.ts';

/** A piece of a page, ready to draw. Text is translated, and holds markup. */
export type Part =
  | { kind: 'heading' | 'text'; text: string }
  /** Each picture shows its choices in turn. */
  | { kind: 'stacks'; label?: string; choices: Stack[][] }
  /** Each drawing shows its family in turn. */
  | { kind: 'ways'; families: KnownWay[][] };

export interface Page {
  address: Address;
  title: string;
  icon?: Stack;
  creature?: Code;
  /** The mod that adds it. */
  modId?: string;
  variants: Listing[];
  parts: Part[];
}

export function paragraph(text: string | undefined): Part[] {
  return text ? [{ kind: 'text', text }] : [];
}

export function section(heading: string, parts: Part[]): Part[] {
  return parts.length > 0 ? [{ kind: 'heading', text: heading }, ...parts] : [];
}
