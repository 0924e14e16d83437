import { webAddress } from './settings.ts';
import { z } from './zod.ts';

/** All the elements that a description can put on the page. None has attributes. */
// prettier-ignore
export const PROSE_TAGS = [
  'p', 'div', 'br', 'hr', 'h3', 'h4', 'strong', 'em', 's', 'small', 'code', 'pre', 'blockquote',
  'ul', 'ol', 'li', 'table', 'tbody', 'tr', 'th', 'td',
] as const;

export type ProseElement = { tag: (typeof PROSE_TAGS)[number]; children: Prose[] };
export type Prose = string | ProseElement | { link: string; children: Prose[] };

export const prose: z.ZodType<Prose> = z.lazy(() =>
  z.union([
    z.string(),
    z.object({ tag: z.enum(PROSE_TAGS), children: z.array(prose) }),
    z.object({ link: webAddress, children: z.array(prose) }),
  ]),
);
