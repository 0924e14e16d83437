// A machine keeps timestamps, and asks for a tick only for when something is due.

import {
  type JsonObject,
  type Player,
  type Stack,
  TICKS_PER_DAY,
  canMerge,
  centerOf,
  offset,
  withCount,
} from 'wildstead/api';
import { gainExperience } from '../progress/skills.ts';
import { isCode, sealed, unsealed } from '../queries/listing.ts';
import {
  type Batch,
  MINUTES_PER_DAY,
  type Occasion,
  type Refusal,
  type Site,
  lackOfFuel,
  morningAfter,
  outputOf,
  passes,
  planBatch,
} from './batch.ts';
import { STEP_DAYS, isPaused, readyDay, runDown } from './clock.ts';
import { playEffect, showFrame, showLight } from './effects.ts';
import { type Machine, triggersOn } from './machine-data.ts';
import { type State, stateAt } from './state.ts';

const MOST_MORNINGS = 400;
export const EFFECT_RANGE = 12;

/** Whoever or whatever loads a machine. */
export interface Loader {
  stock: readonly (Stack | null)[];
  take(isFit: (stack: Stack) => boolean, count: number): void;
  player?: Player;
}

const heedsMornings = (machine: Machine): boolean =>
  machine.clearContentsOvernightCondition !== undefined || triggersOn(machine, 'DayUpdate').length > 0;

export const readyIn = ({ world, position }: Site): Stack | null => world.slotsAt(position)?.[0] ?? null;

function setReady({ world, position }: Site, state: State, stack: Stack | null): void {
  state.ready = stack ? sealed(stack) : undefined;
  world.setSlots(position, [stack]);
}

function begin(
  site: Site,
  state: State,
  { rule, input, output, minutes, shapeStep }: Batch,
  days: number,
): void {
  setReady(site, state, null);
  state.work = { at: days, left: minutes / MINUTES_PER_DAY, output: sealed(output) };
  Object.assign(state, { shapeStep, lastRule: rule, lastOutputRuleId: site.machine.outputRules[rule].id });
  state.lastInputItem = input && sealed(input);
}

export function startBy(site: Site, state: State, occasion: Occasion): void {
  const batch = planBatch(site, occasion);
  if ('output' in batch) begin(site, state, batch, occasion.days);
}

function hatch({ world, position }: Site, { code, count }: Stack): boolean {
  const creature = code.replace(':creature-', ':');
  if (creature === code || !world.content.hasCreature(creature)) return false;
  for (let born = 0; born < count; born++) {
    const young = world.spawnCreature(creature, offset(centerOf(position), 0, 0.5, 0));
    young?.setData({ ...young.data, generation: 1, isKept: true, bornAt: world.days });
  }
  return true;
}

function workUntil(site: Site, state: State, until: number): void {
  if (!state.work) return;
  const timer = runDown(site, state.work, until);
  const output = unsealed(state.work.output);
  state.work = { ...state.work, ...timer };
  if (timer.left > 0 || readyDay(site, timer) > until + 1e-9) return;
  state.work = undefined;
  if (!site.machine.isIncubator || !hatch(site, output)) setReady(site, state, output);
}

function catchUp(site: Site, state: State): void {
  const { world, position, machine } = site;
  const first = heedsMornings(machine)
    ? morningAfter(Math.max(state.at, world.days - MOST_MORNINGS))
    : Infinity;
  for (let days = first; days <= world.days + 1e-9; days++) {
    const clears = machine.clearContentsOvernightCondition;
    workUntil(site, state, days - 1e-6);
    if (clears !== undefined && world.queries.holds(clears, { position, days })) {
      state.work = undefined;
      setReady(site, state, null);
    }
    workUntil(site, state, days);
    if (!state.work && !readyIn(site)) startBy(site, state, { event: 'DayUpdate', days });
  }
  workUntil(site, state, world.days);
  state.at = world.days;
}

export function hasAudience({ world, position, machine }: Site): boolean {
  return machine.workingEffects.length > 0 && world.playersNear(position, EFFECT_RANGE).length > 0;
}

function nextDue(site: Site, state: State): number {
  const { world, machine } = site;
  const nextStep = (Math.floor(world.days / STEP_DAYS + 1e-6) + 1) * STEP_DAYS;
  const morning = heedsMornings(machine) ? morningAfter(world.days) : Infinity;
  if (!state.work) return morning;
  const ready = Math.max(readyDay(site, state.work), state.isPaused ? nextStep : 0);
  // A pause is looked for every hour, so that what the machine says of itself stays true.
  const look = machine.preventTimePass.length > 0 ? world.days + 1 / 24 : Infinity;
  return Math.min(morning, ready, look, hasAudience(site) ? nextStep : Infinity);
}

/** But for its clocks, which can be worked out again. Storing data redraws the block. */
function essenceOf({ preventTimePass }: Machine, { at: _at, work, ...rest }: State): string {
  // A roof that is built later must not pause the hours that were worked before it.
  const hour = work && preventTimePass.length > 0 && Math.floor(work.at * 24);
  return JSON.stringify([
    rest,
    hour,
    work?.output,
    work && Math.round((work.at + work.left) * MINUTES_PER_DAY),
  ]);
}

/** Brings the machine up to now, lets `act` change it, and stores it. */
export function tend<Result>(site: Site, act?: (state: State) => Result): Result | undefined {
  const { world, position, machine } = site;
  const state = stateAt(world, position);
  const [before, morning] = [essenceOf(machine, state), morningAfter(state.at)];
  catchUp(site, state);
  const result = act?.(state);
  workUntil(site, state, world.days);
  const ready = readyIn(site);
  state.ready = ready ? sealed(ready) : undefined;
  state.isPaused = state.work && isPaused(site, Math.floor(world.days / STEP_DAYS + 1e-6) * STEP_DAYS);
  showLight(site, state);
  const due = Math.min(showFrame(state, world.days), nextDue(site, state));
  const hasSlept = heedsMornings(machine) && morning !== morningAfter(world.days);
  if (hasSlept || essenceOf(machine, state) !== before || world.dataAt(position)?.at === undefined)
    world.setData(position, state as unknown as JsonObject);
  if (due < Infinity) world.scheduleTick(position, Math.ceil((due - world.days) * TICKS_PER_DAY - 1e-6));
  return result;
}

function count(
  site: Site,
  stats: Machine['statsToIncrementWhenLoaded'],
  player: Player,
  stack: Stack,
  amount: number,
): void {
  for (const stat of stats)
    if (passes(site.world.content, stat, stack)) player.progress.addToStat(stat.statName, amount);
}

/** Takes nothing unless it all succeeds. Undefined if it did. */
export function load(
  site: Site,
  state: State,
  input: Stack,
  { stock, take, player }: Loader,
): Refusal | undefined {
  const { world, machine } = site;
  const isFull = state.work !== undefined || readyIn(site) !== null;
  if (isFull && !(player && machine.allowLoadWhenFull && state.lastInputItem?.code !== input.code))
    return { refusal: 'game:machine-busy' };
  const batch = planBatch(site, { event: 'ItemPlacedInMachine', days: world.days, input, player });
  const refusal = lackOfFuel(site, stock, 'output' in batch ? batch.input : undefined);
  if (refusal || !('output' in batch)) return refusal ?? (batch as Refusal);

  take((stack) => canMerge(stack, input), batch.input?.count ?? 0);
  for (const fuel of machine.additionalConsumedItems)
    take((stack) => isCode(fuel.itemId, stack), fuel.requiredCount);
  begin(site, state, batch, world.days);
  playEffect(site, state, machine.loadEffects, { input, target: batch.output, player });
  if (player) count(site, machine.statsToIncrementWhenLoaded, player, input, 1);
  return undefined;
}

/** `accept` returns how many it took. The machine goes on once it is empty. */
export function collect(site: Site, state: State, accept: (stack: Stack) => number, player?: Player): void {
  const { world, position, machine } = site;
  const waiting = readyIn(site);
  if (!waiting) return;
  const rule = machine.outputRules.at(state.lastRule ?? Infinity);
  const input = state.lastInputItem && unsealed(state.lastInputItem);
  const output =
    (rule?.recalculateOnCollect && outputOf(site, rule, { position, player, input })?.output) || waiting;
  const taken = accept(output);
  if (taken === 0) return;
  // What is left of it must not be chosen anew, or taking part would make more.
  state.lastRule = undefined;
  setReady(site, state, withCount(output, output.count - taken));
  if (player) count(site, machine.statsToIncrementWhenHarvested, player, output, taken);
  if (taken < output.count) return;
  for (const [, skill, amount] of machine.experienceGainOnHarvest.matchAll(/(\S+)\s+(\d+)/g))
    if (player) gainExperience(player, skill, Number(amount));
  state.shapeStep = undefined;
  startBy(site, state, { event: 'OutputCollected', days: world.days, input: output, player });
}
