import { domainOf, pathOf } from '../codes.ts';
import type { Place } from '../json/nodes.ts';
import { formatCount, LIMITS } from '../limits.ts';
import {
  type BindContext,
  boolean,
  type Bound,
  choice,
  field,
  list,
  type Located,
  located,
  mapped,
  object,
  optional,
  reference,
  required,
  text,
} from '../schema/index.ts';
import type { Code } from '../values.ts';
import { checkPattern, PatternSet } from './pattern-set.ts';
import type { WorldProperty } from './world-properties.ts';

const variantGroup = object({
  code: optional(text, "The group's name, used in {placeholders}. Default: the world property's code."),
  states: optional(list(located(text)), 'Its values.'),
  loadFromProperties: optional(located(text), 'A file in worldproperties/ whose codes are further states.'),
  loadFromPropertiesCombine: field(list(located(text)), [], 'Several such files.'),
  combine: field(
    choice(['add', 'multiply', 'selectivemultiply']),
    'multiply',
    'How it meets the other groups.',
  ),
  onVariant: optional(text, 'For SelectiveMultiply: the group with a state named like this group.'),
});

const codePattern = mapped(reference, (pattern, place, context) => {
  checkPattern(pathOf(pattern), place, context);
  return pattern;
});

/** The keys that decide which variants exist. They have no ByType form. */
export const variantFields = {
  code: required(located(reference), 'The code, to which each group adds a dash and a state.'),
  enabled: field(boolean, true, 'False leaves the type out.'),
  inheritFrom: optional(reference, 'A file whose keys this one starts from.'),
  variantGroups: field(list(located(variantGroup)), [], 'The groups whose states multiply into variants.'),
  skipVariants: optional(list(codePattern), 'Patterns of the variants to leave out.'),
  allowedVariants: optional(list(codePattern), 'Patterns of the only variants to keep.'),
};
export const variantHeader = object(variantFields);

export interface Variant {
  /** The code without its domain; states keep their case here. */
  path: string;
  groups: readonly string[];
  states: readonly string[];
  /** Where each state was written. */
  places: readonly Place[];
}

type Group = Bound<typeof variantGroup>;
type LoadProperty = (reference: Located<string>) => WorldProperty | undefined;

/** One entry of a group's list, as a variant of that group alone. After SelectiveMultiply it has two states. */
type Entry = Variant;

function entriesOf(group: string, states: Located<string>[] = []): Entry[] {
  const groups = [group];
  return states.map(({ value, place }) => ({ path: value, groups, states: [value], places: [place] }));
}

function combine(first: Variant, second: Entry): Variant {
  return {
    path: second.path ? `${first.path}-${second.path}` : first.path,
    groups: first.groups.concat(second.groups),
    states: first.states.concat(second.states),
    places: first.places.concat(second.places),
  };
}

function multiplySelectively(code: string, group: Group, all: Group[]): Entry[] {
  let entries = entriesOf(code, group.states);
  for (const { combine: mode, onVariant, code: name, states } of all) {
    if (mode !== 'selectivemultiply' || onVariant !== code || name === undefined) continue;
    const index = entries.findIndex(({ path }) => path === name);
    if (index < 0) continue;
    const refined = entriesOf(name, states).map((own) => combine(entries[index], own));
    entries = [...entries.slice(0, index), ...refined.reverse(), ...entries.slice(index + 1)];
  }
  return entries;
}

function collectEntries(
  groups: Located<Group>[],
  load: LoadProperty,
  context: BindContext,
): { added: Entry[]; multiplied: Entry[][] } {
  const added: Entry[][] = [];
  const multiplied = new Map<string, Entry[]>();
  const selective = groups.map(({ value }) => value).filter((group) => group.combine === 'selectivemultiply');
  for (const { value: group, place } of groups) {
    const references = [group.loadFromProperties ?? [], group.loadFromPropertiesCombine].flat();
    const properties = references.flatMap((file) => load(file) ?? []);
    if (group.combine === 'selectivemultiply' || (!group.states && properties.length === 0)) continue;
    const code = group.code ?? (references.length === 1 ? properties[0]?.code : undefined);
    if (code === undefined) {
      const problem = 'This variant group has no "code", and is left out.';
      context.report(place, { severity: 'error', code: 'missing-field', problem, remedy: 'Give it one.' });
      continue;
    }
    const loaded = entriesOf(
      code,
      properties.flatMap(({ states }) => states),
    );
    if (group.combine === 'add') added.push(entriesOf(code, group.states), loaded);
    else
      multiplied.set(code, [
        ...multiplySelectively(code, group, selective),
        ...(multiplied.get(code) ?? []),
        ...loaded,
      ]);
  }
  return { added: added.flat(), multiplied: [...multiplied.values()] };
}

/** The first list varies fastest. */
function multiply(bare: Variant, lists: Entry[][]): Variant[] {
  return lists.reduce(
    (shorter, entries) => entries.flatMap((entry) => shorter.map((variant) => combine(variant, entry))),
    [bare],
  );
}

function matcherFor(patterns: Code[], domain: string): (variant: Variant) => boolean {
  const set = new PatternSet(
    patterns.filter((pattern) => [domain, '*'].includes(domainOf(pattern))).map(pathOf),
  );
  return ({ path }) => set.firstMatch(path) >= 0;
}

/** The variants of a type, in registration order; none if they are too many for one type, or do not fit. */
export function expandVariants(
  header: Bound<typeof variantHeader>,
  load: LoadProperty,
  fits: (count: number) => boolean,
  context: BindContext,
): Variant[] {
  const { code, variantGroups, skipVariants, allowedVariants } = header;
  const [domain, path] = [domainOf(code.value), pathOf(code.value)];
  const bare: Variant = { path, groups: [], states: [], places: [] };
  if (variantGroups.length === 0) return fits(1) ? [bare] : [];

  const { added, multiplied } = collectEntries(variantGroups, load, context);
  const product = multiplied.reduce((count, entries) => count * entries.length, 1) || 0;
  const count = added.length + product;
  if (count > LIMITS.variantsOfAType) {
    context.report(variantGroups[0].place, {
      severity: 'error',
      code: 'limit-exceeded',
      problem: `${code.value} is left out: its ${formatCount(count)} variants are over the limit of ${formatCount(LIMITS.variantsOfAType)} for one type.`,
      remedy: 'Use fewer groups or states, or split it into several types.',
    });
    return [];
  }

  if (!skipVariants && !allowedVariants && !fits(count)) return [];

  let variants = [...multiply(bare, [added]), ...(product > 0 ? multiply(bare, multiplied) : [])];
  if (skipVariants) {
    const isSkipped = matcherFor(skipVariants, domain);
    variants = variants.filter((variant) => !isSkipped(variant));
  }
  if (allowedVariants) variants = variants.filter(matcherFor(allowedVariants, domain));
  if (variants.length > 0) return fits(variants.length) ? variants : [];
  context.report(variantGroups[0].place, {
    severity: 'warning',
    code: 'no-variants',
    problem: `No variant of ${code.value} remains, so the bare code is registered.`,
    remedy: 'Check its states, skipVariants and allowedVariants; "enabled": false leaves a type out.',
  });
  return [bare];
}
