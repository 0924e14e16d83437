import { Parser } from 'htmlparser2';
import { type Prose, PROSE_TAGS, type ProseElement } from '../../shared/protocol/prose.ts';
import { webAddress } from '../../shared/protocol/settings.ts';

interface Parent {
  children: Prose[];
  depth: number;
  isInLink: boolean;
}

const MAX_LENGTH = 200_000;
const MAX_DEPTH = 24;

const TAGS = new Map<string, ProseElement['tag']>([
  ...PROSE_TAGS.map((tag) => [tag, tag] as const),
  ...Object.entries<ProseElement['tag']>({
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
 * Untrusted HTML as text in a few plain elements, and links to web pages. A picture becomes its caption,
 * so that reading a description contacts no third party.
 */
export function proseOf(html: string): Prose[] {
  const root: Prose[] = [];
  const open: Parent[] = [];
  const current = (): Parent => open.at(-1) ?? { children: root, depth: 0, isInLink: false };

  new Parser({
    onopentag(name, { href = '', alt = '' }) {
      let { children, depth, isInLink } = current();
      const tag = TAGS.get(name);
      const link = name === 'a' && !isInLink ? webAddress.safeParse(URL.parse(href)?.href).data : undefined;
      const kind = link ? { link } : tag && { tag };
      if (UNREAD.has(name)) children = [];
      else if (name === 'img' && alt.trim()) children.push({ tag: 'small', children: [`[${alt.trim()}]`] });
      else if (kind && depth++ < MAX_DEPTH) {
        const inner: Prose[] = [];
        children.push({ ...kind, children: inner });
        children = inner;
        isInLink ||= link !== undefined;
      }
      open.push({ children, depth, isInLink });
    },
    ontext: (text) => void current().children.push(text),
    onclosetag: () => void open.pop(),
  }).end(html.length > MAX_LENGTH ? `${html.slice(0, MAX_LENGTH)}…` : html);
  return root;
}
