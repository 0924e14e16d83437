import { signal } from '@preact/signals';
import { createContext } from 'preact';
import type { GridRecipe } from '../../../shared/content/grid-recipe.ts';
import { type Address, splitAddress } from '../../../shared/handbook/shelves.ts';
import { GUIDES } from '../../../shared/handbook/page-files.ts';

const MOST_VISITS = 100;

/** Where the player is in the handbook. It lasts while the handbook is closed. */
export class Reader {
  readonly query = signal('');
  readonly category = signal(GUIDES);
  readonly #history = signal({ visits: [{ address: '', scrollTop: 0 }], at: 0 });

  get visit(): { readonly address: Address; scrollTop: number } {
    const { visits, at } = this.#history.value;
    return visits[at];
  }

  open(address: Address): void {
    const [category, entry] = splitAddress(address);
    if (category) this.category.value = category;
    if (category && !entry) return void (this.query.value = '');
    if (address === this.visit.address) return;
    const { visits: before, at } = this.#history.value;
    const visits = [...before.slice(0, at + 1), { address, scrollTop: 0 }].slice(-MOST_VISITS);
    this.#history.value = { visits, at: visits.length - 1 };
  }

  canGo(step: -1 | 1): boolean {
    const { visits, at } = this.#history.value;
    return visits[at + step] !== undefined;
  }

  go(step: -1 | 1): void {
    const { visits, at } = this.#history.value;
    if (this.canGo(step)) this.#history.value = { visits, at: at + step };
  }
}

export const ReadingContext = createContext<{ reader: Reader; fillGrid(recipe: GridRecipe): void } | null>(
  null,
);
