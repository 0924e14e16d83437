import { Parser } from 'htmlparser2';
import { type Prose, PROSE_TAGS } from '../../../shared/protocol/calls/mod-database-calls.ts';

type Element = Exclude<Prose, string>;

const MAX_LENGTH = 200_000;
const MAX_DEPTH = 24;

const TAGS = new Map<string, Element['tag']>([
  ...PROSE_TAGS.map((tag) => [tag, tag] as const),
  ...Object.entries<Element['tag']>({
    ...({
      h1: 'h3',
      h2: 'h3',
      h5: 'h4',
      h6: 'h4',
      summary: 'h4',
      b: 'strong',
      i: 'em',
      del: 's',
      strike: 's',
    } as const),
    ...({
      thead: 'tbody',
      tfoot: 'tbody',
      section: 'div',
      details: 'div',
      center: 'div',
      dt: 'p',
      dd: 'p',
    } as const),
  }),
]);

/** What is inside these is not for reading. Of any other unknown element, the text is kept. */
const UNREAD = new Set([
  'script',
  'style',
  'title',
  'template',
  'iframe',
  'object',
  'svg',
  'textarea',
  'select',
]);

/**
 * Untrusted HTML as text in a few plain elements. A link becomes its text and its address, and a picture
 * its caption, so that reading about a mod contacts no third party.
 */
export function proseOf(html: string): Prose[] {
  const root: Prose[] = [];
  const open: { children: Prose[]; depth: number; link?: string; start: number }[] = [];
  const current = (): { children: Prose[]; depth: number } => open.at(-1) ?? { children: root, depth: 0 };

  new Parser({
    onopentag(name, { href = '', alt = '' }) {
      let { children, depth } = current();
      const tag = TAGS.get(name);
      if (UNREAD.has(name)) children = [];
      else if (name === 'img' && alt.trim()) children.push({ tag: 'small', children: [`[${alt.trim()}]`] });
      else if (tag && depth++ < MAX_DEPTH) {
        const element: Element = { tag, children: [] };
        children.push(element);
        children = element.children;
      }
      const link = name === 'a' && /^https?:\/\//i.test(href) ? href : undefined;
      open.push({ children, depth, link, start: children.length });
    },
    ontext(text) {
      current().children.push(text);
    },
    onclosetag() {
      const closed = open.pop();
      if (!closed?.link) return;
      const { children, link, start } = closed;
      const text = textOf(children.slice(start)).trim();
      if (text && text !== link) children.push({ tag: 'small', children: [` (${link})`] });
    },
  }).end(html.length > MAX_LENGTH ? `${html.slice(0, MAX_LENGTH)}…` : html);
  return root;
}

function textOf(parts: readonly Prose[]): string {
  return parts.map((part) => (typeof part === 'string' ? part : textOf(part.children))).join('');
}
