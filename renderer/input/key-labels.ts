import { signal } from '@preact/signals';
import { t, tIfKnown } from '../gui/text.ts';

type Layout = ReadonlyMap<string, string>;

interface KeyboardApi {
  getLayoutMap?(): Promise<Iterable<[string, string]>>;
}

const US_PUNCTUATION: Record<string, string> = {
  Backquote: '`',
  Minus: '-',
  Equal: '=',
  BracketLeft: '[',
  BracketRight: ']',
  Backslash: '\\',
  Semicolon: ';',
  Quote: "'",
  Comma: ',',
  Period: '.',
  Slash: '/',
};

/** What is printed on a physical key. `layout` maps key codes to the characters that they type. */
export function labelOf(code: string, layout: Layout): string {
  const name = tIfKnown(`key.${code}`);
  if (name) return name;

  const [, family, member] = /^(Digit|Key|Numpad|Mouse)(.+)$/.exec(code) ?? [];
  // The top row shows its digits on every layout, even where they need Shift.
  if (family === 'Digit') return member;
  if (family === 'Numpad') return t('key.numpad', { key: member });
  if (family === 'Mouse') return t('key.mouse', { number: Number(member) + 1 });

  const character = layout.get(code);
  if (!character) return family === 'Key' ? member : (US_PUNCTUATION[code] ?? code);
  const capital = character.toUpperCase();
  // The capital of ß is SS, which no key shows.
  return capital.length === character.length ? capital : character;
}

/** Labels for the player's keyboard layout. A component that reads one follows changes of layout. */
export class KeyLabels {
  readonly #layout = signal<Layout>(new Map());

  of(code: string): string {
    return labelOf(code, this.#layout.value);
  }

  followLayout(page: Window): void {
    const { keyboard } = page.navigator as Navigator & { keyboard?: KeyboardApi };
    const ask = (): void => {
      keyboard?.getLayoutMap?.().then(
        (layout) => (this.#layout.value = new Map(layout)),
        // Where the browser will not say, key presses still teach the layout.
        () => undefined,
      );
    };
    ask();
    page.addEventListener('focus', ask);
    page.addEventListener('keydown', (event) => this.#learn(event), { capture: true });
  }

  /** Browsers report only Latin layouts, and not when the player switches; a key press tells both. */
  #learn({ code, key, shiftKey, altKey, ctrlKey, metaKey }: KeyboardEvent): void {
    if (key.length !== 1 || shiftKey || altKey || ctrlKey || metaKey) return;
    const layout = this.#layout.peek();
    if (layout.get(code) !== key) this.#layout.value = new Map(layout).set(code, key);
  }
}
