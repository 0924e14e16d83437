import {
  type CollectibleType,
  type Content,
  type Phrase,
  type Stack,
  type Way,
  stackOf,
} from 'wildstead/api';
import { stacksWhere } from '../fire/common.ts';
import { flavored } from '../queries/item-queries.ts';
import { possibleStacks, queriesOf, stacksNamed } from '../queries/listing.ts';
import { passes } from './batch.ts';
import { type Machine, type OutputEntry, type Rule, type Trigger, isOn } from './machine-data.ts';

const known = new WeakMap<Trigger, Stack[]>();

export function inputsOf(content: Content, trigger: Trigger): Stack[] {
  const { requiredItemId, requiredCount } = trigger;
  const isFit = (stack: Stack): boolean => passes(content, trigger, stack);
  if (!known.has(trigger)) {
    const stacks = requiredItemId
      ? stacksNamed(content, requiredItemId).filter(isFit)
      : stacksWhere(content, isFit);
    known.set(
      trigger,
      stacks.map((stack) => ({ ...stack, count: Math.max(1, requiredCount) })),
    );
  }
  return known.get(trigger) ?? [];
}

function outputsOf(content: Content, entry: OutputEntry, input: Stack | undefined): Stack[] {
  const count = Math.max(1, entry.minStack);
  return queriesOf(entry).flatMap((query) => {
    const [, type = entry.preserveType, source] = /^FLAVORED_ITEM (\S+) (\S+)/i.exec(query) ?? [];
    const ingredient = source && !/^[A-Z_]+$/.test(source) ? stacksNamed(content, source).at(0) : input;
    const made = /^DROP_IN(_ID)?$/.test(query)
      ? input
      : type
        ? flavored(content, type, ingredient?.code)
        : undefined;
    return made ? { ...made, count } : possibleStacks(content, entry, [query]);
  });
}

type Words = (string | number)[];

function timeOf({ minutesUntilReady, daysUntilReady }: Rule): Words {
  const label = 'game:machine-way-time';
  if (daysUntilReady > 1) return [label, daysUntilReady, 'game:machine-way-days'];
  if (daysUntilReady === 1) return ['game:machine-way-morning'];
  if (minutesUntilReady <= 0) return ['game:machine-way-instant'];
  return minutesUntilReady < 60
    ? [label, minutesUntilReady, 'game:machine-way-minutes']
    : [label, Math.round(minutesUntilReady / 6) / 10, 'game:machine-way-hours'];
}

function noteOn(machine: Machine, rule: Rule, hasInput: boolean): Phrase {
  const isConditional = rule.triggers.every(({ condition }) => condition);
  const words = [
    hasInput ? 'game:machine-way-load' : 'game:machine-way-alone',
    rule.conditionHint ?? (isConditional && 'game:machine-way-conditional'),
    rule.outputItem.length > 1 && 'game:machine-way-choice',
    ...timeOf(rule),
    machine.readyTimeModifiers.length > 0 && 'game:machine-way-modified',
    machine.onlyCompleteOvernight && 'game:machine-way-overnight',
    ...machine.preventTimePass.map((pause) => `game:machine-pause-${pause}`),
  ].filter((word) => word !== false);
  return [words.map((_word, index) => `{${index}}`).join(' '), ...words];
}

/** The first rule that matches decides, so a later one never sees what an earlier one always takes. */
function isTakenBy(content: Content, earlier: readonly Rule[], input: Stack): boolean {
  return earlier
    .flatMap(({ triggers }) => triggers)
    .filter((trigger) => isOn('ItemPlacedInMachine', trigger) && !trigger.condition)
    .some((trigger) => trigger.requiredCount <= input.count && passes(content, trigger, input));
}

/** Inputs that give the same things share a way. A machine's turns and states are listed once, as creative play offers it. */
export function machineWays(content: Content, type: CollectibleType, machine: Machine): Way[] {
  if (type.creativeTabs.length === 0 && Object.keys(type.variant).length > 0) return [];
  const fuels = machine.additionalConsumedItems.map(({ itemId, requiredCount: count }) =>
    stacksNamed(content, itemId).map((stack) => ({ ...stack, count })),
  );
  return machine.outputRules.flatMap((rule, index) => {
    const isLeft = (input: Stack): boolean => !isTakenBy(content, machine.outputRules.slice(0, index), input);
    const fed = rule.triggers.filter((trigger) => isOn('ItemPlacedInMachine', trigger));
    const inputs =
      fed.length > 0 ? fed.flatMap((trigger) => inputsOf(content, trigger)).filter(isLeft) : [undefined];
    const made = inputs.map((input) => ({
      input,
      outputs: rule.outputItem.flatMap((entry) => outputsOf(content, entry, input)),
    }));
    return [...Map.groupBy(made, ({ outputs }) => outputs.map(({ code }) => code).join()).values()].flatMap(
      (alike) =>
        alike[0].outputs.slice(0, 32).map((output): Way => ({
          method: type.code.replace(':', ':block-'),
          inputs: fed.length > 0 ? [alike.flatMap(({ input }) => input ?? []), ...fuels] : [],
          tools: [[stackOf(type)]],
          // Each of several inputs gives its own flavour.
          outputs: [
            alike.length > 1 ? { kind: output.kind, code: output.code, count: output.count } : output,
          ],
          note: noteOn(machine, rule, fed.length > 0),
        })),
    );
  });
}
