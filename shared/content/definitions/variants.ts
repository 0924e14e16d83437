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
type States = Located<string>[];
type LoadProperty = (reference: Located<string>) => WorldProperty | undefined;

function multiplySelectively(group: Group, all: Group[]): States {
  let states = group.states ?? [];
  for (const other of all) {
    if (other.combine !== 'selectivemultiply' || other.onVariant !== group.code) continue;
    states = states.flatMap((state) =>
      state.value === other.code && states.length <= LIMITS.variantsOfAType
        ? (other.states ?? [])
            .toReversed()
            .map(({ value, place }) => ({ value: `${state.value}-${value}`, place }))
        : [state],
    );
  }
  return states;
}

function collectStates(
  groups: Located<Group>[],
  load: LoadProperty,
  context: BindContext,
): { added: [string, States][]; multiplied: [string, States][] } {
  const added: [string, States][] = [];
  const multiplied = new Map<string, States>();
  const all = groups.map(({ value }) => value);
  for (const { value: group, place } of groups) {
    const references = [group.loadFromProperties ?? [], group.loadFromPropertiesCombine].flat();
    const properties = references.flatMap((file) => load(file) ?? []);
    if (group.combine === 'selectivemultiply' || (!group.states && properties.length === 0)) continue;
    const code = group.code ?? (references.length === 1 ? properties[0]?.code : undefined);
    if (code === undefined) {
      context.report(place, {
        severity: 'error',
        code: 'missing-field',
        problem: 'This variant group has no "code", and is left out.',
        remedy: 'Give it one.',
      });
      continue;
    }
    const loaded = properties.flatMap(({ states }) => states);
    if (group.combine === 'add') added.push([code, [...(group.states ?? []), ...loaded]]);
    else
      multiplied.set(code, [...multiplySelectively(group, all), ...(multiplied.get(code) ?? []), ...loaded]);
  }
  return { added, multiplied: [...multiplied] };
}

const extend = (path: string, state: string): string => (state ? `${path}-${state}` : path);

function multiply(path: string, lists: [string, States][]): Variant[] {
  const groups = lists.map(([code]) => code);
  let variants: Variant[] = [{ path, groups, states: [], places: [] }];
  for (const [, states] of lists) {
    const shorter = variants;
    variants = [];
    // The first group varies fastest.
    for (const { value, place } of states) {
      for (const before of shorter) {
        variants.push({
          path: extend(before.path, value),
          groups,
          states: [...before.states, value],
          places: [...before.places, place],
        });
      }
    }
  }
  return variants;
}

function matcherFor(patterns: Code[], domain: string): (variant: Variant) => boolean {
  const set = new PatternSet(
    patterns.filter((pattern) => [domain, '*'].includes(domainOf(pattern))).map(pathOf),
  );
  return ({ path }) => set.firstMatch(path) >= 0;
}

/** The variants of a type, in registration order; none if they would pass the limit. */
export function expandVariants(
  header: Bound<typeof variantHeader>,
  load: LoadProperty,
  context: BindContext,
): Variant[] {
  const { code, variantGroups, skipVariants, allowedVariants } = header;
  const [domain, path] = [domainOf(code.value), pathOf(code.value)];
  const bare: Variant = { path, groups: [], states: [], places: [] };
  if (variantGroups.length === 0) return [bare];

  const { added, multiplied } = collectStates(variantGroups, load, context);
  const product = multiplied.reduce((count, [, states]) => count * states.length, 1) || 0;
  const count = added.reduce((sum, [, states]) => sum + states.length, product);
  if (count > LIMITS.variantsOfAType) {
    context.report(variantGroups[0].place, {
      severity: 'error',
      code: 'limit-exceeded',
      problem: `${code.value} is left out: its ${formatCount(count)} variants are over the limit of ${formatCount(LIMITS.variantsOfAType)} for one type.`,
      remedy: 'Use fewer groups or states, or split it into several types.',
    });
    return [];
  }

  let variants = [
    ...added.flatMap((group) => multiply(path, [group])),
    ...(product > 0 ? multiply(path, multiplied) : []),
  ];
  if (skipVariants) {
    const isSkipped = matcherFor(skipVariants, domain);
    variants = variants.filter((variant) => !isSkipped(variant));
  }
  if (allowedVariants) variants = variants.filter(matcherFor(allowedVariants, domain));
  if (variants.length > 0) return variants;
  context.report(variantGroups[0].place, {
    severity: 'warning',
    code: 'no-variants',
    problem: `No variant of ${code.value} remains, so the bare code is registered.`,
    remedy: 'Check its states, skipVariants and allowedVariants; "enabled": false leaves a type out.',
  });
  return [bare];
}
