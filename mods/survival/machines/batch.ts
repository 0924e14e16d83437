// Chooses what a machine would make. Nothing here changes the world.

import {
  type Content,
  type JsonObject,
  type Phrase,
  type Player,
  type Position,
  type QuerySubject,
  type Stack,
  type World,
  hasContextTags,
  offset,
  priceOf,
  qualityOf,
} from 'wildstead/api';
import { flavored } from '../queries/item-queries.ts';
import { filledIn, fullCode, isCode } from '../queries/listing.ts';
import { countIn } from '../rules/carrying.ts';
import {
  type ItemFilter,
  type Machine,
  type OutputEntry,
  type Rule,
  type TriggerEvent,
  isOn,
} from './machine-data.ts';

export const MINUTES_PER_DAY = 24 * 60;
const MORNING = 6 / 24;
const FLOWER_RANGE = 5;

export interface Site {
  world: World;
  position: Position;
  machine: Machine;
}

export interface Occasion {
  event: TriggerEvent;
  days: number;
  input?: Stack;
  player?: Player;
}

export interface Batch {
  rule: number;
  /** As much of it as is used. */
  input?: Stack;
  output: Stack;
  minutes: number;
  shapeStep: number;
}

export interface Refusal {
  refusal: Phrase | undefined;
}

export const morningAfter = (days: number): number => Math.floor(days - MORNING + 1e-9) + 1 + MORNING;

export function passes(
  content: Content,
  { requiredItemId, requiredTags }: ItemFilter,
  stack: Stack | undefined,
): boolean {
  if (!stack) return requiredItemId === undefined && requiredTags.length === 0;
  return (
    (requiredItemId === undefined || isCode(requiredItemId, stack)) &&
    hasContextTags(content, stack, requiredTags)
  );
}

function tooFew(message: string | undefined, missing: number, stack: Stack): Refusal {
  return { refusal: [message?.replaceAll('[ItemCount]', '{0}') ?? 'game:machine-too-few', missing, stack] };
}

function nearbyFlower({ world, position }: Site): string {
  const [from, to] = [-FLOWER_RANGE, FLOWER_RANGE].map((by) => offset(position, by, Math.sign(by), by));
  const codes = Array.from(new Set(world.readBlocks(from, to)), (id) => world.content.blocks[id].code);
  return codes.find((code) => code.includes(':flower-')) ?? '-1';
}

/** What the fields besides the spawn fields make of a stack. */
function finished({ world }: Site, entry: OutputEntry, made: Stack, subject: QuerySubject): Stack {
  const { content, queries } = world;
  const { input } = subject;
  const plainPrice = (stack: Stack): number =>
    priceOf(content, { ...stack, attributes: { ...stack.attributes, quality: 0 } });
  const flavors: Record<string, string | undefined> = {
    DROP_IN: input?.code,
    DROP_IN_PRESERVE: input?.attributes?.flavor?.toString(),
  };
  const { preserveId, preserveType } = entry;
  const flavor =
    preserveId && (Object.hasOwn(flavors, preserveId) ? flavors[preserveId] : fullCode(preserveId));
  const preserve = preserveType ? flavored(content, preserveType, flavor) : undefined;
  const stack = preserve ? { ...made, code: preserve.code } : made;
  const color = input && (input.attributes?.color ?? content.typeOf(input).variant.color);
  const base = entry.copyPrice && input ? plainPrice(input) : plainPrice(stack);
  const price = queries.modify(base, entry.priceModifiers, entry.priceModifierMode, {
    ...subject,
    target: stack,
  });
  const attributes: JsonObject = {
    ...stack.attributes,
    ...(preserve ? preserve.attributes : flavor && { flavor }),
    ...(entry.copyColor && color && { color }),
    ...(entry.copyQuality && input && qualityOf(input) > 0 && { quality: qualityOf(input) }),
    ...(price !== plainPrice(stack) && { price }),
  };
  return Object.keys(attributes).length > 0 ? { ...stack, attributes } : stack;
}

export function outputOf(
  site: Site,
  rule: Rule,
  subject: QuerySubject,
): Pick<Batch, 'output' | 'shapeStep'> | undefined {
  const { queries, random, content } = site.world;
  const { input } = subject;
  const valid = rule.outputItem.filter(({ condition }) => queries.holds(condition, subject));
  const entry = valid.at(rule.useFirstValidOutput ? 0 : Math.floor(random() * valid.length));
  if (!entry) return undefined;
  const written = entry.outputMethod ? { ...entry, itemId: entry.outputMethod, randomItemId: [] } : entry;
  const inputCode = (): string => (input ? `(${input.kind})${input.code}` : '-1');
  const made = queries.spawnOne(
    filledIn(written, {
      DROP_IN: inputCode,
      DROP_IN_ID: inputCode,
      DROP_IN_PRESERVE: () => input?.attributes?.flavor?.toString() ?? '-1',
      DROP_IN_QUALITY: () => (input ? qualityOf(input) : 0),
      NEARBY_FLOWER_ID: () => nearbyFlower(site),
    }),
    { ...subject, values: entry.customData as JsonObject },
  );
  if (!made || content.typeOf(made).isPlaceholder) return undefined;
  const copied = written.itemId === 'DROP_IN' && input?.attributes;
  const stack = copied ? { ...made, attributes: { ...copied, ...made.attributes } } : made;
  return { output: finished(site, entry, stack, subject), shapeStep: entry.incrementMachineParentSheetIndex };
}

/** The first rule that the occasion matches decides, even if it then makes nothing. */
export function planBatch(site: Site, { event, days, input, player }: Occasion): Batch | Refusal {
  const { world, position, machine } = site;
  const { content, queries } = world;
  const subject = { position, player, input, days };
  let shortage: Refusal | undefined;
  for (const [index, rule] of machine.outputRules.entries()) {
    for (const trigger of rule.triggers) {
      if (
        !isOn(event, trigger) ||
        !passes(content, trigger, input) ||
        !queries.holds(trigger.condition, subject)
      )
        continue;
      const count = Math.max(1, trigger.requiredCount);
      if (input && input.count < count) {
        shortage ??= tooFew(
          rule.invalidCountMessage ?? machine.invalidCountMessage,
          count - input.count,
          input,
        );
        continue;
      }
      const made = outputOf(site, rule, subject);
      if (!made) return { refusal: undefined };
      const written =
        rule.daysUntilReady > 0
          ? (morningAfter(days) + rule.daysUntilReady - 1 - days) * MINUTES_PER_DAY
          : Math.max(0, rule.minutesUntilReady);
      const modified = queries.modify(
        written,
        machine.readyTimeModifiers,
        machine.readyTimeModifierMode,
        subject,
      );
      const minutes = modified === written ? written : Math.max(0, Math.trunc(modified));
      return { rule: index, input: input && { ...input, count }, minutes, ...made };
    }
  }
  const complains = queries.holds(machine.invalidItemMessageCondition, subject);
  return shortage ?? { refusal: complains ? machine.invalidItemMessage : undefined };
}

/** `stock` is all that the loader has. What is `reserved` as the input cannot be fuel too. */
export function lackOfFuel(
  { machine, world }: Site,
  stock: readonly (Stack | null)[],
  reserved?: Stack,
): Refusal | undefined {
  for (const { itemId, requiredCount, invalidCountMessage } of machine.additionalConsumedItems) {
    const isFuel = (stack: Stack): boolean => isCode(itemId, stack);
    const missing = requiredCount - countIn(stock, isFuel) + countIn([reserved ?? null], isFuel);
    if (missing <= 0) continue;
    const example = world.queries.items(itemId).at(0);
    return example ? tooFew(invalidCountMessage, missing, example) : { refusal: undefined };
  }
  return undefined;
}
