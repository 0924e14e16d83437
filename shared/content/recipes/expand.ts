import type { CatalogContext } from '../definitions/type-context.ts';
import { makeStack } from '../definitions/value-schemas.ts';
import type { Place } from '../json/nodes.ts';
import { LIMITS, formatCount } from '../limits.ts';
import type { Catalog } from '../load/catalog.ts';
import { isPattern, wildcardText } from '../pattern.ts';
import type { Code, Json, JsonObject, Stack } from '../values.ts';
import type { WrittenIngredient, WrittenOutput } from './ingredient-schema.ts';
import { type Ingredient, allowsVariant } from './ingredient.ts';
import { liquidNeedOf } from './liquid-needs.ts';

// A named `*`, or a `{name}`, makes one recipe for each text that it stands for among the registered codes.

export interface Expandable {
  ingredients: WrittenIngredient[];
  output: WrittenOutput;
  allowedVariants: Record<string, string[]>;
  skipVariants: Record<string, string[]>;
}

export interface Expansion {
  /** In the order given. */
  ingredients: Ingredient[];
  output: Stack;
}

export interface RecipeContext extends CatalogContext {
  readonly catalog: Catalog;
  /** How many more expanded recipes may be made. */
  readonly room: { left: number };
}

type Values = Map<string, string>;

const PLACEHOLDER = /\{([^{}]+)\}/g;
const ANYTHING: Code = '*:*';
const DROPPED = 'the recipe is dropped';

const lowerCase = (texts?: string[]): string[] | undefined => texts?.map((text) => text.toLowerCase());
const fill = (text: string, values: Values): string =>
  text.includes('{')
    ? text.replace(PLACEHOLDER, (whole, name: string) => values.get(name.toLowerCase()) ?? whole)
    : text;

function fillJson(value: Json, values: Values): Json {
  if (typeof value !== 'object' || value === null)
    return typeof value === 'string' ? fill(value, values) : value;
  if (Array.isArray(value)) return value.map((item) => fillJson(item, values));
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, fillJson(item, values)]));
}

function fillStack({ type, code, stackSize, attributes }: WrittenOutput, values: Values): Stack {
  return makeStack(
    type,
    fill(code.value, values),
    stackSize,
    attributes && (fillJson(attributes, values) as JsonObject),
  );
}

function toIngredient({ value: written }: WrittenIngredient, code: Code, values: Values): Ingredient {
  const ingredient: Ingredient = { kind: written.type, code, count: Math.max(1, written.stackSize) };
  if (written.attributes) ingredient.attributes = fillJson(written.attributes, values) as JsonObject;
  if (written.tags) ingredient.tags = written.tags;
  // Expansion clears these lists on every ingredient, as it does in the game that mods were tested in.
  if (written.allowedVariants && values.size === 0)
    ingredient.allowedVariants = lowerCase(written.allowedVariants);
  if (written.skipVariants && values.size === 0) ingredient.skipVariants = lowerCase(written.skipVariants);
  if (written.isTool || !written.consume)
    ingredient.durabilityCost = written.isTool ? written.toolDurabilityCost : 0 - written.durabilityChange;
  if (!written.break) ingredient.neverBreaks = true;
  if (written.returnedStack) ingredient.returnedStack = fillStack(written.returnedStack, values);
  const liquid = liquidNeedOf(written.recipeAttributes && fillJson(written.recipeAttributes, values));
  if (liquid) ingredient.liquid = liquid;
  return ingredient;
}

/** The code, with a named `*` written as `{name}`. */
function templateOf({ value: { code, name } }: WrittenIngredient): Code {
  if (!code) return ANYTHING;
  return name ? code.value.replace(/(?<=:.*)\*(?:.*\*)?/, () => `{${name.toLowerCase()}}`) : code.value;
}

/** Every way to fill this ingredient's names that gives a registered code. */
function fillingsOf(
  ingredient: WrittenIngredient,
  template: Code,
  recipe: Expandable,
  { catalog }: RecipeContext,
): Values[] {
  const { type, allowedVariants, skipVariants, code: written } = ingredient.value;
  const names = [...template.matchAll(PLACEHOLDER)].map((match) => match[1]);
  const pattern = template.replace(PLACEHOLDER, '*');
  const filter = {
    code: written?.value ?? pattern,
    allowedVariants: lowerCase(allowedVariants),
    skipVariants: lowerCase(skipVariants),
  };
  const pieces = template
    .split(PLACEHOLDER)
    .map((piece, i) => (i % 2 ? '([\\w-]+)' : piece.replace(/[^\w*]/g, '\\$&').replaceAll('*', '.*')));
  const regex =
    pattern.indexOf('*') === pattern.lastIndexOf('*') ? undefined : new RegExp(`^${pieces.join('')}$`);
  const listFor = (lists: Record<string, string[]>, name: string): string[] | undefined =>
    lowerCase(Object.entries(lists).find(([key]) => key.toLowerCase() === name)?.[1]);
  const filters = names.map((name) => ({
    allowed: listFor(recipe.allowedVariants, name),
    skipped: listFor(recipe.skipVariants, name),
  }));

  const fillings = new Map<string, Values>();
  for (const code of catalog.matching(type, pattern)) {
    const texts = regex ? regex.exec(code)?.slice(1) : [wildcardText(pattern, code)];
    if (!texts || (filter.code.includes('*') && !allowsVariant(filter, code))) continue;
    if (
      filters.some(
        ({ allowed, skipped }, i) => allowed?.includes(texts[i]) === false || skipped?.includes(texts[i]),
      )
    )
      continue;
    fillings.set(texts.join('\n'), new Map(names.map((name, i) => [name, texts[i]])));
  }
  return [...fillings.values()];
}

/** Equal names share a value; different names multiply. Undefined past the limit. */
function join(left: Values[], right: Values[], most: number): Values[] | undefined {
  const common = [...(right[0]?.keys() ?? [])].filter((name) => left[0]?.has(name));
  const keyOf = (values: Values): string => common.map((name) => values.get(name)).join('\n');
  const partners = Map.groupBy(left, keyOf);
  if (right.reduce((sum, values) => sum + (partners.get(keyOf(values))?.length ?? 0), 0) > most)
    return undefined;
  return right.flatMap(
    (values) => partners.get(keyOf(values))?.map((partner) => new Map([...partner, ...values])) ?? [],
  );
}

/** Reports what is wrong with an ingredient that has no names; false if that drops the recipe. */
function checkPlain(
  { value: { type, code } }: WrittenIngredient,
  { catalog, report }: RecipeContext,
): boolean {
  if (!code || catalog.has(type, code.value)) return true;
  if (code.value.includes(':@')) {
    const problem = 'An ingredient cannot be a regular expression, so the recipe never matches.';
    report(code.place, {
      severity: 'warning',
      code: 'invalid-pattern',
      problem,
      remedy: 'Use * with "allowedVariants".',
    });
  } else if (!isPattern(code.value))
    report(code.place, catalog.missing(type, code.value, code.place, DROPPED));
  else if (catalog.matching(type, code.value).length === 0) {
    report(code.place, {
      ...catalog.missing(type, code.value, code.place, 'the recipe cannot be made'),
      severity: 'warning',
    });
  }
  return isPattern(code.value);
}

function combinationsOf(
  recipe: Expandable,
  templates: Code[],
  place: Place,
  context: RecipeContext,
): Values[] {
  const { catalog, report, room } = context;
  let combinations: Values[] | undefined = [new Map()];
  let isPossible = true;
  for (const [i, ingredient] of recipe.ingredients.entries()) {
    const { type, code } = ingredient.value;
    if (!code || !/\{[^{}]+\}/.test(templates[i])) {
      isPossible = checkPlain(ingredient, context) && isPossible;
      continue;
    }
    const fillings =
      templates[i].split(/[*{]/).length > LIMITS.wildcardsOfAnIngredient + 1
        ? undefined
        : fillingsOf(ingredient, templates[i], recipe, context);
    if (fillings?.length === 0) {
      isPossible = false;
      const pattern = code.value.replace(PLACEHOLDER, '*');
      const isFiltered = catalog.matching(type, pattern).length > 0;
      const fault = catalog.missing(type, pattern, code.place, DROPPED);
      const problem = `No ${type} ${code.value} is among the allowed variants, so ${DROPPED}.`;
      report(
        code.place,
        isFiltered ? { ...fault, problem, remedy: 'Check "allowedVariants" and "skipVariants".' } : fault,
      );
    }
    combinations &&=
      fillings && join(combinations, fillings, Math.min(LIMITS.expansionsOfARecipe, room.left));
  }
  if (!isPossible) return [];
  if (!combinations) {
    const limits = `${LIMITS.wildcardsOfAnIngredient} wildcards in a code, ${formatCount(LIMITS.expansionsOfARecipe)} expansions of one recipe or ${formatCount(LIMITS.expandedRecipes)} in all`;
    const problem = `The recipe is dropped: it passes the limit of ${limits}.`;
    report(place, {
      severity: 'error',
      code: 'limit-exceeded',
      problem,
      remedy: 'Name only the wildcards that the output needs.',
    });
  } else if (combinations.length === 0) {
    const problem = 'The recipe is dropped: its ingredients of equal name have no variant in common.';
    report(place, {
      severity: 'warning',
      code: 'invalid-recipe',
      problem,
      remedy: 'Give them different names.',
    });
  }
  return combinations ?? [];
}

/** None when the recipe is dropped; the reason has then been reported. */
export function expandRecipe(recipe: Expandable, place: Place, context: RecipeContext): Expansion[] {
  const { catalog, report, room } = context;
  const templates = recipe.ingredients.map(templateOf);
  const combinations = combinationsOf(recipe, templates, place, context);
  const expansions: Expansion[] = [];
  const unknownOutputs: Stack[] = [];
  for (const values of combinations) {
    const output = fillStack(recipe.output, values);
    if (!catalog.has(output.kind, output.code)) {
      unknownOutputs.push(output);
      continue;
    }
    const ingredients = recipe.ingredients.map((written, i) => {
      const { returnedStack, ...ingredient } = toIngredient(written, fill(templates[i], values), values);
      if (!returnedStack) return ingredient;
      if (catalog.has(returnedStack.kind, returnedStack.code)) return { ...ingredient, returnedStack };
      const at = written.value.returnedStack?.code.place ?? place;
      report(at, catalog.missing(returnedStack.kind, returnedStack.code, at, 'nothing is returned'));
      return ingredient;
    });
    expansions.push({ ingredients, output });
  }

  const outputPlace = recipe.output.code.place;
  // A wildcard over someone else's things may take in more, or other, things than its author had.
  const isForeign = recipe.ingredients.some(
    ({ value: { type, code } }, i) =>
      code &&
      templates[i].includes('{') &&
      catalog.missing(type, code.value, code.place, '').severity !== 'error',
  );
  for (const { kind, code } of unknownOutputs) {
    const fault = catalog.missing(
      kind,
      code,
      outputPlace,
      expansions.length > 0 ? 'that form of the recipe is left out' : DROPPED,
    );
    report(
      outputPlace,
      expansions.length > 0 ||
        (isForeign &&
          !code.includes('{') &&
          catalog.matching(kind, recipe.output.code.value.replace(PLACEHOLDER, '*')).length > 0)
        ? { ...fault, severity: 'warning' }
        : fault,
    );
  }
  room.left -= expansions.length;
  return expansions;
}
