// The markup of lang files. It becomes a tree of known tags, never HTML, so a mod's text stays text.

const TAGS = [
  'br',
  'i',
  'strong',
  'code',
  'clear',
  'a',
  'hk',
  'hotkey',
  'icon',
  'itemstack',
  'font',
] as const;
const WITHOUT_CONTENT = ['br', 'clear'];
const MOST_NESTED = 32;
const TAG = /<(\/?)([a-zA-Z]+)(\s[^<>]*|\/)?>/g;
const ATTRIBUTE = /\b([a-z]{1,16})=(?:"([^"]*)"|'([^']*)'|([^\s"']+))/gi;
const ENTITIES: Record<string, string> = { '&lt;': '<', '&gt;': '>', '&nbsp;': '\u00a0' };

export type Markup = string | MarkupTag;

export interface MarkupTag {
  tag: (typeof TAGS)[number];
  attributes: Record<string, string>;
  children: Markup[];
}

function attributesOf(text: string): Record<string, string> {
  return Object.fromEntries(
    [...text.matchAll(ATTRIBUTE)].map(([, name, double, single, bare]) => [
      name.toLowerCase(),
      double ?? single ?? bare,
    ]),
  );
}

/** An unknown tag hides its content. A tag left open runs to the end. */
export function parseMarkup(text: string): Markup[] {
  const open = [{ name: '', children: [] as Markup[] }];
  let at = 0;
  const takeText = (end: number): void => {
    if (end > at)
      open
        .at(-1)
        ?.children.push(text.slice(at, end).replace(/&(?:lt|gt|nbsp);/g, (entity) => ENTITIES[entity]));
  };
  for (const { 0: whole, 1: closes, 2: name, 3: rest = '', index } of text.matchAll(TAG)) {
    takeText(index);
    at = index + whole.length;
    if (closes) {
      const depth = open.findLastIndex((entry) => entry.name === name);
      if (depth > 0) open.length = depth;
      continue;
    }
    const children: Markup[] = [];
    const tag = TAGS.find((known) => known === name);
    if (tag) open.at(-1)?.children.push({ tag, attributes: attributesOf(rest.replace(/\/$/, '')), children });
    if (!WITHOUT_CONTENT.includes(name) && !rest.endsWith('/') && open.length <= MOST_NESTED)
      open.push({ name, children });
  }
  takeText(text.length);
  return open[0].children;
}

/** The words alone, with line breaks, for where markup cannot be shown. */
export function plainText(markup: readonly Markup[]): string {
  const textOf = (part: Markup): string => {
    if (typeof part === 'string') return part;
    if (part.tag === 'br') return '\n';
    return part.tag === 'icon' || part.tag === 'itemstack' ? '' : plainText(part.children);
  };
  return markup.map(textOf).join('');
}
