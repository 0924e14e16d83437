import { COLOURS, type Substance, SUBSTANCES } from './substances.ts';
import {
  BROAD_FORMS,
  FORM_OF_KIND,
  type FormName,
  PLANT_FORMS,
  type SilhouetteName,
  SILHOUETTES,
  TEXTURE_FORMS,
  type TextureForm,
} from './texture-forms.ts';
import { rowFor, Vocabulary, wordsOf } from './vocabulary.ts';

/** What the words of a texture's path say about it. */
export interface TextureReading {
  /** Undefined when no word hints at one. */
  form: FormName | undefined;
  substance: Substance | undefined;
  /** A key of `COLOURS`. */
  colour: string | undefined;
  /** Its outline, should it be a flat item. */
  silhouette: SilhouetteName | undefined;
  words: ReadonlySet<string>;
}

const QUALITIES = 'light pale dark old poor medium rich bountiful short tall raw very';
const vocabulary = new Vocabulary([
  ...[TEXTURE_FORMS, BROAD_FORMS, SILHOUETTES].flatMap(wordsOf),
  ...SUBSTANCES.keys(),
  ...COLOURS.keys(),
  QUALITIES,
]);

export function readTexturePath(path: string): TextureReading {
  // Model editors leave paths from their authors' disks.
  const parts = vocabulary.read(path.replace(/^.*\btextures\//, ''));
  const words = parts.flat();
  const substances = parts.flatMap((part) => part.toReversed()).flatMap((word) => SUBSTANCES.get(word) ?? []);
  const isPlant = /\bplants?\//.test(path);
  const named = rowFor(isPlant ? PLANT_FORMS : TEXTURE_FORMS, parts);
  // "Fire" before clay or brick says what they withstand.
  const form =
    (named === 'flame' && words.includes('clay') ? rowFor(TEXTURE_FORMS, parts.slice(1)) : named) ??
    (isPlant && substances[0]?.kind !== 'flower' ? 'stalks' : undefined) ??
    (substances.length > 0 ? FORM_OF_KIND[substances[0].kind] : rowFor(BROAD_FORMS, parts));
  const { of }: Partial<TextureForm> = form ? TEXTURE_FORMS[form] : {};
  return {
    form,
    substance: substances.find(({ kind }) => of?.includes(kind) ?? true),
    colour: words.find((word) => COLOURS.has(word)),
    silhouette: words.length > 0 && path.startsWith('item') ? rowFor(SILHOUETTES, parts) : undefined,
    words: new Set(words),
  };
}

/** For a diagnostic, such as "blue cloth". */
export function describeTexture(path: string): string {
  const { form = 'earth', substance, colour, silhouette } = readTexturePath(path);
  const material = [colour, substance?.name, form].filter(Boolean).join(' ');
  return silhouette && silhouette !== form ? `${material}, ${silhouette}` : material;
}
