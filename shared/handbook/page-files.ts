import { domainOf } from '../content/codes.ts';
import { stack } from '../content/definitions/value-schemas.ts';
import type { AssetIndex } from '../content/load/asset-index.ts';
import type { Catalog } from '../content/load/catalog.ts';
import {
  type Bound,
  field,
  jsonObject,
  list,
  located,
  object,
  oneOrMany,
  optional,
  required,
  text,
} from '../content/schema/index.ts';
import { didYouMean } from '../content/suggest.ts';
import { conditionField } from '../queries/query-schemas.ts';

export const GUIDES = 'guides';

const section = object({
  title: optional(text, 'A heading: a lang key, or the text itself.'),
  text: optional(text, 'A lang key, or the text itself.'),
  stacks: field(list(stack), [], 'Pictures that lead to their pages.'),
  recipes: field(list(stack), [], 'Things whose recipes are drawn.'),
});

export const pageSchema = object({
  pageCode: required(text, 'What follows handbook:// in a link to it.'),
  categoryCode: optional(located(text), `The category that lists it. Without one, it is "${GUIDES}".`),
  title: required(text, 'A lang key, or the text itself.'),
  text: optional(text, 'A lang key, or the text itself. It may hold lang markup.'),
  condition: conditionField('It is hidden from a player while this state query is false for them.'),
  icon: optional(stack, 'Its picture in the list.'),
  aliases: field(list(text), [], 'Further codes that open it.'),
  data: optional(jsonObject, "Values for its category's template."),
  sections: field(list(section), [], 'What follows its text.'),
});

export const categorySchema = object({
  code: required(text, 'What categoryCode calls it.'),
  title: required(text, 'A lang key, or the text itself.'),
  template: optional(
    text,
    "A lang key or text that starts each page, with {name} standing for that value of the page's data.",
  ),
});

export type PageFile = Omit<Bound<typeof pageSchema>, 'categoryCode'> & { category: string; domain: string };
export type CategoryFile = Bound<typeof categorySchema> & { domain: string };

export interface HandbookFiles {
  categories: CategoryFile[];
  pages: PageFile[];
}

export function loadHandbookFiles(assets: AssetIndex, catalog: Catalog): HandbookFiles {
  const categories = assets.listJson('config/handbookcategories/').flatMap((name) =>
    (assets.bind(name, oneOrMany(categorySchema)) ?? []).map((category) => ({
      ...category,
      domain: domainOf(name),
    })),
  );
  const known = [GUIDES, ...categories.map(({ code }) => code.toLowerCase())];
  function pagesIn(name: string): Bound<typeof pageSchema>[] {
    const root = assets.read(name);
    return (
      (root && oneOrMany(pageSchema).bind(root.node, root.place, { ...assets.contextFor(name), catalog })) ??
      []
    );
  }
  const pages = assets.listJson('config/handbook/').flatMap((name) =>
    pagesIn(name).map(({ categoryCode, ...page }): PageFile => {
      const category = categoryCode?.value.toLowerCase().replace(/^guide$/, GUIDES) ?? GUIDES;
      if (categoryCode && !known.includes(category)) {
        assets.reporter.report(categoryCode.place, {
          severity: 'warning',
          code: 'invalid-value',
          problem: `The handbook has no category "${categoryCode.value}", so this page is among the guides.`,
          remedy: didYouMean(category, known) ?? 'Define it in config/handbookcategories.',
        });
      }
      return { ...page, category: known.includes(category) ? category : GUIDES, domain: domainOf(name) };
    }),
  );
  return { categories, pages };
}
