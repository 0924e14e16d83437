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

function noteOn({ minutesUntilReady, daysUntilReady }: Rule, hasInput: boolean): Phrase {
  const how = hasInput ? 'game:machine-way-load' : 'game:machine-way-alone';
  if (daysUntilReady > 0) return ['game:machine-way-days', how, daysUntilReady];
  return ['game:machine-way-hours', how, Math.round(Math.max(0, minutesUntilReady) / 6) / 10];
}

/** Inputs that give the same things share a way. A machine's turns and states are listed once, as creative play offers it. */
export function machineWays(content: Content, type: CollectibleType, machine: Machine): Way[] {
  if (type.creativeTabs.length === 0 && Object.keys(type.variant).length > 0) return [];
  const fuels = machine.additionalConsumedItems.map(({ itemId, requiredCount: count }) =>
    stacksNamed(content, itemId).map((stack) => ({ ...stack, count })),
  );
  return machine.outputRules.flatMap((rule) => {
    const fed = rule.triggers.filter((trigger) => isOn('ItemPlacedInMachine', trigger));
    const inputs = fed.length > 0 ? fed.flatMap((trigger) => inputsOf(content, trigger)) : [undefined];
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
          outputs: [output],
          note: noteOn(rule, fed.length > 0),
        })),
    );
  });
}
