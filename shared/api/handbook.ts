import type { Json, Stack } from '../content/values.ts';
import type { Phrase, Way } from './guidance.ts';
import type { Cancel } from './mod.ts';

/** A piece of a page. Text may hold lang markup, with links such as `<a href="handbook://item-flint">`. */
export type PagePart =
  | { kind: 'heading'; text: Phrase }
  | { kind: 'text'; text: Phrase }
  /** Pictures that lead to the stacks' pages. */
  | { kind: 'stacks'; stacks: Stack[] }
  /** Draws the ways that the game knows of making this. */
  | { kind: 'recipes'; stack: Stack }
  | { kind: 'way'; way: Way };

export interface HandbookCategory {
  id: string;
  name: Phrase;
  /** Turns an entry's data into its page, each time that it is opened. Without it, the data is the page's text. */
  template?(data: Json): PagePart[];
}

export interface HandbookEntry {
  id: string;
  name: Phrase;
  icon?: Stack;
  data: Json;
}

export interface ChecklistStep {
  text: Phrase;
  /** How it is done. It shows while this is the first open step. */
  detail?: Phrase;
  isDone: boolean;
  /** What follows `handbook://` in a link to its page. */
  page?: string;
}

/** Shown on the handbook's first page, and on the HUD until it is done, unless the player has switched that off. */
export interface Checklist {
  title: Phrase;
  /** Asked twice a second. With none, nothing shows. */
  steps(): ChecklistStep[];
}

/**
 * The category `guides` is open to all. `blocks`, `items` and `creatures` are generated, and their
 * entries' ids are codes. Ids ignore case.
 */
export interface Handbook {
  addCategory(category: HandbookCategory): void;
  /** It replaces an entry of the same id. */
  addEntry(category: string, entry: HandbookEntry): void;
  /** Further ids that open the entry, within its category. */
  addAliases(category: string, entry: string, aliases: string[]): void;
  hasEntry(category: string, entry: string): boolean;
  /** Opens the first page, a category or an entry, unless the player is in a menu or the chat. */
  show(category?: string, entry?: string): void;
  showChecklist(checklist: Checklist): Cancel;
}
